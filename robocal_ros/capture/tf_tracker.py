"""Tracker readings from tf: the pose of the target's frame in the tracker's.

    tracker_from_target(t) = product of the transforms on the path between the two frames, each at time t

As in tf2, t is the latest time at which every changing transform is known. A pose is
(x, y, z, qx, qy, qz, qw), in plain floats because this runs for each message.
"""

import math
from collections import Counter, deque
from functools import reduce

from robocal_ros.capture.clock import JUMP
from robocal_ros.capture.readings import Label, TfReading, TrackerReading, Transform
from robocal_ros.kinematics.chain import Chain
from robocal_ros.words import listed

Pose = tuple[float, ...]

_HISTORY = 1000
"""Values kept of each transform: one second at 1 kHz, for another transform to catch up."""

_MOST_FRAMES = 10_000
_LOST = (0.0, 0.0, 0.0)


class _Edge:
    """One transform's recent values. None stands for a lost beam: zero after other values, or not finite."""

    def __init__(self, parent: str, static: bool) -> None:
        self.parent, self.static = parent, static
        self.history: deque[tuple[float, Pose | None]] = deque(maxlen=1 if static else _HISTORY)
        self.changes = False
        """Until it changes, a transform on /tf holds for all times: some nodes repeat fixed ones slowly."""
        self.has_offset = False

    @property
    def latest(self) -> float:
        return self.history[-1][0]

    def add(self, stamp: float, values: Pose) -> bool:
        """Whether the value differs from the one before."""
        offset = any(values[:3])
        lost = not math.isfinite(sum(values)) or (self.has_offset and not offset and not self.static)
        pose = None if lost else (*values[:3], *_unit(values[3:]))
        self.has_offset |= offset and not lost
        differs = bool(self.history) and pose != self.history[-1][1]
        self.changes |= differs and not self.static
        if self.history and not self.static and stamp <= self.latest:
            if stamp > self.latest - JUMP:
                return differs
            self.history.clear()
        self.history.append((stamp, pose))
        return differs

    def at(self, time: float) -> Pose | None:
        """Raises LookupError outside the history and in its gaps."""
        end, later = self.history[-1]
        if not self.changes:
            return later
        for start, earlier in reversed(self.history):
            if start == time:
                return earlier
            if start < time:
                if not 0 < end - start < JUMP:
                    break
                return earlier and later and _between(earlier, later, (time - start) / (end - start))
            end, later = start, earlier
        raise LookupError(time)


