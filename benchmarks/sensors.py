"""What each sensor achieves in simulation, whether it does harm, and how true its estimate is.

The true error is the mean distance between the model's and the true robot's reflector, 10 cm from the flange,
after a tracker's frame and the reflector are fitted. It is taken over all joint space, and in the calibrated
range at fresh poses of the same sensor. The figures are in docs/sensors.md.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

import robocal_ros as rc
from robocal_ros.calibration.measurements.contact import with_lengths
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses
from robocal_ros.simulation.wire import wire_rig

ARMS = ("industrial6", "ur_type", "arm7")
SAG = 4.0
"""Times the simulator's usual sag, as on a light arm."""

# Each as the rig, the number of samples, and whether the arm sags.
CASES = {
    "camera on the hand": (lambda t, s: camera_rig(t, s, "hand", flips=0.03), 60, False),
    "fixed camera": (lambda t, s: camera_rig(t, s, "fixed", flips=0.03), 60, False),
    "wire, three anchors": (lambda t, s: wire_rig(t, s, 3), 150, False),
    "sockets": (lambda t, s: contact_rig(t, s, "sockets"), 60, False),
    "sphere": (lambda t, s: contact_rig(t, s, "sphere"), 150, False),
    "plane": (lambda t, s: contact_rig(t, s, "plane"), 150, False),
    "table 1 mm out of flat": (lambda t, s: contact_rig(t, s, "plane", flatness=1e-3), 150, False),
    "board 1% off scale": (lambda t, s: camera_rig(t, s, board_scale=0.01 * (-1) ** s), 60, False),
    "camera sees a small region": (lambda t, s: camera_rig(t, s, region=0.1), 60, False),
    "sockets with no length": (lambda t, s: replace(contact_rig(t, s, "sockets"), lengths=()), 60, False),
    "sagging arm, camera": (lambda t, s: camera_rig(t, s), 60, True),
    "sagging arm, sockets": (lambda t, s: contact_rig(t, s, "sockets"), 60, True),
}


def true_robot(chain, seed, sags):
    """Every third arm is five times closer to its URDF than usual, which leaves less to gain."""
    size = 0.2 if seed % 3 == 2 else 1.0
    errors = {"length": size * 1e-3, "angle": size * np.radians(0.1)}
    truth = hidden_model(chain, seed, effects=["compliance"] * sags, **errors)
    step = truth.values * (np.arange(len(truth.values)) >= truth.blocks.rigid.stop)
    return truth.moved((SAG - 1) * step)


def true_error(calibration, model, truth, poses):
    tracked = measure(truth, poses, noise=0.0)
    return rc.validate(replace(calibration, model=model), tracked, refit_setup=True).accuracy.position.mean


def run(robot, case, seed):
    make, count, sags = CASES[case]
    truth = true_robot(robot.chain, seed, sags)
    rig = make(truth, seed)
    both = rig.samples(2 * count, seed)
    samples, fresh = both.take(slice(0, None, 2)), both.take(slice(1, None, 2))
    result = rc.calibrate(
        robot, with_lengths(samples, rig.lengths) if getattr(rig, "lengths", ()) else samples
    )
    models = bare_model(robot.chain), result.model, result.urdf_model
    nominal, full, urdf = (true_error(result, each, truth, random_poses(truth, 150, 99)) for each in models)
    near = make_poses(robot.joint_names, np.r_[fresh.q, within(result, samples.q)])
    return result, nominal, full, urdf, true_error(result, result.model, truth, near.take(slice(count, None)))


def within(result, q):
    """Poses in the calibrated range, spread as the measured ones are but off the fixtures."""
    drawn = np.random.default_rng(1).multivariate_normal(q.mean(axis=0), np.cov(q.T), 3000)
    return drawn[~result.range.outside(drawn)][:150]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--arms", nargs="+", default=ARMS)
    parser.add_argument("--cases", nargs="+", default=list(CASES))
    parser.add_argument("--each", action="store_true", help="print every run")
    args = parser.parse_args()
    print(
        "| Case | Runs | Refused | Left nominal | Nominal mm | Calibrated mm | Worst ratio |"
        " Estimate / true | Within 1.5 |"
    )
    for case in args.cases:
        rows, refused, untouched = [], 0, 0
        for arm in args.arms:
            robot = rc.load_robot(Path(__file__).parents[1] / "urdf" / f"{arm}.urdf")
            for seed in range(args.first_seed, args.first_seed + args.seeds):
                result, nominal, full, urdf, near = run(robot, case, seed)
                stated = result.accuracy.position.mean / near, result.estimate.calibrated / full
                if args.each:
                    figures = " ".join(
                        f"{x:.2f}" for x in (nominal * 1e3, full * 1e3, urdf * 1e3, near * 1e3, *stated)
                    )
                    effects = [effect.kind for effect in result.model.effects]
                    print(
                        f"  {arm} {seed}: {figures} {effects} {result.noise[0] * 1e3:.3f} "
                        f"{'fades' * bool(result.model.fallback)} {result.problems}"
                    )
                refused += not result.trusted
                untouched += result.trusted and not result.model.geometry.parameters
                rows += [(nominal, full, max(full, urdf) / nominal, stated[0])] * result.trusted
        nominal, full, harm, stated = np.array(rows or [[np.nan] * 4]).T
        print(
            f"| {case} | {len(rows) + refused} | {refused} | {untouched} | {np.median(nominal) * 1e3:.2f} | "
            f"{np.median(full) * 1e3:.2f} | {harm.max():.2f} | {np.median(stated):.2f} "
            f"({stated.min():.2f} to {stated.max():.2f}) | "
            f"{np.count_nonzero(np.abs(np.log(stated)) < np.log(1.5))} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
