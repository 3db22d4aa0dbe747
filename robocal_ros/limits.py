"""Limits on input, well above real use, so that a wrong or hostile file is refused quickly."""

MAX_JOINTS = 32
"""Moving joints in a chain."""

MAX_ROWS = 2_000_000
"""Rows of a table, or points of a trajectory."""

MAX_FRAMES = 64
"""Reflectors plus instrument positions in one calibration."""

MAX_PARAMETERS = 5000
"""Parameters of a stored calibration. Their covariance takes 200 MB in memory."""

MAX_COLUMNS = 1024
"""Columns of a table."""

MAX_CELLS = 40_000_000
"""Rows times columns of a text table."""

MAX_TABLE_BYTES = 512 * 2**20
"""A text table."""

MAX_LINE_LENGTH = 2**16
"""Characters in one line of a text table."""

MAX_SHEET_BYTES = 128 * 2**20
"""An xlsx workbook, unpacked."""

MAX_SHEET_CELLS = 2_000_000
"""Rows times columns of an xlsx sheet."""

MAX_TEXT_BYTES = 16 * 2**20
"""A URDF, the expansion of a xacro file, or a YAML file."""

MAX_NESTING = 64
"""Depth of XML elements or YAML collections."""

MAX_NODES = 1_000_000
"""Values in a YAML file with its aliases written out, or elements and attributes in an XML file."""

MAX_LINKS = 10_000
"""Links in a URDF."""

MAX_MESH_BYTES = 128 * 2**20
"""A collision mesh's file."""

MAX_TRIANGLES = 1_000_000
"""Triangles in a collision mesh."""

MAX_PIXELS = 64_000_000
"""Pixels in an image."""

MAX_IMAGE_BYTES = 256 * 2**20
"""An image's file."""

MAX_XACRO_SECONDS = 5
"""Processor time for expanding a xacro file."""

MAX_SHEET_SECONDS = 60
"""Processor time for reading an xlsx workbook."""

MAX_WORKER_BYTES = 512 * 2**20
"""Memory for expanding a xacro file or reading an xlsx workbook."""

MAX_NAME_LENGTH = 100
"""Characters in the name of a point, a reflector or an instrument position."""

MAX_ITEMS = 200_000
"""Samples in a run, and samples, points or poses in one request to a node."""

MAX_NAMES = 1024
"""Entries in a list of names, and characters in one name, in a request."""

MAX_VALUE = 1e6
"""No joint value, coordinate or payload comes near this in SI units."""
