"""The capture node: pairs an instrument's readings with joint states, and steps the robot through a plan."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from std_msgs.msg import String
from std_srvs.srv import Trigger
from visualization_msgs.msg import MarkerArray

from robocal_interfaces import action, msg, srv
from robocal_ros.assessment.plan_view import view_of
from robocal_ros.assessment.route import Route
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.capture.finder import BoardFinder
from robocal_ros.capture.readings import Label, Sample, Touch
from robocal_ros.capture.sampler import Sampler
from robocal_ros.capture.settings import MODES
from robocal_ros.errors import InputError, RobocalError
from robocal_ros.io.bags.cdr import clean_label
from robocal_ros.io.camera.board_file import load_board
from robocal_ros.io.captured import captured_samples
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.storage.sample_log import SampleLog
from robocal_ros.kinematics.transforms import Array
from robocal_ros.motion.timing import check_limits
from robocal_ros.nodes.motion.mover import Mover
from robocal_ros.nodes.motion.unattended import Sampling, Unattended
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.markers import marker_array
from robocal_ros.nodes.ros.messages import positions_from
from robocal_ros.nodes.ros.node import ERROR, LATCHED, OK, WARN, RobocalNode, Status
from robocal_ros.nodes.ros.process import run_node
from robocal_ros.nodes.ros.sample_messages import sample_message
from robocal_ros.nodes.sensing.feed import Feed, NoSampleError
from robocal_ros.nodes.sensing.topics import STREAMS

_MISSES_IN_A_ROW = 5


class Capture(RobocalNode):
    def __init__(self) -> None:
        super().__init__("capture")
        mode = parameters.text(self, "mode", MODES[0], "when samples are taken", MODES)
        self._settings = parameters.capture_settings(self, mode)
        self._folder = parameters.data_folder(self)
        parameters.declare_payload(self)
        self._mover = Mover(self)
        self._unsaved = ""
        self._answer_row = 0
        self._publisher = self.create_publisher(msg.Sample, "samples", 1000)
        source = self._settings.source
        labels = ("target", "setup", "anchor") if source.kind == "distance" else ("target", "setup")
        self._labels = {name: self.create_publisher(*STREAMS[name], LATCHED) for name in labels}
        self._contacts = self.create_publisher(*STREAMS["contact"], 10)
        self._finder = None
        if source.board:  # The board goes to a topic too, so that a bag of the run names it.
            self._finder = BoardFinder(load_board(source.board), self.resolve_topic_name(STREAMS["image"][1]))
            self.create_publisher(*STREAMS["board"], LATCHED).publish(String(data=str(self._finder.board)))
        self._markers = self.create_publisher(MarkerArray, "plan_markers", LATCHED)
        self.find_robot()
        self.serve(srv.CaptureSample, "capture_sample", self._capture_sample)
        self.serve(srv.GetSamples, "get_samples", self._get_samples)
        self.serve(srv.DropSample, "drop_sample", self._drop_sample)
        self.serve(Trigger, "clear_samples", self._clear_samples)
        self.act(action.RunPlan, "run_plan", self._run_plan)
        Unattended(self, self._mover, self._sampling)

    def on_robot(self, robot: Robot) -> None:
        sampler = Sampler(robot.chain, self._settings, robot.carrier, self._finder)
        self._branches = sampler.branches
        board = self._finder.board if self._finder else None
        self._log = SampleLog(self._folder, self._branches.joint_names, board)
        sampler.contacts.earlier = lambda: self._log.samples
        if self._log.samples:
            sampler.resume(self._log.samples[-1])
        self._feed = Feed(self, sampler, self._keep)
        self._mover.start(robot.chain)
        self.get_logger().info(f"The run in {self._log.path} has {len(self._log.samples)} samples.")

    def status(self) -> Status:
        feed = self._ready()
        sampler, count = feed.sampler, len(self._log.samples)
        counts = {**sampler.streams.counts, "conflicts": sampler.streams.conflicts}
        values: dict[str, object] = {"samples": count, "file": self._log.path, **sampler.labels, **counts}
        if sampler.continuous and sampler.continuous.delay:
            values["tracker_delay"] = sampler.continuous.delay.seconds
        if self._unsaved:
            return ERROR, self._unsaved, values
        faults = list(feed.recent_faults().values())
        if not feed.live or (sampler.streams.tracker_silent and sampler.kind != "contact"):
            faults.append(f"No samples now: {feed.obstacle()}.")
        return WARN if faults else OK, " ".join([*faults, f"{count} samples.", *sampler.timing()]), values

    def close(self) -> None:
        if self.known_robot:
            self._feed.pump(flush=True)

    def _ready(self) -> Feed:
        """There is a feed once there is a robot."""
        self.require_robot()
        return self._feed

    def _sampling(self) -> Sampling:
        return Sampling(self._feed, self._log, self._store_one, self._samples, self._message)

    def _samples(self, rows: Sequence[Sample]) -> Samples:
        """Stored rows as arrays. With pictures this takes a while."""
        return captured_samples(self._branches, rows, self._log.images.read)

    def _message(self, sample: Sample) -> msg.Sample:
        return sample_message(self._branches.joint_names, sample, self._log.images)

    def _keep(self, samples: list[Sample]) -> None:
        """Nobody hears of a sample before it is on disk."""
        answer, first = self._feed.sampler.answer, len(self._log.samples) + 1
        loaded = [replace(sample, payload=parameters.payload(self)) for sample in samples]
        try:
            self._log.append(loaded)
        except RobocalError as error:
            self._unsaved = str(error)
            self.get_logger().error(self._unsaved, throttle_duration_sec=5.0)
            return
        self._unsaved = ""
        for row, (sample, stored) in enumerate(zip(samples, self._log.samples[first - 1 :]), first):
            self._answer_row = row if sample is answer else self._answer_row
            self._publisher.publish(self._message(stored))
        self.get_logger().info(f"Sample {len(self._log.samples)}")

    def _relabel(self, request: Any) -> None:
        """New labels also go to their topics, so that a bag of the run has them."""
        self._feed.pump()
        for column, publisher in self._labels.items():
            if text := clean_label(getattr(request, column, "")):
                self._feed.sampler.relabel(Label(column, text))
                publisher.publish(String(data=text))

    async def _store_one(self, timeout: float, goal: Any = None) -> int:
        """The row of a new sample."""
        self._answer_row = 0
        await self._feed.sample(timeout, goal)
        if not self._answer_row:
            raise InputError(self._unsaved)
        return self._answer_row

    async def _store_contact(self, touch: Touch, timeout: float) -> int:
        """It also goes to its topic, so that a bag of the run has it."""
        touch, self._answer_row = self._feed.sampler.contacts.checked(touch), 0
        await self._feed.touch(touch, timeout)
        if not self._answer_row:
            raise InputError(self._unsaved)
        self._contacts.publish(String(data=",".join(touch)))
        return self._answer_row

    async def _capture_sample(self, request: Any, reply: Any) -> str:
        timeout, kind = self._mover.timeout(request.timeout), self._ready().sampler.kind
        touch = Touch(clean_label(request.contact), clean_label(request.contact_type))
        if not touch.contact and (request.contact or request.contact_type):
            raise InputError("Name the contact too: a label for what the probe touches.")
        if request.anchor and kind != "distance":
            raise InputError("An anchor is a wire's. Start the node with instrument:=distance.")
        with self._mover.lock.held():
            self._relabel(request)
            reply.row = await (
                self._store_contact(touch, timeout) if touch.contact else self._store_one(timeout)
            )
        reply.sample = self._message(self._log.samples[reply.row - 1])
        return f"Sample {reply.row} is stored."

    def _get_samples(self, _: Any, reply: Any) -> str:
        self._ready().pump(flush=True)
        reply.samples = [self._message(sample) for sample in self._log.samples]
        faults = self._feed.sampler.faults().values()
        return " ".join(
            [f"{len(reply.samples)} samples in {self._log.path}.", *faults, *self._feed.sampler.timing()]
        )

    def _drop_sample(self, request: Any, _: Any) -> str:
        self._ready()
        count = len(self._log.samples)
        row = request.row or count
        if not 1 <= row <= count:
            raise InputError(f"There is no sample {row}: the run has {count}.")
        with self._mover.lock.held():
            return f"Sample {row} was moved to {self._log.remove([row - 1])}."

    def _clear_samples(self, *_: Any) -> str:
        self._ready().pump(flush=True)
        if not (count := len(self._log.samples)):
            return "There were no samples."
        with self._mover.lock.held():
            return f"{count} samples were moved to {self._log.remove(range(count))}."

    async def _run_plan(self, goal: Any, result: Any) -> str:
        chain, timeout = self.robot.chain, self._mover.timeout(goal.request.timeout)
        plan = positions_from(chain.joint_names, goal.request.poses, "The plan")
        check_limits(chain, plan)
        if self._settings.source.kind == "contact":
            raise InputError("Contacts are made by hand. Call capture_sample with each one's label.")
        if others := set(goal.request.poses.joint_names) & set(self._branches.joint_names) - set(
            chain.joint_names
        ):
            raise InputError(
                f"run_plan moves only the arm, and not {', '.join(sorted(others))}. Leave those out, and "
                "move them between plans."
            )
        rows = np.arange(1, len(plan) + 1)
        measured = rows[~np.isin(rows, goal.request.via)].tolist()
        if not measured or not np.isin(goal.request.via, rows).all():
            raise InputError(f"via must name poses from 1 to {len(plan)}, and leave some to measure.")
        route = Route(plan, np.where(np.isin(rows, measured), rows - 1, -1))
        async with self._mover.alone("run_plan"):
            await self._check_route(route, (await self._mover.ready(goal, timeout)).q, goal)
            with self._feed.sampler.on_request_only():
                self._relabel(goal.request)
                for done, (q, via) in enumerate(zip(plan, route.via), 1):
                    await self._mover.go(q, goal, timeout)
                    if not via:
                        await self._measure(done, measured, goal, result, timeout)
                    goal.publish_feedback(
                        action.RunPlan.Feedback(done=done, total=len(plan), captured=result.captured)
                    )
        if not result.captured:
            raise RobocalError(f"No pose gave a sample: {self._feed.obstacle()}.")
        return f"Captured {result.captured} of {len(measured)} poses."

    async def _check_route(self, route: Route, start: Array, goal: Any) -> None:
        """A plan is shown first, so that RViz also tells why one is refused."""
        guard, robot = self._mover.guard, self.robot
        view = view_of(robot.chain, await guard.checking_scene(), route, np.zeros(3), start)
        self._markers.publish(marker_array(view, robot.file))
        await guard.check_plan(start, route.q, goal)

    async def _measure(self, pose: int, measured: list[int], goal: Any, result: Any, timeout: float) -> None:
        """A pose that the instrument cannot see is left out; an instrument that sees none ends the plan."""
        try:
            await self._store_one(timeout, goal)
            result.captured += 1
        except NoSampleError as error:
            result.missed.append(pose)
            self.get_logger().warning(f"Pose {pose}: {error}")
            latest = measured[: measured.index(pose) + 1][-_MISSES_IN_A_ROW:]
            if len(latest) == _MISSES_IN_A_ROW and set(result.missed).issuperset(latest):
                raise RobocalError(
                    f"Stopped at pose {pose} after {_MISSES_IN_A_ROW} misses in a row. {error}"
                ) from error


def main(stop: list[int]) -> None:
    run_node(Capture, stop)
