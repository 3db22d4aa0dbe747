"""A probe that touches fixtures whose places are unknown. The reading is a gap of zero.

The residual has a block (3, N) for points, one (1, N) for planes and spheres, and one with a component
for each known length. `fixtures.py` has the shapes' equations.

Contacts have no scale: a robot of half the size has half the gaps. So the gaps are `relative`, which takes
away the reward for shrinking. The size is then set by the geometry's prior and by the known lengths.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.fixtures import SHAPES, Shape
from robocal_ros.calibration.measurements.kinds import with_own_frames
from robocal_ros.calibration.measurements.layout import KNOWN_NOISE, Block
from robocal_ros.calibration.measurements.measurement import (
    Derivatives,
    Given,
    Guess,
    Measurement,
    Remark,
    samples_of,
)
from robocal_ros.calibration.measurements.point_search import find_points, fixture_names, steadiest_point
from robocal_ros.calibration.measurements.samples import Poses, Samples, checked_labels
from robocal_ros.calibration.measurements.turning import least_turn
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.errors import InputError, UnknownNameError
from robocal_ros.kinematics.transforms import Array

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit

LENGTH_SIGMA = 1e-4
"""How well (m) a length is known unless the user says: that of a printed fixture, or of a caliper."""

_WRONG_LENGTH = 5.0
"""Standard deviations by which the fit may miss a known length."""

_KEEPS_DIRECTION = np.radians(3)
"""If the tool tilts less on each fixture, a gap of 0.1 mm moves the probe's length by 2 mm or more."""

_NUDGE = 1e-6


@dataclass(frozen=True)
class Length:
    """Between the centres of two fixtures, or from a plane to the other's centre. Metres."""

    a: str
    b: str
    length: float
    sigma: float = LENGTH_SIGMA


def contact_samples(poses: Poses, contact: ArrayLike, contact_type: ArrayLike = "point") -> Samples:
    """From each sample's label of what was touched, and that fixture's type: point, plane or sphere."""
    labels, types = (
        checked_labels("contact", contact, len(poses)),
        checked_labels("contact_type", contact_type, len(poses)),
    )
    for name in np.unique(types).tolist():
        if name not in SHAPES:
            raise UnknownNameError("contact_type", name, SHAPES)
    return samples_of(
        Contact(tuple(np.unique(types).tolist())), poses, {"contact": labels, "contact_type": types}
    )


def with_lengths(samples: Samples, lengths: Sequence[Length]) -> Samples:
    """The samples with the lengths between their fixtures. Those of fixtures never touched are left out."""
    kind = next((kind for kind in samples.kinds if isinstance(kind, Contact)), None)
    if kind is None:
        raise InputError(
            "Lengths belong to contacts, but the samples have no `contact` column. Leave them out."
        )
    rows = samples.readings["contact_type"] != ""
    touched = np.unique(kind.fixtures(with_own_frames(samples).take(rows))).tolist()
    places = dict.fromkeys(["", *(f"@{name.rpartition('@')[2]}" for name in touched if "@" in name)])
    placed = (replace(each, a=each.a + place, b=each.b + place) for place in places for each in lengths)
    known = tuple(each for each in placed if each.a in touched and each.b in touched)
    if lengths and not known:
        raise InputError(f"No length joins two of the contacts {', '.join(touched[:12])}. Check its labels.")
    kinds = tuple(replace(kind, lengths=known) if each is kind else each for each in samples.kinds)
    # Every sample carries an equal share of each length, so that every fold keeps it.
    return replace(samples, kinds=kinds, readings={**samples.readings, "length_share": rows / rows.sum()})


@dataclass(frozen=True, eq=False)
class _Fixture:
    shape: Shape
    names: list[str]  # of its numbers
    rows: Array
    components: slice


