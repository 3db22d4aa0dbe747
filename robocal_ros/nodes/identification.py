"""The identification node: calibrates, keeps the results, and publishes the active one."""

from collections.abc import Sequence
from typing import Any

from std_msgs.msg import String

from robocal_interfaces import msg, srv
from robocal_ros.assessment.checking.check import UNCHANGED, check
from robocal_ros.assessment.validation import validate
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.camera import MOUNTS
from robocal_ros.calibration.measurements.contact import LENGTH_SIGMA, Length, with_lengths
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, RobocalError, UntrustedError
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.storage.folder import calibrated_urdf, load_calibration, save_calibration
from robocal_ros.io.storage.shelf import Shelf
from robocal_ros.io.tables.lengths import read_lengths
from robocal_ros.limits import MAX_VALUE
from robocal_ros.nodes.ros import parameters
from robocal_ros.nodes.ros.calibration_messages import (
    accuracy_message,
    calibration_message,
    check_usable,
    residual_message,
)
from robocal_ros.nodes.ros.camera_frames import CameraFrames
from robocal_ros.nodes.ros.node import LATCHED, OK, WARN, RobocalNode, Status
from robocal_ros.nodes.ros.process import run_node
from robocal_ros.nodes.ros.sample_messages import SampleSource
from robocal_ros.nodes.ros.summaries import summary, validation_summary

_IN_A_CELL = {
    "--length-unit": "In a cell, set tracker_unit, clear the samples and capture again.",
    "joint map": "In a cell, name the joint map's file as joint_map, clear the samples and capture again.",
}
"""The verdict words its remedies for tables."""


