"""What robocal stores and must always open again: calibrations, sample logs, frames."""
