"""What the given poses can and cannot determine."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import Fit, fit
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR
from robocal_ros.calibration.model.structure import dimensionless, independent
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array

SPARE_EQUATIONS = 3
_LOOSE = 1e-3
"""A column that others match to this share is dependent: a reflector about 1 mm from an axis is on it."""

_WEAK = 5e-3
"""The same for about 5 mm. On such a lever, a few hundredths of a millimetre of model error make a degree."""

_OPEN_SHARE, _OPEN_PLACE = 0.5, 0.01
"""A parameter is open if it keeps this share of its prior; a frame, if it is uncertain by this share of the
reach, or by as many radians."""

_WANDERED = 4.0
"""A geometric parameter of this many times its usual size needs a second look."""


def equation_count(data: Observations) -> int:
    """Independent measured numbers: a repeat adds none."""
    counts = [len(np.unique(data.repeat[rows])) for rows in data.measured]
    return int((data.layout.sizes * data.layout.is_estimated) @ counts)


def _counted(model: Model) -> Array:
    """A mask of the parameters but the constants that allow for the equipment's errors: priors hold those.

    Nor do a camera's intrinsics need poses of the robot.
    """
    counted = np.ones(len(model.values), bool)
    counted[model.blocks.constants] = [c.prior >= NO_PRIOR and c.unit != "px" for c in model.constants]
    return counted


def is_enough(model: Model, data: Observations) -> bool:
    return data.pose.max() >= 2 and equation_count(data) >= _counted(model).sum() + SPARE_EQUATIONS


def require_enough(model: Model, data: Observations, kind: str) -> None:
    if not is_enough(model, data):
        poses, unknowns = data.pose.max() + 1, int(_counted(model).sum())
        needed = max(int(np.ceil((unknowns + SPARE_EQUATIONS) * poses / equation_count(data))), 3)
        raise InputError(
            f"Too few samples: {poses} different poses cannot determine the {unknowns} parameters of the "
            f"{kind} model. Measure at least {needed}, and better {3 * needed}"
            + (", or choose --model offsets." if kind not in ("nominal", "offsets") else ".")
        )


def hold_wanderers(free: Fit, is_freed: Callable[[str], bool]) -> tuple[Fit, tuple[str, ...]]:
    """The fit with those parameters at nominal that only grew by cancelling others, and their names.

    Large errors that all but cancel can mimic what the model lacks, so well that no prior stops them. A real
    error does not go away when a nearly dependent parameter is held: the others then grow in its place.
    """
    model, span = free.model, free.model.blocks.geometry
    if _sizes(model).max(initial=0.0) < _WANDERED:
        return free, ()
    names = [parameter.name for parameter in model.geometry.parameters]
    weak = ~_independent(free, _WEAK)[span] & (_sizes(model) > 1) & [not is_freed(name) for name in names]
    if not weak.any():
        return free, ()
    start = replace(
        model,
        geometry=model.geometry.select(np.flatnonzero(~weak).tolist()),
        values=np.r_[model.values[: span.start], np.zeros(np.count_nonzero(~weak))],
    )
    held = fit(start, free.data)
    if np.linalg.norm(_sizes(held.model)) > np.linalg.norm(_sizes(model)) / 2:
        return free, ()
    return held, tuple(np.array(names)[weak].tolist())


def _sizes(model: Model) -> Array:
    return np.abs(model.values[model.blocks.geometry]) / [
        parameter.prior for parameter in model.geometry.parameters
    ]


def _independent(result: Fit, tolerance: float) -> Array:
    """A mask of the parameters before the effects whose columns, in these poses, span the others."""
    model, rigid = result.model, result.model.blocks.rigid
    levers = result.data.layout.levers(model.nominal.reach) ** 2
    counted = _counted(model)[rigid]
    gram = np.tensordot(levers, result.normal.matrix[:, rigid, rigid], 1) * np.outer(counted, counted)
    is_geometry = np.arange(rigid.stop) >= model.blocks.constants.stop
    return independent(dimensionless(model, gram), is_geometry, tolerance)


def rank_and_undetermined(result: Fit) -> tuple[int, tuple[str, ...]]:
    """The rank of cell and geometry in these poses, and the parameters that the poses leave open.

    A parameter is open if its column depends on others, or if it stays too uncertain.
    """
    model, rigid = result.model, result.model.blocks.rigid
    kept, places = _independent(result, _LOOSE), model.blocks.constants.stop
    limit: Array = _OPEN_SHARE * result.solution.prior[rigid]
    limit[:places] = [
        _OPEN_PLACE * (model.nominal.reach if p.unit == "m" else 1) for p in model.parameters[:places]
    ]
    loose = (~kept | (np.linalg.norm(result.solution.root, axis=0)[rigid] > limit)) & _counted(model)[rigid]
    return int(kept.sum()), tuple(p.name for p, is_loose in zip(model.parameters, loose) if is_loose)
