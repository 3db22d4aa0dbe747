"""The part of `robocal simulate` for cameras, wires and contacts, and for mixes."""

import argparse
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from robocal_ros.assessment.sensors.contact import FIXTURES
from robocal_ros.calibration.measurements.camera import Camera
from robocal_ros.calibration.measurements.contact import Length
from robocal_ros.calibration.measurements.measurement import samples_of
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.cli.flags.common import bounded, whole
from robocal_ros.cli.flags.stations import CAMERAS, fixtures_from, view_from, wires_from
from robocal_ros.cli.flags.tables import table_options
from robocal_ros.cli.output.console import note, write_result
from robocal_ros.errors import InputError
from robocal_ros.io.camera.images import rendered_files
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.io.robots.load import Robot
from robocal_ros.io.tables.read import read_trajectory
from robocal_ros.simulation.camera import CameraRig, camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.mix import in_equal_shares, known_lengths, one_table, own_seed
from robocal_ros.simulation.rig import Rig
from robocal_ros.simulation.tracker import TrackerRig
from robocal_ros.simulation.wire import wire_rig
from robocal_ros.words import name_rows

ONLY_FOR: dict[str, Collection[str]] = {
    **dict.fromkeys(("board", "camera_info", "flips", "focal_error_percent"), ("camera",)),
    **dict.fromkeys(("region", "board_scale_percent"), CAMERAS),
    **dict.fromkeys(("lengths_out", "lengths_error_mm"), ("sockets", "sphere")),
    "jump": ("wire",),
    "flatness_mm": ("plane",),
    "orientation_noise_deg": ("tracker",),
}

_LABEL_COLUMNS = {"distance": "anchor", "contact": "fixture"}

_MOST_IMAGES = 2000
"""All are held in memory until the last is rendered."""


def add_fault_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("the sensors' faults").add_argument
    add("--region", metavar="SHARE", type=bounded(0.001, 1), help="of each joint's range that a camera uses")
    add("--flips", metavar="SHARE", type=bounded(0, 1), help="of board poses that are mirrored in depth")
    add("--board-scale-percent", metavar="P", type=bounded(-50, 100), help="by which the print is too large")
    add("--focal-error-percent", metavar="P", type=bounded(-50, 100), help="of the assumed focal length")
    add("--jump", metavar="ROW:MM", type=_jump, action="append", help="of the wire's zero; may be repeated")
    add("--flatness-mm", type=bounded(0, 20), help="between a plane's highest and lowest spot (default: 0)")
    add("--lengths-out", metavar="FILE", help="write the lengths between the sockets or spheres here")
    add("--lengths-error-mm", type=bounded(0, 20), help="the deviation of those lengths (default: 0.02)")


def _jump(text: str) -> tuple[int, float]:
    row, colon, size = text.partition(":")
    if not colon:
        raise argparse.ArgumentTypeError(f"expected a row and millimetres, such as 50:2.5, not '{text}'")
    return whole(1)(row), bounded(-1e3, 1e3)(size) / 1e3


def rigs_from(
    args: argparse.Namespace, robot: Robot, truth: Model, instruments: Collection[str]
) -> dict[str, Rig]:
    """By the name that a table's `instrument` column has for each."""
    rigs: dict[str, Rig] = {}
    if "tracker" in instruments:
        noise = TrackerRig.noise if args.noise_mm is None else args.noise_mm / 1e3
        turns = None if args.orientation_noise_deg is None else np.radians(args.orientation_noise_deg)
        rigs["tracker"] = TrackerRig(truth, noise, turns)
    if set(CAMERAS) & set(instruments):
        rigs["camera"] = camera_rig(
            truth,
            args.seed,
            view=view_from(args, robot, "images" in instruments),
            region=args.region or 1.0,
            flips=args.flips or 0.0,
            board_scale=(args.board_scale_percent or 0.0) / 100,
            focal_error=(args.focal_error_percent or 0.0) / 100,
        )
    if "wire" in instruments:
        rigs["distance"] = wire_rig(truth, args.seed, wires=wires_from(args, robot), jumps=args.jump or ())
    if set(FIXTURES) & set(instruments):
        error = {} if args.lengths_error_mm is None else {"length_error": args.lengths_error_mm / 1e3}
        fixtures, flatness = fixtures_from(args, robot, instruments), (args.flatness_mm or 0.0) / 1e3
        rigs["contact"] = contact_rig(truth, args.seed, fixtures=fixtures, flatness=flatness, **error)
    return rigs


