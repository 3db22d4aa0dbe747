"""Lists in messages, kept short."""

from collections.abc import Collection
from itertools import islice
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


def listed(items: Collection[object], most: int = 12) -> str:
    """Such as "a, b and 3 more"."""
    more = f" and {len(items) - most} more" if len(items) > most else ""
    return ", ".join(map(str, islice(items, most))) + more


def name_rows(rows: "ArrayLike", noun: str = "row", most_runs: int = 100) -> str:
    """Numbers in words, each once: "row 4", or "rows 4, 7-9"."""
    import numpy as np  # Not above: the nodes import this module before they set numpy's thread count.

    numbers = np.unique(np.asarray(rows))
    runs = np.split(numbers, np.flatnonzero(np.diff(numbers) != 1)[:most_runs] + 1)
    words = [f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs[:most_runs]]
    more = f" and {len(runs[most_runs])} more" if len(runs) > most_runs else ""
    return f"{noun}{'s' * (len(numbers) > 1)} {', '.join(words)}{more}"
