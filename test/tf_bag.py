"""Rewrite a simulated bag as another cell would have recorded it."""

import numpy as np
from rosbags.rosbag2 import Reader, Writer
from rosbags.typesys import Stores, get_typestore

STAND = np.array([0.5, -1.0, 2.0])
"""Where the frame `head`, in which the tracker measures, is in `cell`."""

PENDANT_MAP = "joint_map:\n  joint_3: {coupling: {joint_2: 1}}\n"


def rewrite_bag(source, path, scale=1.0, on_tf=False, pendant=False, angle_scale=1.0):
    store, connections = get_typestore(Stores.ROS2_JAZZY), {}

    def make(kind, *fields):
        return store.types[kind.replace("/", "/msg/")](*fields)

    def tf(stamp, parent, child, xyz):
        parts = make("geometry_msgs/Vector3", *xyz), make("geometry_msgs/Quaternion", 0.0, 0.0, 0.0, 1.0)
        header, transform = make("std_msgs/Header", stamp, parent), make("geometry_msgs/Transform", *parts)
        return make("tf2_msgs/TFMessage", [make("geometry_msgs/TransformStamped", header, child, transform)])

    def write(topic, time, message):
        if topic not in connections:
            connections[topic] = writer.add_connection(topic, message.__msgtype__, typestore=store)
        writer.write(connections[topic], time, store.serialize_cdr(message, message.__msgtype__))

    with Reader(source) as reader, Writer(path, version=8) as writer:
        for connection, time, data in reader.messages():
            topic, message = connection.topic, store.deserialize_cdr(data, connection.msgtype)
            if topic == "/joint_states":
                q = message.position.copy()
                q[2] -= pendant * q[1]
                message.position = angle_scale * q
            elif topic == "/tracker/point":
                xyz, stamp = (
                    np.array([message.point.x, message.point.y, message.point.z]),
                    message.header.stamp,
                )
                message.point = make("geometry_msgs/Point", *(scale * xyz))
                if on_tf:
                    if "/tf_static" not in connections:
                        write("/tf_static", time, tf(stamp, "cell", "head", scale * STAND))
                    topic, message = "/tf", tf(stamp, "head", "smr", scale * (xyz - STAND))
            write(topic, time, message)
    return path
