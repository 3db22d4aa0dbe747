"""A simulated sensor's events as messages. rclpy's classes and those of rosbags take the same fields."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from robocal_ros.io.bags.cdr import CAMERA_INFO, IMAGE, POSE, RANGE, STRING
from robocal_ros.kinematics.transforms import Array
from robocal_ros.simulation.sensor_streams import Event

_LONGEST_WIRE = 50.0

TOPICS = {
    "board_pose": "camera/pose",
    "image": "camera/image",
    "camera_info": "camera/camera_info",
    "board": "camera/board",
    "range": "wire/range",
    "anchor": "wire/anchor",
    "contact": "contact",
}


def sensor_message(
    types: Mapping[str, Any], header: Any, event: Event, sequence: Callable[[Array], Any] = np.asarray
) -> Any:
    """`types` has the classes by their ROS names, and `sequence` makes what they hold numbers in."""
    value = event.value
    if event.role == "board_pose":
        position = types["geometry_msgs/msg/Point"](**dict(zip("xyz", value)))
        orientation = types["geometry_msgs/msg/Quaternion"](**dict(zip("xyzw", value[3:])))
        pose = types["geometry_msgs/msg/Pose"](position=position, orientation=orientation)
        return types[POSE](header=header, pose=pose)
    if event.role == "image":
        (height, width), data = value.shape, sequence(value.ravel())
        layout = {"height": height, "width": width, "encoding": "mono8", "is_bigendian": 0, "step": width}
        return types[IMAGE](header=header, data=data, **layout)
    if event.role == "camera_info":
        fields = value.camera_info()
        fields |= {name: np.array(fields[name]) for name in "krp"} | {"d": sequence(np.array(fields["d"]))}
        whole = dict.fromkeys(("x_offset", "y_offset", "height", "width"), 0)
        roi = types["sensor_msgs/msg/RegionOfInterest"](do_rectify=False, **whole)
        return types[CAMERA_INFO](header=header, binning_x=0, binning_y=0, roi=roi, **fields)
    if event.role == "range":
        fields = {"radiation_type": 0, "field_of_view": 0.0, "min_range": 0.0, "max_range": _LONGEST_WIRE}
        fields |= {"variance": 0.0} if "variance" in _field_names(types[RANGE]) else {}
        return types[RANGE](header=header, range=value, **fields)
    return types[STRING](data=value)


def _field_names(kind: Any) -> Any:
    return getattr(kind, "__dataclass_fields__", None) or kind.get_fields_and_field_types()
