"""A draw wire, or any sensor of the distance d from an anchor a in the cell to a point x on the tool.

    d = (1 + scale) |x − a| + zero

Each anchor has its own place (in the base link) and zero; all share the scale. The residual is (1, N).
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from robocal_ros.calibration.measurements.layout import Block
from robocal_ros.calibration.measurements.measurement import (
    Derivatives,
    Given,
    Guess,
    Measurement,
    Mistake,
    Remark,
    samples_of,
)
from robocal_ros.calibration.measurements.point_search import find_points, fixture_names, weighted_solve
from robocal_ros.calibration.measurements.samples import Poses, Samples, checked_labels, checked_numbers
from robocal_ros.calibration.measurements.steps import find_steps
from robocal_ros.calibration.measurements.tracker import unit_mistakes
from robocal_ros.calibration.measurements.view import View
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.calibration.model.parameters import NO_PRIOR
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import listed

if TYPE_CHECKING:
    from robocal_ros.calibration.fitting.robust import Refit
    from robocal_ros.calibration.fitting.solver import Fit

_SCALE = Parameter("distance.scale", "m/m", 1.5e-4)
"""Good draw-wire encoders are sold as linear to within 0.02 to 0.05%, about two such deviations."""

_PARTS = ("x", "y", "z", "zero")


def distance_samples(poses: Poses, distance: ArrayLike, anchor: ArrayLike | None = None) -> Samples:
    """From distances (N,) in metres, and the label of each one's anchor if there are several."""
    readings = {
        "distance": checked_numbers("distance", distance, (len(poses),)),
        "anchor": checked_labels("anchor", anchor, len(poses)),
    }
    return samples_of(Distance(), poses, readings)


@dataclass(frozen=True)
class Distance(Measurement):
    name = "distance"
    has_setup = False
    target_prior = 0.2
    usual_noise = 4e-5

    @property
    def blocks(self) -> tuple[Block, ...]:
        return (Block("distance", 1, "m"),)

    def fixtures(self, samples: Samples) -> Array:
        return fixture_names(samples.readings["anchor"], samples.setup)

    def guess(self, tips: Array, samples: Samples, given: Given) -> Guess:
        distance, labels = samples.readings["distance"], self.fixtures(samples)
        masks = {label: labels == label for label in np.unique(labels).tolist()}

        def misfit(points: Array, weight: Array) -> Array:
            left = np.empty(len(points))
            for rows in masks.values():
                anchor = _trilaterate(points[rows], distance[rows], weight[rows])
                left[rows] = distance[rows] - anchor[3] - np.linalg.norm(points[rows] - anchor[:3], axis=1)
            return left[:, None]

        targets, points, weight = find_points(tips, samples.target, misfit, given.at_tip)
        anchors = (
            Parameter(name, "m", NO_PRIOR, value)
            for label, rows in masks.items()
            for name, value in zip(
                _names(label), _trilaterate(points[rows], distance[rows], weight[rows]).tolist()
            )
        )
        return Guess(dict.fromkeys(np.unique(samples.setup).tolist(), np.eye(4)), targets, (*anchors, _SCALE))

    def residual(self, view: View, samples: Samples) -> Array:
        wire, zero = self._wires(view, samples)
        length = (1 + view.constants[_SCALE.name]) * np.linalg.norm(wire, axis=0)
        return (samples.readings["distance"] - length - zero)[None]

    def derivatives(self, view: View, samples: Samples) -> Derivatives:
        wire, labels = self._wires(view, samples)[0], self.fixtures(samples)
        length = np.linalg.norm(wire, axis=0) + 1e-12
        along = (1 + view.constants[_SCALE.name]) * wire / length
        by_constant = {
            name: column[None] * (labels == label)
            for label in np.unique(labels).tolist()
            for name, column in zip(_names(label), (*-along, np.ones(len(samples))))
        }
        return Derivatives(along[None], {**by_constant, _SCALE.name: length[None]})

    def _wires(self, view: View, samples: Samples) -> tuple[Array, Array]:
        """From each sample's anchor to the tool (3, N), and its zero."""
        labels, index = np.unique(self.fixtures(samples), return_inverse=True)
        anchors = np.array([view.of_fixture("anchor", label, _names(label)) for label in labels.tolist()])[
            index
        ]
        return (view.position - anchors[:, :3]).T, anchors[:, 3]

    def mistakes(self, samples: Samples) -> Iterator[Mistake]:
        def scaled(s: Samples, factor: float) -> Samples:
            return replace(s, readings={**s.readings, "distance": s.readings["distance"] * factor})

        yield from unit_mistakes("distances", scaled)
        yield Mistake(
            "the distance counts down as the wire is drawn out", "Negate it", lambda s: scaled(s, -1)
        )

    def remarks(self, fit: "Fit", rows: Array, refit: "Refit") -> Iterator[Remark]:
        samples = fit.data.samples
        if steps := find_steps(fit, rows, self.fixtures(samples)):
            jumps = [f"by {size * 1e3:+.3g} mm at row {samples.rows[row]}" for row, size in steps]
            yield Remark(
                f"Likely cause: the wire's zero jumps {listed(jumps)}, as when it is hooked on again. "
                f"Give the rows from {'each jump' if len(steps) > 1 else 'there'} on an `anchor` label "
                "of their own.",
                fatal=True,
            )


def _names(label: str) -> list[str]:
    return [f"anchor:{label}.{part}" if label else f"anchor.{part}" for part in _PARTS]


def _trilaterate(points: Array, distance: Array, weight: Array) -> Array:
    """The anchor and the zero. `d² − |x|² = 2 zero d − 2 x·a + |a|² − zero²` is linear in them.

    It cannot tell how far the anchor is from points that lie in one plane. So that one coordinate is
    also taken from the equation's last term, on either side, and the best of the three is kept.
    """
    centre = points.mean(axis=0)
    x = points - centre
    design = np.c_[-2 * x, 2 * distance, np.ones(len(x))]
    *anchor, zero, rest = weighted_solve(design, distance**2 - (x * x).sum(axis=1), weight)
    normal = np.linalg.eigh(x.T @ x)[1][:, 0]
    within = anchor - normal * (normal @ anchor)
    height = np.sqrt(max(rest + zero**2 - within @ within, 0.0))
    trials = np.array([anchor, within + height * normal, within - height * normal])
    left = distance - np.linalg.norm(x - trials[:, None], axis=2)
    zeros = np.average(left, axis=1, weights=weight**2)
    best = np.argmin(((left - zeros[:, None]) ** 2) @ weight**2)
    return np.r_[centre + trials[best], zeros[best]]
