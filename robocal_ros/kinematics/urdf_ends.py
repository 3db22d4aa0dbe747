"""Choose the links at which the chain starts and ends, where the user names none."""

import re

from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Joint
from robocal_ros.kinematics.tree import Tree
from robocal_ros.limits import MAX_JOINTS
from robocal_ros.words import listed

_ARM_JOINTS = 3
"""A side branch with this many joints of its own is another arm, not a finger or a counterweight."""

_FINGER = re.compile(r"finger|knuckle|thumb")
_JAW = re.compile(r"jaw|claw")
_GRIPPER = re.compile(r"grip")
_WRIST = re.compile(r"wrist|roll|pitch|yaw|rot|twist|turn|spin|tilt|fixed|static|mount|base|to_grip")
_TOOL_CENTRE = re.compile(r"(^|[_/])(tcp|tool|ee|eef|end_effector|grasp|gripper_frame)([_/]|$)")

_Route = tuple[Joint, ...]


def default_base(tree: Tree) -> str:
    """The root link. Links that no joint touches do not count."""
    roots = [root for root in tree.roots if tree.below[root]]
    if len(roots) != 1:
        raise InputError(
            f"The URDF has several unconnected trees. Name the first link with --base: {listed(roots, 40)}."
        )
    return roots[0]


def default_tip(tree: Tree, base: str) -> str:
    """The one end of the arm: its `tool0`, or its hand, or the only leaf behind the most moving joints."""
    routes = _routes(tree, base)
    jaws = _jaws(tree, routes)
    routes = {link: route for link, route in routes.items() if jaws.isdisjoint(route)}
    leaves = [link for link in routes if routes[link] and jaws.issuperset(tree.below[link])]
    if not leaves:
        raise InputError(f"No joint moves beyond link '{base}'. Check the joint types, and --base.")
    depth = max(len(routes[leaf]) for leaf in leaves)
    ends = [leaf for leaf in leaves if len(routes[leaf]) == depth]
    tools = [link for link in routes if link.endswith("tool0") and _ends_arm(routes[link], routes[ends[0]])]
    hands = _hands(tree, routes, jaws, ends)
    favourites = ["tool0"] if "tool0" in tools else tools or hands or ends
    main = routes[favourites[0]]
    rivals = [leaf for leaf in leaves if _is_other_arm(routes[leaf], main)]
    if len(favourites) == 1 and not rivals:
        return favourites[0]
    choices = dict.fromkeys([*tools, *hands, *_mounts(routes, ends), *ends, *rivals])
    raise InputError(
        f"The arm has more than one end. Name the last link with --tip: {listed(list(choices), 40)}."
    )


def too_many_joints() -> InputError:
    return InputError(
        f"The chain has more than the limit of {MAX_JOINTS} moving joints. Shorten it with --base and --tip."
    )


def _routes(tree: Tree, base: str) -> dict[str, _Route]:
    """The moving joints between the base and each link beyond it."""
    routes: dict[str, _Route] = {base: ()}
    for joint in tree.descend(base):
        routes[joint.child] = routes[joint.parent] + (() if joint.kind == "fixed" else (joint,))
        if len(routes[joint.child]) > MAX_JOINTS:
            raise too_many_joints()
    return routes


def _jaws(tree: Tree, routes: dict[str, _Route]) -> set[Joint]:
    """The joints that open a gripper on the arm. A robot that is itself a finger has none."""
    moving = {route[-1]: route[:-1] for route in routes.values() if route}
    carrying = {before for joint, route in moving.items() if not joint.mimic for before in route}
    named = {joint for joint in moving if _is_named_as_jaw(joint, joint in carrying)}
    return {joint for joint in named if moving[joint] and named.isdisjoint(moving[joint])}


def _is_named_as_jaw(joint: Joint, carries_joints: bool) -> bool:
    """Only names tell a jaw from a wrist axis. The link that a wrist turns is often called the gripper."""
    name, child = joint.name.lower(), joint.child.lower()
    if _FINGER.search(name) or _FINGER.search(child):
        return "wrist" not in name
    by_joint = _JAW.search(name) or _GRIPPER.search(name)
    by_link = _JAW.search(child) and not _WRIST.search(child)
    return bool(by_joint or by_link) and not carries_joints and not _WRIST.search(name)


def _hands(tree: Tree, routes: dict[str, _Route], jaws: set[Joint], ends: list[str]) -> list[str]:
    """For each gripper at an end: its tool centre frame if it has one, or the link that carries its jaws."""
    hands = []
    for route in dict.fromkeys(routes[end] for end in ends):
        body = [link for link in routes if routes[link] == route]
        carriers = [link for link in body if not jaws.isdisjoint(tree.below[link])]
        centres = [link for link in body if not tree.below[link] and _TOOL_CENTRE.search(link.lower())]
        if not carriers:
            return []
        hands += centres if len(centres) == 1 else carriers
    return hands


def _ends_arm(route: _Route, longest: _Route) -> bool:
    """Whether a route is most of an arm: what goes further is a hand."""
    return 2 * len(route) >= len(longest)


def _is_other_arm(route: _Route, main: _Route) -> bool:
    return (
        main[-1] not in route
        and sum(joint not in main and joint.mimic is None for joint in route) >= _ARM_JOINTS
    )


def _mounts(routes: dict[str, _Route], ends: list[str]) -> list[str]:
    """The links on the last body that all ends share, such as the flange that carries two fingers."""
    shared = tuple(joint for joint in routes[ends[0]] if all(joint in routes[end] for end in ends))
    return [link for link, route in routes.items() if shared and route == shared]
