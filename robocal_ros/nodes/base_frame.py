"""The base_frame node: fits the cell's frames, and publishes them on /tf_static."""

import re
from functools import partial
from typing import Any

import numpy as np
from geometry_msgs.msg import Vector3

from robocal_interfaces import srv
from robocal_ros.calibration.judging.caveats import about_range
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.model.model import bare_model
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.frames.base_frame import fit_base_frame
from robocal_ros.frames.registration import fit_frame
from robocal_ros.frames.tool import fit_tool
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.storage.stored_frames import load_frames, store_frame
from robocal_ros.kinematics.transforms import Array, apply, invert, translation
from robocal_ros.nodes.ros import messages, parameters
from robocal_ros.nodes.ros.calibration_messages import ActiveCalibration, tracker_setups
from robocal_ros.nodes.ros.node import ERROR, OK, WARN, RobocalNode, Status
from robocal_ros.nodes.ros.process import run_node
from robocal_ros.nodes.ros.sample_messages import SampleSource
from robocal_ros.nodes.ros.static_frames import StaticFrames


class BaseFrame(RobocalNode):
    def __init__(self) -> None:
        super().__init__("base_frame")
        self._frames = StaticFrames(self)
        named = parameters.text(
            self, "instrument_frame", "", "the tracker's frame; empty is <namespace>/tracker"
        )
        self._instrument = named or self._frames.in_namespace("tracker")
        self._base_from_instrument: Array | None = None
        self._trouble = ""
        self._file = parameters.data_folder(self) / "frames.yaml"
        self._not_restored: list[str] = []
        self._samples = SampleSource(self, self._file.parent)
        self.find_robot()
        self.serve(srv.FitBaseFrame, "fit_base_frame", self._fit_base_frame)
        self.serve(srv.FitWorkObject, "fit_work_object", self._fit_work_object)
        self.serve(srv.FitTool, "fit_tool", self._fit_tool)

    def on_robot(self, robot: Robot) -> None:
        self._frames.reserve_links(robot.text)
        self._restore(robot.chain.base, robot.chain.tip)
        self._calibration = ActiveCalibration(self, self._calibrated)

    def _restore(self, *parents: str) -> None:
        """Publish the work objects and tools of earlier runs. What cannot be used stays in the file."""
        try:
            stored = load_frames(self._file)
        except InputError as error:
            stored, self._not_restored = {}, [f"No frames were restored. {error}"]
        for frame, (parent, pose) in stored.items():
            try:
                if parent not in parents:
                    raise InputError(f"Its parent {parent} is neither this robot's base link nor its tip.")
                self._frames.publish(parent, frame, pose)
            except InputError as error:
                self._not_restored.append(f"{frame} in {self._file} was not restored. {error}")
        for message in self._not_restored:
            self.get_logger().warning(message)

    def _keep(self, parent: str, frame: str, pose: Array) -> list[str]:
        """Publish and store a frame; returns a warning if it could not be stored."""
        self._frames.publish(parent, frame, pose)
        try:
            store_frame(self._file, frame, parent, pose)
        except InputError as error:
            return [f"It will be lost at a restart: {error}"]
        return []

    def status(self) -> Status:
        self._frames.listen()
        values: dict[str, object] = {
            child: frame.header.frame_id for child, frame in self._frames.own.items()
        }
        if self._frames.contested:
            return ERROR, f"Another node now publishes {', '.join(self._frames.contested)}.", values
        if self._trouble:
            return ERROR, self._trouble, values
        if self._not_restored:
            return WARN, " ".join(self._not_restored), values
        return OK, f"{len(values)} frames around {self.robot.chain.base}.", values

    def _calibrated(self) -> None:
        """Each of several tracker positions gets a frame, since none is known to be the present one."""
        setups = tracker_setups(self._calibration.get())
        self._base_from_instrument = None
        for label, instrument_from_base in setups.items():
            self._place_instrument(instrument_from_base, (label or "first") if len(setups) > 1 else "")

    def _place_instrument(self, instrument_from_base: Array, label: str = "") -> None:
        """The instrument is the child: the base link often has a parent already."""
        frame, pose = self._instrument, invert(instrument_from_base)
        if label:
            frame += "_" + re.sub(r"\W", "_", label)
        else:
            self._base_from_instrument = pose
        try:
            self._frames.publish(self.robot.chain.base, frame, pose)
            self._trouble = ""
        except InputError as error:
            self._trouble = f"The instrument_frame was not published. {error}"
            self.get_logger().error(self._trouble)

    async def _fit_base_frame(self, request: Any, reply: Any) -> str:
        chain, samples = self.robot.chain, await self._samples.get(request.samples)
        if samples.carrier or not (own := [part for kind, _, part in split(samples) if kind.measures_tool]):
            raise InputError("The base frame is found from the samples of a tracker that stands still.")
        samples = own[0]
        setup = request.setup or str(samples.setup[-1])
        work = partial(
            fit_base_frame, chain, samples, setup=setup, target_offset=request.target_offset or None
        )
        fit = _trusted(await self.waiter.in_thread(work))
        reply.base_in_instrument = messages.transform_message(fit.instrument_from_base)
        reply.covariance = fit.covariance.ravel()
        self._place_instrument(fit.instrument_from_base)
        found = f"Found {chain.base} from the sweeps of {', '.join(axis.joint for axis in fit.axes)}."
        return " ".join(filter(None, [found, *fit.warnings, self._trouble]))

    def _fit_work_object(self, request: Any, reply: Any) -> str:
        base, frame = self.robot.chain.base, request.frame or self._frames.in_namespace("work_object")
        if bool(request.measured) == bool(request.touches.points):
            raise InputError("Give either measured or touches, with one entry for each of the points.")
        measured = messages.points_from(request.measured, "measured")
        notes: list[str] = []
        if request.touches.points:
            tips, notes = self._tips(request.touches)
            measured = apply(tips, messages.points_from([request.tool], "tool"))
        elif request.in_instrument_frame:
            if self._base_from_instrument is None:
                raise InputError("It is not known where the instrument stands. Call fit_base_frame first.")
            measured = apply(self._base_from_instrument, measured)
        fit = _trusted(fit_frame(messages.points_from(request.points, "points"), measured))
        notes += self._keep(base, frame, fit.transform)
        reply.object_in_base = messages.transform_message(fit.transform)
        reply.covariance = fit.covariance.ravel()
        reply.rms, reply.residuals = fit.rms, np.linalg.norm(fit.residuals, axis=1).tolist()
        return _published(frame, fit, notes)

    def _fit_tool(self, request: Any, reply: Any) -> str:
        frame, (tips, notes) = request.frame or self._frames.in_namespace("tool"), self._tips(request.touches)
        fit = _trusted(fit_tool(tips))
        notes += self._keep(self.robot.chain.tip, frame, translation(fit.xyz))
        reply.tool, reply.rms = messages.filled(Vector3, fit.xyz), fit.rms
        return _published(frame, fit, notes)

    def _tips(self, touches: Any) -> tuple[Array, list[str]]:
        """`base_from_tip` at each touch, and how far it can be relied on."""
        chain = self.robot.chain
        q = messages.positions_from(chain.joint_names, touches, "touches")
        if self._calibration.received is None:
            return bare_model(chain).tip(q), ["There is no calibration, so the nominal robot was used."]
        calibration = self._calibration.get()
        outside = np.flatnonzero(calibration.range.outside(q)) + 1
        return calibration.model.tip(q), list(about_range(outside, "point"))


def _trusted(fit: Any) -> Any:
    if fit.problems:
        raise UntrustedError(" ".join(fit.problems))
    return fit


def _published(frame: str, fit: Any, notes: list[str]) -> str:
    return " ".join(
        [f"Published {frame}; the points fit to {fit.rms * 1e3:.3f} mm RMS.", *fit.warnings, *notes]
    )


def main(stop: list[int]) -> None:
    run_node(BaseFrame, stop)
