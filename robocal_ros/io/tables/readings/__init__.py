"""From columns to each instrument's readings, in SI units."""
