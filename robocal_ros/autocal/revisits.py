"""Go back to fitted poses: to see that nothing has moved, and to measure how far visits scatter."""

import numpy as np

from robocal_ros.autocal.cell import Cell
from robocal_ros.autocal.journal import REPEATING, Journal, Visit
from robocal_ros.autocal.proof import mm
from robocal_ros.autocal.rounds import Rounds
from robocal_ros.autocal.site import Site
from robocal_ros.autocal.walker import GO_ON, Walker
from robocal_ros.calibration.fitting.design import residuals
from robocal_ros.calibration.measurements.kinds import layout_of, with_own_frames
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import UntrustedError
from robocal_ros.kinematics.transforms import Array

_TO_CONFIRM = 2
"""Poses. One may be at the edge of sight, or give a stray reading."""

_FOR_SCATTER = 12
"""Poses, for a scatter that is good to an eighth."""

_SAME_READING = 8.0
"""Times the noise per axis: two readings of one pose differ by more less than once in a million."""


class Revisits:
    def __init__(self, cell: Cell, walker: Walker, journal: Journal) -> None:
        self._cell, self._walker, self._journal = cell, walker, journal

    async def confirm(self, site: Site, calibration: Calibration | None) -> None:
        """Raise an error unless the target is seen where it was. This is for after a pause or many misses."""
        journal, allowed = self._journal, site.largest_noise
        sound = len(journal.visits) - journal.misses_in_a_row
        if calibration:
            lengths = [r.calibrated.rms for r in calibration.sensor_residuals.values() if r.unit == "m"]
            allowed = _SAME_READING * max(lengths or calibration.noise[:1])
        if not (repeats := await self._visit(site, _TO_CONFIRM, -np.inf)):
            problem = f"The target is no longer seen where it was: {self._cell.why_unseen()}. {GO_ON}"
        elif (
            change := min(await self._changes((calibration or site).model, repeats), default=np.inf)
        ) > allowed:
            problem = (
                f"Poses now read {mm(change)} from where they did, so the instrument, the target or the "
                "robot has moved during the run. Start over."
            )
        else:
            return
        del journal.visits[sound:]  # They say nothing of this cell, or of where the target can be seen.
        self._cell.keep(journal)
        raise UntrustedError(problem)

    async def repeat(self, site: Site, reserve: float) -> None:
        """Repeat enough poses for `scatter`, unless that is done."""
        if (lacking := _FOR_SCATTER - len(self._repeats())) > 0 and self._walker.time_left > reserve:
            await self._visit(site, lacking, reserve)

    async def scatter(self, model: Model) -> float | None:
        """The RMS error (m) of a single visit, once enough poses were repeated."""
        if 2 * len(repeats := self._repeats()) <= _FOR_SCATTER:
            return None
        return float(np.sqrt(np.mean(await self._changes(model, repeats) ** 2) / 2))

    def _first_visits(self) -> dict[tuple[float, ...], Visit]:
        return {visit.q: visit for visit in reversed(self._journal.seen())}

    def _repeats(self) -> list[Visit]:
        first = self._first_visits()
        return [visit for visit in self._journal.seen() if visit is not first[visit.q]]

    async def _visit(self, site: Site, count: int, reserve: float) -> list[Visit]:
        known = len(self._journal.visits)
        rounds = Rounds(self._walker.room, site, self._journal, await self._cell.position())
        await self._walker.follow(REPEATING, await self._cell.compute(lambda: rounds.repeats(count)), reserve)
        return [visit for visit in self._journal.visits[known:] if visit.stamp is not None]

    async def _changes(self, model: Model, repeats: list[Visit]) -> Array:
        """By how much (m) each differs from the first visit of its pose, beyond what the model explains."""
        first, seen = self._first_visits(), self._journal.seen()
        samples = with_own_frames(await self._walker.samples(seen))  # All, since images share their optics.
        left = dict(zip((seen[row - 1] for row in samples.rows), residuals(model, samples).T))
        changes = [
            left[visit] - left[first[visit.q]] for visit in repeats if {visit, first[visit.q]} <= left.keys()
        ]
        return layout_of(samples).length_of(np.reshape(changes, (-1, layout_of(samples).size)).T)
