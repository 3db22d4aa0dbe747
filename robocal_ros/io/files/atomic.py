"""Write files so that a crash, an interrupt or a full disk leaves the earlier content whole."""

import os
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from robocal_ros.errors import InputError
from robocal_ros.signals import signals_deferred


def write_durably(path: Path, content: str | bytes) -> None:
    """Create `path`, and return once its content is on disk."""
    with open(path, "xb") as file:
        file.write(content.encode() if isinstance(content, str) else content)
        file.flush()
        os.fsync(file.fileno())


def sibling(path: Path) -> Path:
    """An unused hidden name in the same folder, from which a rename is atomic."""
    return path.with_name(f".{path.name[:100]}.{uuid.uuid4().hex[:8]}.tmp")


def write_error(path: Path, error: OSError) -> InputError:
    reason = error.strerror or error
    return InputError(
        f"Cannot write {path}: {reason}. Nothing was changed; free space or choose another path."
    )


def write_file(path: str | Path, content: str | bytes) -> None:
    """Replace the file at `path` in one step, creating its folder if need be."""
    path = Path(path)
    try:
        if path.exists() and not path.is_file():  # A pipe or a device cannot be replaced.
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        staged = sibling(target)
        try:
            write_durably(staged, content)
            staged.replace(target)
        finally:
            staged.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(path, error) from error


def write_files(folder: Path, files: Mapping[str, str | bytes | None]) -> None:
    """Replace several files of a folder together, in this order; None removes one. Others are left alone.

    All the new content is on disk before the first rename, and a failure among the renames undoes them.
    """
    created = not folder.exists()
    staged = {folder / name: (sibling(folder / name), sibling(folder / name)) for name in files}
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for (path, (new, old)), content in zip(staged.items(), files.values()):
            if content is not None:
                write_durably(new, content)
            if path.exists():
                write_durably(old, path.read_bytes())
        _swap(staged)
    except OSError as error:
        raise write_error(folder, error) from error
    finally:
        for leftover in (name for pair in staged.values() for name in pair):
            with suppress(OSError):
                leftover.unlink()
        if created:
            with suppress(OSError):
                folder.rmdir()  # Succeeds only if nothing was saved.


def _swap(staged: Mapping[Path, tuple[Path, Path]]) -> None:
    def put(source: Path, path: Path) -> None:
        if source.exists():
            os.replace(source, path)
        else:
            path.unlink(missing_ok=True)

    begun = []
    with signals_deferred():
        try:
            for path, (new, _) in staged.items():
                begun.append(path)
                put(new, path)
        except BaseException:
            for path in begun:
                put(staged[path][1], path)
            raise
