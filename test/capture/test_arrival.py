"""The order of arrival, from the stamps that each middleware gives."""

import numpy as np
import pytest

from robocal_ros.capture.arrival import Stamps, arrival_times

MS = 1_000_000
PREVIOUS, NOW = 10_000 * MS, 10_050 * MS
SENT = list(range(PREVIOUS + MS, NOW, 2 * MS))


def test_true_times_of_arrival_are_used_whatever_the_senders_clock():
    batch = [Stamps(sent - 7000 * MS, sent + 300, NOW + i) for i, sent in enumerate(SENT)]
    assert arrival_times(batch, PREVIOUS, NOW) == [sent + 300 for sent in SENT]


@pytest.mark.parametrize("stamped", [True, False], ids=["when taken", "never"])
@pytest.mark.parametrize(("offset", "error"), [(0, 0), (-7000 * MS, MS), (40 * MS, MS), (7000 * MS, MS)])
def test_without_them_messages_keep_their_place_in_time_and_none_is_held_back(stamped, offset, error):
    batch = [Stamps(sent + offset, stamped * (NOW + 9 * i + 5), NOW + 9 * i) for i, sent in enumerate(SENT)]
    found = arrival_times(batch, PREVIOUS, NOW)
    assert np.abs(np.subtract(found, SENT)).max() <= error and max(found) <= NOW


def test_senders_with_different_clocks_stay_in_the_order_of_the_topic():
    batch = [Stamps(sent - i % 2 * 7000 * MS, 0, NOW) for i, sent in enumerate(SENT)]
    found = arrival_times(batch, PREVIOUS, NOW)
    assert found == sorted(found) and np.abs(np.subtract(found, SENT)).max() <= 2 * MS
