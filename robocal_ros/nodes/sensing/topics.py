"""The topics that capture listens to, by role."""

from geometry_msgs.msg import PointStamped, PoseStamped
from rclpy.qos import DurabilityPolicy, QoSProfile, ReliabilityPolicy
from sensor_msgs.msg import CameraInfo, CompressedImage, Image, JointState, Range
from std_msgs.msg import String
from tf2_msgs.msg import TFMessage

from robocal_ros.capture.settings import TrackerSource

STREAMS = {
    "joint_states": (JointState, "joint_states"),
    "point": (PointStamped, "tracker/point"),
    "pose": (PoseStamped, "tracker/pose"),
    "tf": (TFMessage, "/tf"),
    "tf_static": (TFMessage, "/tf_static"),
    "target": (String, "tracker/target"),
    "setup": (String, "tracker/setup"),
    "board_pose": (PoseStamped, "camera/pose"),
    "image": (Image, "camera/image"),
    "compressed": (CompressedImage, "camera/image"),
    "camera_info": (CameraInfo, "camera/camera_info"),
    "board": (String, "camera/board"),
    "range": (Range, "wire/range"),
    "anchor": (String, "wire/anchor"),
    "contact": (String, "contact"),
}

_OF_KIND = {
    "tracker": ("point", "pose"),
    "camera": ("board_pose",),
    "image": ("image", "camera_info"),
    "distance": ("range", "anchor"),
    "contact": (),
}

SENSOR = QoSProfile(depth=5000, reliability=ReliabilityPolicy.BEST_EFFORT)
"""A best-effort subscription hears every kind of driver, and never holds one up."""

STATIC_TF = QoSProfile(depth=1000, durability=DurabilityPolicy.TRANSIENT_LOCAL)
_LATCHED, _PASSING = (
    QoSProfile(depth=10, durability=kind)
    for kind in (DurabilityPolicy.TRANSIENT_LOCAL, DurabilityPolicy.VOLATILE)
)
_QOS = {
    **{label: [_PASSING, _LATCHED] for label in ("target", "setup", "anchor")},
    "tf_static": [STATIC_TF],
    "camera_info": [SENSOR, _LATCHED],
    "contact": [_PASSING],  # An old one would be taken for the present pose's.
}


def roles_of(source: TrackerSource) -> list[str]:
    own = ("tf", "tf_static") if source.on_tf else _OF_KIND[source.kind]
    return ["joint_states", *own, "target", "setup", "contact"]


def profiles_of(role: str) -> list[QoSProfile]:
    """One subscription is made with each."""
    return _QOS.get(role, [SENSOR])
