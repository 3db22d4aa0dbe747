"""Chains read from URDF text agree with Pinocchio, before and after new origins are written."""

import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation
from support import SHIPPED, package_file, pinocchio_poses, random_q, shipped
from urdf_text import joint, series, urdf

from robocal_ros.errors import InputError
from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import from_rotvec, from_rpy
from robocal_ros.kinematics.urdf import parse_chain
from robocal_ros.kinematics.urdf_patch import patch_origins

COMPAS = "data/robot_library/{}/urdf/robot_description.urdf"
VENDORS = [
    ("compas_fab", COMPAS.format("abb_irb120_3_58"), None, None, 6),
    ("compas_fab", COMPAS.format("abb_irb4600_40_255"), None, None, 6),
    ("compas_fab", COMPAS.format("ur5_robot"), None, None, 6),
    ("compas_fab", COMPAS.format("ur10e_robot"), "shoulder_link", "flange", 5),
    ("compas_fab", COMPAS.format("panda"), None, "panda_hand_tcp", 7),
    ("compas_fab", COMPAS.format("panda"), None, "panda_rightfinger", 8),
    ("compas_fab", COMPAS.format("rfl"), None, "robot21_tool0", 9),
    ("rtbdata", "xacro/abb_irb140_description/urdf/irb140.urdf", None, None, 6),
    ("rtbdata", "xacro/kuka_description/kuka_kr210/urdf/kr210l150.urdf", None, None, 6),
    ("rtbdata", "xacro/kuka_description/kuka_lbr_iiwa/urdf/lbr_iiwa_14_r820.xacro", None, None, 7),
    ("rtbdata", "xacro/unimation_puma560_description/urdf/puma560_robot.urdf", None, None, 6),
    ("rtbdata", "xacro/qut_frankie_description/robots/frankie_arm.urdf.xacro", None, None, 9),
    ("rtbdata", "xacro/trossen_descriptions/urdf/wx250s.urdf.xacro", None, "/ee_gripper_link", 6),
]


def assert_agrees(text, chain):
    q = random_q(chain, 8)
    np.testing.assert_allclose(
        forward_kinematics(chain, q), pinocchio_poses(text, chain, q), rtol=1e-13, atol=1e-11
    )


def moved(chain, seed=0):
    errors = np.random.default_rng(seed).normal(0, 1e-3, (len(chain.joints), 2, 3))
    return {j.name: j.origin @ from_rotvec(*error) for j, error in zip(chain.joints, errors)}


@pytest.mark.parametrize(("package", "file", "base", "tip", "count"), VENDORS)
def test_vendor_files(package, file, base, tip, count):
    robot = load_robot(package_file(package, file), base, tip)
    assert len(robot.chain.joint_names) == count
    assert_agrees(robot.text, robot.chain)
    origins = moved(robot.chain)
    assert_agrees(patch_origins(robot.text, origins), robot.chain.with_origins(origins))


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_files(name):
    assert_agrees(shipped(name).text, shipped(name).chain)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("gap", [0, 1e-15, 1e-12, 1e-9, -1e-8, 1e-6, 1e-3])
def test_written_origins_near_a_pitch_of_90_degrees(sign, gap):
    robot = shipped("ur_type")
    origin = from_rpy([0.1, 0, 0.2], [0.3, sign * np.pi / 2, -1.1]) @ from_rotvec([0, 0, 0], [gap, -gap, gap])
    origins = dict.fromkeys(robot.chain.joint_names, origin)
    text = patch_origins(robot.text, origins)
    assert_agrees(text, robot.chain.with_origins(origins))
    assert_agrees(text, parse_chain(text))


TRIPLES = st.lists(st.integers(-300, 300), min_size=3, max_size=3).filter(any)
KINDS = st.sampled_from(["revolute", "continuous", "prismatic", "fixed"])


