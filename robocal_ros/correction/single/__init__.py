"""Inverse kinematics for one pose. Its time goes into calling numpy, so all here makes few calls."""
