"""From a camera's message to the board's corners in it."""

import numpy as np

from robocal_ros.capture.readings import CameraInfo, Picture, Shot
from robocal_ros.errors import InputError
from robocal_ros.vision.board import Board
from robocal_ros.vision.decoding import from_compressed, from_image
from robocal_ros.vision.detection import find_corners
from robocal_ros.vision.intrinsics import Intrinsics, from_camera_info
from robocal_ros.vision.opencv import library

RECTIFIED = "image_rect"


class BoardFinder:
    """`topic` is that of the pictures: by ROS's convention, its name says whether they are rectified."""

    def __init__(self, board: Board, topic: str = "") -> None:
        library()  # Its lack is one error at the start, and not one for each picture.
        self.board, self._rectified = board, RECTIFIED in topic
        self.camera_info: CameraInfo | None = None
        self.fault = ""
        """Why the CameraInfo was last left unused."""

    def find(self, picture: Picture) -> Shot:
        """Raises an InputError that says why there is no board."""
        grey = from_image(picture) if picture.encoding else from_compressed(picture.data)
        size = grey.shape[1], grey.shape[0]
        return Shot(grey, size, find_corners(grey, self.board), self._intrinsics(size))

    def _intrinsics(self, size: tuple[int, int]) -> Intrinsics | None:
        """A picture is worth keeping whatever is wrong with the CameraInfo."""
        self.fault = ""
        if (info := self.camera_info) is None:
            return None
        if self._rectified:
            info = info._replace(k=tuple(np.reshape(info.p, (3, 4))[:, :3].flat), d=(), distortion_model="")
        try:
            intrinsics = from_camera_info(info)
        except InputError as error:
            self.fault = f"{error} The pictures are kept without it."
            return None
        if intrinsics and intrinsics.size != size:
            self.fault = (
                f"The CameraInfo is for {intrinsics.width}x{intrinsics.height} pixels, but the pictures have "
                f"{size[0]}x{size[1]}. They are kept without it, so the lens will be fitted. Calibrate the "
                "camera at this size, or read the pictures that the CameraInfo belongs to."
            )
            return None
        return intrinsics
