"""`robocal check`: what has changed since a calibration was made, and mending just that."""
