"""Do what the messages say: each flag that one suggests must lead on, and some to the right samples."""

import argparse
import re
import shlex

import numpy as np
import pytest
from table_cases import XYZ, case, write

from robocal_ros.cli.flags.samples import add_samples, sample_files
from robocal_ros.cli.flags.tables import add_table_flags
from robocal_ros.errors import InputError

DATA = case()
COUNT = len(DATA.q)
Q, P, NAMES = DATA.q, DATA.position, DATA.names
QUATERNION, MATRIX = DATA.rotation.as_quat(), DATA.rotation.as_matrix()
POSE = np.concatenate([MATRIX, P[:, :, None]], axis=2)
CLOCK, SAME, OFF = 0.3 * np.arange(COUNT), np.full(COUNT, "a"), np.full((COUNT, 3), 0.001)

_FLAG = r"""--[a-z-]+ (?:"[^"]+"|[\w.]+=\S*\w|(?:none|rad|deg|mm?|matrix[a-z-]*)\b)"""


def numbered(stem, count=6):
    return [f"{stem}{i + 1}" for i in range(count)]


def axes(form):
    return [form.format(axis) for axis in XYZ]


TABLES = {
    "bare, with a clock": [(None, CLOCK, Q, P)],
    "bare pair": [(None, CLOCK, Q), (None, CLOCK, P, QUATERNION)],
    "unknown headers": [(["clock", *"abcdef", "east", "north", "up"], CLOCK, Q, P)],
    "two series": [(numbered("A") + numbered("J") + XYZ, Q + 0.001, Q, P)],
    "two unknown series": [(numbered("Soll ") + numbered("Ist ") + XYZ, Q + 0.001, Q, P)],
    "one joint misnamed": [([*NAMES[:3], "wrist", *NAMES[4:], *XYZ], Q, P)],
    "one joint twice": [([*NAMES, NAMES[0], *XYZ], Q, Q[:, 1], P)],
    "xyz twice": [(NAMES + XYZ + XYZ, Q, P + OFF, P)],
    "quaternion before xyz": [(NAMES, Q), ([*XYZ, "w", *XYZ], QUATERNION, P)],
    "spaces and units": [(NAMES + axes("Goal {} [m]") + axes("Laser {} [mm]"), Q, P + OFF, 1e3 * P)],
    "deviation added": [(NAMES + axes("{}_t") + axes("{}_dif"), Q, P - OFF, OFF)],
    "deviation subtracted": [(NAMES + axes("Nom {}") + axes("d {}"), Q, P + OFF, OFF)],
    "deviation with a unit": [(NAMES + axes("{}_t") + axes("d{} [mm]"), Q, P - OFF, 1e3 * OFF)],
    "angles": [(NAMES + XYZ + axes("R{}"), Q, P, DATA.rotation.as_rotvec())],
    "quaternion cut short": [([*NAMES, *XYZ, "qx", "qy", "qz", "scalar"], Q, P, QUATERNION)],
    "two poses": [
        (NAMES + [f"{s}{i}{j}" for s in ("cmd", "got") for i in "123" for j in "1234"], Q, POSE, POSE)
    ],
    "bare rotation": [(NAMES, Q), (None, MATRIX, P)],
    "time twice": [(["time", "time", *NAMES, *XYZ], CLOCK, CLOCK, Q, P)],
    "unreadable time": [(["time", *NAMES], SAME, Q), (XYZ, P)],
    "sigma of zero": [(NAMES, Q), ([*XYZ, "sigma"], P, np.arange(COUNT))],
    "one name throughout": [(["name", *NAMES], SAME, Q), (["name", *XYZ], SAME, P)],
}


def suggestions(message):
    """The alternatives that a message offers. Flags side by side belong together."""
    return [
        shlex.split(flags) for flags in re.findall(rf"{_FLAG}(?: {_FLAG})*", message) if "NAME" not in flags
    ]


def outcomes(words, steps=3):
    """The samples at the end of every way through the suggestions."""
    parser = argparse.ArgumentParser()
    add_samples(parser, "")
    add_table_flags(parser)
    try:
        return [sample_files(parser.parse_args(words)).load(DATA.chain)]
    except InputError as error:
        offered = suggestions(str(error))
        assert steps and offered, f"{words[1:]} ends in: {error}"
    return [samples for flags in offered for samples in outcomes([*words, *flags], steps - 1)]


@pytest.mark.parametrize("kind", TABLES)
def test_following_the_suggestions_leads_to_the_samples(tmp_path, kind):
    joints, *points = (str(write(tmp_path / f"{i}.csv", *table)) for i, table in enumerate(TABLES[kind]))
    words = [joints, *(f"--points={path}" for path in points)]
    with pytest.raises(AssertionError, match="ends in"):
        outcomes(words, steps=0)
    assert any(np.allclose(np.c_[s.q, s.position], np.c_[Q, P], rtol=0, atol=1e-9) for s in outcomes(words))
