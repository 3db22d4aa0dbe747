"""The covariance's root W (P, P), lower triangular, as it is stored. The covariance is WᵀW.

A small W is stored entry by entry. A large one would fill megabytes, and its entries cannot be rounded
far: a pose's variance is what remains when large, correlated variances cancel. So it is stored as

    W = M⁻¹ diag(d),    M = I + step · K

with K strictly lower triangular and of whole numbers, most of them small, which zlib packs into a few bits.
Each row of K is rounded against the rows that a reader will have by then. The stored root Ŵ then keeps
W = (I + E) Ŵ with no entry of E above step / 2, so *every* standard deviation that follows from it has
a small relative error, however much cancels in it: about step / 5, and at most the norm of E.
"""

import base64
import zlib
from typing import Any

import numpy as np
from scipy.linalg.lapack import dtrtri

from robocal_ros.io.storage.model_fields import Fields, finite, require
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_PARAMETERS

STEP = 2.0**-11
"""Standard deviations change by about 0.01%. Even 100,000 poses give the noise itself only to 0.1%."""

_MOST_PLAIN = 150
"""Parameters up to which the plain form is used. It takes 60 kB there."""

_LARGEST = 2.0**52
"""Whole numbers up to this are exact as floats."""


def root_fields(root: Array) -> str | dict[str, Any]:
    diagonal = root.diagonal()
    if len(root) > _MOST_PLAIN and diagonal.all():
        steps = _rounded_steps(root / diagonal)
        if np.abs(steps).max() < _LARGEST:
            return {"step": STEP, "diagonal": _text(diagonal.astype("<f8").tobytes()), "steps": _pack(steps)}
    return _text(root[np.tri(len(root), dtype=bool)].astype("<f4").tobytes())


def read_root(entry: str | Fields, count: int) -> Array:
    require(count <= MAX_PARAMETERS, f"it has more than the limit of {MAX_PARAMETERS:,} parameters")
    root = np.zeros((count, count))
    if isinstance(entry, str):
        entries = finite(np.frombuffer(_bytes(entry), "<f4"), count * (count + 1) // 2)
        root[np.tri(count, dtype=bool)] = entries
        return root
    diagonal = finite(np.frombuffer(_bytes(entry["diagonal"]), "<f8"), count)
    require(0 < entry["step"] < 1, "the covariance's step is not between 0 and 1")
    root[np.tri(count, k=-1, dtype=bool)] = entry["step"] * _unpack(entry["steps"], count * (count - 1) // 2)
    np.fill_diagonal(root, 1.0)
    root = dtrtri(root.T, overwrite_c=True)[0].T * diagonal
    require(np.isfinite(root).all(), "the covariance is not finite")
    return root


def _rounded_steps(unit_root: Array) -> Array:
    """K's entries, row by row, for W diag(d)⁻¹."""
    inverse = np.eye(len(unit_root))
    for i in range(1, len(inverse)):
        inverse[i, :i] = -STEP * np.rint(unit_root[i, :i] @ inverse[:i, :i] / STEP)
    return inverse[np.tri(len(inverse), k=-1, dtype=bool)] / STEP


def _pack(numbers: Array) -> str:
    """A signed byte for each number. Then, as int64, those that do not fit one and stand there as −128."""
    large = np.abs(numbers) > 127
    planes = numbers[large].astype("<i8").view(np.uint8).reshape(-1, 8).T
    packer = zlib.compressobj(strategy=zlib.Z_RLE)  # Searching for longer repeats finds none.
    data = np.where(large, -128, numbers).astype(np.int8).tobytes() + planes.tobytes()
    return _text(packer.compress(data) + packer.flush())


def _unpack(text: str, count: int) -> Array:
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(_bytes(text), 9 * count + 1)
    except zlib.error as error:
        raise ValueError("the covariance cannot be unpacked") from error
    numbers = np.frombuffer(data[:count], np.int8).astype(float)
    large = np.flatnonzero(numbers == -128)
    require(unpacker.eof and len(data) == count + 8 * len(large), "the covariance has the wrong length")
    numbers[large] = np.frombuffer(data[count:], np.uint8).reshape(8, -1).T.copy().view("<i8")[:, 0]
    return numbers


def _text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def _bytes(text: str) -> bytes:
    return base64.b64decode(text, validate=True)