@given(st.lists(st.tuples(KINDS, st.integers(0, 2), TRIPLES, TRIPLES, TRIPLES), min_size=1, max_size=10))
def test_any_chain_inside_any_tree(joints):
    parts = [joint("base", "l0")]
    for i, (kind, back, *triples) in enumerate(joints):
        xyz, rpy, axis = (" ".join(str(value / 100) for value in triple) for triple in triples)
        inside = f'<origin xyz="{xyz}" rpy="{rpy}"/><axis xyz="{axis}"/>'
        parts.append(joint(f"l{max(i - back, 0)}", f"l{i + 1}", kind, inside))
    text = urdf(*reversed(parts))
    assert_agrees(text, parse_chain(text, tip=f"l{len(joints)}"))


def test_mimic_joints_follow_the_independent_joint_behind_them():
    text = urdf(
        joint("base", "a"),
        joint("a", "b", inside='<mimic joint="to_a" multiplier="-2" offset="0.1"/>'),
        joint("b", "c", inside='<mimic joint="to_b" multiplier="0.5" offset="0.2"/>'),
    )
    chain = parse_chain(text)
    assert chain.joint_names == ("to_a",)
    turned = from_rpy([0, 0, 0], [0.3 + (-0.6 + 0.1) + (0.5 * -0.5 + 0.2), 0, 0])
    np.testing.assert_allclose(forward_kinematics(chain, [0.3]), turned, atol=1e-15)


def test_masses_include_side_branches_and_the_hand():
    import pinocchio as pin

    robot = load_robot(package_file("compas_fab", COMPAS.format("rfl")), tip="robot11_link_4")
    ur = load_robot(package_file("compas_fab", COMPAS.format("ur10e_robot")), tip="wrist_1_link")
    for text, chain in ((ur.text, ur.chain), (robot.text, robot.chain)):
        model = pin.buildModelFromXML(text)
        data = model.createData()
        pin.centerOfMass(model, data, pin.neutral(model), True)
        last = model.getJointId(chain.joints[-1].name)
        assert chain.joints[-1].mass == pytest.approx(data.mass[last])
        assert sum(j.mass for j in chain.joints[chain.joints.index(chain.moving[0]) :]) == pytest.approx(
            data.mass[model.getJointId(chain.moving[0].name)]
        )
        if data.mass[last]:
            np.testing.assert_allclose(chain.joints[-1].centre_of_mass, data.com[last], atol=1e-9)
    assert ur.chain.joints[-1].mass > 2


def test_gravity_in_a_wall_mounted_base():
    text = urdf(joint("base", "mount", "fixed", f'<origin rpy="0 {np.pi / 2} 0"/>'), joint("mount", "a"))
    np.testing.assert_allclose(parse_chain(text, base="mount").down, [1, 0, 0], atol=1e-15)
    assert list(parse_chain(text).down) == [0, 0, -1]


def test_limits_that_nobody_entered_are_infinite():
    text = urdf(
        joint("base", "a", "continuous"),
        joint("a", "b", inside='<limit effort="0" velocity="0"/>'),
        joint("b", "c"),
    )
    assert np.array(parse_chain(text).limits).T.tolist() == [
        [-np.inf, np.inf, 3],
        [-np.inf, np.inf, np.inf],
        [-2, 2, 3],
    ]


ARM = series("base", "a", "b", "c", "d")
BOTH = '<origin rpy="0 0 0" quat_xyzw="0 0 0 1"/>'


def version(number, text):
    return text.replace("<robot ", f'<robot version="{number}" ')


def for_pinocchio(text):
    """The Pinocchio that goes with NumPy 1 reads only URDF 1.0, so SciPy turns the quaternions for it."""
    if np.lib.NumpyVersion(np.__version__) >= "2.0.0":
        return text

    def as_rpy(found):
        return 'rpy="{} {} {}"'.format(*Rotation.from_quat(np.array(found[1].split(), float)).as_euler("xyz"))

    return re.sub(r'quat_xyzw="(.*?)"', as_rpy, re.sub(r'version="1\.[12]"', 'version="1.0"', text))


