"""The work objects and tools that the base_frame node has fitted, kept over a restart."""

from pathlib import Path

import yaml

from robocal_ros.errors import InputError
from robocal_ros.io.files.atomic import write_file
from robocal_ros.io.files.text import load_yaml, read_text
from robocal_ros.io.files.typed_fields import Fields
from robocal_ros.kinematics.transforms import Array, to_dict

Frames = dict[str, tuple[str, Array]]
"""By each frame's name: its parent, and `parent_from_frame`."""

_HEADING = "# Work objects and tools, in metres. To remove one, delete its entry and restart base_frame.\n"


def load_frames(path: Path) -> Frames:
    entries = (load_yaml(read_text(path), str(path)) if path.exists() else None) or []
    if not isinstance(entries, list):
        raise InputError(f"{path} must be a list of frames, each with name, parent and pose.")
    frames = {}
    for number, entry in enumerate(entries, 1):
        fields = Fields(entry, f"{path}, frame {number}")
        name, parent, pose = fields.name("name"), fields.name("parent"), fields.get("pose")
        if not isinstance(pose, dict) or not {"xyz", "quaternion_xyzw"} <= pose.keys():
            raise fields.error("'pose' must have xyz and quaternion_xyzw")
        frames[name] = parent, fields.transform("pose")
        fields.finish()
    return frames


def store_frame(path: Path, name: str, parent: str, parent_from_frame: Array) -> None:
    """Add or replace one frame. A file that cannot be read is left as it is."""
    frames = load_frames(path) | {name: (parent, parent_from_frame)}
    entries = [{"name": key, "parent": link, "pose": to_dict(pose)} for key, (link, pose) in frames.items()]
    write_file(path, _HEADING + yaml.safe_dump(entries, default_flow_style=None, sort_keys=False, width=120))
