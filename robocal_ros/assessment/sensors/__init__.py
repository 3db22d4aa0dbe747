"""Where a camera, a wire or a fixture stands, and the poses in which it gives a reading."""
