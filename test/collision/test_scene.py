"""Distances, proved moves and sight, against Pinocchio and against geometry worked out by hand."""

from functools import cache

import numpy as np
import pytest
from cell_support import Judge, cell_urdf, coal, collision, fixture, shaped_arm, with_fixtures
from support import random_q, shipped

from robocal_ros.collision.distances import Collider
from robocal_ros.collision.linkage import Linkage
from robocal_ros.collision.parts import Part
from robocal_ros.collision.solids import Solid, primitive
from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.transforms import apply, from_rotvec, invert, translation
from robocal_ros.kinematics.tree import Box, Cylinder, Sphere

HOME = np.zeros(6)
"""The forearm points along x at a height of 1.17 m, and the flange is at x = 0.95 m."""


def scene_of(text, tip="tool0", **options):
    return load_scene(parse_robot(text, tip=tip), **options)


def judge_of(text, tmp_path, tip="tool0"):
    (tmp_path / "cell.urdf").write_text(text)
    return Judge(tmp_path / "cell.urdf", parse_robot(text, tip=tip).joint_names)


@cache
def furnished():
    return scene_of(cell_urdf(3))


def joint(name, kind, parent, xyz, axis, shape="", extra="", limits=(-3, 3)):
    """A joint and its child, `name`_link."""
    return (
        f'<link name="{name}_link">{shape}</link><joint name="{name}" type="{kind}"><parent link="{parent}"/>'
        f'<child link="{name}_link"/><origin xyz="{xyz}" rpy="0.1 0.2 0.3"/><axis xyz="{axis}"/>{extra}'
        f'<limit lower="{limits[0]}" upper="{limits[1]}" effort="1" velocity="1"/></joint>'
    )


def odd_robot():
    """A slide between two turns, a mimic joint beside the chain, a finger, and a rail below the base."""
    box = collision("0.1 0.05 0", "0.3 0 1", '<box size="0.2 0.04 0.06"/>')
    joints = [
        joint("rail", "prismatic", "world", "0 0 0.1", "0 1 0"),
        joint("a", "revolute", "rail_link", "0 0 0.3", "0 0 1", box),
        joint("b", "prismatic", "a_link", "0.3 0 0.1", "1 0 0", box, limits=(0, 2)),
        joint("c", "revolute", "b_link", "0.3 0.1 0", "0 0.6 0.8", box),
        joint(
            "d",
            "revolute",
            "a_link",
            "0 0 0.5",
            "0 1 0",
            box,
            '<mimic joint="c" multiplier="-2" offset="1"/>',
        ),
        joint("finger", "revolute", "c_link", "0.3 0 0", "1 0 0", box),
    ]
    post = fixture("post", (1.2, 0.5, 0), '<cylinder radius="0.05" length="4"/>', parent="world")
    return parse_robot(
        f'<robot name="odd"><link name="world"/>{"".join(joints)}{post}</robot>', "rail_link", "c_link"
    )


def test_all_links_stand_where_pinocchio_has_them():
    import pinocchio as pin

    robot, q = odd_robot(), np.array([0.4, 0.7, -0.5])
    linkage = Linkage(robot.tree, robot.chain, {"rail": 0.25, "finger": 0.6})
    model = pin.buildModelFromXML(robot.text)
    values, data = dict(zip("abc", q), rail=0.25, finger=0.6, d=-2 * q[2] + 1), model.createData()
    pin.framesForwardKinematics(model, data, np.array([values[name] for name in model.names[1:]]))
    poses = {name: data.oMf[model.getFrameId(name, pin.BODY)].homogeneous for name in robot.tree.links}
    for name, pose in poses.items():
        found = linkage.link_poses(name, linkage.frames(q[None]))[0]
        np.testing.assert_allclose(found, invert(poses["rail_link"]) @ pose, atol=1e-12)
    assert Linkage(robot.tree, robot.chain, {"rail": 0.25}).assumed == {"finger": 0.0}
    with pytest.raises(InputError, match="no joint beside the chain 'a'"):
        Linkage(robot.tree, robot.chain, {"a": 0.0})


