"""The real robot: its geometry, the effects beyond it, and the range in which it is known."""
