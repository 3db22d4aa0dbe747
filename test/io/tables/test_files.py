"""However a table was saved, it reads as the clean one does."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from table_cases import XYZ, assert_same, case, rows_of, write

from robocal_ros.errors import InputError
from robocal_ros.io.tables.read import TableOptions, read_points, read_samples, read_trajectory

TITLES = ["Messprotokoll für Zelle 3", "", "# exported 20.12.2025 14:05", "Temperature{0}21.5", "{0}{0}{0}"]


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("tables") / "table.csv"


@settings(max_examples=100)
@given(
    delimiter=st.sampled_from([",", ", ", ";", "\t", " ", "   ", "|"]),
    commas=st.booleans(),
    quoted=st.booleans(),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "latin-1"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    titles=st.lists(st.sampled_from(TITLES), max_size=4),
    joint=st.sampled_from(["joint_{}", "J{}", "a{}", "Q{}", "Joint {}", "AXIS_{}"]),
    label=st.sampled_from(["", "{} [{}]", "{} ({})", "{}_{}", "row"]),
    metric=st.booleans(),
    order=st.permutations(range(10)),
    blanks=st.sets(st.integers(0, 20), max_size=3),
)
def test_any_dialect_gives_the_same_samples(
    file, delimiter, commas, quoted, encoding, newline, titles, joint, label, metric, order, blanks
):
    data = case()
    names = [*(joint.format(i + 1) for i in range(6)), "X", "Y", "Z"]
    units = ["°" if "(" in label else "deg"] * 6 + ["mm"] * 3 if metric else ["rad"] * 6 + ["m"] * 3
    header = [label.format(name, unit) for name, unit in zip(names, units)] if "{" in label else names
    values = (np.degrees(data.q), data.position * 1000) if metric else (data.q, data.position)
    rows = rows_of(*values, [f"Pünkt{i}" for i in range(20)])
    rows = [[cell.replace(".", ",") for cell in row] for row in rows] if commas else rows
    rows = [[*header, "Name"], *[[*units, "-"]] * (label == "row"), *rows]
    quote = '"' if quoted or (commas and "," in delimiter) else ""
    lines = [delimiter.join(quote + row[i] + quote for i in order) for row in rows]
    lines = [line + newline * (i in blanks) for i, line in enumerate(lines)]
    file.write_bytes(newline.join([title.format(delimiter) for title in titles] + lines).encode(encoding))
    samples = read_samples(file, data.chain)
    assert_same(samples, data)
    assert list(samples.rows) == list(range(1, 21))


@settings(max_examples=100)
@given(
    st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 30), st.text('"#,;.\t\n -e9x\0°', max_size=3)), max_size=4
    )
)
def test_a_damaged_table_is_read_or_refused_but_never_crashes(file, edits):
    data = case(count=4)
    text = write(
        file, ["time", *data.names, *XYZ], np.arange(4.0), data.q.round(3), data.position.round(3)
    ).read_text()
    for place, length, insert in edits:
        start = int(place * len(text))
        text = text[:start] + insert + text[start + length :]
    file.write_text(text, encoding="utf-8")
    for read in (
        lambda: read_samples(file, data.chain).position,
        lambda: read_trajectory(file, data.chain).poses.q,
        lambda: read_points(file).position,
    ):
        try:
            assert np.isfinite(read()).all()
        except InputError as error:
            assert "\n" not in str(error)


def test_a_clean_table_is_read_exactly_and_silently(file):
    data = case()
    samples = read_samples(write(file, data.names + XYZ, data.q, data.position), data.chain)
    assert samples.notes == ()
    assert (samples.q == data.q).all() and (samples.position == data.position).all()


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nx;y;z\n1;2;3\n4;5;6\n",
        "# x y z\n1 2 3\n# moved on\n4 5 6\n",
        "x,y,z,\n1,2,3,\n4,5,6,\n",
        ",x,y,z\n0,1,2,3\n1,4,5,6\n",
        "x,y,z\n1,2,3\nx,y,z\n4,5,6\n",
        "x\ty\tz\n1\t\t2\t\t3\n4\t5\t\t6\n",
        "x   y   z\n--- --- ---\n1   2   3\n4   5   6\nEnd of file\n",
        'name,x,y,z\n"two\nlines, too",1,2,3\n#2,4,5,6\nMean,2.5,3.5,4.5\n',
        "Matrix\n1;0;0\n0;1;0\n\nx;y;z\n1,0E+00;+2;3,\n4;5;6\n",
        "x,y,z\n1.0D+00,2,3\n4,5,6\n\x1a",
    ],
)
def test_other_layouts(file, text):
    file.write_text(text)
    assert read_points(file).position.tolist() == [[1, 2, 3], [4, 5, 6]]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1.234,5", "2.000", "−0,5"], [1234.5, 2000, -0.5]),
        (["1,234.5", "2,000", "0.5"], [1234.5, 2000, 0.5]),
        (["1 234,5", "1'000.25", "1\xa0000"], [1234.5, 1000.25, 1000]),
        (["1,234", "2,000", "3,500"], [1.234, 2, 3.5]),
    ],
)
def test_thousands_separators(file, cells, expected):
    write(file, ["x [m]", "y", "z"], cells, [0] * 3, [0] * 3, delimiter=";")
    assert read_points(file).position[:, 0].tolist() == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("x,y,z\n", "no rows of numbers"),
        ("x,y,z\n1,2,3\n\n4,5o,6\n", r"row 2 \(line 4\), column y: '5o' is not a plain number"),
        ("x,y,z\n1 mm,2 mm,3 mm\n", "Put the unit in the header"),
        ("x,y,z\n1,5,2,5,3,5\n", "Decimal commas need semicolons"),
        ("x;y;z\n1,234;0.5;0.25\n", "decimal mark or a thousands separator"),
        ('name,x,y,z\n"a,1,2,3\nb,4,5,6\nc,7,8,9\n', "line 2: a quote is not closed"),
        ('x,y,z,note\n1,2,3,"a\n4,5,6,b\n', "line 2: a quote is not closed"),
        ("Point Name x y z e\nP1 1 2 3 4\n", "6 words in its header, but 5 cells"),
        ("x y z e\n1 2 3 4\n1 3 4\n1 2 3 4\n", "row 2 .*empty cell"),
        ("x,y,z\n1,2,3\0\0\0", "binary data"),
        ('<robot name="r"/>', "is a URDF"),
        ("PK\x03\x04 cut short", "not a whole xlsx"),
    ],
)
def test_wrong_files_are_refused_with_the_cause(file, text, message):
    file.write_text(text)
    with pytest.raises(InputError, match=message):
        read_points(file)


def test_a_folder_and_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="is a folder"):
        read_points(tmp_path)
    with pytest.raises(InputError, match="There is no file"):
        read_points(tmp_path / "absent.csv")


def test_workbook(tmp_path):
    data, book, path = case(), Workbook(), tmp_path / "run.xlsx"
    book.active.append(["Operator", 'A. "N." Other', 7])
    sheet = book.create_sheet("Run 1")
    for row in (["Cell 3"], [], [None, *(f"J{i + 1}\n(deg)" for i in range(6)), *XYZ, "comment"]):
        sheet.append(row)
    for row in np.c_[np.degrees(data.q), 1000 * data.position].tolist():
        sheet.append([None, *row])
    book.save(path)
    samples = read_samples(path, data.chain)
    assert_same(samples, data)
    assert not any("too few" in note for note in samples.notes)

    book.copy_worksheet(sheet).title = "Run 2"
    book["Run 2"].delete_rows(4)
    book.save(path)
    with pytest.raises(InputError, match="--sheet: Run 1, Run 2"):
        read_samples(path, data.chain)
    assert_same(read_samples(path, data.chain, TableOptions(sheet="Run 2")), data, slice(1, None))
    with pytest.raises(InputError, match="Choose from: Sheet, Run 1, Run 2"):
        read_samples(path, data.chain, TableOptions(sheet="Run 3"))
