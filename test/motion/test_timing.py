import numpy as np
import pytest
from support import SHIPPED, random_q, shipped

from robocal_ros.errors import InputError
from robocal_ros.motion.timing import check_limits, move_time


@pytest.mark.parametrize("name", SHIPPED)
@pytest.mark.parametrize("speeds", [(0.25, 0.05), (100.0, 100.0)])
def test_a_quintic_move_keeps_to_the_speed_limits(name, speeds):
    chain = shipped(name).chain
    start, goal = random_q(chain, 2)
    time = move_time(chain, start, goal, *speeds)
    s = np.linspace(0, 1, 2001)[:, None]
    q = start + (goal - start) * (10 * s**3 - 15 * s**4 + 6 * s**5)
    share = (
        np.abs(np.diff(q, axis=0))
        * 2000
        / time
        / np.minimum(np.where(chain.prismatic, *speeds[::-1]), chain.limits[2])
    )
    assert share.max() == pytest.approx(1, abs=1e-4)


@pytest.mark.parametrize("value", [90.0, np.nan])
def test_a_pose_beyond_the_limits_is_named(value):
    q = np.zeros((3, 6))
    q[2, 1] = value
    with pytest.raises(InputError, match="Pose 3 has joint_2"):
        check_limits(shipped("industrial6").chain, q)
