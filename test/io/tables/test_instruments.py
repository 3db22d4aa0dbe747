"""Tables of a camera, a wire and contacts: which rows are whose, and in what units."""

import numpy as np
import pytest
from support import pinocchio_poses, random_q, real_data, shipped

from robocal_ros.calibration.measurements.contact import LENGTH_SIGMA, Length
from robocal_ros.calibration.measurements.kinds import kinds_of, split
from robocal_ros.errors import InputError
from robocal_ros.io.files.csv_out import format_csv, format_samples
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.lengths import read_lengths
from robocal_ros.io.tables.read import TableOptions, load_table_options, read_samples
from robocal_ros.io.tables.runs import SampleFiles
from robocal_ros.kinematics.transforms import from_rpy, invert, to_quaternion

ROBOT = shipped("industrial6")
CHAIN = ROBOT.chain
Q = 0.6 * random_q(CHAIN, 40)
TIPS = pinocchio_poses(ROBOT.text, CHAIN, Q) @ from_rpy([0.03, 0.02, 0.1], [0.1, 0.2, 0.3])
PLACE = from_rpy([1.5, 0.4, -0.2], [0.0, 0.1, 2.0])
DISTANCE = np.linalg.norm(TIPS[:, :3, 3] - PLACE[:3, 3], axis=1) - 0.3


def pose(frames, scale=1):
    values = np.c_[frames[:, :3, 3] * scale, to_quaternion(frames)]
    return dict(zip(("x", "y", "z", "qx", "qy", "qz", "qw"), values.T))


TRACKED, SEEN = pose(PLACE @ TIPS), pose(invert(TIPS) @ PLACE)


def only(rows, columns):
    """The columns, empty but in these rows."""
    kept = np.isin(np.arange(len(Q)), rows)
    return {
        k: np.where(kept, v, np.nan if np.asarray(v).dtype.kind == "f" else "") for k, v in columns.items()
    }


@pytest.fixture
def table(tmp_path):
    def write(columns, q=Q, name="samples.csv"):
        filled = {key: np.broadcast_to(value, len(q)) for key, value in columns.items()}
        (tmp_path / name).write_text(format_csv(dict(zip(CHAIN.joint_names, q.T)) | filled))
        return tmp_path / name

    return write


def read(path, **options):
    return SampleFiles([path], options=TableOptions(**options)).load(CHAIN)


def rows_by_kind(samples):
    return {kind.name: (part.rows - 1).tolist() for kind, _, part in split(samples)}


@pytest.mark.parametrize("angle", [1, 180 / np.pi])
@pytest.mark.parametrize("length", [1, 1000])
def test_units_are_found_by_the_right_instrument(table, angle, length):
    wire = read(table({"distance": DISTANCE * length}, Q * angle))
    np.testing.assert_allclose(wire.readings["distance"], DISTANCE)
    for frames in (invert(TIPS) @ PLACE, PLACE @ TIPS):
        camera = read(table(pose(frames, length), Q * angle), instrument="camera")
        np.testing.assert_allclose(camera.position, frames[:, :3, 3])
        np.testing.assert_allclose(camera.q, Q)
    np.testing.assert_allclose(wire.q, Q)
    np.testing.assert_allclose(read(table({"contact": "a"}, Q * angle)).q, Q)


def test_readings_that_fit_nothing_are_not_shrunk_until_they_do(table):
    for columns in ({"distance": DISTANCE[::-1]}, {"contact": "a", "contact_type": "plane"}):
        samples = read(table(columns))
        np.testing.assert_array_equal(samples.q, Q)
        assert samples.notes == ()


def test_four_real_camera_poses_stay_in_radians():
    folder = real_data("without_tracker/ur10e_camera")
    chain = load_robot(folder / "robot.urdf").chain
    samples = read_samples(folder / "test.csv", chain, TableOptions(instrument="camera"))
    assert samples.q[0, 0] == 1.5472111702
    for name in ("train.csv", "test.csv"):
        with pytest.raises(InputError, match="--instrument camera"):
            read_samples(folder / name, chain)


@pytest.mark.parametrize("angle", [1, 180 / np.pi])
def test_a_camera_on_the_hand_is_not_taken_for_a_tracker(table, angle):
    with pytest.raises(InputError, match="--instrument camera"):
        read(table(SEEN, Q * angle))
    assert read(table(TRACKED, Q * angle)).kinds == ()


def mixed_columns():
    poses = {key: np.where(np.arange(40) < 10, TRACKED[key], SEEN[key]) for key in SEEN}
    return {
        **only(range(20), poses),
        **only(range(10, 20), {"instrument": "Camera"}),
        **only(range(20, 30), {"distance [mm]": DISTANCE * 1000, "anchor": "=a"}),
        **only(range(30, 39), {"contact": "table", "contact_type": "Plane"}),
    }


