"""A ChArUco board and a camera: the lens, images, the corners in them, and rendering."""
