"""Stream the raw messages of a ROS 2 bag, without ROS.

The storage files are read one by one, so a bag needs neither `metadata.yaml` nor type definitions.
"""

import re
import sys
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from tempfile import TemporaryDirectory

from robocal_ros.errors import InputError
from robocal_ros.io.bags.salvage import salvage, zstd_blocks
from robocal_ros.io.files.text import load_yaml, read_text

SUFFIXES = (".mcap", ".db3", ".mcap.zstd", ".db3.zstd")
OLDEST_ROSBAGS = "0.11.7"
_ZSTD = b"\x28\xb5\x2f\xfd"


def is_bag(path: str | Path) -> bool:
    path = Path(path)
    return path.is_dir() or path.name == "metadata.yaml" or path.name.lower().endswith((*SUFFIXES, ".bag"))


@dataclass
class Bag:
    """`types` has the topics that hold messages. `notes` grows as damage is met."""

    path: Path
    files: dict[Path, bool] = field(default_factory=dict)  # each with whether it is whole
    types: dict[str, str] = field(default_factory=dict)
    counts: Counter[str] = field(default_factory=Counter)
    notes: list[str] = field(default_factory=list)

    def messages(self, topics: Collection[str]) -> Iterator[tuple[str, float, bytes]]:
        """Topic, time of recording and content, in the order recorded."""
        for file, whole in self.files.items():
            try:
                for topic, nanoseconds, data in _read(file, whole, topics):
                    yield (
                        topic,
                        nanoseconds * 1e-9,
                        b"".join(zstd_blocks([data])) if data[:4] == _ZSTD else data,
                    )
            except Exception as error:  # Each storage library has errors of its own for damaged data.
                self._note(f"{file.name} is damaged ({error}); what follows that place was not read.")

    def _note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def _add(self, file: Path) -> None:
        from rosbags.rosbag2 import Reader

        try:
            # rosbags leaves out the write-ahead log that a recorder which crashed has left behind.
            whole = not Path(f"{file}-wal").exists()
            with Reader(file) as reader:
                found = [(c.topic, c.msgtype, c.msgcount) for c in reader.connections]
        except Exception:
            whole = False
        if not whole:
            saved = Counter((topic, kind) for topic, kind, _, _ in salvage(file))
            found = [(topic, kind, count) for (topic, kind), count in saved.items()]
            self._note(
                f"{file.name} is cut short or damaged; its {saved.total():,} whole messages were read."
            )
        self.files[file] = whole
        for topic, kind, count in found:
            if count:
                self.types[topic] = kind
                self.counts[topic] += count


def require_rosbags() -> None:
    """colcon checks no versions, and an older rosbags fails in ways that look like a damaged bag."""
    try:
        found = version("rosbags")
    except PackageNotFoundError:
        found = ""
    if _release(found) < _release(OLDEST_ROSBAGS):
        raise InputError(
            f"Bags need rosbags {OLDEST_ROSBAGS} or later, and {found or 'none'} is installed: "
            f"{sys.executable} -m pip install --upgrade rosbags"
        )


def _release(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)[:3]]


@contextmanager
def open_bag(path: str | Path) -> Iterator[Bag]:
    """A bag's folder, or one of its files."""
    path = Path(path).parent if Path(path).name == "metadata.yaml" else Path(path)
    bag = Bag(path)
    files = _storage_files(path)
    require_rosbags()
    bag.notes += [f"{name} is listed in metadata.yaml but is missing." for name in _missing(path, files)]
    with TemporaryDirectory(prefix="robocal-") as scratch:
        for file in files:
            bag._add(_unpacked(file, Path(scratch)) if file.suffix == ".zstd" else file)
        if not bag.types:
            raise InputError(" ".join([f"The bag {path} holds no messages.", *bag.notes]))
        yield bag


def _read(file: Path, whole: bool, topics: Collection[str]) -> Iterator[tuple[str, int, bytes]]:
    from rosbags.rosbag2 import Reader

    if not whole:
        yield from ((topic, time, data) for topic, _, time, data in salvage(file) if topic in topics)
        return
    with Reader(file) as reader:
        if connections := [c for c in reader.connections if c.topic in topics]:
            yield from ((c.topic, time, data) for c, time, data in reader.messages(connections))


def _storage_files(path: Path) -> list[Path]:
    if not path.exists():
        raise InputError(f"There is no bag {path}. Check the path.")
    if path.is_file() and path.suffix == ".bag":
        raise InputError(f"{path} is a ROS 1 bag. Convert it: rosbags-convert --src {path} --dst FOLDER")
    files = [file for file in (path.iterdir() if path.is_dir() else [path]) if file.name.endswith(SUFFIXES)]
    if not files:
        raise InputError(
            f"{path} is not a bag: it has no .mcap or .db3 file. Name a bag's folder or a table."
        )
    # A recorder that stopped while compressing leaves both forms.
    files = [file for file in files if file.suffix != ".zstd" or file.with_suffix("") not in files]
    return sorted(files, key=lambda file: re.sub(r"\d+", lambda digits: digits[0].zfill(12), file.name))


def _missing(path: Path, files: list[Path]) -> list[str]:
    try:
        metadata = load_yaml(read_text(path / "metadata.yaml"), "metadata.yaml")
        listed = [Path(name).name for name in metadata["rosbag2_bagfile_information"]["relative_file_paths"]]
    except (InputError, LookupError, TypeError):
        return []
    present = {file.name.removesuffix(".zstd") for file in files}
    return [name for name in listed if name.removesuffix(".zstd") not in present]


def _unpacked(file: Path, folder: Path) -> Path:
    with open(file, "rb") as packed, open(folder / file.stem, "wb") as plain:
        plain.writelines(zstd_blocks(iter(lambda: packed.read(2**16), b"")))
    return folder / file.stem