class Identification(RobocalNode):
    def __init__(self) -> None:
        super().__init__("identification")
        folder = parameters.data_folder(self)
        self._shelf, self._samples = Shelf(folder), SampleSource(self, folder)
        self._mount = parameters.text(self, "mount", "", "of a camera; empty finds it", ("", *MOUNTS))
        self._lengths = parameters.text(self, "lengths", "", "table of the known lengths between contacts")
        self._cameras = CameraFrames(self)
        self._active: tuple[Calibration, msg.Calibration] | None = None
        self._why_not = "There is no active calibration. Call identify or load_calibration."
        self._stage = ""
        self._calibration = self.create_publisher(msg.Calibration, "calibration", LATCHED)
        self._description = self.create_publisher(String, "calibrated_description", LATCHED)
        self.find_robot()
        self.serve(srv.Identify, "identify", self._identify)
        self.serve(srv.Validate, "validate", self._validate)
        self.serve(srv.CheckCalibration, "check", self._check)
        self.serve(srv.SelectCalibration, "get_calibration", self._get_calibration)
        self.serve(srv.SelectCalibration, "load_calibration", self._load_calibration)

    def on_robot(self, robot: Robot) -> None:
        try:
            if name := self._shelf.active():
                self._activate(name, load_calibration(self._shelf.find(name)), robot)
        except RobocalError as error:
            self._why_not = f"The active calibration was not restored. {error}"
            self.get_logger().warning(self._why_not)

    def status(self) -> Status:
        if self._stage:
            return OK, f"Calibrating: {self._stage}.", {}
        calibration, message = self._require_active()
        self._cameras.update()
        values = {"calibration": message.name, "model": message.model, **self._cameras.published()}
        trouble = self._cameras.trouble
        return WARN if trouble else OK, f"{trouble} {summary(calibration)}".strip(), dict(values)

    def _activate(self, name: str, calibration: Calibration, robot: Robot) -> msg.Calibration:
        """The only way onto the topics."""
        check_usable(calibration, robot.chain)
        message, urdf = calibration_message(name, calibration), calibrated_urdf(calibration, robot)
        if name != self._shelf.active():
            self._shelf.activate(name)
        self._active = calibration, message
        self._calibration.publish(message)
        self._description.publish(String(data=urdf))
        self._cameras.show(calibration, robot)
        self.get_logger().info(f"The calibration '{name}' is active. {summary(calibration)}")
        return message

    def _require_active(self) -> tuple[Calibration, msg.Calibration]:
        self.require_robot()
        if self._active is None:
            raise InputError(self._why_not)
        return self._active

    async def _identify(self, request: Any, reply: Any) -> str:
        robot, folder = self.robot, self._shelf.new(request.name)
        if self._stage:
            raise InputError("A calibration is being computed. Wait for it to end.")
        self._stage = "collecting the samples"

        def compute() -> Calibration:
            calibration = calibrate(
                robot.chain,
                samples,
                request.model or "auto",
                in_base_frame=request.in_base_frame,
                fix=request.fix,
                free=request.free,
                progress=lambda stage, _: setattr(self, "_stage", stage or self._stage),
            )
            reply.folder = str(save_calibration(folder, calibration, robot))
            return calibration

        try:
            samples = await self._samples.get(request.samples, request.mount or self._mount or None)
            samples = self._with_lengths(samples, request.lengths)
            calibration = await self.waiter.in_thread(compute)
        finally:
            self._stage = ""
        reply.outliers = list(calibration.outliers)
        if not calibration.trusted:
            problems = " ".join(calibration.problems)
            remedies = [remedy for words, remedy in _IN_A_CELL.items() if words in problems]
            words = ["The result is not to be trusted.", problems, *remedies, *samples.notes]
            raise UntrustedError(" ".join(words))
        if request.keep_inactive:
            reply.calibration = calibration_message(folder.name, calibration)
        else:
            reply.calibration = self._activate(folder.name, calibration, robot)
        frames = [] if request.keep_inactive else self._cameras.describe(self._samples.camera_frame)
        return " ".join(dict.fromkeys([summary(calibration), *frames, *calibration.warnings, *samples.notes]))

    def _with_lengths(self, samples: Samples, given: Sequence[msg.Length]) -> Samples:
        if given:
            return with_lengths(samples, [_length(each) for each in given])
        if self._lengths and "contact" in samples.readings:
            return with_lengths(samples, read_lengths(self._lengths)[0])
        return samples

    async def _validate(self, request: Any, reply: Any) -> str:
        calibration, samples = self._require_active()[0], await self._samples.get(request.samples)
        result = await self.waiter.in_thread(lambda: validate(calibration, samples, request.refit_setup))
        reply.accuracy, reply.outside_range = accuracy_message(result.accuracy), float(result.outside_range)
        reply.residuals = [residual_message(n, result.units[n], r) for n, r in result.residuals.items()]
        error = " ".join([validation_summary(result), *samples.notes])
        if result.problems:
            raise UntrustedError(" ".join([error, *result.problems]))
        return " ".join([error, *result.warnings])

    async def _check(self, request: Any, reply: Any) -> str:
        robot, calibration = self.robot, self._require_active()[0]
        samples = await self._samples.get(request.samples)
        result = await self.waiter.in_thread(lambda: check(calibration, samples))
        reply.verdict, reply.findings = result.verdict, [finding.text for finding in result.findings]
        if measured := result.validation.accuracy:
            reply.accuracy = accuracy_message(measured)
        if request.mend and result.verdict != UNCHANGED:
            mended, folder = result.mended(), self._shelf.new(request.name)
            await self.waiter.in_thread(lambda: save_calibration(folder, mended, robot))
            reply.calibration = self._activate(folder.name, mended, robot)
        return " ".join([result.summary, *result.warnings])

    async def _read(self, name: str) -> Calibration:
        if not name:
            return self._require_active()[0]
        folder = self._shelf.find(name)
        return await self.waiter.in_thread(lambda: load_calibration(folder))

    async def _get_calibration(self, request: Any, reply: Any) -> str:
        calibration = await self._read(request.name)
        check_usable(calibration, None)
        reply.calibration = (
            calibration_message(request.name, calibration) if request.name else self._require_active()[1]
        )
        return summary(calibration)

    async def _load_calibration(self, request: Any, reply: Any) -> str:
        robot, calibration = self.robot, await self._read(request.name)
        reply.calibration = self._activate(request.name or self._require_active()[1].name, calibration, robot)
        return summary(calibration)


def _length(given: msg.Length) -> Length:
    if (
        not (0 < given.length < MAX_VALUE and 0 <= given.sigma < MAX_VALUE)
        or given.contact_a == given.contact_b
    ):
        raise InputError("Each of the lengths must join two contacts, and be positive. Use metres.")
    return Length(given.contact_a, given.contact_b, given.length, given.sigma or LENGTH_SIGMA)


def main(stop: list[int]) -> None:
    run_node(Identification, stop)
