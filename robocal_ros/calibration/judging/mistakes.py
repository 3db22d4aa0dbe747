"""The usual mistakes in a table of samples, each with the function that undoes it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, permutations

import numpy as np

from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.measurements.measurement import Mistake
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array


def usual_mistakes(chain: Chain, samples: Samples) -> list[Mistake]:
    """Those in the joints and in the order of the rows, and then each kind's own."""
    of_kinds = (mistake for kind, _, part in split(samples) for mistake in kind.mistakes(part))
    return [*_joint_mistakes(chain), *_shifts(samples), *of_kinds]


def _joint_mistakes(chain: Chain) -> Iterator[Mistake]:
    names, identity = chain.joint_names, np.eye(len(chain.joint_names))
    turning = np.flatnonzero(~chain.prismatic).tolist()

    def mapped(cause: str, remedy: str, matrix: Array, offset: Array | float = 0.0) -> Mistake:
        return Mistake(cause, remedy, lambda s: replace(s, q=s.q @ matrix.T + offset))

    for i, name in enumerate(names):
        yield mapped(
            f"the sign of {name} is flipped",
            "Give it sign -1 in a joint map",
            identity * (1 - 2 * identity[i]),
        )
    for i, j in combinations(range(len(names)), 2):
        change = identity[i] - identity[j]
        yield mapped(
            f"{names[i]} and {names[j]} are swapped",
            "Swap their columns",
            identity - np.outer(change, change),
        )
    for i in turning:
        for degrees, size in ((90, "quarter"), (-90, "quarter"), (180, "half")):
            cause = f"the zero of {names[i]} is off by a {size} turn"
            remedy = f"Add {degrees}° to it in a joint map"
            yield mapped(cause, remedy, identity, np.radians(degrees) * identity[i])
    for j, i in permutations(turning, 2):
        for sign in (1, -1) if i - j == 1 else ():
            cause = f"{names[i]} is coupled to {names[j]}, as on some pendants"
            remedy = f"{'Add' if sign > 0 else 'Subtract'} {names[j]} by a coupling in a joint map"
            yield mapped(cause, remedy, identity + sign * np.outer(identity[i], identity[j]))
    for cause, factor in (
        ("in degrees, but were read as radians", np.pi / 180),
        ("in radians, but were read as degrees", 180 / np.pi),
    ):
        matrix = np.diag(np.where(chain.prismatic, 1.0, factor))
        yield mapped(f"a wrong unit: the joint angles are {cause}", "Set --angle-unit", matrix)
    for i in np.flatnonzero(chain.prismatic).tolist():
        for factor in (1e-3, 1e3):
            cause = f"a wrong unit: {names[i]} is 1000 times too {'large' if factor < 1 else 'small'}"
            yield mapped(
                cause, "Put its unit in the column's header", identity * np.where(identity[i], factor, 1.0)
            )


def _shifts(samples: Samples) -> Iterator[Mistake]:
    def shifted(count: int) -> Mistake:
        def undo(s: Samples) -> Samples:
            carrier_q = None if s.carrier_q is None else np.roll(s.carrier_q, count, axis=0)
            return replace(s, q=np.roll(s.q, count, axis=0), carrier_q=carrier_q)

        rows = "one row" if abs(count) == 1 else f"{abs(count)} rows"
        cause = (
            f"the rows are shifted: each measurement belongs to the joint values {rows} "
            f"{'above' if count > 0 else 'below'}"
        )
        return Mistake(cause, "Realign the rows", undo)

    for count in {1, len(np.unique(samples.target))}:
        yield from (shifted(count), shifted(-count))
