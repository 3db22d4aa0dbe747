"""Correction with a real arm's calibration, and the size of its file, beside another commit.

    python benchmarks/waypoint.py DATA/ur10_ipa_random --beside ../other

Each commit makes its own calibration, and this one also uses the other's. The waypoints are the set's test
poses. Times are by the clock, for `correct(...).feasible`. The commits take turns, and the best round counts.
"""

import os
import time
from functools import cache

import numpy as np
from checkouts import checkouts, parser

SINGLES, BATCH = 100, 10_000


@cache
def loaded(folder, data):
    import robocal_ros as rc

    q = rc.load_samples(data / "test.csv", rc.load_robot(data / "robot.urdf")).q
    return rc, rc.load_calibration(folder), q


def one_by_one(rc, calibration, q):
    motions = [rc.correct(calibration, row) for row in q]
    return np.concatenate([motion.q for motion in motions]), sum(motion.feasible for motion in motions)


def work(job, folder, data, clock):
    """Seconds for one item of the job, and the corrected joints if there are any."""
    rc, calibration, q = loaded(folder, data)
    if job == "batch":
        q = np.resize(q, (BATCH, q.shape[1]))
    else:
        q = np.resize(q, (SINGLES, q.shape[1]))
        q += np.random.default_rng(0).normal(0, 0.5 if job == "scattered" else 0.0, q.shape)
    now = getattr(time, clock)
    start = now()
    if job == "load":
        rc.load_calibration(folder)
        return now() - start, None
    if job == "batch":
        motion = rc.correct(calibration, q)
        joints, _ = motion.q, motion.feasible
    else:
        joints, _ = one_by_one(rc, calibration, q)
    return (now() - start) / len(q), joints


def compare(title, job, model, both, options):
    runs = {each.name: (each, each.calibration(model)) for each in both}
    if len(both) > 1:
        runs["this, on the other's file"] = both[0], both[1].calibration(model)
    best, joints = dict.fromkeys(runs, np.inf), {}
    for _ in range(options.rounds * (5 if model == "geometric" else 1)):  # Those rounds are short.
        for name, (checkout, folder) in runs.items():
            seconds, joints[name] = checkout.run(work, job, folder, checkout.data, options.clock)
            best[name] = min(best[name], seconds)
    print(title)
    for name, (_, folder) in runs.items():
        line = f"  {name:26}{1e6 * best[name]:11,.1f} µs"
        if "other" in runs and name != "other":
            line += f"{best['other'] / best[name]:6.2f} times as fast"
        if job == "load":
            line = f"{line:64}{(folder / 'calibration.yaml').stat().st_size / 1000:7,.0f} kB"
        elif name not in ("this", "other"):
            line += f", joints within {np.abs(joints[name] - joints['other']).max():.0e} of the other's"
        print(line, flush=True)


if __name__ == "__main__":
    flags = parser(__doc__)
    flags.add_argument("--rounds", type=int, default=5)
    flags.add_argument("--clock", choices=["perf_counter", "process_time"], default="perf_counter")
    options = flags.parse_args()
    if hasattr(os, "sched_setaffinity"):  # A shared machine's cores are not equally fast.
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with checkouts(options) as both:
        compare("One waypoint, auto", "single", "auto", both, options)
        compare("The same, scattered by 0.5 rad beyond the range", "scattered", "auto", both, options)
        compare("One waypoint, geometric", "single", "geometric", both, options)
        compare(f"Each of {BATCH:,} waypoints, auto", "batch", "auto", both, options)
        compare(f"Each of {BATCH:,} waypoints, geometric", "batch", "geometric", both, options)
        compare("Loading calibration.yaml, auto", "load", "auto", both, options)
