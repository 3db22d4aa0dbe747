"""Work through many poses a batch at a time, which keeps arrays in the cache and memory flat."""

import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

BATCH = 2048

_MOST_THREADS = 2
"""Each holds a batch's columns, and a third would mostly wait for the interpreter."""

_FEWEST_FOR_THREADS = 2 * BATCH
"""With less, the second thread would have next to nothing to do."""

_Result = TypeVar("_Result")


def batches(count: int) -> Iterator[slice]:
    return (slice(start, start + BATCH) for start in range(0, count, BATCH))


def over_batches(work: Callable[[slice], _Result], count: int, heavy: bool) -> Iterator[_Result]:
    """Each batch's result, in order. Work that is `heavy` with large arrays is shared among threads."""
    threads = min(os.cpu_count() or 1, _MOST_THREADS)
    if not heavy or count < _FEWEST_FOR_THREADS or threads == 1:
        yield from map(work, batches(count))
        return
    running: deque[Future[_Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for batch in batches(count):
            running.append(pool.submit(work, batch))
            if len(running) > threads:
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