@pytest.mark.parametrize("make", [furnished, lambda: load_scene(odd_robot())])
def test_no_point_of_a_part_outruns_the_speed_that_the_proof_relies_on(make):
    scene, closest = make(), 0.0
    starts, goals = (random_q(scene.linkage.chain, 12, seed) for seed in (1, 2))
    one_joint = np.arange(starts.shape[1]) == np.arange(len(starts))[:, None]
    for a, b in zip(starts, np.where(one_joint | ~one_joint.any(axis=1, keepdims=True), goals, starts)):
        frames = scene.linkage.frames(np.linspace(a, b, 101))
        for pair, bound in zip(scene.pairs, scene.prover.speeds(a, b)):
            first, second = sorted((scene.parts[pair.a], scene.parts[pair.b]), key=lambda part: part.body)
            if first.body in (0, *scene.linkage.carriers(second.body)):
                moving = invert(first.poses(frames)) @ second.poses(frames)
                points = apply(moving[:, None], second.solid.vertices[::3])
                speed = 100 * np.linalg.norm(np.diff(points, axis=0), axis=2).max()
                assert speed <= bound + 1e-9
                closest = max(closest, speed / max(bound, 1e-3))
    assert closest > 0.95


def test_distances_are_never_overstated_and_near_ones_are_exact():
    library = coal()
    transform = getattr(library, "Transform3s", None) or library.Transform3f
    shapes = [(Box((0.3, 0.002, 0.5)), library.Box(0.3, 0.002, 0.5)), (Sphere(0.1), library.Sphere(0.1))]
    shapes += [
        (Cylinder(0.08, 0.6), library.Cylinder(0.08, 0.6)),
        (Box((0.9, 0.9, 0.9)), library.Box(0.9, 0.9, 0.9)),
    ]
    rng = np.random.default_rng(0)
    for i, j in zip(*np.triu_indices(len(shapes))):
        a, b = (Part.of("", "shape", 0, np.eye(4), primitive(shapes[k][0])) for k in (i, j))
        poses = from_rotvec(rng.normal(size=(60, 3)) * 0.3, rng.normal(size=(60, 3)))
        gaps = Collider(a).gaps(Collider(b), invert(a.body_from_part) @ poses @ b.body_from_part, 0.1)
        placed = [transform(pose[:3, :3], pose[:3, 3]) for pose in poses]
        question = library.DistanceRequest(), library.DistanceResult()
        true = []
        for pose in placed:
            question[1].clear()
            true.append(max(library.distance(shapes[i][1], transform(), shapes[j][1], pose, *question), 0))
        assert (gaps <= np.array(true) + 1e-6).all()
        assert np.abs(gaps - true)[gaps < 0.1].max() < 0.003


def test_only_a_closed_surface_has_an_inside():
    cube = primitive(Box((1, 1, 1)))
    assert cube.contains(np.full(3, 0.49)) and not cube.contains(np.array([0.51, 0, 0]))
    assert cube.scaled(np.array([1, -1, 1])).contains(np.zeros(3))
    assert not Solid(cube.vertices, cube.faces[1:]).contains(np.zeros(3))
    walls = Solid(
        np.vstack([cube.vertices, cube.vertices / 2]), np.vstack([cube.faces, cube.faces[:, ::-1] + 8])
    )
    assert walls.contains(np.full(3, 0.4)) and not walls.contains(np.zeros(3))


def test_poses_and_moves_are_judged_as_pinocchio_judges_them(tmp_path):
    scene, judge = furnished(), judge_of(cell_urdf(3), tmp_path)
    q = random_q(scene.linkage.chain, 150)

    def least_gap(pose):
        return min(gap for pair, gap in judge.gaps(pose).items() if pair != ("link_5_0", "tool0_0"))

    assert "tool0 and link_5 7." in scene.notes[1]  # Half of 15 mm.
    gaps, clear = np.array([least_gap(pose) for pose in q]), scene.clear(q)
    assert gaps[clear].min() > 0.02 and gaps[~clear].max() < 0.03
    verdicts = []
    for a, b in zip(q[clear][:40], (q[clear][:40] + q[clear][1:41]) / 2):
        least = min(map(least_gap, np.linspace(a, b, 40)))
        verdicts.append(not scene.move_objection(a, b))
        assert least >= 0.0195 if verdicts[-1] else least < 0.04
    assert 5 < sum(verdicts) < 35


@pytest.mark.parametrize("seed", range(6))
def test_no_wire_is_too_thin_to_stop_a_long_swing(seed):
    """The wire stands where only a needle on the tool can reach it, for 0.2 of the move's 5,000 mrad."""
    needle = collision("0 0 0.3", "0 0 0", '<cylinder radius="0.0001" length="0.5"/>')
    text = shaped_arm().replace('<link name="tool0">', f'<link name="tool0">{needle}')
    angle, swing = np.random.default_rng(seed).uniform(-2.4, 2.4), np.eye(6)[0] * 2.5
    for radius, blocked in ((1.49, True), (1.503, False)):
        wire = fixture("wire", radius * np.array([np.cos(angle), np.sin(angle), 0]), '<box size="0 0 4"/>')
        why = scene_of(with_fixtures(text, wire), clearance=0.0).move_objection(-swing, swing)
        assert (f"{(angle + 2.5) / 5:.0%} of the way, tool0" in why and "wire" in why) if blocked else not why


