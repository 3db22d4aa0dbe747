<!-- Play a bag through capture and identification in simulated time, save the calibration, and end. -->
<launch>
  <arg name="bag" description="A bag's folder, or one .mcap or .db3 file"/>
  <arg name="namespace" default="robocal_replay" description="Apart from a live cell's"/>
  <arg name="urdf" default="" description="URDF, xacro or DH table; empty takes the bag's robot_description"/>
  <arg name="base_link" default="" description="First link of the chain; empty is the root"/>
  <arg name="tip_link" default="" description="Last link of the chain, where it is ambiguous"/>
  <arg name="config" default="$(find-pkg-share robocal_ros)/config/cell.yaml" description="Parameter file"/>
  <arg name="data_folder" default="~/.ros/robocal" description="Files are kept in data_folder/namespace"/>
  <arg name="model" default="auto" description="The model to identify"/>
  <arg name="joint_topic" default="" description="Where the bag has several"/>
  <arg name="tracker_topic" default="" description="Where the bag has several"/>
  <arg name="joint_map" default="" description="YAML file with a joint_map, if the bag has pendant angles"/>
  <arg name="instrument" default="tracker" description="What measures: tracker, camera, distance or contact"/>
  <arg name="board" default="" description="Read the camera's images, and find this ChArUco board in them"/>
  <arg name="instrument_link" default="" description="Carries the instrument, if neither the base nor the tip"/>
  <arg name="mount" default="" description="Of a camera: hand or fixed; empty finds it"/>
  <arg name="lengths" default="" description="Table of the known lengths between contacts"/>
  <arg name="tracker_unit" default="m" description="Length unit of the tracker's readings, such as mm"/>
  <arg name="tracker_frame" default="" description="Read poses from tf: the frame that the instrument measures in"/>
  <arg name="target_frame" default="" description="Read poses from tf: the frame of the reflector or board"/>

  <set_env name="ROS_AUTOMATIC_DISCOVERY_RANGE" value="LOCALHOST"/>
  <set_env name="ROS_STATIC_PEERS" value=""/>
  <set_env name="ROS_DISCOVERY_SERVER" value=""/>

  <group>
    <push_ros_namespace namespace="$(var namespace)"/>
    <set_remap from="/tf" to="tf"/>
    <set_remap from="/tf_static" to="tf_static"/>

    <node pkg="robocal_ros" exec="capture" name="capture" output="screen">
      <param from="$(var config)"/>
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
      <param name="use_sim_time" value="true" type="bool"/>
    </node>

    <node pkg="robocal_ros" exec="identification" name="identification" output="screen">
      <param from="$(var config)"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="mount" value="$(var mount)" type="str"/>
      <param name="lengths" value="$(var lengths)" type="str"/>
      <param name="data_folder" value="$(var data_folder)" type="str"/>
    </node>

    <node pkg="robocal_ros" exec="player" name="player" output="screen" on_exit="shutdown">
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="bag" value="$(var bag)" type="str"/>
      <param name="model" value="$(var model)" type="str"/>
      <param name="joint_topic" value="$(var joint_topic)" type="str"/>
      <param name="tracker_topic" value="$(var tracker_topic)" type="str"/>
    </node>
  </group>
</launch>
