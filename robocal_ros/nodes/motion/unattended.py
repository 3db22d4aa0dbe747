"""The action calibrate_cell: the capture node as the cell of an unattended calibration."""

import time
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from typing import Any

from robocal_interfaces import action, msg, srv
from robocal_ros.autocal.cell import Result, Status
from robocal_ros.autocal.journal import Journal
from robocal_ros.autocal.request import make_request
from robocal_ros.autocal.run import calibrate_cell
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.result import Calibration
from robocal_ros.capture.readings import Sample
from robocal_ros.collision.scene import Scene
from robocal_ros.errors import InputError, RobocalError, UntrustedError
from robocal_ros.io.storage.calibration_file import from_yaml
from robocal_ros.io.storage.journal_file import JournalFile
from robocal_ros.io.storage.sample_log import SampleLog
from robocal_ros.io.storage.shelf import Shelf
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.motion.mover import Mover
from robocal_ros.nodes.ros.node import RobocalNode
from robocal_ros.nodes.sensing.feed import Feed, NoSampleError

_SEEING = ("tracker", "camera", "image")

_DISCOVERY, _REPLY = 30.0, 1800.0
"""Seconds to wait for the identification node, and for its answer."""


@dataclass(frozen=True)
class Sampling:
    """How the capture node takes and keeps samples. `store_one` gives the new row, from 1."""

    feed: Feed
    log: SampleLog
    store_one: Callable[[float, Any], Awaitable[int]]
    as_arrays: Callable[[Sequence[Sample]], Samples]
    as_message: Callable[[Sample], msg.Sample]


class Unattended:
    """Serves the action. `sampling` is asked once the robot is known."""

    def __init__(self, node: RobocalNode, mover: Mover, sampling: Callable[[], Sampling]) -> None:
        self.node, self.mover, self._sampling = node, mover, sampling
        self.identify, self.load = (
            node.create_client(kind, name, callback_group=node.concurrent)
            for kind, name in ((srv.Identify, "identify"), (srv.SelectCalibration, "load_calibration"))
        )
        node.act(action.CalibrateCell, "calibrate_cell", self._serve)

    async def _serve(self, goal: Any, result: Any) -> str:
        asked, chain = goal.request, self.node.robot.chain
        request = make_request(
            chain, asked.goal, asked.time_budget, asked.joint_names, asked.lower, asked.upper, asked.within
        )
        async with self.mover.alone("calibrate_cell"):
            sampling = self._sampling()
            if sampling.feed.sampler.kind not in _SEEING or self.node.robot.carrier:
                raise InputError(
                    "calibrate_cell needs a tracker or a camera that stands still or rides on the tip. "
                    "For any other, use robocal plan and run_plan."
                )
            Shelf(sampling.log.path.parent).new(asked.name)  # A bad name should not show after an hour.
            await self.reach(self.identify, goal)
            cell = _NodeCell(self, sampling, goal, result)
            with sampling.feed.sampler.on_request_only():
                outcome = await calibrate_cell(cell, request, cell.open_journal())
            cell.journal_file.remove()
        result.active, result.stopped_by, result.limit = outcome.active, outcome.stopped_by, outcome.limit
        result.error, result.estimated = outcome.proof.error, outcome.calibration.estimate is not None
        result.samples = outcome.calibration.sample_count
        if not outcome.success:
            raise UntrustedError(outcome.message)
        return outcome.message

    async def reach(self, client: Any, goal: Any) -> None:
        def ready() -> bool:
            self.node.check_cancel(goal)
            return bool(client.service_is_ready())

        if not await self.node.waiter.until(ready, _DISCOVERY):
            raise InputError("No identification node runs in this namespace. Start it, and run again.")


class _NodeCell:
    """An `autocal.cell.Cell`, for one goal."""

    def __init__(self, server: Unattended, sampling: Sampling, goal: Any, result: Any) -> None:
        self._server, self._node, self._mover = server, server.node, server.mover
        self._sampling, self._goal, self._result = sampling, goal, result
        self._timeout = self._mover.timeout()
        self.journal_file = JournalFile(sampling.log.path.parent)
        self._is_new = True
        self._unseen = self._saved = ""

    @property
    def chain(self) -> Chain:
        return self._node.robot.chain

    def open_journal(self) -> Journal:
        if self._goal.request.start_over:
            return Journal()
        journal = self.journal_file.load(len(self.chain.joint_names), self._by_stamp())
        if not journal.found:
            return Journal()
        self._is_new = False
        self._node.get_logger().info(f"Going on with the unfinished run of {len(journal.seen())} samples.")
        return journal

    def _by_stamp(self) -> dict[float, Sample]:
        kind = self._sampling.feed.sampler.kind
        return {sample.time: sample for sample in self._sampling.log.samples if sample.instrument == kind}

    def clock(self) -> float:
        return time.monotonic()

    async def position(self) -> Array:
        return (await self._mover.ready(self._goal, self._timeout)).q

    async def scene(self, target: Array | None, boxes: Array, floor: float | None) -> Scene | None:
        return await self._mover.guard.scene(self._goal, target, boxes, floor)

    async def go(self, q: Array) -> None:
        await self._mover.go(q, self._goal, self._timeout)

    async def measure(self) -> float | None:
        log = self._sampling.log
        try:
            row = await self._sampling.store_one(self._timeout, self._goal)
        except NoSampleError:
            self._unseen = self._sampling.feed.obstacle()
            return None
        sample = log.samples[row - 1]
        if self._is_new and row > 1:  # Only now, so that a run that cannot begin leaves all as it was.
            self._node.get_logger().info(f"Earlier samples were moved to {log.remove(range(row - 1))}.")
        self._is_new = False
        return sample.time

    def why_unseen(self) -> str:
        return self._unseen

    async def samples(self, stamps: Sequence[float]) -> Samples:
        rows = self._rows(stamps)
        return await self.compute(lambda: self._sampling.as_arrays(rows))

    def _rows(self, stamps: Sequence[float]) -> list[Sample]:
        return list(map(self._by_stamp().__getitem__, stamps))

    async def compute(self, work: Callable[[], Result]) -> Result:
        self._node.check_cancel(self._goal)
        return await self._node.waiter.in_thread(work)

    async def save(self, stamps: Sequence[float]) -> Calibration:
        rows = [self._sampling.as_message(sample) for sample in self._rows(stamps)]
        request = srv.Identify.Request(samples=rows, name=self._goal.request.name, keep_inactive=True)
        reply = await self._call(self._server.identify, request)
        self._saved, self._result.folder = reply.calibration.name, reply.folder
        return await self.compute(lambda: from_yaml(reply.calibration.yaml, "The saved calibration"))

    async def activate(self) -> None:
        reply = await self._call(self._server.load, srv.SelectCalibration.Request(name=self._saved))
        self._result.calibration = reply.calibration

    async def _call(self, client: Any, request: Any) -> Any:
        await self._server.reach(client, self._goal)
        future = client.call_async(request)
        await self._node.waiter.until(lambda: future.done() or not client.service_is_ready(), _REPLY)
        if not future.done():
            client.remove_pending_request(future)
            raise RobocalError("The identification node did not answer. Start it, and run again to go on.")
        if not (reply := future.result()).success:
            raise UntrustedError(reply.message)
        return reply

    def keep(self, journal: Journal) -> None:
        if not self._is_new:
            self.journal_file.save(journal)

    def report(self, status: Status) -> None:
        self._goal.publish_feedback(action.CalibrateCell.Feedback(**vars(status)))
