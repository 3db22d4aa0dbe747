"""The Python API: the commands' own functions, taking a `Robot` and plain arrays. SI units throughout."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from robocal_ros.assessment import prediction
from robocal_ros.assessment.sensors.names import instruments_in
from robocal_ros.assessment.validation import validate as validate
from robocal_ros.calibration import calibrate as identification
from robocal_ros.calibration.fitting.solver import MAX_ITERATIONS
from robocal_ros.calibration.hand_eye import hand_eyes as hand_eyes
from robocal_ros.calibration.measurements import samples as rows
from robocal_ros.calibration.measurements.arrays import samples_from_arrays
from robocal_ros.calibration.measurements.contact import with_lengths
from robocal_ros.calibration.measurements.samples import Samples as Samples
from robocal_ros.calibration.result import Calibration as Calibration
from robocal_ros.correction.correct import correct as correct
from robocal_ros.correction.follow import follow as follow
from robocal_ros.correction.motion import Tolerance as Tolerance
from robocal_ros.errors import InputError as InputError
from robocal_ros.errors import RobocalError as RobocalError
from robocal_ros.errors import UntrustedError as UntrustedError
from robocal_ros.frames import base_frame
from robocal_ros.frames.registration import fit_frame as fit_frame
from robocal_ros.frames.tool import fit_tool as fit_tool
from robocal_ros.io.robots.load import Robot as Robot
from robocal_ros.io.robots.load import load_robot as load_robot
from robocal_ros.io.storage.folder import load_calibration as load_calibration
from robocal_ros.io.storage.folder import save_calibration as save_calibration
from robocal_ros.io.tables.options import TableOptions, load_table_options
from robocal_ros.io.tables.runs import SampleFiles
from robocal_ros.kinematics.carrier import both_branches
from robocal_ros.kinematics.transforms import Array
from robocal_ros.progress import Progress
from robocal_ros.simulation import mix
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import run_seed


def load_samples(
    path: str | Path | Sequence[str | Path],
    robot: Robot,
    table_config: str | Path | None = None,
    *,
    instrument: str | None = None,
    mount: str | None = None,
    lengths: str | Path | None = None,
    board: str | None = None,
    camera_info: str | Path | None = None,
) -> Samples:
    """The samples in a table or a bag, or in a list of them.

    `table_config` is a YAML file of units, columns and a joint map. The keywords are the flags of
    `robocal calibrate`, and outrank that file.
    """
    options = load_table_options(table_config) if table_config else TableOptions()
    given: dict[str, Any] = {
        "instrument": instrument,
        "mount": mount,
        "lengths": lengths,
        "board": board,
        "camera_info": camera_info,
    }
    options = replace(options, **{name: value for name, value in given.items() if value})
    paths = [path] if isinstance(path, str | PathLike) else list(path)
    return SampleFiles(paths, options=options).load(robot.chain, robot.carrier)


def make_samples(
    robot: Robot,
    q: ArrayLike,
    position: ArrayLike | None = None,
    *,
    instrument: str | None = None,
    mount: str | None = None,
    lengths: Sequence[Sequence[Any]] = (),
    **columns: ArrayLike | None,
) -> Samples:
    """Samples from joint vectors (N, n), ordered as `robot.all_joint_names`, and one instrument's readings.

    Those are `position` (N, 3) with orientation (N, 4, xyzw) and sigma; or distance with anchor; or contact
    with contact_type and `lengths`, each (a, b, length) or (a, b, length, sigma). The other `columns` are
    approach (N, n), target, setup, payload and time.
    """
    given = {name: values for name, values in {"position": position, **columns}.items() if values is not None}
    samples = samples_from_arrays(robot.all_joint_names, q, given, instrument, mount, lengths)
    return rows.split_branches(samples, robot.chain, robot.carrier)


def calibrate(
    robot: Robot,
    samples: Samples,
    model: str = "auto",
    *,
    in_base_frame: bool = False,
    fix: Sequence[str] = (),
    free: Sequence[str] = (),
    max_iterations: int = MAX_ITERATIONS,
    progress: Progress | None = None,
) -> Calibration:
    """Identify the real robot. Check `trusted` on the result; `problems` says why it is not."""
    return identification.calibrate(
        robot.chain,
        samples,
        model,
        in_base_frame=in_base_frame,
        fix=fix,
        free=free,
        max_iterations=max_iterations,
        progress=progress,
    )


def predict(
    calibration: Calibration,
    q: ArrayLike | Samples,
    frame: str = "instrument",
    *,
    instrument: str | None = None,
    **columns: ArrayLike | None,
) -> Array:
    """(N, 4, 4): the target as the instrument would see it, or with frame "base" the tip in the base link.

    `q` is samples, or joint vectors (N, n) with the optional `columns` approach, target, setup and payload.
    An instrument on its own branch needs that branch's joints after the arm's. `instrument` chooses among
    the kinds that a calibration was made with.
    """
    return prediction.predict(calibration, _poses(calibration, q, frame, columns), frame, None, instrument)


def predict_sigma(
    calibration: Calibration,
    q: ArrayLike | Samples,
    frame: str = "instrument",
    *,
    instrument: str | None = None,
    **columns: ArrayLike | None,
) -> Array:
    """(N, 6): the standard deviation of `predict` along and about that frame's axes."""
    return prediction.prediction_sigma(
        calibration, _poses(calibration, q, frame, columns), frame, None, instrument
    )


def _poses(
    calibration: Calibration, q: ArrayLike | Samples, frame: str, columns: dict[str, ArrayLike | None]
) -> rows.Poses:
    if not isinstance(q, Samples):
        arm, carrier = calibration.model.nominal, calibration.model.carrier if frame == "instrument" else None
        poses = rows.make_poses(both_branches(arm, carrier).joint_names, q, **columns)
        return rows.split_branches(poses, arm, carrier)
    if columns:
        raise InputError(f"Samples bring their own {', '.join(columns)}. Pass samples.q to give others.")
    return q


def simulate(
    robot: Robot,
    count: int = 200,
    *,
    seed: int = 0,
    run: int = 0,
    effects: Sequence[str] = (),
    noise: float | None = None,
    orientation_noise: float | None = None,
    outliers: float = 0.0,
    instrument: str | Sequence[str] = "tracker",
    mount: str = "hand",
) -> Samples:
    """Samples at random poses of the robot with the hidden errors that `seed` gives; each `run` is fresh.

    `instrument` names one or more of tracker, camera, wire, sockets, plane and sphere, which share the
    samples equally. `noise` is by default the usual of each. Sockets and spheres come with their lengths.
    """
    if count < 1 or min(seed, run, noise or 0, orientation_noise or 0) < 0 or not 0 <= outliers <= 1:
        raise InputError(
            "count must be positive, outliers a share from 0 to 1, and seed, run and noise not negative."
        )
    truth = hidden_model(robot.chain, seed, effects=effects, carrier=robot.carrier)
    rigs = mix.usual_rigs(truth, instruments_in(instrument), seed, mount, noise, orientation_noise)
    samples = mix.one_table(mix.in_equal_shares(rigs, count, run_seed(seed, run), outliers))
    return with_lengths(samples, lengths) if (lengths := mix.known_lengths(rigs)) else samples


def fit_base_frame(
    robot: Robot, samples: Samples, *, setup: str | None = None, target_offset: ArrayLike | None = None
) -> base_frame.BaseFrame:
    """The base link in the instrument's frame, from the single-joint sweeps among the samples."""
    samples.require_joints(robot.joint_names)
    return base_frame.fit_base_frame(robot.chain, samples, setup=setup, target_offset=target_offset)
