"""Calibrate a cell unattended: find the instrument, choose poses, decide when to stop, prove the result."""
