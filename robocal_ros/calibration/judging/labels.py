"""Reflectors and instrument positions that have too few poses to be checked."""

from collections.abc import Iterator
from difflib import get_close_matches

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import name_rows

_FEWEST_POSES = {"target": 3, "setup": 5}
"""One pose places a reflector and three an instrument. With fewer than two to spare, nothing checks them."""

_MOST_NAMED = 5


def checkable(data: Observations) -> Array:
    """(N,): the rows that cross-validation can predict. For the others it would lack their frame."""
    rows = np.ones(len(data), bool)
    for _, _, own in _rare(data):
        rows &= ~own
    return rows if (rows & (data.weight > 0)).any() else np.ones(len(data), bool)


def about_labels(data: Observations) -> Iterator[str]:
    rare = list(_rare(data))
    for kind, label, own in rare[:_MOST_NAMED]:
        others = {
            str(other).casefold(): str(other)
            for other in np.unique(getattr(data.samples, kind))
            if all((kind, other) != found[:2] for found in rare)
        }
        alike = get_close_matches(label.casefold(), others, 1) or list(others)[: len(others) == 1]
        yield (
            f"The {kind} '{label}' occurs only in {name_rows(data.samples.rows[own], most_runs=6)}, which is "
            "too little to check it, so the stated error does not cover it. "
            + (f"If '{others[alike[0]]}' is meant, correct the label." if alike else "Measure it more often.")
        )
    if len(rare) > _MOST_NAMED:
        yield f"{len(rare) - _MOST_NAMED} more labels are as rare. Check the `target` and `setup` columns."


def _rare(data: Observations) -> Iterator[tuple[str, str, Array]]:
    for kind, fewest in _FEWEST_POSES.items():
        labels = getattr(data.samples, kind)
        for label in np.unique(labels) if (labels != labels[0]).any() else ():
            if len(np.unique(data.pose[labels == label])) < fewest:
                yield kind, str(label), labels == label
