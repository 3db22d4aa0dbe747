"""The usual mistakes in a table of samples, each with the function that undoes it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import combinations, permutations

import numpy as np

from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_LENGTH_UNITS = {"millimetres": 1e-3, "centimetres": 1e-2, "inches": 0.0254}


@dataclass(frozen=True)
class Mistake:
    """A cause, its remedy, and the function that undoes it."""

    cause: str
    remedy: str
    undo: Callable[[Samples], Samples]


def usual_mistakes(chain: Chain, samples: Samples) -> list[Mistake]:
    return [*_joint_mistakes(chain), *_measurement_mistakes(samples)]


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


def _measurement_mistakes(samples: Samples) -> Iterator[Mistake]:
    def moved(cause: str, remedy: str, factor: Array | float) -> Mistake:
        return Mistake(cause, remedy, lambda s: replace(s, position=s.position * factor))

    def shifted(count: int) -> Mistake:
        rows = "one row" if abs(count) == 1 else f"{abs(count)} rows"
        cause = (
            f"the rows are shifted: each measurement belongs to the joint values {rows} "
            f"{'above' if count > 0 else 'below'}"
        )
        return Mistake(cause, "Realign the rows", lambda s: replace(s, q=np.roll(s.q, count, axis=0)))

    for count in {1, len(np.unique(samples.target))}:
        yield from (shifted(count), shifted(-count))
    for unit, size in _LENGTH_UNITS.items():
        yield moved(
            f"a wrong unit: the positions are in {unit}, but were read as metres", "Set --length-unit", size
        )
        yield moved(
            f"a wrong unit: the positions are in metres, but were read as {unit}",
            "Set --length-unit",
            1 / size,
        )
    for cause, factor in (
        ("inches, but were read as millimetres", 25.4),
        ("millimetres, but were read as inches", 1 / 25.4),
    ):
        yield moved(f"a wrong unit: the positions are in {cause}", "Set --length-unit", factor)
    mirror = moved(
        "the instrument's frame is mirrored (left-handed)", "Negate one of x, y and z", np.array([1, 1, -1])
    )
    yield mirror
    if samples.orientation is None:
        return

    def turned(undo: Callable[[Array], Array]) -> Callable[[Samples], Samples]:
        return lambda s: s if s.orientation is None else replace(s, orientation=undo(s.orientation))

    yield replace(mirror, undo=lambda s: turned(lambda xyzw: xyzw * [-1, -1, 1, 1])(mirror.undo(s)))
    remedy = "Set --orientation"
    yield Mistake(
        "the quaternions have their scalar first", remedy, turned(lambda wxyz: np.roll(wxyz, -1, axis=1))
    )
    yield Mistake(
        "the orientations are inverted", "Negate qx, qy and qz", turned(lambda xyzw: xyzw * [-1, -1, -1, 1])
    )
