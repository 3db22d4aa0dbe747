import numpy as np
from cell_support import cell_urdf
from support import pinocchio_poses

from robocal_ros.io.robots.load import parse_robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.transforms import apply
from robocal_ros.simulation.arm import Arm
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.sight import set_up_tracker
from robocal_ros.simulation.stream import TrackerFaults, TrackerStream

ROBOT = parse_robot(cell_urdf(0), None, "tool0")
START = np.array([0, -0.3, -0.5, 0, 0.8, 0])


def test_the_tracker_sees_only_a_reflector_that_faces_it_with_nothing_between():
    sight = set_up_tracker(hidden_model(ROBOT.chain), load_scene(ROBOT), START, np.radians(30), 0)
    tracker, q = sight.workspace.tracker, np.random.default_rng(0).uniform(*ROBOT.chain.span, (1500, 6))
    tips = pinocchio_poses(ROBOT.text, ROBOT.chain, q)
    beam, facing = tracker.position - apply(tips, sight.workspace.target), tips[:, :3, :3] @ tracker.direction
    faces = (beam * facing).sum(axis=1) > np.cos(np.radians(30)) * np.hypot.reduce(beam, 1) * np.hypot.reduce(
        facing, 1
    )
    seen = sight.sees(q)
    assert sight.sees(START[None])[0] and seen.any() and not (seen & ~faces).any() and (faces & ~seen).any()
    screen = tracker.position + np.array([[-0.3, -0.3, -0.3], [0.3, 0.3, 0.3]]) - 0.25 * beam[seen][0]
    screened = type(sight)(sight.truth, sight.workspace, load_scene(ROBOT, screen))
    assert not screened.sees(q[seen][:1])[0]


def test_a_lost_reflector_reads_zero_until_the_tracker_has_found_it_again():
    sight = set_up_tracker(hidden_model(ROBOT.chain), None, START, np.radians(10), 0)
    arm, times = Arm(START), np.arange(0, 6, 0.1)
    arm.follow(0.0, np.array([1.0, 2.0, 3.0]), np.array([START, START + np.eye(6)[4], START]))
    stream = TrackerStream(sight.truth, arm, TrackerFaults(), 0, sight)
    read = np.concatenate([stream.read(part) for part in np.split(times, 6)]).any(axis=1)
    assert read[:10].all() and not read[15:36].any() and read[41:].all()
