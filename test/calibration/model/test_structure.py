"""Ranks, elimination, and what given poses leave open."""

from dataclasses import replace

import numpy as np
import pytest
from support import shipped, simulated

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.transforms import from_rotvec
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses


def stanford():
    rows = [(0, 0.41, 0), (-1, 0, 0.154), (1, 0, -0.2), (0, 0.1, 0), (-1, 0, 0), (1, 0, 0), (0, 0.26, 0)]
    kinds = ["revolute"] * 2 + ["prismatic"] + ["revolute"] * 3 + ["fixed"]
    joints = (
        Joint(f"j{i}", kind, f"l{i}", f"l{i + 1}", from_rotvec([0, y, z], [turn * np.pi / 2, 0, 0]))
        for i, (kind, (turn, z, y)) in enumerate(zip(kinds, rows))
    )
    return Chain("stanford", tuple(joints))


@pytest.mark.parametrize(
    ("name", "ranks"), [("ur_type", (30, 27, 25)), ("scara", (20, 17, 15)), ("stanford", (28, 25, 23))]
)
def test_ranks_for_full_poses_and_a_point_off_and_on_the_last_axis(name, ranks):
    chain = stanford() if name == "stanford" else shipped(name).chain
    found = []
    for offset, turned in (([0.05, 0.03, 0.1], 1e-4), ([0.05, 0.03, 0.1], None), ([0, 0, 0.1], None)):
        truth = hidden_model(chain, length=1e-4, angle=1e-4, target_offset=offset)
        found.append(
            calibrate(
                chain, measure(truth, random_poses(truth, 80), orientation_noise=turned), "geometric"
            ).rank
        )
    assert tuple(found) == ranks


def test_axes_that_are_parallel_but_for_rounding_get_the_same_parameters():
    chain, _, samples = simulated("ur_type")
    tilted = chain.with_origins(
        {j.name: j.origin @ from_rotvec([0, 0, 0], [4e-6, -3e-4, 1e-5]) for j in chain.joints}
    )
    assert (
        calibrate(tilted, samples, "geometric").eliminated
        == calibrate(chain, samples, "geometric").eliminated
    )


def test_a_joint_that_never_moved_is_named():
    chain, truth, samples = simulated()
    samples = measure(truth, replace(samples, q=samples.q * [1, 1, 1, 0, 1, 1]))
    result = calibrate(chain, samples, "geometric")
    assert result.rank == 23
    assert any(name.startswith("joint_4.") for name in result.undetermined)
    assert not any(name.startswith(("joint_2.offset", "setup.")) for name in result.undetermined)
    assert "could not determine" in " ".join(result.warnings)


def names(result):
    return [parameter.name for parameter in result.model.geometry.parameters]


def test_the_three_plain_models_nest():
    chain, _, samples = simulated()
    nominal, offsets, geometric = (
        calibrate(chain, samples, kind) for kind in ("nominal", "offsets", "geometric")
    )
    assert names(nominal) == []
    assert names(offsets) == [f"joint_{i}.offset" for i in (2, 3, 4, 5)]
    assert offsets.eliminated == ("joint_1.offset", "joint_6.offset")
    assert (
        nominal.accuracy.position.rms > offsets.accuracy.position.rms > 10 * geometric.accuracy.position.rms
    )


def test_parameters_are_fixed_and_freed_by_name():
    chain, _, samples = simulated()
    assert names(calibrate(chain, samples, "nominal", free=["joint_3.z"])) == ["joint_3.z"]
    assert names(calibrate(chain, samples, "geometric", fix=["*"], free="joint_3.offset")) == [
        "joint_3.offset"
    ]
    held = calibrate(chain, samples, "geometric", fix=["joint_3.*"])
    np.testing.assert_array_equal(held.model.chain.joints[2].origin, chain.joints[2].origin)
    assert "joint_1.offset" in " ".join(
        calibrate(chain, samples, "nominal", free=["joint_1.offset"]).warnings
    )
    with pytest.raises(UnknownNameError, match=r"joint_2\.offset"):
        calibrate(chain, samples, "geometric", fix=["joint2.offset"])
    with pytest.raises(InputError, match="--in-base-frame"):
        calibrate(chain, samples, "geometric", fix=["setup.x"])


def test_with_known_frames_the_tip_link_itself_is_found():
    chain, truth, samples = simulated(robot={"in_base_frame": True, "target_offset": [0, 0, 0]}, noise=1e-6)
    result = calibrate(chain, samples, "geometric", in_base_frame=True, fix=["target.*"])
    assert not result.model.frame_parameters
    np.testing.assert_allclose(
        result.model.tip(samples.q)[:, :3, 3], truth.tip(samples.q)[:, :3, 3], atol=3e-6
    )
