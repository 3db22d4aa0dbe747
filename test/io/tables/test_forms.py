"""Forms that other programs write: matrices, deviations, stacked headers, MATLAB files and bare tables."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from scipy.io import savemat
from table_cases import XYZ, assert_same, assert_turned_alike, case, measured_at, rows_of, write

from robocal_ros.errors import InputError
from robocal_ros.io.tables.read import TableOptions, has_joints, read_points, read_samples, read_trajectory

DATA = case()
COUNT = len(DATA.q)
MM, DEGREES = 1e3 * DATA.position, np.degrees(DATA.q)
R = DATA.rotation.as_matrix()
POSES = np.tile(np.eye(4), (COUNT, 1, 1))
POSES[:, :3, :3], POSES[:, :3, 3] = R, DATA.position
NAMES = np.array([f"P{i + 1}" for i in range(COUNT)])
SHUFFLED = np.random.default_rng(0).permutation(COUNT)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "table.csv"


def read(path, **options):
    return read_samples(path, DATA.chain, TableOptions(**options))


def assert_whole_poses(samples):
    assert_same(samples, DATA)
    assert_turned_alike(samples.orientation, DATA.rotation)


def entries(stem, height, width, first=0):
    return [f"{stem}{i + first}{j + first}" for i in range(height) for j in range(width)]


def by_columns(matrices):
    return matrices.transpose(0, 2, 1)


@pytest.mark.parametrize(
    ("headers", "blocks"),
    [
        (entries("m_", 3, 4), [POSES[:, :3]]),
        (entries("T", 4, 4, 1), [POSES]),
        (entries("M", 4, 4, 1), [by_columns(POSES)]),
        ([f"T{i}{j}" for j in range(4) for i in range(3)], [by_columns(POSES[:, :3])]),
        ([*XYZ, *entries("r", 3, 3, 1)], [DATA.position, R]),
        ([vector + axis for vector in "noap" for axis in XYZ], [by_columns(POSES[:, :3])]),
    ],
)
def test_matrices_with_headers(file, headers, blocks):
    assert_whole_poses(read(write(file, DATA.names + headers, DATA.q, *blocks)))
    assert read(file, orientation="none").orientation is None


def test_a_mapped_rotation_goes_by_its_headers(file):
    write(file, DATA.names + entries("m_", 3, 4), DATA.q, POSES[:, :3])
    for order in (entries("m_", 3, 3), sorted(entries("m_", 3, 3), key=lambda name: name[::-1])):
        assert_whole_poses(read(file, columns={"position": ["m_03", "m_13", "m_23"], "orientation": order}))


@pytest.mark.parametrize("matrices", [POSES, by_columns(POSES), POSES[:, :3]])
def test_a_bare_pose_shows_its_layout(file, matrices):
    assert_whole_poses(read(write(file, None, DATA.q, matrices)))


def test_nine_bare_numbers_could_be_the_transpose(file):
    write(file, None, DATA.q, by_columns(POSES[:, :3]))
    with pytest.raises(InputError, match="matrix-by-columns"):
        read(file, columns={"pose": "7-18"})
    assert_whole_poses(read(file, orientation="matrix-by-columns"))


def test_matrices_one_below_the_other(file, tmp_path):
    np.savetxt(tmp_path / "poses.txt", POSES.reshape(-1, 4))
    assert_whole_poses(read(write(file, DATA.names, DATA.q), points=tmp_path / "poses.txt"))
    assert_turned_alike(read_points(tmp_path / "poses.txt").orientation, DATA.rotation)


def test_what_is_no_rotation_is_not_read_as_one(file):
    header, mirrored = DATA.names + XYZ + entries("r", 3, 3), R.copy()
    assert read(write(file, header, DATA.q, DATA.position, 1e-3 * R)).orientation is None
    mirrored[4] *= -1
    with pytest.raises(InputError, match=r"row 5 .* no rotation"):
        read(write(file, header, DATA.q, DATA.position, mirrored))


@pytest.mark.parametrize(
    ("position", "sign"),
    [
        (["x_t+x_dif", "y_t+y_dif", "z_t+z_dif"], 1),
        (["x_t-x_dif", "y_t - y_dif", "9 - 12"], -1),
        ("7-9+10-12", 1),
    ],
)
def test_nominal_plus_deviation(file, position, sign):
    microns = np.random.default_rng(0).normal(0, 900, MM.shape)
    nominal = MM - sign * microns / 1e3
    microns[:2] = [[0], [np.nan]]
    header = [*DATA.names, *(f"{a}_t [mm]" for a in XYZ), *(f"{a}_dif [um]" for a in XYZ)]
    assert_same(
        read(write(file, header, DATA.q, nominal, microns), columns={"position": position}),
        DATA,
        slice(2, None),
    )


def test_the_sign_of_a_deviation_is_never_guessed(file):
    write(file, [*DATA.names, "x_t", "y_t", "z_t", "x_dif", "y_dif", "z_dif"], DATA.q, MM, MM / 1e3)
    with pytest.raises(InputError, match=r"position=x_t\+x_dif.*x_t - x_dif"):
        read(file)
    assert "position=x_t+x_dif" in read(file, columns={"position": "7-9"}).notes[0]
    with pytest.raises(InputError, match="some axes only"):
        read(file, columns={"position": ["x_t+x_dif", "y_t", "z_t"]})


def with_top(path, top, *blocks):
    frames = np.arange(COUNT)
    path.write_text("\n".join([*top, *map(",".join, rows_of(frames, 0 * frames, *blocks))]) + "\n")
    return path


MOTIVE = [
    "Format Version,1.23,Take Name,t,Take Notes,,Rotation Type,Quaternion,Length Units,Centimeters",
    "",
    ",Type" + ",Rigid Body" * 8 + ",Rigid Body Marker" * 3 + ",Marker" * 3,
    ",Name" + ",tool" * 8 + ",tool:Marker1" * 6,
    ",ID" + ",1" * 14,
    "," + ",Rotation" * 4 + ",Position" * 3 + ",Mean Marker Error" + ",Position" * 6,
    "Frame,Time (Seconds),X,Y,Z,W,X,Y,Z,,X,Y,Z,X,Y,Z",
]


def test_motive_gives_its_rigid_body(file, tmp_path):
    write(file, DATA.names, DATA.q)
    others = (np.ones(COUNT), MM / 10 + 1, MM / 10 + 2)
    take = with_top(tmp_path / "take.csv", MOTIVE, DATA.rotation.as_quat(), MM / 10, *others)
    assert_whole_poses(read(file, points=take))
    marker = read(file, points=take, columns={"position": "tool:Marker1"})
    np.testing.assert_allclose(marker.position, DATA.position + 0.02)
    unturned = read(file, points=with_top(take, MOTIVE, np.tile([0, 0, 0, 1], (COUNT, 1)), MM / 10, *others))
    assert_same(unturned, DATA)
    assert unturned.orientation is None and "same in every row" in unturned.notes[-1]


def test_vicon_objects_and_markers(file, tmp_path):
    write(file, DATA.names, DATA.q)
    trial = tmp_path / "trial.csv"
    top = ["Objects", "100", ",,Global Angle tool:tool,,,,,", "Frame,Sub Frame,RX,RY,RZ,TX,TY,TZ"]
    with_top(trial, [*top, ",,deg,deg,deg,mm,mm,mm"], DATA.rotation.as_rotvec(degrees=True), MM)
    assert_whole_poses(read(file, points=trial, orientation="rotvec"))
    top = ["Objects", "100", ",,tool:tool", "Frame,Sub Frame,RX,RY,RZ,RW,TX,TY,TZ", ",,,,,,mm,mm,mm"]
    assert_whole_poses(read(file, points=with_top(trial, top, DATA.rotation.as_quat(), MM)))
    top = ["Trajectories", "100", ",,arm:a,,,arm:b,,", "Frame,Sub Frame,X,Y,Z,X,Y,Z", "," + ",mm" * 6]
    with_top(trial, top, MM + 5, MM)
    with pytest.raises(InputError, match="position=3-5 or --column position=6-8"):
        read(file, points=trial)
    assert_same(read(file, points=trial, columns={"position": "arm:b"}), DATA)


def test_one_of_several_rigid_bodies(file, tmp_path):
    top = ["Objects", "100", ",,a,,,,,,,b", "Frame,Sub Frame" + ",RX,RY,RZ,RW,TX,TY,TZ" * 2]
    trial = with_top(
        tmp_path / "trial.csv", top, DATA.rotation.inv().as_quat(), -MM, DATA.rotation.as_quat(), MM
    )
    write(file, DATA.names, DATA.q)
    assert "--column orientation=10-13" in " ".join(read(file, points=trial, columns={"position": "b"}).notes)
    assert_whole_poses(read(file, points=trial, columns={"position": "b", "orientation": "10-13"}))


def test_titles_over_repeated_headers(file):
    write(file, DATA.names + XYZ + XYZ, DATA.q, DATA.position + 0.001, DATA.position)
    file.write_text("Robot,,,,,,Nominal,,,Measured,,\n" + file.read_text())
    assert_same(read(file, columns={"position": "measured"}), DATA)


@pytest.mark.parametrize(
    ("variables", "turned"),
    [
        ({"q": DATA.q, "pos": DATA.position, "dh": np.ones((6, 4)), "gain": 2.0, "about": "a run"}, False),
        ({"joint_angles_deg": DEGREES.T, "measured_mm": MM.T}, False),
        ({"data": np.c_[DEGREES, MM]}, False),
        ({"run": {"theta": DATA.q, "T": POSES.transpose(1, 2, 0)}}, True),
        ({"q": DATA.q, "P": DATA.position, "R": R.transpose(1, 2, 0), "name": NAMES.astype(object)}, True),
        ({"s": np.array(list(zip(DATA.q, POSES)), dtype=[("q", "O"), ("pose", "O")])}, True),
    ],
)
def test_matlab_files(tmp_path, variables, turned):
    savemat(tmp_path / "run.mat", variables, do_compression=True)
    samples = read(tmp_path / "run.mat")
    assert_whole_poses(samples) if turned else assert_same(samples, DATA)


def test_matlab_variables_by_name_and_damaged_files(tmp_path):
    path = tmp_path / "run.mat"
    savemat(path, {"a": {"Qm": DATA.q, "Ym": DATA.position}, "b": {"Qm": np.ones((50, 6))}})
    assert_same(read(path, sheet="a", columns={"joints": "Qm", "position": "Ym"}), DATA)
    for content, words in ((path.read_bytes()[:400], "not a whole MATLAB"), (b"MATLAB 7.3 MAT-file", "-v7")):
        path.write_bytes(content)
        with pytest.raises(InputError, match=words):
            read(path)


@pytest.mark.parametrize(
    "blocks", [(DEGREES, MM), (MM, DEGREES), (NAMES, DATA.q, MM), (np.arange(COUNT), MM, DATA.q)]
)
def test_a_bare_sample_table_is_read_the_way_that_fits(file, blocks):
    assert_same(read(write(file, None, *blocks, delimiter=" ")), DATA)


def test_a_bare_table_that_fits_neither_way_is_refused(file):
    with pytest.raises(InputError, match="--column joints=1-6 --column position=7-9"):
        read(write(file, None, DEGREES, MM[SHUFFLED]))


def test_bare_joints_and_points(file, tmp_path):
    points = write(tmp_path / "points.txt", None, DATA.position, delimiter=" ")
    assert_same(read(write(file, None, DEGREES), points=points), DATA)
    np.testing.assert_allclose(read_trajectory(file, DATA.chain).poses.q, DATA.q)
    np.testing.assert_allclose(read_points(points).position, DATA.position)
    assert has_joints(file, DATA.chain) and not has_joints(points, DATA.chain)


@pytest.mark.parametrize("names", [NAMES, np.arange(COUNT) + 1])
@pytest.mark.parametrize("title", [None, "Name", "Target"])
def test_names_pair_rows_whatever_their_header(file, tmp_path, names, title):
    points = write(tmp_path / "points.txt", None, names[SHUFFLED], MM[SHUFFLED])
    samples = read(
        write(file, title and [title, *DATA.names], names, DATA.q), points=points, columns={"position": "2-4"}
    )
    assert_same(samples, DATA)
    assert set(samples.target) == {""}


def test_counters_that_start_differently_are_no_names(file, tmp_path):
    points = write(tmp_path / "points.txt", ["Frame", *XYZ], np.arange(COUNT), MM)
    assert_same(read(write(file, ["id", *DATA.names], np.arange(COUNT) + 1, DATA.q), points=points), DATA)


def test_bare_named_points_are_matched_by_name(robocal, file, tmp_path):
    write(file, None, NAMES, DATA.position)
    for names, order in ((NAMES, SHUFFLED), (np.char.add("other", NAMES), slice(None))):
        moved = write(tmp_path / "moved.csv", None, names[order], DATA.position[order] + 0.5)
        assert robocal("fit-frame", file, moved, "--json").json()["rms_mm"] < 1e-6


def test_a_target_column_holds_names_or_reflectors(file):
    header, twice = ["Target", *DATA.names, *XYZ], np.tile(np.arange(COUNT), 2)
    write(file, header, NAMES[twice], DATA.q[twice] + 1e-6 * np.arange(40)[:, None], DATA.position[twice])
    assert set(read(file).target) == {""}
    assert set(read(file, columns={"target": "Target"}).target) == set(NAMES)
    labels = NAMES[np.arange(COUNT) % 10]
    assert read(write(file, header, labels, DATA.q, DATA.position)).target.tolist() == labels.tolist()


@pytest.mark.parametrize(
    "spelling",
    [
        "%d.%m.%Y %H:%M:%S",
        "%d.%m.%y, %H:%M Uhr",
        "%m/%d/%Y %I:%M:%S %p",
        "%d/%m/%Y %H:%M",
        "%Y/%m/%d %H:%M:%S,%f",
        "%d-%b-%Y %H:%M:%S",
        "%A, %B %d, %Y %I:%M %p",
        "%d. März %Y %H:%M:%S",
        "%Y-%m-%d %I.%M.%S.000 %p",
        "%Y-%m-%dT%H:%M:%S.%fZ",
        "%Y-%m-%d %H:%M:%S+02:00",
        "%H:%M:%S",
        "%I:%M:%S %p",
    ],
)
def test_dates_in_local_spellings(file, spelling):
    seconds = 4200.0 * np.arange(COUNT)  # Through noon and midnight, on days that could be months.
    times = [(datetime(2025, 3, 4, 10) + timedelta(seconds=s)).strftime(spelling) for s in seconds]
    time = read(write(file, ["time", *DATA.names, *XYZ], times, DATA.q, DATA.position, delimiter=";")).time
    np.testing.assert_allclose(time - time[0], seconds, atol=1e-5)


def test_a_zone_counts_and_an_impossible_date_does_not(file):
    times = ["2025-01-31T12:00:00Z", "2025-01-31 14:00:01.5+02:00", "2025-01-31T06:30:03-0530"]
    write(file, ["time", *DATA.names], times, DATA.q[:3])
    assert (read_trajectory(file, DATA.chain).poses.time - 1738324800).tolist() == [0, 1.5, 3]
    with pytest.raises(InputError, match="--column time=none"):
        read_trajectory(write(file, ["time", *DATA.names], ["31/13/2025 12:00"], DATA.q[:1]), DATA.chain)


def test_a_constant_orientation_counts_where_the_tip_does_not_turn(file):
    scara = case("scara")
    q = scara.q * scara.chain.prismatic
    data = measured_at(scara.robot, q)
    write(
        file, [*data.names, *XYZ, "qx", "qy", "qz", "qw"], q, data.position, np.tile([0, 0, 0, 1], (COUNT, 1))
    )
    assert read_samples(file, data.chain).orientation is not None
