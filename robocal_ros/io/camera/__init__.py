"""A camera's files: the board's description and print, ROS's camera_info, and images."""