@dataclass(frozen=True)
class Contact(Measurement):
    types: tuple[str, ...]
    lengths: tuple[Length, ...] = ()

    name = "contact"
    has_setup = False
    target_prior = 0.1
    usual_noise = 4e-5

    @property
    def _sizes(self) -> list[int]:
        return sorted({SHAPES[name].size for name in self.types}, reverse=True)

    @property
    def blocks(self) -> tuple[Block, ...]:
        gaps = tuple(Block("contact", size, "m", relative=True) for size in self._sizes)
        return (*gaps, Block("lengths", len(self.lengths), KNOWN_NOISE)) if self.lengths else gaps

    def measured(self, samples: Samples) -> Array:
        size = np.where(samples.readings["contact_type"] == "point", 3, 1)
        return np.array([size == block.size if block.relative else size > 0 for block in self.blocks])

    def fixtures(self, samples: Samples) -> Array:
        return fixture_names(samples.readings["contact"], samples.setup)

    def joined(self, other: Measurement) -> "Contact":
        assert isinstance(other, Contact)
        return Contact(
            tuple(sorted({*self.types, *other.types})), tuple(dict.fromkeys(self.lengths + other.lengths))
        )

    def _touched(self, samples: Samples) -> dict[str, _Fixture]:
        labels, found = self.fixtures(samples), {}
        for label in np.unique(labels).tolist():
            types = samples.readings["contact_type"][labels == label]
            if (types != types[0]).any():
                raise InputError(
                    f"The contact '{label}' is a {' and a '.join(np.unique(types))}. "
                    "Give each fixture its own label."
                )
            shape, gaps = SHAPES[types[0]], sum(self._sizes)
            components = slice(3) if shape.size == 3 else slice(gaps - 1, gaps)
            found[label] = _Fixture(shape, _names(label, shape), labels == label, components)
        return found

    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        fixtures = self._touched(samples).values()

        def misfit(points: Array, weight: Array) -> Array:
            left = np.zeros((sum(self._sizes), len(points)))
            for f in fixtures:
                left[f.components, f.rows] = f.shape.gap(
                    f.shape.fitted(points[f.rows], weight[f.rows]), points[f.rows]
                )
            return left.T

        # From afar a sphere is a point. Without that start, the search may end on its far side.
        compact = [tips[f.rows] for f in fixtures if f.shape is not SHAPES["plane"]]
        hint = steadiest_point(compact) if compact else None
        targets, points, weight = find_points(tips, samples.target, misfit, given.at_tip, hint)
        numbers = [
            Parameter(name, "m", prior, value)
            for f in fixtures
            for name, prior, value in zip(
                f.names, f.shape.priors.values(), f.shape.fitted(points[f.rows], weight[f.rows]).tolist()
            )
        ]
        setups = dict.fromkeys(np.unique(samples.setup).tolist(), np.eye(4))
        settings = {number.name: number.nominal for number in numbers if not number.prior}
        return Guess(setups, targets, tuple(number for number in numbers if number.prior), settings)

    def residual(self, view: View, samples: Samples) -> Array:
        out = np.zeros((sum(block.size for block in self.blocks), len(samples)))
        for label, f in self._touched(samples).items():
            out[f.components, f.rows] = -f.shape.gap(
                view.of_fixture("contact", label, f.names), view.position[f.rows]
            )
        for row, each in zip(out[sum(self._sizes) :], self.lengths):
            row[:] = (each.length - _spacing(view.constants, each)) * _weight(samples, each)
        return out

    def derivatives(self, view: View, samples: Samples) -> Derivatives:
        size, constants = sum(block.size for block in self.blocks), view.constants
        by_motion = np.zeros((size, 3, len(samples)))
        by_constant = {
            constant.name: np.zeros((size, len(samples)))
            for constant in view.model.constants
            if constant.name.startswith("contact")
        }
        for label, f in self._touched(samples).items():
            by_point, by_number = f.shape.slopes(
                view.of_fixture("contact", label, f.names), view.position[f.rows]
            )
            by_motion[f.components, :, f.rows] = by_point
            for name, column in zip(f.names, by_number):
                if name in by_constant:
                    by_constant[name][f.components, f.rows] = column
        for row, each in enumerate(self.lengths, sum(self._sizes)):
            spacing = _spacing(constants, each)
            for name in (
                name for name in by_constant if name.rpartition(".")[0] in (_owner(each.a), _owner(each.b))
            ):
                change = _spacing({**constants, name: constants[name] + _NUDGE}, each) - spacing
                by_constant[name][row] = change / _NUDGE * _weight(samples, each)
        return Derivatives(by_motion, by_constant)

    def remarks(self, fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
        samples = fit.data.samples.take(rows)
        if self.lengths:
            untold = with_lengths(fit.data.samples, ())
            # Sag changes the spacings too, so test a suspect length again with the physical effects.
            if any(self._wrong_lengths(refit(untold))):
                yield from self._wrong_lengths(refit(untold, physics=True))
        turns = [least_turn(View(fit.model, samples.take(f.rows))) for f in self._touched(samples).values()]
        if max(turns) < _KEEPS_DIRECTION:
            yield Remark(
                "The tool keeps its direction on each fixture, so the probe's length cannot be found, and "
                "the wrist is hardly calibrated. Touch with the tool tilted 30° or more, in several ways."
            )

    def _wrong_lengths(self, free: "Fit") -> Iterator[Remark]:
        """Each against the spacing that the robot gives in a fit that was not told the lengths."""
        names = [constant.name for constant in free.model.constants]
        constants, root = free.model.constant_values, free.solution.root[:, free.model.blocks.constants]
        for each in self.lengths:
            spacing = _spacing(constants, each)
            slope = [
                _spacing({**constants, name: constants[name] + _NUDGE}, each) - spacing for name in names
            ]
            if abs(each.length - spacing) > _WRONG_LENGTH * np.hypot(
                np.linalg.norm(root @ slope) / _NUDGE, each.sigma
            ):
                yield Remark(
                    f"Likely cause: a wrong length. From '{each.a}' to '{each.b}' it is given as "
                    f"{each.length * 1e3:.5g} mm, but the robot finds {spacing * 1e3:.5g} mm. Check the "
                    "length, its unit and the labels, or give it a larger `sigma`.",
                    fatal=True,
                )


def _owner(label: str) -> str:
    return f"contact:{label}" if label else "contact"


def _names(label: str, shape: Shape) -> list[str]:
    return [f"{_owner(label)}.{part}" for part in shape.priors]


def _weight(samples: Samples, length: Length) -> Array:
    return np.sqrt(samples.readings["length_share"]) / length.sigma


def _spacing(constants: dict[str, float], length: Length) -> float:
    """A fixture's shape is the largest whose numbers the constants hold. A plane is measured from."""
    ends = []
    for label in (length.a, length.b):
        shapes = (shape for shape in SHAPES.values() if _names(label, shape)[-1] in constants)
        shape = max(shapes, key=lambda shape: len(shape.priors))
        ends.append((shape, np.array([constants[name] for name in _names(label, shape)])))
    (near, numbers), (far, others) = sorted(ends, key=lambda end: end[0] is not SHAPES["plane"])
    return near.distance(numbers, far.centre(others))
