"""Work through many poses a batch at a time, which keeps arrays in the cache and memory flat."""

from collections.abc import Iterator

BATCH = 2048


def batches(count: int) -> Iterator[slice]:
    return (slice(start, start + BATCH) for start in range(0, count, BATCH))