@pytest.mark.parametrize("number", ["1.1", "1.2"])
def test_quaternions_are_read_and_written_back(number):
    turned = '<origin xyz="0.1 0 0.3" quat_xyzw="0.1 -0.5 0.5 0.7"/>'
    parts = joint("base", "a", inside=turned), joint("a", "b", inside='<origin rpy="1 0 2"/>')
    text = version(number, urdf(*parts))
    chain = parse_chain(text)
    assert_agrees(for_pinocchio(text), chain)
    patched = patch_origins(text, moved(chain))
    assert (patched.count("quat_xyzw"), patched.count("rpy")) == (1, 1)
    assert_agrees(for_pinocchio(patched), chain.with_origins(moved(chain)))


def test_a_robot_that_is_a_finger_keeps_its_joints():
    assert parse_chain(urdf(series("base", "finger_1", "finger_2", "finger_3"))).tip == "finger_3"


def test_flaws_outside_the_chain_do_no_harm(capsys):
    flawed = (
        '<link name="e"><visual/><collision><geometry><cone/></geometry></collision>'
        '<inertial><mass value="2"/><inertia ixx="?"/></inertial></link>'
        '<joint name="to_e" type="revolute" vendor="x"><parent link="d"/><child link="e"/>'
        '<limit lower="-1" upper="1"/><dynamics damping="high"/><safety_controller/></joint>'
        '<transmission name="t"/><material name="m"/><ros2_control/>'
    )
    aside = joint("base", "x", "hinge", '<origin xyz="a"/>') + joint("a", "y", inside='<limit lower="low"/>')
    chain = parse_chain(urdf(ARM, flawed, aside).replace(' name="r"', ""))
    assert (chain.tip, chain.joints[-1].mass, chain.joints[-1].upper) == ("e", 2, 1)
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("parts", "tip"),
    [
        ([joint("base", "pedestal", "fixed"), joint("a", "counterweight")], "d"),
        ([joint("d", "ee_link", "fixed"), joint("d", "tool0", "fixed")], "tool0"),
        ([joint("d", "tool0", "fixed"), joint("tool0", "left"), joint("tool0", "right")], "tool0"),
        ([joint("d", "camera", "fixed"), joint("d", "ur_tool0", "fixed")], "ur_tool0"),
        ([joint("base", "tool0", "fixed"), '<link name="stray"/>'], "d"),
        ([joint("d", "moving_jaw", name="6")], "d"),
        ([joint("d", "e", name="Jaw"), joint("e", "pad", "fixed")], "d"),
        ([joint("d", "e", name="gripper"), joint("d", "gripper_frame_link", "fixed")], "gripper_frame_link"),
        ([joint("d", "hand", "fixed"), joint("hand", "finger_1"), joint("hand", "finger_2")], "hand"),
        ([joint("d", "camera", "fixed"), joint("d", "knuckle"), joint("knuckle", "pad")], "d"),
        ([joint("d", "Fixed_Jaw", name="5"), joint("Fixed_Jaw", "Moving_Jaw", name="6")], "Fixed_Jaw"),
        ([joint("d", "e", name="gripper_joint"), joint("e", "finger")], "e"),
        ([joint("d", "gripper_link", name="joint_5")], "gripper_link"),
        ([joint("d", "e", name="gripper_roll")], "e"),
        ([joint("b", "trolley", "floating", '<axis xyz="0 0 0"/>')], "d"),
    ],
)
def test_the_default_tip(parts, tip):
    chain = parse_chain(urdf(ARM, *parts))
    assert (chain.base, chain.tip) == ("base", tip)


