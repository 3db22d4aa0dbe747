"""A simulated arm whose camera takes images: their corners by OpenCV's projection, or rendered."""

from functools import cache

import cv2
import numpy as np
from scipy.spatial.transform import Rotation
from support import shipped

from robocal_ros.assessment.sensors.camera import usual_view
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.vision.board import DEFAULT_BOARD
from robocal_ros.vision.rendering import SIMULATED_CAMERA

BOARD, LENS = DEFAULT_BOARD, SIMULATED_CAMERA


@cache
def image_rig(mount="hand", seed=0):
    chain = shipped("industrial6").chain
    view = usual_view(chain, mount, board=tuple(BOARD.size), field_of_view=tuple(np.radians([60, 47])))
    return camera_rig(hidden_model(chain, seed), seed, view=view)


def projected(poses, lens=LENS, points=BOARD.corners, noise=0.0, seed=0):
    """(N, C, 2) pixels of points on the board, for poses `camera_from_board`."""
    pixels = [
        cv2.projectPoints(
            points, Rotation.from_matrix(pose[:3, :3]).as_rotvec(), pose[:3, 3], lens.matrix, lens.distortion
        )[0].reshape(-1, 2)
        for pose in poses
    ]
    return np.random.default_rng(seed).normal(pixels, noise)
