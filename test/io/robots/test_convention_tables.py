"""Tables written and read back. Pinocchio judges both the original URDF and the one made from the table."""

from dataclasses import replace

import numpy as np
import pytest
import yaml
from chains import RELATIONS, VENDORS, random_chain, renamed, tilted, typed, vendor
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import expm
from support import SHIPPED, pinocchio_poses, random_q, shipped

from robocal_ros.errors import InputError
from robocal_ros.io.robots.convention_reader import CONVENTIONS, parse_table
from robocal_ros.io.robots.convention_writer import format_table
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.chain import Mimic
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import from_dict
from robocal_ros.kinematics.urdf_writer import chain_urdf


def round_trip(chain, convention, mm_deg=False):
    return parse_table(format_table(chain, convention, mm_deg), "table")


def worst_error(chain, urdf, mm_deg=False):
    q = random_q(chain, 5)
    expected, errors = pinocchio_poses(urdf, chain, q), []
    for convention in CONVENTIONS:
        back = round_trip(chain, convention, mm_deg)
        assert (back.joint_names, back.base, back.tip) == (chain.joint_names, chain.base, chain.tip)
        errors.append(np.abs(pinocchio_poses(chain_urdf(back), back, q) - expected).max())
    print(f"round trip within {max(errors):.1e}")
    return max(errors)


@pytest.mark.parametrize("name", [*SHIPPED, *VENDORS])
def test_real_arms_round_trip(name):
    robot = shipped(name) if name in SHIPPED else vendor(name)
    assert worst_error(robot.chain, robot.text) < 1e-9
    np.testing.assert_allclose(round_trip(robot.chain, "dh", mm_deg=True).limits, robot.chain.limits)


@settings(max_examples=25)
@given(
    st.lists(st.tuples(st.sampled_from(RELATIONS), st.booleans()), min_size=1, max_size=7),
    st.integers(0, 10**6),
    st.booleans(),
)
def test_random_chains_round_trip(joints, seed, mm_deg):
    chain = random_chain(*zip(*joints), seed)
    assert worst_error(chain, chain_urdf(chain), mm_deg) < 1e-9


@pytest.mark.parametrize("size", 10.0 ** np.arange(-11, -1))
@pytest.mark.parametrize("name", ["ur_type", "scara"])
def test_nearly_parallel_axes_round_trip(name, size):
    chain = tilted(shipped(name).chain, size)
    assert worst_error(chain, chain_urdf(chain)) < 1e-7
    assert round_trip(chain, "dh").reach < 2 * chain.reach


@pytest.mark.parametrize("seed", range(8))
def test_tilts_that_only_some_rows_can_ignore(seed):
    chain = tilted(random_chain(["skew", "parallel", "antiparallel", "parallel"], [0] * 4, seed), 1e-8, seed)
    assert worst_error(chain, chain_urdf(chain)) < 1e-7


def step(key, value):
    """One elementary transform, by the matrix exponential."""
    generator = np.zeros((4, 4))
    i, j = {"a": (0, 3), "d": (2, 3), "alpha": (2, 1), "beta": (0, 2), "theta": (1, 0)}[key]
    generator[i, j], generator[j, i] = value, -value * (j < 3)
    return expm(generator)


@pytest.mark.parametrize(
    ("convention", "order"),
    [("dh", "theta d a alpha"), ("mdh", "alpha a d theta"), ("hayati", "theta d a alpha beta")],
)
def test_dh_tables_mean_what_textbooks_say(convention, order):
    chain = tilted(random_chain(RELATIONS, [0, 1, 0, 0, 0], 1), 1e-3)
    table, q = yaml.safe_load(format_table(chain, convention)), random_q(chain, 1)[0]
    pose = from_dict(table["base"])
    for row, position in zip(table["joints"], q):
        moved = "d" if row["type"] == "prismatic" else "theta"
        for key in order.split():
            pose = pose @ step(key, row.get(key, 0) + position * (key == moved))
    np.testing.assert_allclose(pose @ from_dict(table["tool"]), forward_kinematics(chain, q), atol=1e-10)


@pytest.mark.parametrize("convention", ["poe", "poe-body"])
def test_screw_tables_mean_what_textbooks_say(convention):
    chain = random_chain(RELATIONS, [0, 1, 0, 0, 0], 2)
    table, q = yaml.safe_load(format_table(chain, convention)), random_q(chain, 1)[0]
    motion = np.eye(4)
    for row, position in zip(table["joints"], q):
        (x, y, z), v = row["w"], row["v"]
        motion = motion @ expm(
            position * np.array([[0, -z, y, v[0]], [z, 0, -x, v[1]], [-y, x, 0, v[2]], [0] * 4])
        )
    home = from_dict(table["home"])
    pose = motion @ home if convention == "poe" else home @ motion
    np.testing.assert_allclose(pose, forward_kinematics(chain, q), atol=1e-12)


def column(chain, convention, key):
    return [row.get(key, 0) for row in yaml.safe_load(format_table(chain, convention, True))["joints"]]


