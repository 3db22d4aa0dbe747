"""Samples as messages, and fetching them from the capture node."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from builtin_interfaces.msg import Time
from geometry_msgs.msg import Point, Quaternion

from robocal_interfaces import msg, srv
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.capture.branches import Branches
from robocal_ros.capture.readings import Sample
from robocal_ros.errors import InputError
from robocal_ros.io.bags.cdr import clean_label
from robocal_ros.io.captured import captured_samples
from robocal_ros.io.storage.run_images import RunImages
from robocal_ros.nodes.ros.messages import filled, joints_from, numbers, seconds_from, time_message, xyz, xyzw
from robocal_ros.nodes.ros.node import RobocalNode

_DISCOVERY, _REPLY = 10.0, 120.0
_LABELS = ("target", "setup", "frame", "anchor", "contact", "contact_type")


def sample_message(joint_names: Sequence[str], sample: Sample, images: RunImages | None = None) -> msg.Sample:
    """`images` are those of the run, if the sample has one."""
    labels = {name: getattr(sample, name) for name in _LABELS}
    message = msg.Sample(
        joint_names=list(joint_names), positions=sample.q, approach=sample.approach, **labels
    )
    message.stamp, message.payload = time_message(Time, sample.time), sample.payload
    if sample.instrument in ("tracker", "camera"):
        message.pose.position = filled(Point, sample.position)
    if sample.orientation:
        message.has_orientation, message.pose.orientation = True, filled(Quaternion, sample.orientation)
    if sample.instrument != "tracker":
        message.instrument, message.distance = sample.instrument, sample.distance or 0.0
    if images and sample.image:
        message.image = str(images.folder / sample.image)
        message.camera_info = str(images.camera_info) if images.camera_info.exists() else ""
    return message


def samples_from(
    branches: Branches, messages: Sequence[msg.Sample], folder: Path, mount: str | None = None
) -> Samples:
    """Directions of approach, and noise, are used if every sample has them.

    Files must lie in the data `folder`, so that no caller can have the node read another.
    """
    rows = [_row(branches.joint_names, message, number) for number, message in enumerate(messages, 1)]
    images = RunImages(folder)
    if pictured := [message for message in messages if message.instrument == "image"]:
        rows = [replace(row, image=str(_within(folder, row.image))) if row.image else row for row in rows]
        run = _within(folder, pictured[0].image).parent.parent
        images = RunImages(run if folder.resolve() in run.parents else folder)  # It may be in the archive.
        if named := pictured[0].camera_info:
            images.camera_info = _within(folder, named)
    sigma = numbers([message.sigma for message in messages], "sigma")
    return captured_samples(branches, rows, images.read, mount, sigma)


def _row(names: Sequence[str], message: msg.Sample, number: int) -> Sample:
    def by_joint(field: str) -> tuple[float, ...]:
        what = f"{field} of sample {number}"
        return tuple(joints_from(names, message.joint_names, [getattr(message, field)], what)[0].tolist())

    labels = {name: getattr(message, name) for name in _LABELS}
    for text in labels.values():
        if clean_label(text) != text:
            raise InputError(
                f"{text[:80]!r} cannot be a target or setup, or another label. "
                "Use up to 64 printable characters."
            )
    pose = numbers(
        [*xyz(message.pose.position), *xyzw(message.pose.orientation) * message.has_orientation], "pose"
    )
    return Sample(
        seconds_from(message.stamp),
        by_joint("positions"),
        by_joint("approach") if len(message.approach) else (),
        tuple(pose[:3]),
        tuple(pose[3:]) or None,
        payload=float(numbers([message.payload], "payload")[0]),
        instrument=message.instrument or "tracker",
        distance=message.distance,
        image=message.image,
        **labels,
    )


def _within(folder: Path, name: str) -> Path:
    path = (folder / name.replace("\0", "")).resolve()
    if folder.resolve() not in path.parents:
        raise InputError(
            f"The file {name[:200]!r} is not in this node's data folder, {folder}. Give the capture node the "
            "same data_folder, on the same host."
        )
    return path


class SampleSource:
    """The samples in a request or, if it has none, those of the capture node."""

    def __init__(self, node: RobocalNode, folder: Path) -> None:
        self._node, self._folder = node, folder
        self._client = node.create_client(srv.GetSamples, "get_samples", callback_group=node.concurrent)
        self.camera_frame = ""
        """As the latest samples name it."""

    async def get(self, given: Sequence[msg.Sample], mount: str | None = None) -> Samples:
        robot, rows = self._node.robot, given or await self._fetch()
        self.camera_frame = rows[-1].frame
        branches = Branches(robot.chain, robot.carrier)
        return await self._node.waiter.in_thread(lambda: samples_from(branches, rows, self._folder, mount))

    async def _fetch(self) -> Sequence[msg.Sample]:
        waiter = self._node.waiter
        if not await waiter.until(self._client.service_is_ready, _DISCOVERY):
            raise InputError("The request has no samples, and no capture node runs in this namespace.")
        future = self._client.call_async(srv.GetSamples.Request())
        if not await waiter.until(future.done, _REPLY):
            self._client.remove_pending_request(future)
            raise InputError("The capture node did not answer. Is it still running?")
        reply = future.result()
        if not reply.samples:
            raise InputError("No samples have been captured yet." if reply.success else reply.message)
        return reply.samples
