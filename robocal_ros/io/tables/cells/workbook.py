"""The sheets of an xlsx workbook as tab-separated text, within the limits on size."""

import zipfile
import zlib

from robocal_ros import limits
from robocal_ros.errors import InputError
from robocal_ros.io.workers import run_worker

_TAGS_PER_CELL = 5


def sheet_texts(path: str, sheet: str | None) -> dict[str, str]:
    """Text by sheet name. It is empty for hidden sheets or, if `sheet` names one, for all others."""
    try:
        with zipfile.ZipFile(path) as archive:
            too_large = _is_too_large(archive)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError) as error:
        raise InputError(f"{path} is not a whole xlsx workbook. Save it again, or as CSV.") from error
    if too_large:
        raise InputError(
            f"{path} unpacks to more than the limit of {limits.MAX_SHEET_BYTES >> 20} MB or "
            f"{limits.MAX_SHEET_CELLS:,} cells. Save the table as CSV."
        )
    request = {
        "path": path,
        "sheet": sheet,
        "max_cells": limits.MAX_SHEET_CELLS,
        "max_columns": limits.MAX_COLUMNS,
        "max_bytes": limits.MAX_SHEET_BYTES,
    }
    return run_worker("read_xlsx", request, limits.MAX_SHEET_SECONDS, f"Cannot read {path}")


def _is_too_large(archive: zipfile.ZipFile) -> bool:
    """Counting tags takes a hundredth of the time of parsing them."""
    entries = archive.infolist()
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
        raise zipfile.BadZipFile  # No workbook uses other methods, and they unpack without a bound.
    if sum(entry.file_size for entry in entries) > limits.MAX_SHEET_BYTES:
        return True
    tags = 0
    for entry in entries:
        with archive.open(entry) as part:
            while block := part.read(2**20):
                tags += block.count(b"<")
    return tags > _TAGS_PER_CELL * limits.MAX_SHEET_CELLS
