"""Turn the arrays of a MATLAB file into tab-separated text, with a column for each of their entries."""

import json
import os
import sys
from collections.abc import Iterator
from typing import Any

_MOST_PER_ROW = 32
"""A variable with more entries for each pose than the longest chain has joints is something else."""


def read(path: str, variable: str | None, max_cells: int) -> dict[str, Any]:
    """The variables with as many rows as the largest, as text, and the names of the others."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Each thread would take its share of the memory cap.
    from scipy.io import loadmat

    try:
        with open(path, "rb") as file:
            content = loadmat(file, simplify_cells=True)
        arrays = dict(_arrays("", {name: value for name, value in content.items() if name[:2] != "__"}))
    except MemoryError:
        return {"error": "it unpacks to more than the limit on memory. Save only the measurements."}
    except Exception as error:  # scipy has no one error class for a damaged file.
        return {"error": f"it is not a whole MATLAB file ({str(error)[:100]}). Save it again, or as CSV."}
    if not arrays:
        return {"error": "it holds no array. Write a MATLAB table with writetable, or save plain matrices."}
    chosen = {name: a for name, a in arrays.items() if not variable or f"{name}.".startswith(f"{variable}.")}
    if not chosen:
        return {"error": f"it has no variable '{variable}'. Choose from: {', '.join(list(arrays)[:40])}."}
    count = max(max(chosen.values(), key=lambda array: array.size).shape)
    blocks = {name: rows for name, array in chosen.items() if (rows := _rows(array, count)) is not None}
    if not 0 < sum(block.size for block in blocks.values()) <= max_cells:
        return {"error": f"it holds no table within the limit of {max_cells:,} cells. Save the table as CSV."}
    variables = [
        {"name": name, "shape": block.shape[1:], "rows": list(map(_line, block.reshape(count, -1).tolist()))}
        for name, block in blocks.items()
    ]
    return {"result": {"variables": variables, "others": [name for name in chosen if name not in blocks]}}


def _arrays(name: str, value: Any) -> Iterator[tuple[str, Any]]:
    """Arrays of numbers or of text by their dotted names, from within structs, struct arrays and cells."""
    import numpy as np

    if isinstance(value, dict):
        for key, item in value.items():
            yield from _arrays(f"{name}.{key}" if name else key, item)
        return
    if isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
        yield from _arrays(name, {key: [item.get(key) for item in value] for key in value[0]})
        return
    try:
        array = np.array(value.tolist() if getattr(value, "dtype", None) == "O" else value)
    except ValueError:  # Cells of different sizes.
        return
    if array.dtype.kind in "iufU" and 1 <= array.ndim <= 3 and array.size:
        yield name, array


def _rows(array: Any, count: int) -> Any:
    """The array with its axis of length `count` first, or None. MATLAB stacks matrices along the last."""
    import numpy as np

    if count not in array.shape or array.size > count * _MOST_PER_ROW:
        return None
    last = array.ndim == 3 and array.shape[2] == count
    return np.moveaxis(array, 2 if last else array.shape.index(count), 0)


def _line(cells: list[Any]) -> str:
    return "\t".join(" ".join(str(cell).split()) for cell in cells)


if __name__ == "__main__":
    print(json.dumps(read(**json.load(sys.stdin))))
