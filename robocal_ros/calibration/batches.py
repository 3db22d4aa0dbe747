"""Work through many poses a batch at a time, which keeps arrays in the cache and memory flat."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

BATCH = 2048

_MOST_THREADS = 2
"""Each holds a batch's columns, and a third would mostly wait for the interpreter."""

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def batches(count: int) -> Iterator[slice]:
    return (slice(start, start + BATCH) for start in range(0, count, BATCH))


def side_by_side(work: Callable[[_Item], _Result], items: Iterable[_Item]) -> Iterator[_Result]:
    """`map` on threads, for work that is mostly large products. The results keep their order."""
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    running: deque[Future[_Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for item in items:
            running.append(pool.submit(work, item))
            if len(running) > threads:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
