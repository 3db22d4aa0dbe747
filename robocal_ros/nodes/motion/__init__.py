"""Moving the robot: the controller, the lock, and the watch over a move."""
