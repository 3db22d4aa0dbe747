"""Find each reflector's columns: a position with or without an orientation, or a pose matrix."""

from collections.abc import Collection
from dataclasses import dataclass

from robocal_ros.errors import InputError
from robocal_ros.io.tables.columns.lookup import Column, Columns, indices_of
from robocal_ros.io.tables.columns.matrices import headed_matrices, measured_matrix, pose_columns
from robocal_ros.io.tables.columns.orientations import find_orientation, with_form
from robocal_ros.io.tables.columns.positions import find_position, find_triples


@dataclass(frozen=True)
class PoseColumns:
    """One reflector's columns. `target` is its name where a row holds several."""

    target: str | None
    position: list[Column]
    orientation: list[Column]
    form: str  # The orientation's format; "none" without one.


def find_poses(columns: Columns, taken: Collection[int] = ()) -> list[PoseColumns]:
    """The position and orientation columns of each reflector, among those that the joints have not taken."""
    found = []
    for role in columns.options.columns:
        kind, _, target = role.partition(".")
        if kind == "position" and target and (position := columns.mapped(role, 3)):
            orientation = columns.mapped(f"orientation.{target}", 3, 4, 9) or []
            found.append(PoseColumns(target, position, *with_form(columns, orientation)))
        elif kind == "pose" and target and (matrix := columns.mapped(role, 12, 16)):
            found.append(_from_matrix(columns, target, matrix))
    found = found or [_only_pose(columns, taken)]
    columns.check_distinct(
        [*taken, *(i for pose in found for i in indices_of(pose.position + pose.orientation))]
    )
    return found


def _only_pose(columns: Columns, taken: Collection[int]) -> PoseColumns:
    given = columns.options.columns.keys() & {"position", "x", "y", "z"}
    matrix = columns.mapped("pose", 12, 16)
    if matrix and (both := given | columns.options.columns.keys() & {"orientation"}):
        raise InputError(f"The column map has a pose, which holds the {min(both)} too. Keep one of them.")
    poses = [found for found in headed_matrices(columns, taken).values() if len(found) > 9]
    entries = [column.index for found in poses for column in found]
    if poses and not (matrix or given or find_triples(columns, [*taken, *entries])):
        matrix = measured_matrix(columns, taken, (12, 16))
    if matrix:
        return _from_matrix(columns, None, matrix)
    position = find_position(columns, taken, poses)
    orientation, form = find_orientation(columns, taken, indices_of(position))
    if poses and not orientation and columns.options.orientation != "none":
        flags = columns.flags("pose", map(indices_of, poses))
        columns.table.notes.append(f"Read no orientation. To read a whole pose instead, pass only {flags}.")
    return PoseColumns(None, position, orientation, form)


def _from_matrix(columns: Columns, target: str | None, matrix: list[Column]) -> PoseColumns:
    position, rotation = pose_columns(columns, matrix)
    if columns.options.orientation == "none":
        return PoseColumns(target, position, [], "none")
    return PoseColumns(target, position, rotation, "matrix")