def write_table(
    args: argparse.Namespace, robot: Robot, rigs: dict[str, Rig], seed: int, with_images: bool
) -> None:
    if with_images and not args.out:
        raise InputError("Images are written beside their table. Name it with --out FOLDER/samples.csv.")
    lengths, parts = _lengths(args, rigs), _measured(args, robot, rigs, seed)
    if with_images and isinstance(camera := rigs["camera"], CameraRig):
        parts = _photographed(parts, camera, seed, Path(args.out).parent)
    if args.lengths_out:
        write_file(args.lengths_out, _format_lengths(lengths))
    write_result(format_samples(one_table(parts)), args.out)


def write_bag(
    args: argparse.Namespace, robot: Robot, rigs: dict[str, Rig], seed: int, with_images: bool
) -> None:
    from robocal_ros.io.bags.sensor_writer import write_sensor_bag

    (kind, rig), *others = rigs.items()
    if others or kind == "tracker" or args.outliers:
        raise InputError(
            "A bag holds the run of one instrument: a tracker that stands still, or another sensor without "
            "--outliers. Write this one as a table, with --out."
        )
    lengths, samples = _lengths(args, rigs), one_table(_measured(args, robot, rigs, seed))
    write_sensor_bag(args.bag, robot, rig, samples, "image" if with_images else kind, args.delay, seed)
    if args.lengths_out:
        write_file(args.lengths_out, _format_lengths(lengths))


def _lengths(args: argparse.Namespace, rigs: dict[str, Rig]) -> list[Length]:
    lengths = known_lengths(list(rigs.values()))
    if args.lengths_out and not lengths:
        raise InputError("--lengths-out needs two or more sockets or spheres.")
    return lengths


def _measured(args: argparse.Namespace, robot: Robot, rigs: dict[str, Rig], seed: int) -> list[Samples]:
    if args.poses:
        return list(_at_given_poses(args, robot, rigs, seed))
    return in_equal_shares(list(rigs.values()), args.count, seed, args.outliers)


def _at_given_poses(
    args: argparse.Namespace, robot: Robot, rigs: dict[str, Rig], seed: int
) -> Iterator[Samples]:
    """A plan's columns say what measures in each row. Without them, every instrument does."""
    done = 0
    for path in args.poses:
        table = read_trajectory(path, robot.chain, table_options(args), robot.carrier)
        note(*table.notes)
        named, before = table.labels("instrument"), done
        for name, rig in rigs.items():
            labels = table.labels(_LABEL_COLUMNS[name]) if name in _LABEL_COLUMNS else None
            rows = labels != "" if name == "contact" and labels is not None else ~table.via
            if not (rows := rows if named is None else rows & (named == name)).any():
                continue
            poses, labels = table.poses.take(rows), None if labels is None else labels[rows]
            samples = rig.measure(poses, own_seed(seed, done), args.outliers, labels)
            if len(missed := np.setdiff1d(poses.rows, samples.rows)):
                note(f"{path} gives no {name} reading in {name_rows(missed, most_runs=6)}.")
            done += 1
            yield samples
        if done == before:
            planned = "" if named is None else f" It is for: {', '.join(sorted(set(named.tolist()) - {''}))}."
            raise InputError(f"{path} has no pose for --instrument {args.instrument}.{planned}")


@dataclass(frozen=True)
class _ImageFiles(Camera):
    """Rows that only name their image."""

    name = "image"


def _photographed(parts: list[Samples], rig: CameraRig, seed: int, folder: Path) -> list[Samples]:
    """The parts, with images in place of the camera's board poses."""
    poses = one_table([part for part in parts if part.kinds == (Camera(),)] or [parts[0].take(slice(0))])
    if len(poses) > _MOST_IMAGES:
        raise InputError(f"At most {_MOST_IMAGES} images are rendered. Lower --count.")
    rng = np.random.default_rng([seed, 7])
    names, files = rendered_files(rig.camera_from_board(poses), rng, 1 + rig.board_scale)
    for name, content in files.items():
        write_file(folder / name, content)
    others = [part for part in parts if part.kinds != (Camera(),)]
    return [samples_of(_ImageFiles(), poses, {"image": np.array(names, str)}), *others]


def _format_lengths(lengths: list[Length]) -> str:
    rows = [(each.a, each.b, each.length, each.sigma) for each in lengths]
    return format_csv(dict(zip(("contact_a", "contact_b", "length", "sigma"), zip(*rows))))
