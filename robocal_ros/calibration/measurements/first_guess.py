"""The nominal robot in its cell, with nothing to start from: each kind guesses its own unknowns."""

from collections.abc import Collection

import numpy as np

from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.measurements.kinds import by_sample, layout_of, split
from robocal_ros.calibration.measurements.measurement import Given
from robocal_ros.calibration.measurements.samples import Poses, Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, invert

_ROWS_PER_GROUP = 120
"""Enough for a start that outliers do not spoil; more would only cost time."""

_ORIENTATIONS_PER_GROUP = 10
"""Kept for sure, where only some samples have one."""


def first_guess(
    chain: Chain, samples: Samples, in_base_frame: bool = False, tip_targets: Collection[str] = ()
) -> Model:
    """The targets in `tip_targets` are known to be at the tip."""
    given = Given(in_base_frame, tip_targets)
    guesses = [
        kind.guess(nominal_tips(chain, part), part, given) for kind, _, part in split(_thinned(samples))
    ]
    constants = tuple(constant for guess in guesses for constant in guess.constants)
    return Model(
        chain,
        {label: frame for guess in guesses for label, frame in guess.setups.items()},
        {label: frame for guess in guesses for label, frame in guess.targets.items()},
        values=np.zeros(len(constants)),
        constants=constants,
        settings={name: value for guess in guesses for name, value in guess.settings.items()},
        carrier=samples.carrier,
    )


def nominal_tips(chain: Chain, poses: Poses) -> Array:
    """(N, 4, 4): the nominal tip in the instrument's link, which is the base unless there is a carrier."""
    tips = forward_kinematics(chain, poses.q)
    if poses.carrier is None or poses.carrier_q is None:
        return tips
    return invert(forward_kinematics(poses.carrier.chain, poses.carrier_q)) @ tips


def nominal_misfit(chain: Chain, samples: Samples) -> float:
    """The median distance (m) between the samples and the nominal robot, once the frames are fitted."""
    samples = _thinned(samples)
    return float(np.median(layout_of(samples).length_of(residuals(first_guess(chain, samples), samples))))


def _thinned(samples: Samples) -> Samples:
    """A bounded, evenly spread share of each group of samples that has its own frames or constants."""
    fixture = by_sample(samples, lambda kind, part: kind.fixtures(part))
    turned = by_sample(samples, lambda kind, part: kind.sees_orientation(part))
    group = np.zeros(len(samples), int) if samples.kind is None else samples.kind
    for labels in (samples.setup, samples.target, fixture):
        if (labels != labels[0]).any():
            code = np.unique(labels, return_inverse=True)[1]
            group = group * (code.max() + 1) + code
    keep = []
    for rows in (np.flatnonzero(group == number) for number in np.unique(group)):
        keep.append(rows[np.linspace(0, len(rows) - 1, min(len(rows), _ROWS_PER_GROUP)).astype(int)])
        keep.append(rows[turned[rows]][:_ORIENTATIONS_PER_GROUP])
    return samples.take(np.unique(np.concatenate(keep)))
