"""Does a run from another region do harm? Simulated arms are calibrated on each region alone, and on both.

python benchmarks/regions.py [SEEDS | FOLDER_OF_REAL_SETS]

Each run has its own tracker position and reflector. The table gives the true mean error in mm at fresh
poses of each region, and the ratio of the error with both runs to that with the region's own.
With real sets, the runs are drawn from the two UR10 training files, and judged on the other rows.
"""

import sys
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np

import robocal_ros as rc
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure

ARMS = ("ur_type", "industrial6", "arm7")
FAULTS = {
    "geometry": (),
    "gears": ("compliance", "backlash", "periodic", "ripple"),
    "encoders": ("compliance", "periodic", "curve"),
    "all": ("compliance", "bending", "backlash", "scale", "periodic", "ripple", "wobble", "smooth", "curve"),
}
COUNTS = ((600, 30), (300, 150))
WIDTH = 1.5
"""Of a region in each joint (rad), or 40% of the joint's travel if that is less."""

REAL_COUNTS = {"ur10_ipa_random": 900, "ur10_ipa_cubes": 30}


def region_poses(chain, seed, region, count, draw=0):
    """Random poses in a box that lies anywhere within the joint limits."""
    lower, upper = chain.span
    width = np.minimum(WIDTH, 0.4 * (upper - lower))
    corner = np.random.default_rng([seed, region]).uniform(lower, upper - width)
    rng = np.random.default_rng([seed, region, draw + 1])
    q = corner + width * rng.random((count, len(lower)))
    labels = {"setup": np.full(count, f"S{region}"), "target": np.full(count, f"T{region}")}
    return make_poses(chain.joint_names, q, approach=rng.choice([-1.0, 1.0], q.shape), **labels)


def joined(runs):
    columns = [name for name, value in vars(runs[0]).items() if isinstance(value, np.ndarray)]
    whole = replace(runs[0], **{k: np.concatenate([getattr(run, k) for run in runs]) for k in columns})
    return replace(whole, rows=np.arange(len(whole)))


def errors(robot, effects, counts, seed):
    """For each of the two regions: the error after its own run, and after both."""
    chain = robot.chain
    truth = hidden_model(chain, seed, effects=effects, setups=2, targets=2)
    runs = [region_poses(chain, seed, region, count) for region, count in enumerate(counts, 1)]
    samples = measure(truth, joined(runs), seed=seed)
    both = rc.calibrate(robot, samples)
    for region in (1, 2):
        alone = rc.calibrate(robot, samples.take(samples.setup == f"S{region}"))
        fresh = region_poses(chain, seed, region, 500, draw=1)
        gaps = [(fit.model.predict(fresh) - truth.predict(fresh))[:, :3, 3] for fit in (alone, both)]
        yield [np.linalg.norm(gap, axis=1).mean() for gap in gaps]


def real_errors(folder, seed):
    """For each UR10 set: the error after its own run, after both, and as stated for its setup."""
    robot, rng = rc.load_robot(folder / "ur10_ipa_random" / "robot.urdf"), np.random.default_rng(seed)
    runs, rests = [], []
    for name, count in REAL_COUNTS.items():
        samples = rc.load_samples(folder / name / "train.csv", robot)
        samples = replace(samples, setup=np.full(len(samples), name), target=np.full(len(samples), name))
        drawn = rng.permutation(len(samples)) < count
        runs.append(samples.take(drawn))
        rests.append(samples.take(~drawn))
    both = rc.calibrate(robot, joined(runs))
    for name, run, rest in zip(REAL_COUNTS, runs, rests):
        true = [rc.validate(fit, rest).accuracy for fit in (rc.calibrate(robot, run), both)]
        yield [accuracy.position.mean for accuracy in (*true, both.setup_accuracy[name])]


def real(folder):
    print("| Draw | Region | Alone | With both | Stated |\n|---|---|---|---|---|")
    for seed in range(3):
        for name, means in zip(REAL_COUNTS, real_errors(folder, seed)):
            print(f"| {seed} | {name} |", " | ".join(f"{mean * 1e3:.3f}" for mean in means), "|", flush=True)


def main(seeds):
    print(
        "| Arm | Faults | Poses | First alone | Ratio | Second alone | Ratio |\n|---|---|---|---|---|---|---|"
    )
    ratios = []
    for seed, (_, faults, counts) in enumerate(product(range(seeds), FAULTS, COUNTS)):
        arm = ARMS[seed % len(ARMS)]
        robot = rc.load_robot(Path(__file__).parents[1] / "urdf" / f"{arm}.urdf")
        pairs = list(errors(robot, FAULTS[faults], counts, seed))
        ratios += [both / alone for alone, both in pairs]
        cells = " | ".join(f"{alone * 1e3:.3f} | {both / alone:.2f}" for alone, both in pairs)
        print(f"| {arm} | {faults} | {counts[0]} + {counts[1]} | {cells} |", flush=True)
    harmed = sum(ratio > 1.1 for ratio in ratios)
    print(f"\nMedian {np.median(ratios):.2f}, worst {max(ratios):.2f}; {harmed} of {len(ratios)} above 1.1.")


if __name__ == "__main__":
    given = sys.argv[1] if len(sys.argv) > 1 else "3"
    main(int(given)) if given.isdigit() else real(Path(given))
