"""The verdict's sweep: simulated runs, good and with a mistake, and how often each is judged wrongly.

python benchmarks/verdict.py [SEEDS [MODEL [FIRST_SEED [EVERY]]]]

A seed takes about four minutes, nearly all in the runs with a mistake. EVERY=3 keeps a third of those.

A run is wrongly trusted if it is not refused, while its true error is over twice the stated one. The true
error is the mean distance between prediction and a new measurement, at fresh poses that the calibration
calls within its range. A mistake of convention persists in those; one in a block of rows does not.
"""

import sys
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from pathlib import Path

import numpy as np

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.robots.load import load_robot
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure

ARMS = ("industrial6", "ur_type", "arm7", "scara", "scorbot")
PATTERNS = ("random", "grid", "sweeps")
REFLECTORS = {
    "off axis": (0.06, -0.04, 0.08),
    "near axis": (0.005, 0.0, 0.09),
    "on axis": (0.0003, 0.0, 0.09),
}
EFFECTS = ((), ("compliance", "backlash"), ("compliance", "periodic", "wobble", "ripple"))
JOINT_MISTAKES = ("sign", "swap", "coupling", "quarter turn", "degrees")
OTHER_MISTAKES = ("inches", "mirror", "shifted rows", "moved tracker")
GOOD, ALL_ROWS, FEW_POSES, BLOCK = "none", "in all rows", "shows in a few poses", "in a block of rows"
FEW = 0.1
FRESH = 400


@dataclass(frozen=True)
class Run:
    arm: str
    pattern: str
    reflector: str
    seed: int
    extent: str = GOOD
    mistake: str = ""


@cache
def arm(name):
    return load_robot(Path(__file__).resolve().parents[1] / "urdf" / f"{name}.urdf").chain


