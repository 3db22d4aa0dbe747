"""Grey images, uint8 (H, W), from the fields of an Image message and from the bytes of a file."""

import io
import re
import warnings
from typing import Any

import numpy as np

from robocal_ros.errors import InputError
from robocal_ros.kinematics.transforms import Array
from robocal_ros.limits import MAX_PIXELS
from robocal_ros.vision.opencv import library

_ENCODING = re.compile(r"(mono|rgba?|bgra?|bayer_[rgb]{4})(8|16)|(8|16)UC([134])")
_LUMA_BYTE = {"yuv422": 1, "uyvy": 1, "yuv422_yuy2": 0, "yuyv": 0}
_LUMA_FIRST = ("nv12", "nv21", "nv24")
_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "PPM", "WEBP")


def from_image(message: Any) -> Array:
    """From anything with the fields of sensor_msgs/Image."""
    encoding, width, height, step = message.encoding, message.width, message.height, message.step
    _check_size(width, height, "The image")
    if match := _ENCODING.fullmatch(encoding):
        depth = int(match[2] or match[3]) // 8
        channels = int(match[4] or (len(match[1]) if match[1].startswith(("rgb", "bgr")) else 1))
    elif encoding in (*_LUMA_BYTE, *_LUMA_FIRST):
        depth, channels = 1, 2 if encoding in _LUMA_BYTE else 1
    else:
        raise InputError(
            f"The image has the encoding '{encoding[:40]}'. Use the camera's mono, rgb, bgr, bayer or yuv "
            "topic; a depth image does not show the board."
        )
    data, used = np.frombuffer(message.data, np.uint8), width * channels * depth
    if step < used or len(data) < step * height:
        raise InputError(
            f"The image is cut short: {len(data)} bytes in rows of {step} do not hold {width}x{height} "
            f"pixels of {encoding}. Check the camera's driver."
        )
    rows = np.ascontiguousarray(data[: step * height].reshape(height, step)[:, :used])
    pixels = rows.view(f"{'>' if message.is_bigendian else '<'}u{depth}").reshape(height, width, channels)
    if channels >= 3:
        return _eight_bits(np.ascontiguousarray(pixels[..., 1]))  # Green is the sharpest, and always second.
    grey = _eight_bits(np.ascontiguousarray(pixels[..., _LUMA_BYTE.get(encoding, 0)]))
    if encoding.startswith("bayer"):  # This kernel weighs red, green and blue 1:2:1 at every pixel.
        return library().GaussianBlur(grey, (3, 3), 0)
    return grey


def from_compressed(data: Any, what: str = "The image") -> Array:
    """From a file's bytes, or a CompressedImage's. An EXIF tag does not turn the image.

    Pillow reads the size before the pixels, and refuses a file that is cut short. OpenCV does neither.
    """
    from PIL import Image

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            with Image.open(io.BytesIO(bytes(data)), formats=_FORMATS) as image:
                _check_size(*image.size, what)
                if image.mode.startswith(("I", "F")):
                    return _eight_bits(np.array(image))
                return np.array(image.convert("RGB").getchannel("G") if image.mode != "L" else image)
    except InputError:
        raise
    except Image.DecompressionBombError as error:
        raise InputError(f"{what} has more than the limit of {MAX_PIXELS:,} pixels.") from error
    except Exception as error:  # The decoders raise all kinds for a damaged file.
        raise InputError(
            f"{what} cannot be read: it is damaged, cut short, or not PNG, JPEG, TIFF, BMP, PNM or WebP."
        ) from error


def to_png(image: Array) -> bytes:
    return library().imencode(".png", image)[1].tobytes()


def _check_size(width: int, height: int, what: str) -> None:
    if not 0 < width * height <= MAX_PIXELS:
        raise InputError(f"{what} has {width}x{height} pixels; it must have from 1 to {MAX_PIXELS:,}.")


def _eight_bits(grey: Array) -> Array:
    """Stretched to the brightest pixel, since 16 bits often hold only 10 or 12."""
    if grey.dtype.itemsize == 1:
        return grey
    values = np.nan_to_num(grey.astype(np.float32), posinf=0).clip(0)
    return (values * (255 / (values.max() or 1)) + 0.5).astype(np.uint8)
