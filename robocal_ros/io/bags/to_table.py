"""A bag's pictures as a sample table, with the files that go beside it."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from robocal_ros.capture.branches import Branches
from robocal_ros.capture.readings import Sample
from robocal_ros.capture.settings import CaptureSettings
from robocal_ros.errors import InputError
from robocal_ros.io.bags.reader import Bag
from robocal_ros.io.bags.samples import BagOptions, bag_rows
from robocal_ros.io.storage.run_images import RunImages
from robocal_ros.io.storage.sample_log import format_rows
from robocal_ros.kinematics.chain import Chain
from robocal_ros.progress import Progress


def image_table(
    folder: Path,
    bag: Bag,
    chain: Chain,
    settings: CaptureSettings | None,
    roles: Mapping[str, str],
    progress: Progress,
    options: BagOptions,
) -> tuple[str, int, list[str]]:
    """The table's text, its number of rows, and notes. The files are put in `folder` once all are made."""
    kept: list[Sample] = []
    refusals: list[str] = []
    with TemporaryDirectory(prefix="robocal-") as scratch:
        staged = RunImages(Path(scratch), options.board)

        def keep(sample: Sample) -> Sample:
            try:
                kept.append(staged.store(sample, kept))
            except InputError as error:
                refusals.append(str(error))
            return replace(sample, shot=None)

        notes = bag_rows(bag, chain, settings, roles, progress, replace(options, keep=keep))[1]
        if not kept:
            raise InputError(refusals[0])
        for own in (staged.board_file, staged.camera_info):
            there = folder / own.name
            if there.exists() and not (own.exists() and own.read_bytes() == there.read_bytes()):
                raise InputError(
                    f"{there} is of another run, and would be read with this one. Choose another folder."
                )
        staged.copy_to(folder, staged.names())
    notes += [f"At {len(refusals)} standstills: {refusals[0]}"] if refusals else []
    return format_rows(Branches(chain, options.carrier).joint_names, kept), len(kept), notes
