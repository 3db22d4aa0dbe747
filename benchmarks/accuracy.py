"""The accuracy table: each real set is calibrated on its train.csv and judged on its test.csv.

python benchmarks/accuracy.py FOLDER_OF_REAL_SETS
"""

import sys
from pathlib import Path

import robocal_ros as rc


def high_orders(calibration):
    """The orders of ripple that were kept, as {joint number: cycles a turn}."""
    found = {}
    for effect in calibration.model.effects:
        if effect.kind == "ripple":
            waves = effect.feature // 2
            for joint, order in zip(effect.features.joint[waves], effect.features.order[waves]):
                found.setdefault(int(joint) + 1, set()).add(float(order))
    return {joint: sorted(orders) for joint, orders in sorted(found.items())}


def main(sets):
    print("| Set | Train / test | Nominal | `geometric` | Stated | Ratio | `auto` | Stated | Ratio |")
    print("|---" * 9 + "|")
    for folder in sorted(path.parent for path in Path(sets).glob("*/train.csv")):
        robot = rc.load_robot(folder / "robot.urdf")
        train, test = (rc.load_samples(folder / f"{part}.csv", robot) for part in ("train", "test"))
        cells = []
        for model in ("nominal", "geometric", "auto"):
            fit = rc.calibrate(robot, train, model)
            true, stated = (each.accuracy.position.mean * 1e3 for each in (rc.validate(fit, test), fit))
            cells += [f"{true:.3f}", f"{stated:.3f}", f"{true / stated:.2f}"][
                : 1 if model == "nominal" else 3
            ]
        print(f"| `{folder.name}` | {len(train)} / {len(test)} | {' | '.join(cells)} |", flush=True)
        print(f"{folder.name} keeps the orders {high_orders(fit)}", file=sys.stderr)


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
