"""The hand-eye transform: robocal's default against OpenCV's five methods, on the same simulated board poses.

python benchmarks/hand_eye.py [--trials 30] [--poses 40] [--mount hand]

The camera's noise is uneven, and no pose is flipped, which would only harm OpenCV's methods. "Best" is the
method with the least mean error, chosen apart for each column.

On a perfect arm the whole transform is compared with the truth. On an arm with errors, no measurement can
tell a turn about the last joint's axis, or a shift along it, from that joint's own errors, nor the flange's
errors from the camera's mount. So there each method is judged by where it puts that axis in the camera's
frame: four numbers of the six. The last column is what a user gets from arm and transform together: the
error in the board's predicted position, at other poses.
"""

import argparse
from pathlib import Path

import cv2
import numpy as np

import robocal_ros as rc
from robocal_ros.calibration.measurements.view import View
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import from_quaternion, invert, nearest_rotation, pose_error, rigid
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.robot import hidden_model

URDF = Path(__file__).resolve().parents[1] / "urdf" / "industrial6.urdf"
METHODS = ("Tsai", "Park", "Horaud", "Andreff", "Daniilidis")
ARMS = {"perfect": (0.0, 0.0), "1 mm, 0.1°": (1e-3, np.radians(0.1))}
FRESH_POSES = 50


def by_opencv(method, tips, target_from_setup):
    """`tip_from_target`, and the `setup_from_base` that goes with it on average."""
    parts = [list(poses[:, :3, part]) for poses in (tips, target_from_setup) for part in (slice(3), 3)]
    rotation, shift = cv2.calibrateHandEye(*parts, method=getattr(cv2, f"CALIB_HAND_EYE_{method.upper()}"))
    target = rigid(nearest_rotation(rotation), shift.ravel())
    setup = (tips @ target @ target_from_setup).mean(axis=0)
    return target, invert(rigid(nearest_rotation(setup[:3, :3]), setup[:3, 3]))


def last_axis(chain, tip_from_target):
    """In the target's frame: the point of the last joint's axis that is nearest, and its direction."""
    frame = invert(chain.axis_links[-1] @ tip_from_target)
    point, direction = frame[:3, 3], frame[:3, 2]
    return np.array([point - direction * (point @ direction), direction])


def trial(robot, errors, seed, count, mount):
    """For robocal and each of METHODS: the transform's error (m, rad), and the board's (m)."""
    truth = hidden_model(robot.chain, seed, length=errors[0], angle=errors[1])
    rig = camera_rig(truth, seed, mount)
    samples, fresh = rig.samples(count, seed), rig.poses(FRESH_POSES, seed + 1000)
    flip = invert if mount == "hand" else np.asarray  # Between camera_from_board and setup_from_target.
    model = rc.calibrate(robot, samples).model
    results = [(model.chain, model.targets["camera"], View(model, fresh).pose)]
    seen = invert(flip(from_quaternion(samples.position, samples.orientation)))
    for method in METHODS:
        target, setup = by_opencv(method, forward_kinematics(robot.chain, samples.q), seen)
        results.append((robot.chain, target, setup @ forward_kinematics(robot.chain, fresh.q) @ target))
    rows, true_target = [], rig.view.tip_from_target
    for chain, target, predicted in results:
        if any(errors):
            miss = last_axis(chain, target) - last_axis(truth.chain, true_target)
        else:
            miss = pose_error(target, true_target).reshape(2, 3)
        board = (flip(predicted) - rig.camera_from_board(fresh))[:, :3, 3]
        rows.append([*np.linalg.norm(miss, axis=1), np.linalg.norm(board, axis=1).mean()])
    return rows


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trials", type=int, default=30)
    parser.add_argument("--poses", type=int, default=40)
    parser.add_argument("--mount", choices=("hand", "fixed"), default="hand")
    args, robot = parser.parse_args(), rc.load_robot(URDF)
    print("| Arm | Method | Position (mm) | Rotation (°) | Board (mm) |\n" + "|---" * 5 + "|")
    for arm, errors in ARMS.items():
        trials = [trial(robot, errors, seed, args.poses, args.mount) for seed in range(args.trials)]
        means = np.mean(trials, axis=0) * [1e3, 180 / np.pi, 1e3]
        ours, best, names = means[0], means[1:].min(axis=0), np.array(METHODS)[means[1:].argmin(axis=0)]
        for method, cells in (
            ("robocal", [f"{value:.3f}" for value in ours]),
            ("OpenCV's best", [f"{value:.3f} ({name})" for value, name in zip(best, names)]),
            ("ratio", [f"{value:.1f}" for value in best / ours]),
        ):
            print(f"| {arm} | {method} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
