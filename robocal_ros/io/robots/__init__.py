"""Robot descriptions: URDF, xacro, DH and other tables, UR's kinematics file."""
