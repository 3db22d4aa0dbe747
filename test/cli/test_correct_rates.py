import csv

import numpy as np
import pytest
from motion_support import cell
from plan_support import plan

from robocal_ros.cli.main import main
from robocal_ros.correction.correct import correct
from robocal_ros.io.storage.folder import save_calibration

ARM = cell("industrial6")
PLAN = plan(ARM.home, ARM.home + 0.3, dt=0.1)
DEGREE = np.pi / 180


@pytest.fixture
def run(tmp_path):
    save_calibration(tmp_path / "cal", ARM.calibration, ARM.robot, report=False)

    def corrected(headers, values):
        names = [h.format(i, i - 1) for h in headers for i in (range(1, 7) if "{" in h else [0])]
        np.savetxt(tmp_path / "in.csv", values, delimiter=",", header=",".join(names), comments="")
        paths = [str(tmp_path / name) for name in ("cal", "in.csv", "out.csv")]
        assert main(["correct", *paths[:2], "--out", paths[2], "--angle-unit", "rad"]) == 0
        header, *rows = csv.reader((tmp_path / "out.csv").read_text().splitlines())
        assert header == names
        return np.array(rows, float)

    return corrected


@pytest.mark.parametrize(
    ("headers", "units"),
    [
        (["joint_{}", "joint_{}_vel", "joint_{}_acc"], [1, 1, 1]),
        (["J{} [deg]", "v{}", "accel_J{}"], [DEGREE] * 3),
        (["q{} (°)", "qd{} [rad/s]", "qdd{} (°/s²)"], [DEGREE, 1, DEGREE]),
        (["actual_q_{1}", "actual_qd_{1}", "target_qdd_{1}"], [1, 1, 1]),
    ],
)
def test_velocities_and_accelerations_are_corrected_in_their_own_units(run, headers, units):
    scales, motion = np.repeat(units, 6), correct(ARM.calibration, **vars(PLAN))
    got = run(
        ["time", *headers], np.c_[PLAN.time, np.c_[PLAN.q, PLAN.velocities, PLAN.accelerations] / scales]
    )
    expected = np.c_[motion.q, motion.velocities, motion.accelerations]
    np.testing.assert_allclose(got[:, 1:] * scales, expected, atol=1e-7)
    assert np.abs(motion.velocities - PLAN.velocities).max() > 1e-4


@pytest.mark.parametrize(
    ("headers", "values", "words"),
    [
        (["joint_{}", "joint_{}_vel"], [PLAN.q, PLAN.velocities], "time column"),
        (["time", "joint_{}", "joint_{}_vel"], [PLAN.time, PLAN.q, PLAN.velocities / DEGREE], "do not fit"),
        (["time", "joint_{}", "joint_1_vel"], [PLAN.time, PLAN.q, PLAN.time], "each joint"),
        (["time", "joint_{}", "joint_{}_vel [mm/s]"], [PLAN.time, PLAN.q, PLAN.velocities], "does not suit"),
    ],
)
def test_columns_that_cannot_be_corrected_stay_and_get_a_note(run, capsys, headers, values, words):
    np.testing.assert_allclose(run(headers, np.column_stack(values))[:, -1], np.column_stack(values)[:, -1])
    assert words in " ".join(capsys.readouterr().err.split())
