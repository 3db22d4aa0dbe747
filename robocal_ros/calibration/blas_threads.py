"""Compute on one BLAS thread: the matrices are small, so a second one only spins and slows the caller's."""

from contextlib import AbstractContextManager, nullcontext
from functools import cache
from typing import Any


def one_blas_thread() -> AbstractContextManager[Any]:
    """Does nothing without threadpoolctl, which rosdep cannot install. The nodes set the limit at start."""
    pools = _thread_pools()
    return pools.limit(limits=1) if pools else nullcontext()


@cache
def _thread_pools() -> Any:
    try:
        from threadpoolctl import ThreadpoolController
    except ModuleNotFoundError:
        return None
    return ThreadpoolController()
