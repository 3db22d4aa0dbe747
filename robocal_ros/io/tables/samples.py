"""The samples of one table, whichever instruments measured its rows."""

from dataclasses import replace

import numpy as np

from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.io.tables.columns.lookup import Columns
from robocal_ros.io.tables.pairing import pair_rows
from robocal_ros.io.tables.readings.instruments import rows_by_instrument
from robocal_ros.io.tables.readings.joints import ListedJoints
from robocal_ros.io.tables.readings.measurements import read_measurements
from robocal_ros.io.tables.readings.positions import NoUsableRowError, note_left_out
from robocal_ros.io.tables.readings.sensors import SENSOR_READERS, SensorRows


def samples_from(joints: ListedJoints, readings: Columns) -> Samples:
    """`readings` is the joints' own table, or a second one. The commonest instrument tells the units."""
    masks = rows_by_instrument(readings, joints.indices if readings is joints.columns else ())
    joint_rows, reading_rows = pair_rows(joints.columns, readings)
    parts, failures = [], []
    for name in sorted(masks, key=lambda name: (name in ("contact", "image"), -masks[name].sum())):
        own = masks[name][reading_rows]
        paired = joint_rows[own], reading_rows[own]
        try:
            if name in SENSOR_READERS:
                part, units = SENSOR_READERS[name](SensorRows(joints, readings, *paired))
            else:
                part, units = read_measurements(joints, readings, paired).samples(name)
        except NoUsableRowError as error:
            failures.append(error)
            note_left_out(readings.table, paired[1], "a joint value or the reading is missing")
            continue
        parts.append(part)
        joints = joints.labelled(units)
    if not parts:
        raise failures[0]
    samples = parts[0]
    if len(parts) > 1:
        samples = join(parts)
        samples = samples.take(np.argsort(samples.rows, kind="stable"))
    notes = dict.fromkeys([*joints.columns.table.notes, *readings.table.notes, *samples.notes])
    return replace(samples, notes=tuple(notes), mapped=bool(joints.columns.options.joint_map))
