cmake_minimum_required(VERSION 3.20)
project(control_msgs)

set(message_packages builtin_interfaces std_msgs trajectory_msgs)
foreach(package ament_cmake rosidl_default_generators ${message_packages})
  find_package(${package} REQUIRED)
endforeach()
rosidl_generate_interfaces(${PROJECT_NAME}
  msg/JointTolerance.msg msg/JointComponentTolerance.msg action/FollowJointTrajectory.action
  DEPENDENCIES ${message_packages})
ament_package()
