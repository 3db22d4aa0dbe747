"""The tool's error that a geometric calibration from any sensors would leave.

A row is a joint vector followed by the index of its station. The readings' derivatives are those that a
calibration fits with. The error is what a tracker would find once its own frame and its reflector are fitted.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.assessment.forecast import Expectation, covariance_root, information
from robocal_ros.assessment.sensors.mechanism import Mechanism
from robocal_ros.assessment.sensors.station import Station
from robocal_ros.calibration.fitting.design import columns, jacobian
from robocal_ros.calibration.measurements.contact import Length, with_lengths
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import join, layout_of, with_own_frames
from robocal_ros.calibration.measurements.samples import Samples, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.parameters import NO_PRIOR, FrameParameter
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.kinematics.transforms import Array, translation

_UNSEEN = 1e-6
"""Against the largest, the singular value of a frame's component that the task's poses do not show."""


class SensorForecast(Expectation):
    """For errors at the arm's joint vectors `task`. The `examples` are rows that place every station."""

    noise = 1.0  # The weight is in metres already.

    def __init__(
        self,
        mechanism: Mechanism,
        stations: Sequence[Station],
        examples: Array,
        task: Array,
        lengths: Sequence[Length] = (),
    ) -> None:
        self._mechanism, self._stations = mechanism, stations
        parts = [self._samples(station, examples[examples[:, -1] == i]) for i, station in enumerate(stations)]
        self.equations = [layout_of(part).size for part in parts]
        samples = with_lengths(join(parts), lengths) if lengths else join(parts)
        self._model = model_for(first_guess(mechanism.chain, samples), "geometric", samples, Choices())[0]
        prior = np.array([parameter.prior for parameter in self._model.parameters])
        layout = layout_of(samples)
        given = jacobian(self._model, samples)[:, layout.expand(~layout.is_estimated)] * prior[:, None, None]
        # In these coordinates, the priors and what is known beforehand make the identity together.
        self._basis = covariance_root(np.tensordot(given, given, ((1, 2), (1, 2)))).T * prior
        self._weight = information(np.tensordot(self._basis, self._tool_motions(task), 1)) / len(task)

    @property
    def unknowns(self) -> int:
        """Without the allowances for the equipment's own errors, which their priors hold."""
        return len(self._model.parameters) - sum(each.prior < NO_PRIOR for each in self._model.constants)

    @property
    def weight(self) -> Array:
        return self._weight

    def design(self, q: Array) -> Array:
        out = np.zeros((len(self._basis), max(self.equations), len(q)))
        for i, station in enumerate(self._stations):
            if (rows := q[:, -1] == i).any():
                samples = self._samples(station, q[rows])
                noise = station.noise * layout_of(samples).expand(np.array(station.noise_levels))
                out[:, : len(noise), rows] = jacobian(self._model, samples) / noise[:, None]
        return np.tensordot(self._basis, out, 1)

    def _samples(self, station: Station, rows: Array) -> Samples:
        joints = rows[:, :-1]
        return with_own_frames(station.ideal(self._mechanism.poses(joints), self._mechanism.tips(joints)))

    def _tool_motions(self, task: Array) -> Array:
        """(P, 3, N): how each parameter moves the tool, less what the tracker's frames would take up."""
        chain, blocks = self._mechanism.chain, self._model.blocks
        frames = [
            FrameParameter(kind, "", k) for kind, count in (("setup", 6), ("target", 3)) for k in range(count)
        ]
        tracker = Model(chain, {"": np.eye(4)}, {"": translation(self._stations[0].target)}, tuple(frames))
        robot = self._model.in_cell(replace(tracker, values=np.zeros(len(frames))))
        motions = columns(robot, make_poses(chain.joint_names, task)).reshape(len(robot.values), -1)
        of_frames, of_robot = np.split(motions, [len(frames)])
        out = np.zeros((len(self._model.values), 3, len(task)))
        left = of_robot - of_robot @ np.linalg.pinv(of_frames, _UNSEEN) @ of_frames
        out[blocks.geometry] = left.reshape(-1, 3, len(task))
        return out
