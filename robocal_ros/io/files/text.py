"""Read a user's file as text or YAML, within limits, whatever its encoding."""

import codecs
from pathlib import Path
from typing import Any

from robocal_ros.errors import InputError
from robocal_ros.limits import MAX_TEXT_BYTES

BOM = "\ufeff"
_MARKED = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")


def read_bytes(path: str | Path, limit: int = MAX_TEXT_BYTES) -> bytes:
    """The content of a file or a pipe of at most `limit` bytes."""
    too_large = InputError(f"{path} is larger than the limit of {limit >> 20} MB. Is it the right file?")
    try:
        size = Path(path).stat().st_size
        if size > limit:
            raise too_large
        with open(path, "rb") as file:
            blocks = [file.read(size + 1)]
            while blocks[-1]:  # A pipe tells no size.
                if sum(map(len, blocks)) > limit:
                    raise too_large
                blocks.append(file.read(2**20))
    except FileNotFoundError as error:
        raise InputError(f"There is no file {path}. Check the path.") from error
    except IsADirectoryError as error:
        raise InputError(f"{path} is a folder. Name a file in it.") from error
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {str(path)[:200]}: {reason}.") from error
    return b"".join(blocks) if len(blocks) > 2 else blocks[0]


def decode(data: bytes, what: str, declared: str | None = None) -> tuple[str, str]:
    """Text, with its byte-order mark if it has one, and the encoding that gives `data` back.

    A mark or the zero bytes of UTF-16 decide; else the first that fits of UTF-8, the encoding that the
    file declares, Windows-1252 and Latin-1.
    """
    for encoding in _candidates(data, declared):
        try:
            text = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        if "\0" in text:
            raise InputError(f"{what} holds binary data, not text. Is it the right file, and is it whole?")
        return text, encoding
    raise InputError(f"{what} is cut short, or mixes encodings. Save it again as UTF-8.")


def _candidates(data: bytes, declared: str | None) -> list[str]:
    for encoding in _MARKED:
        if data.startswith(BOM.encode(encoding)):
            return [encoding]
    even, odd = data[0:400:2], data[1:400:2]
    for encoding, low, high in (("utf-16-le", even, odd), ("utf-16-be", odd, even)):
        if high.count(0) > len(high) / 2 and not low.count(0):
            return [encoding]
    return ["utf-8", *([declared] if declared and _extends_ascii(declared) else []), "cp1252", "latin-1"]


def _extends_ascii(encoding: str) -> bool:
    try:
        return codecs.lookup(encoding).name not in ("idna", "unicode-escape") and (
            "<?xml".encode(encoding) == b"<?xml"
        )
    except (LookupError, ValueError):
        return False


def read_text(path: str | Path) -> str:
    """A text file without its byte-order mark."""
    return decode(read_bytes(path), str(path))[0].lstrip(BOM)


def load_yaml(text: str, what: str) -> Any:
    """Plain data from YAML text; nothing in it is run. `what` names the text in messages."""
    import yaml

    from robocal_ros.io.files.yaml_data import build_document

    if len(text) > MAX_TEXT_BYTES:
        raise InputError(f"{what} is larger than the limit of {MAX_TEXT_BYTES >> 20} MB.")
    try:
        return build_document(text, what)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        odd = {"\t", "\xa0"} & set("".join(text.splitlines()[max(line - 2, 0) : line]))
        fix = (
            "Use plain spaces, not tabs or no-break ones." if odd else "Correct that line or the one before."
        )
        raise InputError(f"{what} is not valid YAML in line {line}: {error.problem}. {fix}") from error
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(f"{what} is not valid YAML: {str(error).splitlines()[0][:200]}.") from error
