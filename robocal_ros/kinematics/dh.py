"""Denavit-Hartenberg tables: standard, modified, and with Hayati's angle between nearly parallel axes.

`base_from_tip = base @ row_1 @ ... @ row_m @ tool`. A joint's position adds to its row's theta, or to d
if it is prismatic. A row is the product of its convention's `STEPS`, in that order.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.home import home_axes, home_frames, nearest_on_axis
from robocal_ros.kinematics.transforms import Array, apply, exp_twist, invert, rigid

STEPS = {
    "dh": ("theta", "d", "a", "alpha"),
    "mdh": ("alpha", "a", "d", "theta"),
    "hayati": ("theta", "d", "a", "alpha", "beta"),
}
TWISTS = dict(zip(("a", "d", "alpha", "beta", "theta"), np.eye(6)[[0, 2, 3, 4, 5]]))
LENGTHS = ("a", "d")

NEARLY_PARALLEL = np.sin(np.radians(5))
"""Below this sine of the angle between two axes, their common normal is ill-conditioned."""

_NO_TILT = 1e-8
"""Radians. Leaving out a smaller beta costs less than the rounding of the huge d that it needs."""

_NO_LENGTH = 1e-10
"""Metres. Parallel axes closer than this are collinear, and any direction serves as their normal."""

_ALONG_X = 0.9
"""Above this cosine to the base link's x, the first axis leaves too little of x to define a frame."""

_ACROSS_AXIS = 0.5
"""Above this sine to the last axis, the tip's x direction can set the last theta."""

_CLEAR_COSINE, _CLEAR_LENGTH = 0.1, 0.007
"""A cosine of theta, and an a in metres, beyond any calibration's errors: their sign is nominal."""

Row = Mapping[str, float]


@dataclass(frozen=True, eq=False)
class DhTable:
    """One row for each moving joint. A row of a Hayati table has d or beta; what it lacks is zero."""

    convention: str
    base: Array
    rows: tuple[Row, ...]
    tool: Array

    def steps(self) -> Iterator[tuple[int, str, Array]]:
        """Each step's row and name, with the frame that it leads to at the home pose, in the base link."""
        frame = self.base
        for i, row in enumerate(self.rows):
            for name in STEPS[self.convention]:
                frame = frame @ exp_twist(row.get(name, 0.0) * TWISTS[name])
                yield i, name, frame

    def home_frames(self) -> Array:
        """(m + 1, 4, 4): each joint's frame after theta and d, z along its axis; then the tip."""
        steps = list(self.steps())
        last = "theta" if self.convention == "mdh" else "d"
        return np.array([*(frame for _, name, frame in steps if name == last), steps[-1][2] @ self.tool])


def dh_table(chain: Chain, convention: str) -> DhTable:
    """The chain in the convention "dh", "mdh" or "hayati"."""
    points, directions = home_axes(chain)
    base = frame = _first_frame(points[0], directions[0])
    rows = []
    for point, direction in zip(points[1:], directions[1:]):
        local = invert(frame)
        rows.append(
            _row_to_axis(apply(local, point), local[:3, :3] @ direction, convention == "hayati", chain.reach)
        )
        frame = frame @ row_transform("hayati", rows[-1])
    to_tip = invert(frame) @ home_frames(chain)[-1]
    rows.append(_row_to_tip(to_tip))
    tool = invert(row_transform("hayati", rows[-1])) @ to_tip
    if convention != "mdh":
        return DhTable(convention, base, tuple(rows), tool)
    normals = [{"alpha": 0.0, "a": 0.0}, *({"alpha": row["alpha"], "a": row["a"]} for row in rows)]
    shifted = tuple(normal | {"d": row["d"], "theta": row["theta"]} for normal, row in zip(normals, rows))
    return DhTable(convention, base, shifted, row_transform("hayati", normals[-1]) @ tool)