class TfTracker:
    def __init__(self, chain: Chain, tracker_frame: str, target_frame: str) -> None:
        self._ends = tracker_frame.lstrip("/"), target_frame.lstrip("/")
        self._robot_joints = {(joint.parent, joint.child) for joint in chain.joints if joint.kind != "fixed"}
        self._edges: dict[str, _Edge] = {}  # By child frame.
        self._path: list[tuple[str, bool]] = []  # From the tracker: child frame, and whether it is walked up.
        self._time = math.nan
        self._replaced: Counter[str] = Counter()

    def add(self, reading: TfReading, arrival: float) -> list[TrackerReading | Label]:
        """The reading that this message completes, if any, and new labels if a static transform changed."""
        found: list[TrackerReading | Label] = []
        for transform in reading.transforms:
            if self._store(transform, reading.static, arrival) and reading.static:
                found += self._new_label(transform.child)
        children = {transform.child for transform in reading.transforms}
        if not reading.static and any(child in children for child, _ in self._path):
            found += self._read()
        return found

    def obstacle(self) -> str:
        """Why there are no readings."""
        tracker, target = self._ends
        frames = sorted({*self._edges, *(edge.parent for edge in self._edges.values())})
        if not frames:
            return "nothing is published on /tf"
        if unknown := [frame for frame in self._ends if frame not in frames]:
            return f"tf has no frame '{unknown[0]}'. Choose from: {listed(frames, 40)}"
        if not self._path:
            return f"the frames '{tracker}' and '{target}' are in separate tf trees"
        if self._through_robot():
            return (
                f"tf joins '{tracker}' to '{target}' through the robot's own joints, which gives the nominal "
                "pose and no measurement. Name the frames that the tracker publishes"
            )
        if all(self._edges[child].static for child, _ in self._path):
            return f"only static transforms join '{tracker}' to '{target}'. Name the frame that is measured"
        return f"the transform from '{tracker}' to '{target}' is no longer published"

    def _store(self, transform: Transform, static: bool, arrival: float) -> bool:
        edge = self._edges.get(transform.child)
        if edge is None or (edge.parent, edge.static) != (transform.parent, static):
            if edge is None and len(self._edges) >= _MOST_FRAMES:
                return False
            edge = self._edges[transform.child] = _Edge(transform.parent, static)
            up, down = (self._ancestry(frame) for frame in self._ends)
            joined = up[-1] == down[-1]
            self._path = [(frame, True) for frame in up if joined and frame not in down]
            self._path += [(frame, False) for frame in reversed(down) if joined and frame not in up]
        return edge.add(transform.stamp or arrival, transform.values)

    def _ancestry(self, frame: str) -> list[str]:
        frames = [frame]
        while (edge := self._edges.get(frames[-1])) and edge.parent not in frames:
            frames.append(edge.parent)
        return frames

    def _through_robot(self) -> bool:
        return any((self._edges[child].parent, child) in self._robot_joints for child, _ in self._path)

    def _new_label(self, changed: str) -> list[Label]:
        """A static transform before the measured one places the tracker; one after it places the target."""
        column, frame = "setup", self._ends[0]
        for child, _ in self._path if self._time == self._time else ():
            if child == changed:
                self._replaced[column] += 1
                return [Label(column, f"{frame}_{self._replaced[column] + 1}")]
            if not self._edges[child].static:
                column, frame = "target", self._ends[1]
        return []

    def _read(self) -> list[TrackerReading]:
        edges = [self._edges[child] for child, _ in self._path]
        live = [edge for edge in edges if not edge.static]
        changing = [edge for edge in live if edge.changes]
        time = min(edge.latest for edge in changing) if changing else max(edge.latest for edge in live)
        if time == self._time or self._through_robot():
            return []
        try:
            poses = [edge.at(time) for edge in edges]
        except LookupError:
            return []
        self._time = time
        steps = [_inverse(pose) if up else pose for pose, (_, up) in zip(poses, self._path) if pose]
        measured = poses[edges.index((changing or live)[-1])]
        if measured is None or len(steps) < len(poses) or not any(edge.has_offset for edge in live):
            return [TrackerReading(time, self._ends[0], _LOST)]
        # A tracker of points leaves its rotation at the identity; a static rotation is no measurement.
        values = reduce(_product, steps)
        return [TrackerReading(time, self._ends[0], values if any(measured[3:6]) else values[:3])]


def _unit(xyzw: Pose) -> Pose:
    length = math.hypot(*xyzw)
    return tuple(part / length for part in xyzw) if length else (0.0, 0.0, 0.0, 1.0)


def _between(a: Pose, b: Pose, share: float) -> Pose:
    """Linear in the quaternion too, which is exact enough for the small turn between two messages."""
    sign = math.copysign(1.0, sum(p * q for p, q in zip(a[3:], b[3:])))
    mixed = tuple(p + share * (q - p) for p, q in zip(a, (*b[:3], *(sign * part for part in b[3:]))))
    return (*mixed[:3], *_unit(mixed[3:]))


def _rotated(xyzw: Pose, point: Pose) -> Pose:
    (x, y, z, w), (a, b, c) = xyzw, point
    u, v, t = 2 * (y * c - z * b), 2 * (z * a - x * c), 2 * (x * b - y * a)
    return a + w * u + y * t - z * v, b + w * v + z * u - x * t, c + w * t + x * v - y * u


def _inverse(pose: Pose) -> Pose:
    back = (-pose[3], -pose[4], -pose[5], pose[6])
    return (*(-part for part in _rotated(back, pose[:3])), *back)


def _product(first: Pose, second: Pose) -> Pose:
    (x, y, z, w), (a, b, c, d) = first[3:], second[3:]
    return (
        *(p + q for p, q in zip(first[:3], _rotated(first[3:], second[:3]))),
        w * a + x * d + y * c - z * b,
        w * b - x * c + y * d + z * a,
        w * c + x * b - y * a + z * d,
        w * d - x * a - y * b - z * c,
    )
