"""How long `calibrate` takes on each real set, and on 1,000 simulated poses.

    python benchmarks/fit_time.py FOLDER_OF_REAL_SETS [--beside CHECKOUT]

The checkouts take turns, and each one's best round counts. The error is the mean at the set's test poses.
"""

import time
from pathlib import Path

from checkouts import HERE, checkouts, parser

SIMULATED = "1,000 simulated poses"
QUICK_ROUNDS = 7
"""A geometric fit is over so soon that one round says little."""


def work(folder, model, clock):
    import robocal_ros as rc

    if folder == SIMULATED:
        robot = rc.load_robot(HERE / "urdf" / "ur_type.urdf")
        train, test = rc.simulate(robot, 1000), rc.simulate(robot, 500, run=1, noise=0.0)
    else:
        robot = rc.load_robot(folder / "robot.urdf")
        train, test = (rc.load_samples(folder / f"{part}.csv", robot) for part in ("train", "test"))
    now, seconds = getattr(time, clock), []
    for _ in range(QUICK_ROUNDS if model == "geometric" else 1):
        start = now()
        calibration = rc.calibrate(robot, train, model)
        seconds.append(now() - start)
    return min(seconds), 1e3 * rc.validate(calibration, test).accuracy.position.mean


def compare(folder, model, both, options):
    rounds = [[each.run(work, folder, model, options.clock) for each in both] for _ in range(options.rounds)]
    (seconds, error), *other = map(min, zip(*rounds))
    cells = [Path(folder).name, model, f"{seconds:.3f}", f"{error:.4f}"]
    for other_seconds, other_error in other:
        cells += [f"{other_seconds:.3f}", f"{other_error:.4f}", f"{other_seconds / seconds:.2f}"]
    print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    flags = parser(__doc__, data="the folder of the real sets, or one of them")
    flags.add_argument("--models", nargs="+", default=["geometric", "auto"])
    flags.add_argument("--rounds", type=int, default=2)
    flags.add_argument("--clock", choices=["perf_counter", "process_time"], default="perf_counter")
    options = flags.parse_args()
    data = options.data.resolve()
    sets = (
        [data] if (data / "train.csv").exists() else sorted(path.parent for path in data.glob("*/train.csv"))
    )
    with checkouts(options) as both:
        titles = ["Set", "Model", "Time (s)", "Error (mm)"]
        titles += ["The other's time", "Its error", "Times as fast"] * (len(both) > 1)
        print(f"| {' | '.join(titles)} |\n{'|---' * len(titles)}|")
        for model in options.models:
            for folder in [SIMULATED] * (model == "geometric") + sets:
                compare(folder, model, both, options)