@pytest.mark.parametrize(
    ("text", "links", "message"),
    [
        (urdf(ARM, joint("d", "left"), joint("d", "right")), {}, "--tip: d, left, right"),
        (urdf(ARM, series("base", "x", "y", "z")), {}, "--tip: d, z"),
        (urdf(ARM, '<link name="other"/>', joint("other", "e")), {}, "--base: base, other"),
        (urdf(ARM), {"tip": "flange"}, "no link 'flange'. Choose from: base, a, b, c, d"),
        (urdf(ARM), {"base": "world"}, "no link 'world'"),
        (urdf(ARM), {"base": "c", "tip": "b"}, "lead to it: base, a"),
        (urdf(ARM), {"base": "b", "tip": "b"}, "does not lie beyond"),
        (urdf(joint("base", "a", "fixed")), {}, "No joint moves"),
        (urdf(joint("base", "a", "floating"), joint("a", "b")), {}, "--base a"),
        (urdf(joint("base", "a", "hinge")), {}, "type 'hinge'"),
        (urdf(joint("bsae", "a")), {}, "'bsae', which the URDF does not define"),
        (urdf(ARM, joint("d", "a")), {}, "two links named 'a'"),
        (urdf(joint("b", "a"), joint("a", "b")), {}, "form a loop"),
        (urdf(ARM, joint("d", "e").replace('child link="e"', 'child link="b"')), {}, "must be a tree"),
        (urdf(joint("base", "a", inside='<origin xyz="0,1 0 0"/>')), {}, "joint 'to_a'.*3 numbers"),
        (urdf(joint("base", "a", inside='<origin rpy="nan 0 0"/>')), {}, "3 numbers"),
        (urdf(joint("base", "a", inside='<origin xyz="${x} 0 0"/>')), {}, "Expand the xacro"),
        (urdf(joint("base", "a", inside='<axis xyz="0 0 0"/>')), {}, "is zero"),
        (urdf(joint("base", "a", inside='<limit lower="1" upper="-1"/>')), {}, "lower limit above"),
        (urdf(joint("base", "a", inside='<mimic joint="to_a"/>')), {}, "mimics 'to_a'"),
        (urdf(joint("base", "a", inside='<origin quat="0 0 0 1"/>')), {}, "'to_a'.*unknown attribute 'quat'"),
        (urdf(joint("base", "a", inside='<origin quat_xyzw="0 0 0 1"/>')), {}, 'Add version="1.1"'),
        (version("1.1", urdf(joint("base", "a", inside=BOTH))), {}, "both rpy and quat_xyzw"),
        (version("1.1", urdf(joint("base", "a", inside='<origin quat_xyzw="0 0 0 0"/>'))), {}, "length 0"),
        (version("2.0", urdf(ARM)), {}, 'version="2.0"'),
        (version("1.3", urdf(ARM)), {}, 'version="1.3"'),
        (urdf(ARM)[:-20], {}, "cut short"),
        (urdf(ARM, "<gazebo>"), {}, "line 1.*Close <gazebo>"),
        (urdf(ARM, "<!-- a -- b -->"), {}, "no '--' inside a comment"),
        (urdf(ARM, "<xacro:arm/>"), {}, "got xacro"),
        (urdf(), {}, "no joints"),
        ("<sdf/>", {}, "got <sdf>"),
        ("/opt/cell/arm.urdf", {}, "got the path '/opt/cell/arm.urdf'"),
        (" ", {}, "is empty"),
    ],
)
def test_one_clear_message(text, links, message):
    with pytest.raises(InputError, match=message):
        parse_chain(text, **links)


def test_namespaces_vendor_tags_and_entities():
    plain = urdf(joint("base", "a", inside='<origin xyz="0.5 0 0"/>'), joint("a", "b"))
    extras = '<transmission><joint name="to_a"/></transmission><v:note x="1"/>'
    texts = [
        plain.replace("<robot ", '<robot xmlns="http://www.ros.org" ').replace(
            "</robot>", extras + "</robot>"
        ),
        plain.replace("<", "<u:").replace("<u:/", "</u:"),
        '<!DOCTYPE robot [<!ENTITY half "0.5">]>' + plain.replace("0.5", "&half;"),
    ]
    for text in texts:
        chain = parse_chain(text)
        assert_agrees(plain, chain)
        origins = moved(chain)
        again = parse_chain(patch_origins(text, origins))
        np.testing.assert_allclose(again.links, chain.with_origins(origins).links, atol=1e-15)