def pattern_poses(pattern, lower, upper, rng):
    count, joints = int(rng.choice([60, 120, 250])), len(lower)
    if pattern == "random":
        return rng.uniform(lower, upper, (count, joints))
    if pattern == "grid":  # Some nodes of a grid of four levels a joint, in the order of nested loops.
        nodes = np.sort(rng.choice(4**joints, count, replace=False))
        return lower + (upper - lower) * np.array(np.unravel_index(nodes, [4] * joints)).T / 3
    home = rng.uniform(0.7 * lower + 0.3 * upper, 0.3 * lower + 0.7 * upper)
    steps = np.linspace(lower, upper, count // joints)
    return np.vstack([np.where(np.arange(joints) == j, steps, home) for j in range(joints)])


def with_mistake(samples, mistake, j, k):
    """The samples as they are written down, for a mistake at the turning joints j and k."""
    q, position = samples.q.copy(), samples.position.copy()
    if mistake == "sign":
        q[:, j] *= -1
    elif mistake == "swap":
        q[:, [j, k]] = q[:, [k, j]]
    elif mistake == "coupling":
        q[:, k] -= q[:, j]
    elif mistake == "quarter turn":
        q[:, j] += np.pi / 2
    elif mistake == "degrees":
        q = np.degrees(q)
    elif mistake == "inches":
        position /= 25.4
    elif mistake == "mirror":
        position[:, 1] *= -1
    elif mistake == "shifted rows":
        q = np.roll(q, 1, axis=0)
    elif mistake == "moved tracker":
        position += [0.003, -0.002, 0.002]
    return replace(samples, q=q, position=position)


def simulate(run):
    """The chain, the samples as written down, and fresh ones to judge by."""
    chain = arm(run.arm)
    rng = np.random.default_rng([run.seed, *repr(run).encode()])
    seed, noise = int(rng.integers(2**31)), rng.choice([15e-6, 50e-6])
    effects = EFFECTS[rng.integers(len(EFFECTS))]
    truth = hidden_model(chain, seed, effects=effects, target_offset=REFLECTORS[run.reflector])
    middle, half = np.mean(chain.span, axis=0), np.minimum(0.4 * np.ptp(chain.span, axis=0), np.pi / 2)
    q = pattern_poses(run.pattern, middle - half, middle + half, rng)
    fresh = rng.uniform(middle - half, middle + half, (FRESH, len(half)))
    j = int(rng.choice(np.flatnonzero(~chain.prismatic[:-1] & ~chain.prismatic[1:])))
    if run.extent == FEW_POSES:  # In all other rows, the joints stand where the mistake changes nothing.
        for poses, share in ((q, FEW), (fresh, 0.5)):
            moves = np.flatnonzero(poses[:, j] != np.median(poses[:, j]))
            shows = rng.permutation(moves)[: round(share * len(poses))]
            hidden = ~np.isin(np.arange(len(poses)), shows)
            poses[hidden, j] = poses[hidden, j + 1] if run.mistake == "swap" else 0.0
    samples, fresh = (
        measure(truth, make_poses(chain.joint_names, poses), noise=noise, outliers=strays, seed=seed + i)
        for i, (poses, strays) in enumerate(((q, rng.choice([0.0, 0.03])), (fresh, 0.0)))
    )
    wrong = with_mistake(samples, run.mistake, j, j + 1)
    if run.extent == BLOCK:
        length = round(FEW * len(q))
        first = rng.choice([rng.integers(len(q) - length), len(q) - length])
        block = ((np.arange(len(q)) >= first) & (np.arange(len(q)) < first + length))[:, None]
        q, position = np.where(block, wrong.q, q), np.where(block, wrong.position, samples.position)
        return chain, replace(samples, q=q, position=position), fresh
    return (
        chain,
        wrong,
        fresh if run.mistake == "shifted rows" else with_mistake(fresh, run.mistake, j, j + 1),
    )


def judge(run, model="geometric"):
    """The calibration, and its true error over the stated one: 0 if it calls no fresh pose calibrated."""
    chain, samples, fresh = simulate(run)
    result = calibrate(chain, samples, model)
    inside = ~result.range.outside(fresh.q)
    errors = np.linalg.norm(result.model.predict(fresh)[:, :3, 3] - fresh.position, axis=1)[inside]
    return result, errors.mean() / result.accuracy.position.mean if inside.any() else 0.0


def runs(seeds):
    """For each seed, arm and pattern: good runs with each reflector, and each mistake with one of them."""
    faults = [
        *(
            (ALL_ROWS, mistake)
            for mistake in (*JOINT_MISTAKES, *OTHER_MISTAKES)
            if mistake != "moved tracker"
        ),
        *((FEW_POSES, mistake) for mistake in ("sign", "swap", "coupling")),
        *((BLOCK, mistake) for mistake in (*JOINT_MISTAKES, *OTHER_MISTAKES)),
    ]
    for i, (seed, name, pattern) in enumerate(product(seeds, ARMS, PATTERNS)):
        for reflector, repeat in product(REFLECTORS, range(3)):
            yield Run(name, pattern, reflector, 3 * seed + repeat)
        for k, fault in enumerate(faults):
            yield Run(name, pattern, list(REFLECTORS)[(i // len(PATTERNS) + k) % 3], seed, *fault)


def main(seeds=2, model="geometric", first=0, every=1):
    counts, chosen = Counter(), list(runs(range(int(first), int(first) + int(seeds))))
    good, faulty = ([run for run in chosen if bool(run.mistake) == wrong] for wrong in (False, True))
    for run in good + faulty[:: int(every)]:
        result, ratio = judge(run, model)
        vouched = result.trusted and ratio > 2
        named = any("Likely cause" in text for text in (*result.problems, *result.warnings))
        for column, happened in enumerate(
            (True, not result.trusted, named, result.trusted and not ratio, vouched)
        ):
            counts[run.extent, run.pattern, column] += bool(happened)
        if vouched or (run.extent == GOOD and not result.trusted):
            print(f"{run}: {ratio:.1f} times the stated error", *result.problems, file=sys.stderr, flush=True)
    print("| Mistake | Poses | Runs | Refused | Cause named | No pose in range | Wrongly trusted |")
    print("|---" * 7 + "|")
    for row in product((GOOD, ALL_ROWS, FEW_POSES, BLOCK), PATTERNS):
        print("|", " | ".join([*row, *(str(counts[(*row, column)]) for column in range(5))]), "|")


if __name__ == "__main__":
    main(*sys.argv[1:5])
