"""Samples of several kinds in one table: split them by kind, join them, and keep their frames apart."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from robocal_ros.calibration.measurements.layout import Layout
from robocal_ros.calibration.measurements.measurement import Measurement
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.measurements.tracker import Tracker
from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array


def kinds_of(samples: Samples) -> tuple[Measurement, ...]:
    return samples.kinds or (Tracker(samples.orientation is not None),)


def layout_of(samples: Samples) -> Layout:
    return _layout(tuple(block for kind in kinds_of(samples) for block in kind.blocks))


_layout = lru_cache(maxsize=16)(Layout)


def rows_of(samples: Samples, kind: Measurement) -> Array:
    """A mask of this kind's samples."""
    if samples.kind is None:
        return np.ones(len(samples), bool)
    return samples.kind == [each.name for each in samples.kinds].index(kind.name)


def split(samples: Samples) -> list[tuple[Measurement, Array, Samples]]:
    """Each kind that has samples, with their mask and those samples alone."""
    if samples.kind is None:
        return [(kinds_of(samples)[0], np.ones(len(samples), bool), samples)]
    masks = ((kind, rows_of(samples, kind)) for kind in samples.kinds)
    return [
        (kind, rows, replace(samples.take(rows), kinds=(kind,), kind=None))
        for kind, rows in masks
        if rows.any()
    ]


def by_sample(samples: Samples, of: Callable[[Measurement, Samples], Array]) -> Array:
    """(N,): what each kind says of its own samples."""
    parts = [(np.flatnonzero(rows), of(kind, part)) for kind, rows, part in split(samples)]
    index, values = map(np.concatenate, zip(*parts))
    return values if len(parts) == 1 else values[np.argsort(index)]


def stacked(samples: Samples, of: Callable[[Measurement, Samples], Array], by_block: bool = False) -> Array:
    """(..., R, N) from each kind's (..., its R, its N), with zeros elsewhere; or K in place of R."""
    if samples.kind is None:
        return of(kinds_of(samples)[0], samples)
    sizes = [sum(1 if by_block else block.size for block in kind.blocks) for kind in samples.kinds]
    starts = dict(zip((kind.name for kind in samples.kinds), np.cumsum([0, *sizes])))
    parts = [(starts[kind.name], rows, of(kind, part)) for kind, rows, part in split(samples)]
    out = np.zeros((*parts[0][2].shape[:-2], sum(sizes), len(samples)), parts[0][2].dtype)
    for start, rows, values in parts:
        out[..., start : start + values.shape[-2], rows] = values
    return out


def with_own_frames(samples: Samples) -> Samples:
    """With the kind's name before each `setup` and `target` label, so that no two kinds share a frame.

    A tracker's labels stay as they are, and so does a label that has the name already.
    """
    if all(kind.measures_tool for kind in kinds_of(samples)):
        return samples

    def named(kind: Measurement, labels: Array) -> Array:
        if kind.measures_tool:
            return labels
        distinct, index = np.unique(labels, return_inverse=True)
        own = (
            label if label.partition(":")[0] == kind.name else f"{kind.name}:{label}".rstrip(":")
            for label in distinct.tolist()
        )
        return np.array(list(own), str)[index]

    setup = by_sample(samples, lambda kind, part: named(kind, part.setup))
    return replace(
        samples, setup=setup, target=by_sample(samples, lambda kind, part: named(kind, part.target))
    )


def kind_of_label(label: str, instruments: Collection[str]) -> str:
    """The name of the kind that a model's setup or target belongs to. `instruments` are the model's."""
    name = label.partition(":")[0]
    return name if name in instruments else Tracker.name


def require_tracker(samples: Samples, use: str) -> None:
    if others := [kind.name for kind, _, _ in split(samples) if not kind.measures_tool]:
        raise InputError(
            f"{use} needs a tracker's samples, but these are {others[0]} samples. Leave them out."
        )


def join(parts: Sequence[Samples]) -> Samples:
    """One part after another. They must have the same joints; what a part lacks is left empty in it."""
    kinds: dict[str, Measurement] = {}
    for kind in (kind for part in parts for kind in kinds_of(part)):
        kinds[kind.name] = kinds[kind.name].joined(kind) if kind.name in kinds else kind

    def column(of: Callable[[Samples], Array | None], missing: Callable[[Array], object]) -> Array | None:
        given = [values for part in parts if (values := of(part)) is not None]
        if not given:
            return None
        shape, filler = given[0].shape[1:], missing(np.concatenate(given))
        return np.concatenate(
            [np.full((len(part), *shape), filler) if (own := of(part)) is None else own for part in parts]
        )

    def places(part: Samples) -> Array:
        own = np.array([list(kinds).index(kind.name) for kind in kinds_of(part)])
        return own[np.zeros(len(part), int) if part.kind is None else part.kind]

    def empty(values: Array) -> object:
        return np.nan if values.dtype.kind == "f" else values.dtype.type()

    plain = ("q", "approach", "target", "setup", "rows", "position", "orientation", "carrier_q")
    fillers = dict.fromkeys(plain, empty) | dict.fromkeys(("payload", "sigma"), np.median)
    columns = {name: column(lambda part, n=name: getattr(part, n), f) for name, f in fillers.items()}  # type: ignore[misc]
    names = dict.fromkeys(name for part in parts for name in part.readings)
    readings = {name: column(lambda part, n=name: part.readings.get(n), empty) for name in names}  # type: ignore[misc]
    return replace(
        parts[0],
        **columns,  # type: ignore[arg-type]
        time=None if any(part.time is None for part in parts) else column(lambda part: part.time, empty),
        mapped=any(part.mapped for part in parts),
        notes=tuple(dict.fromkeys(note for part in parts for note in part.notes)),
        kinds=() if list(kinds) == [Tracker.name] else tuple(kinds.values()),
        kind=np.concatenate([places(part) for part in parts]) if len(kinds) > 1 else None,
        readings=readings,  # type: ignore[arg-type]
    )
