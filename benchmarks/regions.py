"""Does a run from another region do harm? Simulated arms are calibrated on each region alone, and on both.

python benchmarks/regions.py [SEEDS]

Each run has its own tracker position and reflector. The table gives the true mean error in mm at fresh
poses of each region, and the ratio of the error with both runs to that with the region's own.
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


def region_poses(chain, seed, region, count, draw=0):
    """Random poses in a box that lies anywhere within the joint limits."""
    lower, upper = chain.span
    width = np.minimum(WIDTH, 0.4 * (upper - lower))
    corner = np.random.default_rng([seed, region]).uniform(lower, upper - width)
    rng = np.random.default_rng([seed, region, draw + 1])
    q = corner + width * rng.random((count, len(lower)))
    labels = {"setup": np.full(count, f"S{region}"), "target": np.full(count, f"T{region}")}
    return make_poses(chain.joint_names, q, approach=rng.choice([-1.0, 1.0], q.shape), **labels)


def errors(robot, effects, counts, seed):
    """For each of the two regions: the error after its own run, and after both."""
    chain = robot.chain
    truth = hidden_model(chain, seed, effects=effects, setups=2, targets=2)
    runs = [region_poses(chain, seed, region, count) for region, count in enumerate(counts, 1)]
    columns = ("q", "approach", "setup", "target")
    poses = replace(runs[0], **{k: np.concatenate([getattr(run, k) for run in runs]) for k in columns})
    samples = measure(truth, replace(poses, rows=np.arange(len(poses.q))), seed=seed)
    both = rc.calibrate(robot, samples)
    for region in (1, 2):
        alone = rc.calibrate(robot, samples.take(samples.setup == f"S{region}"))
        fresh = region_poses(chain, seed, region, 500, draw=1)
        gaps = [(fit.model.predict(fresh) - truth.predict(fresh))[:, :3, 3] for fit in (alone, both)]
        yield [np.linalg.norm(gap, axis=1).mean() for gap in gaps]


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
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 3)
