"""Joints for the real robot, with the verdict on whether it may be sent along them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from robocal_ros.calibration.judging.caveats import about_payload, about_tool
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

BREACHES = ("tolerance", "segment", "correction", "position_limit", "velocity_limit", "roughness")

GENTLE = 0.1
"""A scaled acceleration (rad/s²) that is never too rough: a tenth of what MoveIt assumes any joint can do."""


@dataclass(frozen=True)
class Tolerance:
    """How far the tool may miss a point, and how far a joint may be corrected, in metres and radians.

    `roughness` is the factor by which correcting may raise a timed trajectory's peak acceleration.
    """

    position: float = 1e-4
    orientation: float = math.radians(1.0)
    turn: float = math.radians(10.0)
    slide: float = 0.05
    roughness: float = 1.3

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not value > 0:
                raise InputError(f"The {name} tolerance must be positive, not {value}.")

    def missed(self, position_error: Array, orientation_error: Array) -> Array:
        return ~(position_error <= self.position) | (orientation_error > self.orientation)


@dataclass(frozen=True, eq=False)
class Motion:
    """N points. Move a robot along `q` only if `feasible`; `problems` says why it is not."""

    calibration: Calibration
    tolerance: Tolerance
    q: Array  # (N, n)
    correction: Array  # (N, n): q less the joints that the nominal robot would take
    position_error: Array  # (N,) m, what is left on the calibrated model
    orientation_error: Array  # (N,) rad, NaN in a position-only task
    manipulability: Array  # (N,) of the scaled Jacobian
    damping: Array  # (N,) zero away from singularities
    time: Array | None = None
    approach: Array | None = None  # (N, n) for a model with backlash; the last row starts the next motion
    rows: Array | None = None  # the input row that each point is, or leads to; by default 1 to N
    blocked: Array | None = None  # (N,) the straight line to this point cannot be followed
    notes: tuple[str, ...] = ()
    tip_from_tool: Array | None = None
    payload: Array | None = None
    velocities: Array | None = None  # (N, n), if the input had them
    accelerations: Array | None = None
    peak_acceleration: Array | None = None  # (N,) scaled, on the controller's way to each point
    planned_acceleration: float = 0.0  # the input's peak
    blended: int = 0  # so many points at the beginning are not yet fully corrected

    @cached_property
    def breaches(self) -> Mapping[str, Array]:
        """For each of `BREACHES`, which points (N,) have it."""
        masks = dict.fromkeys(BREACHES, np.zeros(len(self.q), bool)) | self._masks()
        return {kind: np.asarray(mask.reshape(len(self.q), -1).any(axis=1)) for kind, mask in masks.items()}

    @property
    def feasible(self) -> bool:
        return self.calibration.trusted and not any(map(np.count_nonzero, self._masks().values()))

    @cached_property
    def outside_range(self) -> Array:
        """Which points lie outside the poses that were calibrated."""
        return self.calibration.range.outside(self.q)

    @property
    def problems(self) -> tuple[str, ...]:
        breached = (self._explain(kind) for kind, mask in self.breaches.items() if mask.any())
        return (*self.calibration.objections, *breached)

    @property
    def warnings(self) -> tuple[str, ...]:
        found = list(self.notes)
        if (damped := self.damping > 0).any():
            found.append(
                f"Near a singularity at {self._name(damped)}. The joints stay continuous there, "
                f"and the tool deviates by up to {self.deviation(damped)}."
            )
        if self.outside_range.any():
            found.append(
                f"Outside the calibrated range at {self._name(self.outside_range)}. The calibration's "
                "accuracy was not measured there; calibrate with poses like these."
            )
        found += about_payload(self.calibration, self.payload)
        if self.tip_from_tool is not None and not self.outside_range.all():
            found += about_tool(self.calibration, self.tip_from_tool[:3, 3], self.q[~self.outside_range])
        return tuple(found)

    def require_feasible(self) -> "Motion":
        """This motion, or an UntrustedError that lists its problems."""
        if not self.feasible:
            raise UntrustedError(" ".join(self.problems))
        return self

    def deviation(self, points: Array | slice = slice(None)) -> str:
        """The largest remaining error among these points, in words."""
        distance, angle = 1e3 * self.position_error[points].max(), self.orientation_error[points].max()
        return f"{distance:.3f} mm" if np.isnan(angle) else f"{distance:.3f} mm and {np.degrees(angle):.3f}°"

    @cached_property
    def row_numbers(self) -> Array:
        return np.arange(1, len(self.q) + 1) if self.rows is None else self.rows

    def _masks(self) -> dict[str, Array]:
        """The breaches that apply, by point (N,) or by point and joint (N, n)."""
        chain, allowed = self.calibration.model.nominal, self.tolerance
        lower, upper, speed = chain.limits
        masks = {
            "tolerance": allowed.missed(self.position_error, self.orientation_error),
            "correction": np.abs(self.correction) > largest_correction(chain, allowed.slide, allowed.turn),
            "position_limit": (self.q < lower) | (self.q > upper),
        }
        if self.blocked is not None:
            masks["segment"] = self.blocked
        if self.time is not None and len(self.q) > 1:
            needed = np.abs(np.diff(self.q, axis=0, prepend=self.q[:1])) / np.maximum(speed, 1e-12)
            masks["velocity_limit"] = needed > np.diff(self.time, prepend=self.time[0])[:, None] + 1e-9
        if self.peak_acceleration is not None:
            limit = max(allowed.roughness * self.planned_acceleration, GENTLE)
            masks["roughness"] = self.peak_acceleration > limit
        return masks

    def _explain(self, kind: str) -> str:
        chain, mask = self.calibration.model.nominal, self.breaches[kind]
        where = self._name(mask)
        if kind == "tolerance":
            return f"The tool misses {where} by up to {self.deviation(mask)}. {self._why_missed()}"
        if kind == "segment":
            return f"The straight line to {where} leaves the tolerance or a joint's limits. Go around."
        if kind == "roughness":
            return self._why_rough(mask)
        joints = np.flatnonzero(self._masks()[kind].any(axis=0)).tolist()
        names = ", ".join(chain.joint_names[j] for j in joints)
        if kind == "position_limit":
            return f"The position limit of {names} is passed at {where}. Move the path away from it."
        if kind == "velocity_limit":
            return f"The velocity limit of {names} is passed on the way to {where}. Allow more time there."
        largest = ", ".join(joint_size(chain, j, np.abs(self.correction[:, j]).max()) for j in joints)
        return (
            f"The correction of {names} is larger than allowed at {where}: up to {largest}. "
            "Check the work objects and the tool, or allow a larger correction."
        )

    def _why_rough(self, mask: Array) -> str:
        assert self.peak_acceleration is not None
        fix = "Allow more time there, or keep the path further from singularities."
        if not mask[self.blended + 1 :].any() and self.blended and not self.damping.any():
            fix = (
                "The plan is too short to blend the correction in. Allow more time, "
                "or plan from the nominal joints, as on nominal_joint_states."
            )
        return (
            f"The corrected trajectory is too rough at {self._name(mask)}: its acceleration reaches "
            f"{self.peak_acceleration.max():.3g} rad/s², and the input's {self.planned_acceleration:.3g}. "
            + fix
        )

    def _why_missed(self) -> str:
        count, allowed = self.q.shape[1], self.tolerance
        cause, fix = "It is out of reach, or too near a singularity", "Move the path"
        if count < 3:
            cause = (
                f"An arm with only {count} joint{'s' * (count > 1)} cannot remove errors in every direction"
            )
            fix = "Keep the path on what the real arm can reach"
        elif count < 6 and (self.orientation_error > allowed.orientation).any():
            cause, fix = f"An arm with {count} joints cannot take every orientation", "Ask for positions only"
        limit = f"{1e3 * allowed.position:g} mm and {math.degrees(allowed.orientation):g}°"
        return f"{cause}. {fix}, or raise the tolerance of {limit}."

    def _name(self, mask: Array) -> str:
        return name_rows(np.unique(self.row_numbers[mask]), "point", 8)


def joint_size(chain: Chain, joint: int, change: float) -> str:
    return f"{1e3 * change:.1f} mm" if chain.prismatic[joint] else f"{math.degrees(change):.2f}°"


@lru_cache(maxsize=16)
def largest_correction(chain: Chain, slide: float, turn: float) -> Array:
    return np.where(chain.prismatic, slide, turn)