def test_a_link_wholly_inside_an_obstacle_is_not_clear():
    scene = scene_of(shaped_arm(), boxes=[[[-0.6, -0.6, -0.1], [2.0, 0.6, 2.0]]])
    assert "obstacle 1" in scene.objections(HOME[None])[0]
    assert not scene.clear(random_q(scene.linkage.chain, 200)).any()


def test_a_room_in_one_mesh_is_walls_and_posts_and_not_one_solid(tmp_path):
    import trimesh

    posts = [trimesh.creation.cylinder(0.02, 2.5, transform=translation([0.8, y, 1])) for y in (-0.5, 0.5)]
    room = trimesh.util.concatenate([trimesh.creation.box([2.4, 5, 5]), *posts])
    room.export(tmp_path / "room.stl")
    text = with_fixtures(shaped_arm(), fixture("room", (0, 0, 0), f'<mesh filename="{tmp_path}/room.stl"/>'))
    scene, judge = scene_of(text), judge_of(text, tmp_path)
    assert sum(len(part.solid.faces) for part in scene.parts if part.name == "room") == len(room.faces)
    q = random_q(scene.linkage.chain, 300)
    clear, touches = scene.clear(q), np.array([judge.contact(pose) is not None for pose in q])
    assert clear.mean() > 0.5 and touches.sum() > 10 and not (clear & touches).any()
    assert "room" in scene.move_objection(HOME, np.eye(6)[0])


def test_a_robot_may_leave_the_clearance_but_not_a_contact_and_may_not_come_nearer():
    def wall(gap):
        return scene_of(shaped_arm(), boxes=[[[1.02 + gap, -1, 0], [1.5, 1, 2]]])

    back, on = np.array([0, -0.3, 0, 0, 0, 0]), np.array([0, 0.002, 0, 0, 0, 0])
    assert not wall(0.004).move_objection(HOME, back)
    assert wall(0.004).move_objection(back, HOME) == "at its end, tool0 is 4.0 mm from obstacle 1"
    assert "at its end" in wall(0.004).move_objection(HOME, on)
    assert wall(-0.001).move_objection(HOME, back) == "at its start, tool0 touches obstacle 1"


def test_pairs_that_always_touch_are_left_out_and_named_but_an_obstacle_beside_the_base_is_not():
    low_post = fixture("post", (0, 0.2, 0.4), '<box size="0.05 0.05 0.1"/>')
    scene = scene_of(with_fixtures(shaped_arm(), low_post))
    links = ["base_link", *(f"link_{i}" for i in range(1, 7))]
    assert [(a.name, b.name) for a, b in scene.touching] == list(zip(links, links[1:]))  # noqa: RUF007
    assert "base_link and link_1" in scene.notes[0]
    assert scene.objections(np.array([HOME, [1.57, 0, 0, 0, 0, 0]])).tolist() == ["", "link_1 near post"]


def test_an_arm_without_shapes_counts_as_rods_and_without_obstacles_there_is_no_scene():
    robot = shipped("industrial6")
    assert load_scene(robot) is None
    scene = load_scene(robot, boxes=[[[0.5, 0.3, 0], [0.6, 0.31, 2]]])
    assert "link_4" in scene.move_objection(HOME, np.eye(6)[0]) and not scene.move_objection(
        HOME, -np.eye(6)[0]
    )
    assert "count as rods" in scene.notes[0]


def test_with_no_pair_to_check_everything_is_clear():
    shape = collision("0 0 0", "0 0 0", '<sphere radius="0.1"/>')
    turn = joint("a", "revolute", "base", "0 0 0", "0 0 1", shape)
    text = f'<robot name="r"><link name="base"/>{turn}</robot>'
    scene = scene_of(text, tip="a_link")
    assert scene.clear(np.zeros((2, 1))).all() and not scene.move_objection(np.zeros(1), np.ones(1))


def test_a_shape_hides_the_reflector_unless_it_houses_the_tracker():
    target, eye = np.array([0.0, 0.0, 0.1]), np.array([4.0, 0.0, 1.17])
    housing = fixture("tracker", eye, '<sphere radius="0.2"/>')
    for y, seen in ((0.0, False), (0.025, False), (0.04, True)):
        post = fixture("post", (2.5, y, 1), '<cylinder radius="0.02" length="2"/>')
        scene = scene_of(with_fixtures(shaped_arm(), post, housing), target=target)
        assert scene.in_sight(HOME[None], target, eye)[0] == seen
    assert not scene.in_sight(HOME[None], target, apply(translation([-7, 0, 0]), eye))[0]  # Behind the arm.
