"""Expand a xacro file, finding ROS packages with or without ROS."""

import json
import os
import re
import sys
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from functools import cache
from glob import escape
from pathlib import Path
from typing import Any

_LEVELS = 6
"""How many folders above the file are searched for packages."""

_ABSENT = "package://"
"""Stands before a package that was not found. That matters only if a file in it must be read."""


def expand(path: str, arguments: dict[str, str], max_bytes: int) -> dict[str, Any]:
    import xacro
    from xacro import substitution_args

    find = cache(lambda name: find_package(name, Path(path).absolute()))
    substitution_args._eval_find = substitution_args._eval_dict["find"] = find
    resolve = xacro.abs_filename_spec
    xacro.abs_filename_spec = lambda name: _file(resolve(_present(name)), name)
    xacro.open = lambda name: open(name, "rb")  # noqa: SIM115 - the XML parser then finds the encoding
    try:
        text = xacro.process_file(path, mappings=arguments).toprettyxml(indent="  ")
    except Exception as error:  # Expressions in the file can raise anything.
        return {"error": _explain(error, path, xacro.filestack)}
    if len(text) > max_bytes:
        return {"error": f"the result is larger than the limit of {max_bytes >> 20} MB."}
    return {"result": text.replace(f"file://{_ABSENT}", _ABSENT)}


def find_package(name: str, file: Path) -> str:
    """The installed package as ROS would find it, or else the nearest folder that holds it."""
    return str(next(package_folders(name, file), _ABSENT + name))


def package_folders(name: str, file: Path) -> Iterator[Path]:
    """All folders that may be the package, the most likely first."""
    installed = [Path(prefix, "share", name) for prefix in _path_list("AMENT_PREFIX_PATH")]
    yield from (folder for folder in installed if folder.is_dir())
    for top in (*_path_list("ROS_PACKAGE_PATH"), *file.parents[:-1][:_LEVELS]):
        with suppress(OSError):
            yield from _packages_in(top, name)
    yield from (top for top in file.parents[:3] if _is_renamed_copy(top, name))


def _is_renamed_copy(folder: Path, name: str) -> bool:
    """A folder without a manifest, such as `kuka_kr6` for the package `kuka_kr6_support`."""
    short, long = sorted([folder.name, name], key=len)
    return _declared_name(folder) is None and long.rpartition("_")[0] == short != ""


def _packages_in(top: Path, name: str) -> Iterator[Path]:
    if top.name == name or _declared_name(top) == name:
        yield top
    yield from (folder for folder in top.glob(escape(name)) if folder.is_dir())
    for pattern in ("*/package.xml", f"*/{escape(name)}/package.xml"):
        yield from (file.parent for file in sorted(top.glob(pattern)) if _declared_name(file.parent) == name)


def _declared_name(folder: Path) -> str | None:
    manifest = folder / "package.xml"
    match = manifest.is_file() and re.search(r"<name>\s*(\S+?)\s*</name>", manifest.read_text("latin-1"))
    return match[1] if match else None


def _path_list(variable: str) -> list[Path]:
    return [Path(entry) for entry in os.environ.get(variable, "").split(os.pathsep) if entry]


def _present(name: str) -> str:
    if name.startswith(_ABSENT):
        package = name.removeprefix(_ABSENT).split("/")[0]
        raise LookupError(
            f"the package '{package}' was not found. Source its workspace, put it beside this file's "
            "package, or add its folder to ROS_PACKAGE_PATH"
        )
    return name


def _file(path: str, written: str) -> str:
    """A path to include or load. An empty name resolves to a folder, mostly for want of an argument."""
    from xacro import substitution_args_context

    if written.strip() and not os.path.isdir(path):
        return path
    problem = f"{written} is a folder, but a file is needed" if written.strip() else "a file name is empty"
    empty = [name for name, value in substitution_args_context["arg"].items() if not str(value).strip()]
    if not empty:
        raise LookupError(f"{problem}. Check the includes and the calls of load_yaml")
    raise LookupError(
        f"{problem}. These arguments have no value: {', '.join(empty[:20])}. Write the one that names the "
        f'file behind the path, inside the same quotes, as in "FILE.xacro {empty[0]}:=VALUE"'
    )


def _explain(error: BaseException, path: str, files: list[str]) -> str:
    cause = error
    while inner := getattr(cause, "exc", None):
        cause = inner
    if isinstance(cause, MemoryError | RecursionError):
        return "it grows beyond the limit on memory or nesting. Does a macro or an include call itself?"
    if type(cause).__name__ == "ArgException":
        return f'it needs the argument {cause}. Write it behind the path, in quotes: "{path} {cause}:=VALUE".'
    where = f" (in {files[-1]})" if files and files[-1] != path else ""
    if type(cause) is LookupError:  # From this module, and complete.
        return f"{cause}{where}."
    return f"{' '.join(str(error).split())[:400].rstrip('.')}{where}."


if __name__ == "__main__":
    with redirect_stdout(sys.stderr):
        reply = expand(**json.load(sys.stdin))
    print(json.dumps(reply))
