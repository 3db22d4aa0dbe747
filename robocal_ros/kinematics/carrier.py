"""The second branch of a robot's tree: the one that carries the instrument."""

from dataclasses import dataclass, replace

from robocal_ros.kinematics.chain import Chain


@dataclass(frozen=True, eq=False)
class Carrier:
    """A pan-tilt head, a positioner or a second arm.

    `chain` leads from the arm's base link to the instrument's link. Its first `shared` moving joints are
    the arm's too, as a torso is. They move instrument and target alike, so no measurement shows them.
    """

    chain: Chain
    shared: int = 0


def both_branches(arm: Chain, carrier: Carrier | None) -> Chain:
    """The arm's joints and then the carrier's own, for their names, kinds and limits. It has no one tip."""
    if carrier is None:
        return arm
    of_arm = {joint.name for joint in arm.joints}
    own = (joint for joint in carrier.chain.moving if joint.name not in of_arm)
    return replace(arm, joints=(*arm.joints, *own))
