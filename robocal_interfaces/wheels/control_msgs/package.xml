<?xml version="1.0"?>
<package format="3">
  <name>control_msgs</name>
  <version>0.0.0</version>
  <description>FollowJointTrajectory alone, for the ROS wheels, which lack control_msgs</description>
  <maintainer email="maintainers@robocal.invalid">robocal maintainers</maintainer>
  <license>Apache-2.0</license>
  <depend>action_msgs</depend>
  <depend>builtin_interfaces</depend>
  <depend>std_msgs</depend>
  <depend>trajectory_msgs</depend>
  <member_of_group>rosidl_interface_packages</member_of_group>
  <export>
    <build_type>ament_cmake</build_type>
  </export>
</package>
