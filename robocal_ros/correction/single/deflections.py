"""What a model's effects do to its axis frames, for one pose.

    deflections (6 (m + 1),) = Σ gain · values(pose)

All effects with the same class of features become one `Term`. A class without a term of its own here is
called as it is, so a new effect is corrected rightly before anyone has made it fast.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from robocal_ros.calibration.model.effects.backlash import Lag
from robocal_ros.calibration.model.effects.harmonics import Harmonics
from robocal_ros.calibration.model.effects.learned import Bumps
from robocal_ros.calibration.model.effects.loads import Loads
from robocal_ros.calibration.model.effects.state import Features, State
from robocal_ros.calibration.model.effects.travel import Travel
from robocal_ros.calibration.model.model import Model
from robocal_ros.correction.curves import Curves
from robocal_ros.correction.single.loads import loads_term
from robocal_ros.correction.single.terms import (
    Pose,
    Term,
    bumps_term,
    curves_term,
    fades,
    general_term,
    harmonics_term,
    lag_term,
    travel_term,
)
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array

_BUILDERS: dict[type, Callable[[Chain, Any, Array], Term]] = {
    Lag: lag_term,
    Travel: travel_term,
    Harmonics: harmonics_term,
    Loads: loads_term,
    Bumps: bumps_term,
    Curves: curves_term,
}


@lru_cache(maxsize=16)
def deflections(model: Model) -> Callable[[Pose], Array]:
    """The model's deflections (6 (m + 1),) as a function of one pose."""
    terms = _make_terms(
        model.nominal, [(e.features, gain) for e, gain in zip(model.effects, model.effect_gains)]
    )
    functions = [term.values for term in terms]
    gain = np.hstack([np.zeros((6 * len(model.nominal.links), 0)), *(term.gain for term in terms)])

    def own(pose: Pose) -> Array:
        return gain.dot(np.concatenate([values(pose) for values in functions] or [[]]))

    if not model.fallback:
        return own
    directions, *bounds = model.fallback.range.fading
    fade, plain, change = fades(*bounds), deflections(model.fallback.model), model.to_fallback

    def blended(pose: Pose) -> Array:
        near = math.prod(fade(directions.dot(pose.q).tolist()))
        if near == 1:
            return own(pose)
        beyond = plain(pose) + change
        return beyond + near * (own(pose) - beyond) if near else beyond

    return blended


def _make_terms(chain: Chain, effects: Sequence[tuple[Features, Array]]) -> list[Term]:
    """`effects` pairs features with the gain (6 (m + 1), F) on the first F of them."""
    groups: dict[tuple[type, object], list[tuple[Features, Array]]] = {}
    anywhere = State(chain, np.zeros((1, len(chain.joint_names))))
    for each, gain in effects:
        padded = np.pad(gain, ((0, 0), (0, len(each(anywhere)) - gain.shape[1])))
        if gain.any():
            groups.setdefault((type(each), _what_differs(each)), []).append((each, padded))
    return [
        _BUILDERS.get(kind, general_term)(
            chain, [each for each, _ in group], np.hstack([g for _, g in group])
        )
        for (kind, _), group in groups.items()
    ]


def _what_differs(each: Features) -> object:
    """Features of one class share a term only if this is the same."""
    if isinstance(each, Loads):
        return tuple(each.down)
    return each if isinstance(each, Bumps) else None
