"""When messages arrived, on a middleware that does not say.

Fast DDS stamps a message when it arrives. Cyclone DDS stamps it when it is taken, which says nothing
about its place among the messages of other topics. Both pass on the time at which it was sent, by the
sender's clock. All times are in ns.
"""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

_TRANSIT = 20_000_000
"""A message may have been on its way for this long when the previous batch was taken."""


class Stamps(NamedTuple):
    sent: int
    received: int  # As the middleware gives it; 0 if it gives none.
    asked: int  # Just before the call that took the message.


def arrival_times(batch: Sequence[Stamps], previous: int, now: int) -> list[int]:
    """For the messages of one topic, which were taken from `now` on, and had not come at `previous`.

    Times of sending are used as they are if they fit between the two. If not, the sender's clock is off:
    they keep their intervals, and end at `now`.
    """
    if any(0 < stamps.received < stamps.asked for stamps in batch):
        return [stamps.received for stamps in batch]
    fits = all(previous - _TRANSIT <= stamps.sent <= stamps.asked for stamps in batch)
    shift = 0 if fits else now - max(stamps.sent for stamps in batch)
    return list(accumulate((max(stamps.sent + shift, previous - _TRANSIT) for stamps in batch), max))