def test_tables_equal_the_vendors_own():
    ur5, panda = shipped("ur_type").chain, parse_robot(vendor("panda").text, tip="panda_link7").chain
    assert column(ur5, "dh", "d_mm") == [89.159, 0, 0, 109.15, 94.65, 82.3]
    assert column(ur5, "dh", "a_mm") == [0, -425, -392.25, 0, 0, 0]
    assert column(ur5, "dh", "alpha_deg") == [90, 0, 0, 90, -90, 0]
    assert column(panda, "mdh", "d_mm") == pytest.approx([333, 0, 316, 0, 384, 0, 0], abs=1e-6)
    assert column(panda, "mdh", "a_mm") == pytest.approx([0, 0, 0, 82.5, -82.5, 0, 88], abs=1e-6)
    assert column(panda, "mdh", "alpha_deg") == pytest.approx([0, -90, 90, 90, -90, 90, 90])


@pytest.mark.parametrize("name", ["ur_type", "industrial6", "arm7"])
def test_a_calibrated_hayati_table_stays_next_to_the_nominal_one(name):
    chain = shipped(name).chain
    for seed in range(3):
        for key, most in (("theta_deg", 1.5), ("alpha_deg", 1.5), ("d_mm", 10), ("a_mm", 10)):
            change = np.subtract(
                column(tilted(chain, 1e-3, seed), "hayati", key), column(chain, "hayati", key)
            )
            assert np.abs((change + 180) % 360 - 180 if "deg" in key else change).max() < most


def test_a_typed_table_needs_only_its_figures():
    text = """
    Convention: DH
    tool: {xyz_mm: [0, 0, 45]}
    joints:
      - {d_mm: 349, a: 16e-3, alpha: -pi/2}
      - {a_mm: 221}
      - {a: "0.221"}
      - {alpha_deg: -90}
      - {d: 0.1}
    """
    chain, robot = parse_table(text, "table"), shipped("scorbot")
    q = random_q(robot.chain, 5)
    np.testing.assert_allclose(
        pinocchio_poses(chain_urdf(chain), chain, q), pinocchio_poses(robot.text, robot.chain, q), atol=1e-12
    )


def test_mimic_joints_and_wide_limits_survive():
    first, second, *rest = shipped("scorbot").chain.joints
    joints = (
        replace(first, lower=-999.0, upper=999.0),
        replace(second, mimic=Mimic(first.name, -0.5, 0.1)),
        *rest,
    )
    chain = replace(shipped("scorbot").chain, joints=joints)
    back = parse_robot(chain_urdf(round_trip(chain, "mdh"))).chain
    assert back.moving[1].mimic == joints[1].mimic
    assert back.moving[0].upper == pytest.approx(999)
    assert worst_error(chain, chain_urdf(chain)) < 1e-9


@pytest.mark.parametrize(
    "name", ["no", "007", "1e3", "a: b, #c}", "<x y='&'>\"", "!!python/none", "軸", "link_1"]
)
def test_names_stay_text(name):
    chain = renamed(renamed(renamed(shipped("scara").chain, "link_1", "arm"), "joint_2", name), "tool0", name)
    back = parse_robot(chain_urdf(round_trip(replace(chain, name=name), "dh")), tip=name).chain
    assert (back.name, back.joint_names[1], back.tip) == (name, name, name)


@pytest.mark.parametrize(
    ("rows", "convention", "message"),
    [
        ([{"alpha": 90}], "dh", "alpha_deg"),
        ([{"a": 425}], "dh", "a_mm"),
        ([{"d": 360, "alpha_deg": 90}, {"alpha_deg": -90}, {"d": 420}], "dh", "d_mm"),
        ([{"lower": -170}], "dh", "lower_deg"),
        ([{"alfa": 1}], "dh", "'alfa' is not a known key"),
        ([{"beta": 0.1}], "mdh", "'beta' is not a known key"),
        ([{"a": 1, "a_mm": 1000}], "dh", "not both"),
        ([{"a": "0,4"}], "dh", "decimal point"),
        ([{"a": ""}], "dh", "no value"),
        ([{"a": True}], "dh", "must be a number"),
        ([{"a": float("nan")}], "dh", "must be a number"),
        ([{"name": [7]}], "dh", "must be a name"),
        ([{"name": "j"}, {"name": "j"}], "dh", "same name"),
        ([{"lower": 1, "upper": 0}], "dh", "must not exceed"),
        ([{"name": "j", "mimic": {"joint": "j"}}], "dh", "mimics"),
        ([[0, 0, 1, 0]], "dh", "mapping"),
        ([], "dh", "list of 1 to"),
        ([{}] * 33, "dh", "list of 1 to"),
        ([{}], "craig", "must be one of"),
        ([{"w": [0, 0, 1], "v": [0, 0, 0]}], "poe", "'home' is missing"),
    ],
)
def test_mistakes_are_named(rows, convention, message):
    with pytest.raises(InputError, match=message):
        typed(rows, convention)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"w": [0, 0, 0], "v": [0, 0, 1]}, "type: prismatic"),
        ({"w": [0, 0, 1], "v": [0, 0, 0.3]}, "right angles"),
        ({"w": [0, 1], "v": [0, 0, 0]}, "list of 3"),
        ({"type": "prismatic", "v": [0, 0, 2]}, "length 1"),
    ],
)
def test_wrong_screws_are_named(row, message):
    with pytest.raises(InputError, match=message):
        typed([row], "poe", home={})


def test_yaml_does_not_reinterpret_figures():
    """YAML 1.1 reads 045 as octal, and 1:30 as 90."""
    chain = parse_table("convention: dh\njoints:\n- a_mm: 045\n---\n", "table")
    assert chain.links[1][0, 3] == pytest.approx(0.045)
    with pytest.raises(InputError, match="must be a number"):
        parse_table("convention: dh\njoints:\n- a_mm: 1:30\n", "table")
