"""A robot with hidden errors, and the instruments that measure it."""
