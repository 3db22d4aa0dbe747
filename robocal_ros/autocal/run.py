"""An unattended calibration, step by step."""

from functools import partial

import numpy as np

from robocal_ros.autocal import proof as proving
from robocal_ros.autocal import stopping
from robocal_ros.autocal.cell import Cell
from robocal_ros.autocal.journal import MEASURING, PROVING, TRAINING, Journal, stamps_of
from robocal_ros.autocal.outcome import Outcome
from robocal_ros.autocal.proof import Proof
from robocal_ros.autocal.request import Request
from robocal_ros.autocal.revisits import Revisits
from robocal_ros.autocal.rounds import Rounds
from robocal_ros.autocal.site import locate
from robocal_ros.autocal.stopping import State
from robocal_ros.autocal.walker import GO_ON, Walker
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.errors import UntrustedError

_TASK_POSES = 150
"""Spread over the workspace; they stand for all the poses in which the robot may work."""

_MOST_SETBACKS = 3
"""Untrusted fits in a row, or failed proofs. Fewer may be bad luck, which further poses mend."""


async def calibrate_cell(cell: Cell, request: Request, journal: Journal) -> Outcome:
    """Begin with an empty journal, or go on with one that has `found` the instrument."""
    return await _Run(cell, request, journal).run()


class _Run:
    def __init__(self, cell: Cell, request: Request, journal: Journal) -> None:
        self._cell, self._request, self._journal = cell, request, journal
        self._walker = Walker(cell, request, journal)
        self._revisits = Revisits(cell, self._walker, journal)
        self._untrusted_fits = 0
        self._fit_seconds = 0.0

    async def run(self) -> Outcome:
        walker, journal, goal = self._walker, self._journal, self._request.goal
        await walker.enter()
        if not (resumed := journal.found):
            await walker.find()
        state = await self._fit()
        if resumed:
            await self._revisits.confirm(state.site, state.calibration)
        failed_proofs = 0
        while True:
            if reason := self._reason_to_stop(state):
                proof = await self._prove(state)
                failed_proofs += bool(proof.objection)
                passed = proof.meets(goal) or (reason == stopping.PLATEAU and not proof.objection)
                if passed or failed_proofs >= _MOST_SETBACKS:
                    return await self._finish(state, proof, reason)
                if reason == stopping.TIME or walker.time_left <= self._reserve():
                    return await self._finish(state, proof, stopping.TIME)
            else:
                await self._measure(state)
            journal.spend_proof()
            state = await self._fit()

    async def _fit(self) -> State:
        cell, walker, began = self._cell, self._walker, self._cell.clock()
        walker.report("fitting")
        samples = await walker.samples(self._journal.seen(*TRAINING))
        site = await cell.compute(lambda: locate(cell.chain, samples))
        if await walker.furnish(site):
            self._task = await cell.compute(lambda: walker.room.draw(_TASK_POSES, np.random.default_rng(0)))
        if not stopping.has_samples_to(stopping.FIT, site):
            return State(site)
        calibration = await cell.compute(lambda: calibrate(cell.chain, samples))
        self._fit_seconds = cell.clock() - began
        self._untrusted_fits = 0 if calibration.trusted else self._untrusted_fits + 1
        if not calibration.trusted:
            if self._untrusted_fits >= _MOST_SETBACKS:
                problems = " ".join(calibration.problems)
                raise UntrustedError(f"The fit is not to be trusted. {problems} Then start over.")
            return State(site)
        everywhere = stopping.error_everywhere(site, calibration, self._task)
        self._journal.errors[len(samples)] = max(everywhere, calibration.accuracy.position.mean)
        scatter = await self._revisits.scatter(calibration.model) if site.by_tracker else None
        return State(site, calibration, everywhere, scatter)

    def _reserve(self) -> float:
        """Seconds for a last fit, its proof and saving it. Without a fit there is nothing to prove."""
        if not self._journal.errors:
            return 0.0
        return stopping.seconds_for(proving.POSES, self._journal) + 3 * self._fit_seconds

    def _reason_to_stop(self, state: State) -> str:
        late = self._walker.time_left <= self._reserve()
        if state.calibration:
            reason = stopping.reason_to_stop(state, self._journal.errors, self._request.goal)
            return reason or stopping.TIME * late
        if self._walker.time_left <= 0:
            raise UntrustedError(f"The time ran out before the samples were enough for a fit. {GO_ON}")
        return ""

    async def _rounds(self, state: State) -> Rounds:
        if self._walker.lost:
            await self._revisits.confirm(state.site, state.calibration)
        return Rounds(self._walker.room, state.site, self._journal, await self._cell.position())

    async def _measure(self, state: State) -> None:
        if state.site.by_tracker and stopping.has_samples_to(stopping.REPEAT, state.site):
            await self._revisits.repeat(state.site, self._reserve())
        rounds = await self._rounds(state)
        route = await self._cell.compute(lambda: rounds.informative(state.calibration, self._task))
        await self._walker.follow(MEASURING, route, self._reserve())

    async def _prove(self, state: State) -> Proof:
        assert state.calibration
        while (lacking := proving.POSES - len(self._journal.seen(PROVING))) > 0 < self._walker.time_left:
            route = await self._cell.compute(partial((await self._rounds(state)).fresh, lacking))
            await self._walker.follow(PROVING, route)
        if len(fresh := self._journal.seen(PROVING)) < proving.FEWEST_POSES:
            raise UntrustedError(f"The time ran out before the result was proved. {GO_ON}")
        return proving.prove(state.calibration, await self._walker.samples(fresh), state.everywhere)

    async def _finish(self, state: State, proof: Proof, reason: str) -> Outcome:
        """What becomes active is what was saved, so that very calibration has to pass the proof."""
        assert state.calibration
        walker, journal, goal, scatter = self._walker, self._journal, self._request.goal, None
        if state.site.by_tracker and not (proof.meets(goal) or proof.objection):
            await self._revisits.repeat(state.site, 0.0)
            scatter = await self._revisits.scatter(state.calibration.model)
        walker.report("fitting")
        saved = await self._cell.save(stamps_of(journal.seen(*TRAINING)))
        proof = proving.prove(saved, await walker.samples(journal.seen(PROVING)), state.everywhere)
        if proof.objection:
            return Outcome(saved, proof, goal, reason, "")
        await self._cell.activate()
        if proof.meets(goal):
            return Outcome(saved, proof, goal, stopping.GOAL, "")
        return Outcome(saved, proof, goal, reason, proving.limit(saved, proof, scatter))
