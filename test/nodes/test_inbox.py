import time

import pytest
from rclpy.qos import HistoryPolicy, QoSProfile
from ros_support import graph
from std_msgs.msg import Int32

from robocal_ros.nodes.ros.inbox import Inbox


@pytest.mark.parametrize(("qos", "kept"), [({"history": HistoryPolicy.KEEP_ALL}, 50), ({"depth": 20}, 20)])
def test_all_that_waits_is_taken_at_once(qos, kept):
    with graph("inbox") as (_, client):
        inbox = Inbox(client.node, Int32, "numbers", QoSProfile(**qos), raw=False)
        publisher = client.node.create_publisher(Int32, "numbers", 100)
        client.wait(publisher.get_subscription_count, "the inbox")
        start = time.monotonic()
        assert not inbox.wait(0.05) and time.monotonic() - start > 0.04
        for number in range(50):
            publisher.publish(Int32(data=number))
        assert publisher.wait_for_all_acked() and inbox.wait(60)
        assert [message.data for _, message in inbox.take()] == list(range(50 - kept, 50))
        assert not inbox.wait(0)
