import struct
import zlib
from types import SimpleNamespace

import cv2
import numpy as np
import pytest

from robocal_ros.errors import InputError
from robocal_ros.vision.decoding import from_compressed, from_image, to_png

GREY = np.linspace(0, 255, 48 * 64).reshape(48, 64).round().astype(np.uint8)


def message(pixels, encoding, padding=3, **changes):
    rows = np.pad(np.frombuffer(pixels.tobytes(), np.uint8).reshape(48, -1), ((0, 0), (0, padding)))
    fields = {"width": 64, "height": 48, "step": rows.shape[1], "data": rows.tobytes(), "encoding": encoding}
    return SimpleNamespace(**{**fields, "is_bigendian": pixels.dtype.byteorder == ">", **changes})


@pytest.mark.parametrize(
    ("encoding", "pixels"),
    [
        ("mono8", GREY),
        ("8UC1", GREY),
        ("mono16", GREY.astype("<u2") * 16),
        ("mono16", (GREY.astype(int) * 16).astype(">u2")),
        ("rgb8", np.dstack([GREY] * 3)),
        ("bgra8", np.dstack([GREY, GREY, GREY, 0 * GREY])),
        ("bgr16", np.dstack([GREY.astype("<u2") * 257] * 3)),
        ("yuv422", np.dstack([0 * GREY + 128, GREY])),
        ("yuv422_yuy2", np.dstack([GREY, 0 * GREY + 128])),
    ],
)
def test_each_encoding_gives_the_same_grey(encoding, pixels):
    assert np.array_equal(from_image(message(pixels, encoding)), GREY)


def test_a_bayer_mosaic_of_one_colour_is_even():
    mosaic = np.tile(np.array([[200, 100], [100, 40]], np.uint8), (24, 32))
    assert (from_image(message(mosaic, "bayer_rggb8")) == 110).all()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"encoding": "32FC1"}, "encoding '32FC1'"),
        ({"data": b"12"}, "cut short"),
        ({"step": 10}, "cut short"),
        ({"width": 10**6, "height": 10**6}, "must have from 1 to"),
    ],
)
def test_a_bad_message_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        from_image(SimpleNamespace(**vars(message(GREY, "mono8")) | changes))


@pytest.mark.parametrize("kind", ["png", "jpg", "tiff", "bmp", "ppm"])
def test_files_are_read_and_a_cut_one_is_refused(kind):
    data = cv2.imencode(f".{kind}", np.dstack([GREY] * 3))[1].tobytes()
    assert np.abs(from_compressed(data).astype(int) - GREY).max() <= 2 * (kind == "jpg")
    with pytest.raises(InputError, match="cannot be read"):
        from_compressed(data[: len(data) * 3 // 4])


def test_sixteen_bits_are_not_clipped():
    assert np.array_equal(from_compressed(to_png(GREY.astype(np.uint16) * 16)), GREY)


@pytest.mark.parametrize("side", [9_000, 60_000])
def test_a_huge_image_is_refused_by_its_header(side):
    data = to_png(GREY)
    header = b"IHDR" + struct.pack(">II", side, side) + data[24:29]
    with pytest.raises(InputError, match="64,000,000"):
        from_compressed(data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:])
