"""The second branch of a robot's tree: the one that carries the instrument."""

from dataclasses import dataclass

from robocal_ros.kinematics.chain import Chain


@dataclass(frozen=True, eq=False)
class Carrier:
    """A pan-tilt head, a positioner or a second arm.

    `chain` leads from the arm's base link to the instrument's link. Its first `shared` moving joints are
    the arm's too, as a torso is. They move instrument and target alike, so no measurement shows them.
    """

    chain: Chain
    shared: int = 0
