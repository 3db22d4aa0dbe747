"""What a probe can touch: a point (a ball in a socket), a plane or a sphere.

Each shape gives the gap between the probe's centre x (N, 3) and itself, in the base link:

    point    x − c                               (3, N)
    sphere   |x − c| − radius                    (1, N); the radius includes the probe's
    plane    w − Σ hᵢⱼ Tᵢ(u / U) Tⱼ(v / V)       (1, N)

(u, v, w) is x in a frame on the touches, which reach out to U and V. T are Chebyshev polynomials. Degrees
0 and 1 place the plane; the others allow for a table that is not flat.
"""

from abc import ABC, abstractmethod
from typing import ClassVar

import numpy as np
from numpy.polynomial import chebyshev
from scipy.spatial.transform import Rotation

from robocal_ros.calibration.measurements.point_search import weighted_solve
from robocal_ros.calibration.model.parameters import NO_PRIOR
from robocal_ros.kinematics.transforms import Array

_HIGHEST_DEGREE = 6
"""Enough for two waves across the touched area."""

_BOW = 4e-4
"""The expected size (m) of a term of degree 2, as on a welded or wooden table. It falls with the degree."""

_TERMS = [(i, degree - i) for degree in range(_HIGHEST_DEGREE + 1) for i in range(degree + 1)]


class Shape(ABC):
    """A shape's numbers are one array, named by `priors`. Those with a prior of 0 are not fitted."""

    priors: ClassVar[dict[str, float]]
    size: ClassVar[int] = 1

    @abstractmethod
    def fitted(self, points: Array, weight: Array) -> Array:
        """The numbers, in closed form."""

    @abstractmethod
    def gap(self, numbers: Array, points: Array) -> Array:
        """(size, N)."""

    @abstractmethod
    def slopes(self, numbers: Array, points: Array) -> tuple[Array, Array]:
        """The gap's derivatives by the points (size, 3, N), and by the numbers (count, size, N)."""

    def centre(self, numbers: Array) -> Array:
        return numbers[:3]

    def distance(self, numbers: Array, point: Array) -> float:
        """From this shape to another's centre, as a known length gives it."""
        return float(np.linalg.norm(point - numbers[:3]))


class Point(Shape):
    priors: ClassVar = dict.fromkeys("xyz", NO_PRIOR)
    size = 3

    def fitted(self, points: Array, weight: Array) -> Array:
        return np.average(points, axis=0, weights=weight**2)

    def gap(self, numbers: Array, points: Array) -> Array:
        return (points - numbers).T

    def slopes(self, numbers: Array, points: Array) -> tuple[Array, Array]:
        identity = np.broadcast_to(np.eye(3)[:, :, None], (3, 3, len(points)))
        return identity, -identity


class Sphere(Shape):
    priors: ClassVar = dict.fromkeys(("x", "y", "z", "radius"), NO_PRIOR)

    def fitted(self, points: Array, weight: Array) -> Array:
        """`|x|² = 2 x·c + radius² − |c|²` is linear."""
        middle = points.mean(axis=0)
        x = points - middle
        centre = weighted_solve(np.c_[2 * x, np.ones(len(x))], (x * x).sum(axis=1), weight)[:3]
        return np.r_[middle + centre, np.average(np.linalg.norm(x - centre, axis=1), weights=weight**2)]

    def gap(self, numbers: Array, points: Array) -> Array:
        return np.linalg.norm(points - numbers[:3], axis=1)[None] - numbers[3]

    def slopes(self, numbers: Array, points: Array) -> tuple[Array, Array]:
        outwards = (points - numbers[:3]).T
        outwards /= np.linalg.norm(outwards, axis=0) + 1e-12
        return outwards[None], -np.r_[outwards, np.ones((1, len(points)))][:, None]


class Plane(Shape):
    priors: ClassVar = {
        **dict.fromkeys(("x", "y", "z", "rx", "ry", "rz", "extent_u", "extent_v"), 0.0),
        **dict.fromkeys(("height", "slope_v", "slope_u"), NO_PRIOR),
        **{f"bow_{i}_{j}": _BOW * (2 / (i + j)) ** 2 for i, j in _TERMS[3:]},
    }

    def fitted(self, points: Array, weight: Array) -> Array:
        origin = np.average(points, axis=0, weights=weight**2)
        x = (points - origin) * weight[:, None]
        axes = np.linalg.eigh(x.T @ x)[1][:, ::-1]
        # Signs that do not flip when the points move a little.
        axes = axes * np.sign(np.array([0.31, 0.53, 0.79]) @ axes)
        axes[:, 0] = np.cross(axes[:, 1], axes[:, 2])
        extent = np.abs((points - origin) @ axes[:, :2]).max(axis=0) + 1e-3
        return np.r_[origin, Rotation.from_matrix(axes).as_rotvec(), extent, np.zeros(len(_TERMS))]

    def gap(self, numbers: Array, points: Array) -> Array:
        u, v, w = self._local(numbers, points)
        return (w - numbers[8:] @ _terms(u, v) if numbers[8:].any() else w)[None]

    def slopes(self, numbers: Array, points: Array) -> tuple[Array, Array]:
        u, v, _ = self._local(numbers, points)
        heights = np.zeros((_HIGHEST_DEGREE + 1,) * 2)
        heights[tuple(np.array(_TERMS).T)] = numbers[8:]
        rise = [
            chebyshev.chebval2d(u, v, chebyshev.chebder(heights, axis=k)) / numbers[6 + k] for k in (0, 1)
        ]
        normal = _axes(numbers) @ np.array([-rise[0], -rise[1], np.ones(len(u))])
        return normal[None], np.r_[np.zeros((8, len(u))), -_terms(u, v)][:, None]

    def centre(self, numbers: Array) -> Array:
        return numbers[:3] + numbers[8] * _axes(numbers)[:, 2]

    def normal(self, numbers: Array) -> Array:
        """Of the plane without its bow."""
        direction = _axes(numbers) @ np.array([-numbers[10] / numbers[6], -numbers[9] / numbers[7], 1.0])
        return direction / np.linalg.norm(direction)

    def distance(self, numbers: Array, point: Array) -> float:
        flat = np.r_[numbers[:11], np.zeros(len(_TERMS) - 3)]
        return float(abs(self.gap(flat, point[None])[0, 0]))

    def _local(self, numbers: Array, points: Array) -> Array:
        return ((points - numbers[:3]) @ _axes(numbers) / np.r_[numbers[6:8], 1.0]).T


def _axes(numbers: Array) -> Array:
    return Rotation.from_rotvec(numbers[3:6]).as_matrix()


def _terms(u: Array, v: Array) -> Array:
    along_u, along_v = (chebyshev.chebvander(x, _HIGHEST_DEGREE).T for x in (u, v))
    i, j = np.array(_TERMS).T
    return along_u[i] * along_v[j]


SHAPES: dict[str, Shape] = {"point": Point(), "plane": Plane(), "sphere": Sphere()}
