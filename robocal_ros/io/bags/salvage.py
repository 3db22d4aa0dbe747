"""Read the whole messages of a storage file that is cut short, which rosbags refuses to open."""

import shutil
import sqlite3
import struct
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

Message = tuple[str, str, int, bytes]
"""Topic, type, time of recording in ns, and content."""

_MCAP_MAGIC = b"\x89MCAP0\r\n"
_SCHEMA, _CHANNEL, _MESSAGE, _CHUNK, _DATA_END = 3, 4, 5, 6, 15
_LARGEST_RECORD = 2**28


def salvage(file: Path) -> Iterator[Message]:
    return _mcap(file) if file.suffix == ".mcap" else _sqlite(file)


def zstd_blocks(packed: Iterable[bytes]) -> Iterator[bytes]:
    """As much of a zstd frame as is there."""
    if sys.version_info >= (3, 14):
        from compression import zstd
    else:
        from backports import zstd

    unpacker = zstd.ZstdDecompressor()
    with suppress(zstd.ZstdError, EOFError):
        for block in packed:
            yield unpacker.decompress(block)


def _mcap(file: Path) -> Iterator[Message]:
    types: dict[int, str] = {}
    channels: dict[int, tuple[str, str]] = {}
    with open(file, "rb") as stream, suppress(struct.error, RuntimeError):
        for code, body in _records(stream) if stream.read(8) == _MCAP_MAGIC else ():
            key = int.from_bytes(body[:2], "little")
            if code == _SCHEMA:
                types[key] = _text(body, 2)
            elif code == _CHANNEL:
                channels[key] = _text(body, 4), types.get(int.from_bytes(body[2:4], "little"), "")
            elif code == _MESSAGE and key in channels:
                yield *channels[key], struct.unpack_from("<Q", body, 6)[0], body[22:]


def _records(stream: BinaryIO, in_chunk: bool = False) -> Iterator[tuple[int, bytes]]:
    """The whole records, also those at the start of a chunk that is not whole."""
    while len(head := stream.read(9)) == 9 and head[0] not in (0, _DATA_END):
        length = int.from_bytes(head[1:], "little")
        body = stream.read(min(length, _LARGEST_RECORD))
        if head[0] == _CHUNK and not in_chunk:
            yield from _records(BytesIO(_chunk_content(body)), in_chunk=True)
        elif len(body) == length:
            yield head[0], body


def _chunk_content(body: bytes) -> bytes:
    compression = _text(body, 28)
    data = body[40 + len(compression) :]
    if compression == "lz4":
        from lz4.frame import LZ4FrameDecompressor

        return bytes(LZ4FrameDecompressor().decompress(data))
    return b"".join(zstd_blocks([data])) if compression else data


def _text(body: bytes, at: int) -> str:
    return body[at + 4 : at + 4 + struct.unpack_from("<I", body, at)[0]].decode(errors="replace")


def _sqlite(file: Path) -> Iterator[Message]:
    """From a copy, since SQLite writes to a database while it recovers it."""
    with TemporaryDirectory(prefix="robocal-") as scratch:
        copy = Path(scratch, "copy.db3")
        shutil.copyfile(file, copy)
        with suppress(FileNotFoundError):
            shutil.copyfile(f"{file}-wal", f"{copy}-wal")
        with closing(sqlite3.connect(copy)) as database, suppress(sqlite3.Error):
            database.execute("PRAGMA writable_schema = ON")  # Accept a file shorter than its header says.
            topics = {key: rest for key, *rest in database.execute("SELECT id, name, type FROM topics")}
            for key, time, data in database.execute(
                "SELECT topic_id, timestamp, data FROM messages ORDER BY id"
            ):
                if key in topics and isinstance(data, bytes) and isinstance(time, int):
                    yield topics[key][0], topics[key][1], time, data
