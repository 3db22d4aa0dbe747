"""What has gone wrong with the streams, in words."""

from robocal_ros.capture.standstill import Standstills
from robocal_ros.capture.streams import Streams

_FAULTS = {
    "malformed": "{} messages could not be decoded and were skipped.",
    "unusable_joints": "{} joint messages had no usable positions and were skipped.",
    "unstamped_joints": "Joint messages have a zero stamp, so their arrival time is used.",
    "unstamped_tracker": "{sensor} messages have a zero stamp, so their arrival time is used.",
    "lost_beam": "{} {invalid}.",
    "time_jumps": "Time jumped {} times, as when a bag loops; the streams were paired afresh each time.",
    "missed_standstills": "{} standstills gave no sample: {why}.",
    "unpaired_seconds": "{} s of motion gave no samples, because it did not reveal the tracker's delay.",
    "restless_contacts": "{} contacts gave no sample, because the joints were not still when they were told.",
    "mistyped_contacts": "{} contacts gave no sample, for a type that is unknown, or not their label's.",
    "conflicts": "Two publishers give the same joints different values ({} times). Stop the second one, "
    "often a joint_state_publisher; no sample is taken from its zeros.",
}

_INVALID = {
    "tracker": "tracker readings were zero or not finite, as when the beam is lost",
    "camera": "board poses were zero, not finite or without an orientation, as when the board is lost",
    "wire": "wire lengths were zero, not finite, or outside the message's min_range and max_range",
}


def describe_faults(streams: Streams, standstills: Standstills) -> dict[str, str]:
    """By kind."""
    noun, counts = standstills.watch.noun, {**streams.counts, "conflicts": streams.conflicts}
    why = "; ".join(f"at {count}, {obstacle}" for obstacle, count in standstills.misses.most_common(4))
    words = {
        "sensor": noun.capitalize(),
        "invalid": _INVALID[noun],
        "why": "the tracker was silent, frozen or not still" if noun == "tracker" else why,
    }
    return {kind: text.format(counts[kind], **words) for kind, text in _FAULTS.items() if counts.get(kind)}
