<!-- A real cell: capture, identification, base_frame and corrector. Relative topics are in the namespace. -->
<launch>
  <arg name="namespace" default="robocal" description="One for each robot"/>
  <arg name="urdf" default="" description="URDF, xacro or DH table; empty reads the robot_description topic"/>
  <arg name="base_link" default="" description="First link of the chain; empty is the root"/>
  <arg name="tip_link" default="" description="Last link of the chain, where it is ambiguous"/>
  <arg name="config" default="$(find-pkg-share robocal_ros)/config/cell.yaml" description="Parameter file"/>
  <arg name="data_folder" default="~/.ros/robocal" description="Files are kept in data_folder/namespace"/>
  <arg name="enable_motion" default="false" description="Let run_plan and move_to_point command the robot"/>
  <arg name="controller" default="" description="Move through controller/follow_joint_trajectory; empty uses the topic"/>
  <arg name="use_sim_time" default="false" description="Take arrival times from /clock"/>
  <arg name="joint_map" default="" description="YAML file with a joint_map, if the driver uses pendant angles"/>
  <arg name="joint_states" default="joint_states" description="The robot's JointState topic"/>
  <arg name="robot_description" default="robot_description" description="The latched URDF topic"/>
  <arg name="tracker_point" default="tracker/point" description="The tracker's PointStamped topic"/>
  <arg name="tracker_pose" default="tracker/pose" description="The tracker's PoseStamped topic"/>
  <arg name="instrument" default="tracker" description="What measures: tracker, camera, distance or contact"/>
  <arg name="board" default="" description="Read the camera's images, and find this ChArUco board in them"/>
  <arg name="instrument_link" default="" description="Carries the instrument, if neither the base nor the tip"/>
  <arg name="mount" default="" description="Of a camera: hand or fixed; empty finds it"/>
  <arg name="lengths" default="" description="Table of the known lengths between contacts"/>
  <arg name="tracker_unit" default="m" description="Length unit of the tracker's readings, such as mm"/>
  <arg name="tracker_frame" default="" description="Read poses from tf: the frame that the instrument measures in"/>
  <arg name="target_frame" default="" description="Read poses from tf: the frame of the reflector or board"/>
  <arg name="camera_pose" default="camera/pose" description="The board's PoseStamped topic"/>
  <arg name="camera_image" default="camera/image" description="The camera's Image or CompressedImage topic"/>
  <arg name="camera_info" default="camera/camera_info" description="Its CameraInfo topic"/>
  <arg name="camera_frame" default="" description="The pictures' frame, to join its tf tree to the robot"/>
  <arg name="wire_range" default="wire/range" description="The wire's Range topic"/>
  <arg name="joint_trajectory" default="joint_trajectory" description="The trajectory controller's topic"/>

  <group>
    <push_ros_namespace namespace="$(var namespace)"/>
    <set_remap from="joint_states" to="$(var joint_states)"/>
    <set_remap from="robot_description" to="$(var robot_description)"/>
    <set_remap from="tracker/point" to="$(var tracker_point)"/>
    <set_remap from="tracker/pose" to="$(var tracker_pose)"/>
    <set_remap from="camera/pose" to="$(var camera_pose)"/>
    <set_remap from="camera/image" to="$(var camera_image)"/>
    <set_remap from="camera/camera_info" to="$(var camera_info)"/>
    <set_remap from="wire/range" to="$(var wire_range)"/>
    <set_remap from="joint_trajectory" to="$(var joint_trajectory)"/>

    <node pkg="robocal_ros" exec="capture" name="capture" output="screen">
      <param from="$(var config)"/>
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="instrument" value="$(var instrument)" type="str"/>
      <param name="board" value="$(var board)" type="str"/>
      <param name="data_folder" value="$(var data_folder)" type="str"/>
      <param name="joint_map" value="$(var joint_map)" type="str"/>
      <param name="tracker_unit" value="$(var tracker_unit)" type="str"/>
      <param name="tracker_frame" value="$(var tracker_frame)" type="str"/>
      <param name="target_frame" value="$(var target_frame)" type="str"/>
      <param name="controller" value="$(var controller)" type="str"/>
      <param name="enable_motion" value="$(var enable_motion)" type="bool"/>
      <param name="use_sim_time" value="$(var use_sim_time)" type="bool"/>
    </node>

    <node pkg="robocal_ros" exec="identification" name="identification" output="screen">
      <param from="$(var config)"/>
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="camera_frame" value="$(var camera_frame)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="mount" value="$(var mount)" type="str"/>
      <param name="lengths" value="$(var lengths)" type="str"/>
      <param name="data_folder" value="$(var data_folder)" type="str"/>
    </node>

    <node pkg="robocal_ros" exec="base_frame" name="base_frame" output="screen">
      <param from="$(var config)"/>
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="data_folder" value="$(var data_folder)" type="str"/>
    </node>

    <node pkg="robocal_ros" exec="corrector" name="corrector" output="screen">
      <param from="$(var config)"/>
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument" value="$(var instrument)" type="str"/>
      <param name="board" value="$(var board)" type="str"/>
      <param name="joint_map" value="$(var joint_map)" type="str"/>
      <param name="tracker_unit" value="$(var tracker_unit)" type="str"/>
      <param name="tracker_frame" value="$(var tracker_frame)" type="str"/>
      <param name="target_frame" value="$(var target_frame)" type="str"/>
      <param name="controller" value="$(var controller)" type="str"/>
      <param name="enable_motion" value="$(var enable_motion)" type="bool"/>
      <param name="use_sim_time" value="$(var use_sim_time)" type="bool"/>
    </node>
  </group>
</launch>
