"""The columns (P, R, N) of a Jacobian, for P parameters and N residuals of R components, kept in factors.

An effect's column is a channel (R, N) times a feature (N,). For two of them,

    Σₙ Σᵣ aᵣₙ fₙ · bᵣₙ gₙ = Σₙ fₙ (Σᵣ aᵣₙ bᵣₙ) gₙ

so where many columns share a channel, as a joint's splines do, their products need no sum over R.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from robocal_ros.calibration.model.effects.state import State
from robocal_ros.calibration.model.parameters import Effect
from robocal_ros.kinematics.transforms import Array

_WORTH_FACTORS = 16
"""Fewer columns than this on one channel are quicker to multiply when written out."""


@dataclass(frozen=True, eq=False)
class _Run:
    """Neighbouring columns: features (P, N) times one `channel`, or without one, written out (P, R, N)."""

    values: Array
    channel: Array | None = None


@dataclass(frozen=True, eq=False)
class Columns:
    runs: tuple[_Run, ...]

    @staticmethod
    def dense(design: Array) -> "Columns":
        return Columns((_Run(design),))

    @staticmethod
    def of_effects(effects: Sequence[Effect], channels: Array, state: State) -> "Columns":
        """`channels` (C, R, N) say how the readings change with each channel of the arm's axis frames."""
        runs: list[_Run] = []
        short: list[tuple[Array, Array]] = []  # the channels and features that wait to be written out
        for effect in effects:
            features = effect.features(state)
            ends = [0, *(np.flatnonzero(np.diff(effect.channel)) + 1).tolist(), len(effect.channel)]
            for start, stop in pairwise(ends):
                channel, index = effect.channel[start:stop], effect.feature[start:stop]
                values = features[_as_slice(index) or index]
                if len(channel) < _WORTH_FACTORS:
                    short.append((channel, values))
                else:
                    runs += [*_written_out(short, channels), _Run(values, channels[channel[0]])]
                    short = []
        return Columns((*runs, *_written_out(short, channels)))

    def __len__(self) -> int:
        return sum(len(run.values) for run in self.runs)

    def __add__(self, other: "Columns") -> "Columns":
        return Columns(self.runs + other.runs)

    def _spans(self) -> Iterator[tuple[slice, _Run]]:
        ends = accumulate((len(run.values) for run in self.runs), initial=0)
        return ((slice(*span), run) for span, run in zip(pairwise(ends), self.runs))

    def select(self, keep: Array) -> "Columns":
        """The columns that this mask picks."""
        return Columns(
            tuple(
                run if keep[span].all() else _Run(run.values[keep[span]], run.channel)
                for span, run in self._spans()
                if keep[span].any()
            )
        )

    def take(self, rows: Array, scale: Array) -> "Columns":
        """At the samples with these numbers, times `scale` (R, 1) or (R, rows)."""
        runs, follow = [], _as_slice(rows)
        for run in self.runs:
            values = run.values[..., follow] if follow else run.values.take(rows, axis=-1)
            if run.channel is None:
                runs.append(_Run(values * scale))
            else:
                runs.append(_Run(values, run.channel[:, rows] * scale))
        return Columns(tuple(runs))

    def times(self, steps: Array) -> Array:
        """`J step` (..., R, N), for steps (..., P)."""
        total = np.zeros(())
        for span, run in self._spans():
            change = np.tensordot(steps[..., span], run.values, 1)
            change = change if run.channel is None else change[..., None, :] * run.channel
            total = np.add(change, total, out=change)
        return total

    def pull(self, residual: Array, blocks: Sequence[slice]) -> Array:
        """`Jᵀr` (K, P), for each of K blocks of the components."""
        return self.products(Columns.dense(residual[None]), blocks)[:, :, 0]

    def products(self, other: "Columns", blocks: Sequence[slice]) -> Array:
        """`JᵀJ'` (K, P, P') with other columns."""
        out = np.empty((len(blocks), len(self), len(other)))
        for rows, a in self._spans():
            for columns, b in other._spans():
                out[:, rows, columns] = _products(a, b, blocks)
        return out

    def squared(self, blocks: Sequence[slice]) -> Array:
        """`JᵀJ` (K, P, P)."""
        out, spans = np.empty((len(blocks), len(self), len(self))), list(self._spans())
        for i, (rows, a) in enumerate(spans):
            for columns, b in spans[: i + 1]:
                out[:, rows, columns] = part = _products(a, b, blocks)
                out[:, columns, rows] = part.transpose(0, 2, 1)
        return out


def _as_slice(index: Array) -> slice | None:
    """If the numbers follow each other. That saves a copy."""
    follow = len(index) and (index[1:] == index[:-1] + 1).all()
    return slice(index[0], index[-1] + 1) if follow else None


def _written_out(parts: list[tuple[Array, Array]], channels: Array) -> list[_Run]:
    if not parts:
        return []
    channel, features = map(np.concatenate, zip(*parts))
    values = channels[channel]
    values *= features[:, None]
    return [_Run(values)]


def _products(a: _Run, b: _Run, blocks: Sequence[slice]) -> Array:
    """(K, columns of a, columns of b)."""
    if b.channel is None:
        if a.channel is not None:
            return _products(b, a, blocks).transpose(0, 2, 1)
        return np.array([_flat(a.values[:, block]) @ _flat(b.values[:, block]).T for block in blocks])
    if a.channel is None:
        along = np.empty((len(blocks), len(a.values), a.values.shape[-1]))
        for out, block in zip(along, blocks):
            np.einsum("prn,rn->pn", a.values[:, block], b.channel[block], out=out)
    elif len(a.values) > len(b.values):
        return _products(b, a, blocks).transpose(0, 2, 1)
    else:
        overlap = np.add.reduceat(a.channel * b.channel, [block.start for block in blocks])
        if a is b:  # NumPy halves the work for a product of an array with its own transpose.
            return np.array([half @ half.T for half in a.values * np.sqrt(overlap)[:, None]])
        along = a.values * overlap[:, None]
    products = along.reshape(len(blocks) * len(a.values), -1) @ b.values.T
    return products.reshape(len(blocks), len(a.values), len(b.values))


def _flat(columns: Array) -> Array:
    return columns.reshape(len(columns), columns.shape[1] * columns.shape[2])