def test_one_table_holds_every_kind_and_is_written_back_as_it_was(table, tmp_path):
    samples = read(table(mixed_columns()))
    ranges = {
        "tracker": range(10),
        "camera": range(10, 20),
        "distance": range(20, 30),
        "contact": range(30, 39),
    }
    assert rows_by_kind(samples) == {name: list(rows) for name, rows in ranges.items()}
    np.testing.assert_allclose(samples.readings["distance"][20:30], DISTANCE[20:30])
    assert "Left out row 40" in samples.notes[0]
    for part in (samples, *(part for _, _, part in split(samples))):
        (tmp_path / "again.csv").write_text(format_samples(part))
        again = read(tmp_path / "again.csv")
        assert {kind.name for kind in kinds_of(again)} == {kind.name for kind in kinds_of(part)}
        np.testing.assert_array_equal(np.c_[again.q, again.position], np.c_[part.q, part.position])
        np.testing.assert_equal(again.readings, {name: part.readings[name] for name in again.readings})


def test_files_of_several_kinds_share_a_run(table):
    paths = [
        table(TRACKED | {"instrument": "tracker", "sigma": 1e-5}, name="a.csv"),
        table(SEEN | {"sigma": 1e-3}, name="b.csv"),
        table({"distance": DISTANCE}, name="c.csv"),
    ]
    samples = SampleFiles(paths, options=TableOptions(instrument="camera", mount="hand")).load(CHAIN)
    assert [rows[0] for rows in rows_by_kind(samples).values()] == [0, 40, 80]
    assert samples.kinds[1].mount == "hand"
    with pytest.raises(InputError, match="same measurements"):
        SampleFiles(paths[2:] * 2).load(CHAIN)


@pytest.mark.parametrize(
    "extra",
    [
        {"distance": DISTANCE},
        {"distance": "far"},
        {"distance": DISTANCE, "Distance": DISTANCE, "DISTANCE [mm]": DISTANCE},
        {"image": "shot.png"},
        {"contact": "yes", "contact_type": "dry"},
        only([3], {"contact": "lost"}),
        {"instrument": "AT960"},
    ],
)
def test_a_trackers_further_columns_keep_their_meaning(table, extra):
    failed = only([row for row in range(40) if row != 3], TRACKED)
    plain, samples = read(table(failed)), read(table(failed | extra))
    assert samples.kinds == () and not samples.readings
    assert format_samples(samples) == format_samples(plain)


def test_a_distance_beside_a_position_is_read_on_request(table):
    path = table(TRACKED | {"distance": DISTANCE})
    assert "--column distance=distance" in read(path).notes[0]
    assert rows_by_kind(read(path, instrument="distance")) == {"distance": list(range(40))}
    assert len(read(path, columns={"distance": "distance"})) == 80


@pytest.mark.parametrize(
    ("columns", "options", "words"),
    [
        ({"contact": "a", "contact_type": "cone"}, {}, "row 1.*point, plane, sphere"),
        ({"distance [deg]": DISTANCE}, {}, "labelled deg"),
        ({"distance": np.nan}, {}, "no usable row"),
        (SEEN | {"instrument": ["camera", "camrea"] * 20}, {}, "'camrea'"),
        ({key: SEEN[key] for key in "xyz"}, {"instrument": "camera"}, "no orientation"),
        (TRACKED, {"instrument": "contact"}, "no column for the contact"),
        (TRACKED, {"mount": "hand"}, "--instrument camera"),
    ],
)
def test_bad_tables_name_the_cause(table, columns, options, words):
    with pytest.raises(InputError, match=words):
        read(table(columns), **options)


@pytest.mark.parametrize(
    ("text", "sigma"),
    [
        ("contact_a,contact_b,length\na,b,0.05", LENGTH_SIGMA),
        ("contact_a,contact_b,length,sigma\na,b,50,0.02", 2e-5),
        ("Contact A;Contact B;Length (cm);Sigma (um)\na;b;5,0;20", 2e-5),
    ],
)
def test_lengths_have_units_like_any_other(tmp_path, text, sigma):
    (tmp_path / "lengths.csv").write_text(text)
    assert read_lengths(tmp_path / "lengths.csv")[0] == [
        Length("a", "b", pytest.approx(0.05), pytest.approx(sigma))
    ]


@pytest.mark.parametrize("rows", ["a,b,-1,", "a,a,0.1,", "a,b,0.1,\nb,a,0.1,", "a,b,0.1,0", "a,b,,1"])
def test_bad_lengths_name_the_row(tmp_path, rows):
    (tmp_path / "lengths.csv").write_text(f"contact_a,contact_b,length,sigma\n{rows}\n")
    with pytest.raises(InputError, match="row"):
        read_lengths(tmp_path / "lengths.csv")


def test_the_config_names_lengths_that_hold_in_each_setup(table, tmp_path):
    (tmp_path / "lengths.csv").write_text("contact_a,contact_b,length\n1,2,0.05\n1,3,0.1\n")
    (tmp_path / "config.yaml").write_text("lengths: lengths.csv\ninstrument: contact\n")
    path = table(
        {"contact": ["1", "2"] * 20, "contact_type": "point", "setup": ["left"] * 20 + ["right"] * 20}
    )
    samples = SampleFiles([path], options=load_table_options(tmp_path / "config.yaml")).load(CHAIN)
    assert [(each.a, each.b) for each in samples.kinds[0].lengths] == [
        ("1@left", "2@left"),
        ("1@right", "2@right"),
    ]
    assert "1 to 3" in samples.notes[-1]
    (tmp_path / "config.yaml").write_text("lengths: ../lengths.csv\n")
    with pytest.raises(InputError, match="--lengths"):
        load_table_options(tmp_path / "config.yaml")