def parallel_pairs(chain: Chain) -> list[int]:
    """Each i for which moving joints i and i + 1 are parallel, or nearly so."""
    _, directions = home_axes(chain)
    sines = np.linalg.norm(np.cross(directions[:-1], directions[1:]), axis=1)
    return [int(i) for i in np.flatnonzero(sines < NEARLY_PARALLEL)]


def parallel_warning(chain: Chain) -> str | None:
    """Which axes make a plain DH table of this chain ill-conditioned, if any do."""
    names = [joint.name for joint in chain.moving]
    pairs = "; ".join(f"{names[i]} and {names[i + 1]}" for i in parallel_pairs(chain))
    if not pairs:
        return None
    return f"Plain DH is ill-conditioned where axes are parallel or nearly so ({pairs})"


def row_transform(convention: str, *rows: Row) -> Array:
    """The product (4, 4) of these rows, with their joints at zero."""
    transform = np.eye(4)
    for row in rows:
        for name in STEPS[convention]:
            transform = transform @ exp_twist(row.get(name, 0.0) * TWISTS[name])
    return transform


def _first_frame(point: Array, z: Array) -> Array:
    """The frame on the first axis that is most like the base link."""
    x = np.eye(3)[0 if abs(z[0]) < _ALONG_X else 1]
    x = x - z * (x @ z)
    x /= np.linalg.norm(x)
    return rigid(np.column_stack([x, np.cross(z, x), z]), nearest_on_axis(point, z, np.zeros(3)))


def _row_to_axis(point: Array, direction: Array, hayati: bool, reach: float) -> dict[str, float]:
    """The row that carries z onto the next axis, which is given in the current frame."""
    sine = np.hypot(*direction[:2])
    if sine < NEARLY_PARALLEL:
        # A frame that the row before left far away must come back: out there, even the least beta counts.
        d = float(point[2]) if not hayati and abs(point[2]) > 2 * reach else 0.0
        crossing = (point - direction * (point[2] - d) / direction[2])[:2]
        apart = np.hypot(*crossing) > _NO_LENGTH
        x = _orient(crossing, crossing) if apart else np.array([1.0, 0.0])
        row = _angles(x, direction) | {"a": float(crossing @ x)}
        beta = float(np.arcsin(direction[:2] @ x))
        if hayati:
            return row | {"beta": beta}
        if abs(beta) < _NO_TILT:
            return row | {"d": d}
    x = _orient(np.array([-direction[1], direction[0]]), point[:2])
    d = point[2] - direction[2] * (point[:2] @ direction[:2]) / sine**2
    return _angles(x, direction) | {"a": float(point[:2] @ x), "d": float(d)}


def _row_to_tip(tip: Array) -> dict[str, float]:
    """The row that comes closest to the tip, and reaches it if any row does."""
    length = np.hypot(*tip[:2, 0])
    x = tip[:2, 0] / length if length > _ACROSS_AXIS else np.array([1.0, 0.0])
    return _angles(x, tip[:3, 2]) | {"a": float(tip[:2, 3] @ x), "d": float(tip[2, 3])}


def _angles(x: Array, z: Array) -> dict[str, float]:
    """Theta, which turns to the new x direction, and alpha, which then tilts towards the new z."""
    alpha = np.arctan2(z[0] * x[1] - z[1] * x[0], z[2])
    return {"theta": float(np.arctan2(x[1], x[0])), "alpha": float(alpha)}


def _orient(normal: Array, towards: Array) -> Array:
    """The unit normal, signed for a small theta, else for a positive a, else for a positive theta.

    The margins keep a calibrated robot's table next to its nominal one.
    """
    x = normal / np.hypot(*normal)
    deciding = next(
        v
        for v, margin in ((x[0], _CLEAR_COSINE), (x @ towards, _CLEAR_LENGTH), (x[1], 0.0))
        if abs(v) > margin
    )
    return x * np.sign(deciding)
