import numpy as np
import pytest
from support import simulated

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.correction.correct import correct
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import translation

POSE = [0.1, 0.2, 0.1, 0.3, 0.8, 0.0]


def warnings(calibration, **options):
    return " ".join(correct(calibration, POSE, **options).warnings)


def test_another_payload_is_said_to_be_ignored_or_extrapolated():
    chain, _, samples = simulated(count=40, robot={"effects": ["compliance"]})
    rigid, elastic = (calibrate(chain, samples, kind) for kind in ("geometric", "auto"))
    assert warnings(rigid, payload=0) == ""
    assert "ignored" in warnings(rigid, payload=10)
    assert "extrapolated" in warnings(elastic, payload=10)


@pytest.mark.parametrize(("offset", "doubted"), [([0, 0, 0.1], True), ([0.1, 0.05, 0.1], False)])
def test_a_long_tool_is_doubted_if_the_reflector_sat_on_the_last_axis(offset, doubted):
    chain, _, samples = simulated(robot={"target_offset": offset, "length": 1e-4, "angle": np.radians(0.01)})
    calibration = calibrate(chain, samples, "geometric")
    assert (
        "from the calibrated reflector" in warnings(calibration, tool=translation([0, 0, 0.6]))
    ) == doubted
    with pytest.raises(InputError, match="millimetres"):
        correct(calibration, POSE, tool=translation([0, 0, 200]))
