"""Read two branches out of URDF text: the arm, and the one that carries the instrument."""

from dataclasses import replace

from robocal_ros.errors import InputError
from robocal_ros.kinematics.carrier import Carrier
from robocal_ros.kinematics.chain import Chain, Joint
from robocal_ros.kinematics.transforms import invert
from robocal_ros.kinematics.tree import Tree
from robocal_ros.kinematics.urdf import parse_chain, parse_links
from robocal_ros.kinematics.urdf_ends import default_base, default_tip


def parse_branches(
    text: str, base: str | None = None, tip: str | None = None, instrument_link: str | None = None
) -> tuple[Chain, Carrier | None]:
    """There is no carrier without an `instrument_link`, or if that link stands still against the base."""
    if not instrument_link:
        return parse_chain(text, base, tip), None
    tree = parse_links(text)
    arm = parse_chain(text, base, tip or _tip_beside(tree, base or default_base(tree), instrument_link))
    return arm, _carrier(text, tree, arm, instrument_link)


def _moving(joints: list[Joint]) -> list[Joint]:
    return [joint for joint in joints if joint.kind != "fixed"]


def _tip_beside(tree: Tree, base: str, link: str) -> str:
    """The default tip, once the instrument's branch is cut off where it leaves the longest other one."""
    tree.path(base)
    carrying, counts = _moving(tree.path(link)), {base: 0}
    for joint in tree.descend(base):
        counts[joint.child] = counts[joint.parent] + (joint.kind != "fixed" and joint not in carrying)
    longest = max(counts.values())
    if not longest:
        raise _rides_on_arm(link, "the arm's end")
    for cut in (joint for joint in carrying if joint.child in counts and joint.child != base):
        gone = {cut.child, *(joint.child for joint in tree.descend(cut.child))}
        if any(count == longest for name, count in counts.items() if name not in gone):
            return default_tip(Tree(tree.name, {k: v for k, v in tree.links.items() if k not in gone}), base)
    return default_tip(tree, base)


def _carrier(text: str, tree: Tree, arm: Chain, link: str) -> Carrier | None:
    to_base, to_link = tree.path(arm.base), tree.path(link)
    if (to_base[0].parent if to_base else arm.base) != (to_link[0].parent if to_link else link):
        raise InputError(f"No joints connect link '{link}' to link '{arm.base}'. Check --instrument-link.")
    up = [joint for joint in to_base if joint not in to_link]
    down = [joint for joint in to_link if joint not in to_base]
    fork = up[0].parent if up else arm.base
    if between := _moving(up):
        raise InputError(
            f"Joint '{between[0].name}' moves the base, {arm.base}, against {link}, so it must be calibrated "
            f"too. Start the chain with --base {fork}."
        )
    if not _moving(down):
        return None
    back = [Joint(j.name, "fixed", j.child, j.parent, invert(j.origin)) for j in reversed(up)]
    branch = parse_chain(text, fork, link)
    shared = sum(a.name == b.name for a, b in zip(arm.moving, branch.moving))
    if shared == len(arm.moving):
        raise _rides_on_arm(link, arm.tip)
    return Carrier(replace(branch, joints=(*back, *branch.joints), down=arm.down), shared)


def _rides_on_arm(link: str, tip: str) -> InputError:
    return InputError(
        f"Link '{link}' rides on {tip}, but --instrument-link is for another branch than the one that --tip "
        "ends. For a camera on the hand, leave it out."
    )
