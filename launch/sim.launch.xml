<!-- A simulated robot and instrument with the cell's nodes. Its traffic stays on this machine. -->
<launch>
  <arg name="namespace" default="robocal" description="One for each robot"/>
  <arg name="urdf" default="$(find-pkg-share robocal_ros)/urdf/industrial6.urdf" description="URDF, xacro or DH table"/>
  <arg name="base_link" default="" description="First link of the chain; empty is the root"/>
  <arg name="tip_link" default="" description="Last link of the chain, where it is ambiguous"/>
  <arg name="config" default="$(find-pkg-share robocal_ros)/config/sim.yaml" description="Parameter file"/>
  <arg name="data_folder" default="~/.ros/robocal_sim" description="Files are kept in data_folder/namespace"/>
  <arg name="instrument" default="tracker" description="What measures: tracker, camera, distance or contact"/>
  <arg name="board" default="" description="With 9x6:28mm, the camera gives rendered images"/>
  <arg name="instrument_link" default="" description="Carries the instrument, if neither the base nor the tip"/>
  <arg name="mount" default="" description="Of a camera: hand or fixed; empty is hand"/>
  <arg name="rviz" default="false" description="Show the arm; needs rviz2 and robot_state_publisher"/>

  <set_env name="ROS_AUTOMATIC_DISCOVERY_RANGE" value="LOCALHOST"/>
  <set_env name="ROS_STATIC_PEERS" value=""/>
  <set_env name="ROS_DISCOVERY_SERVER" value=""/>

  <!-- The topics are set here, so that no argument can join the simulated cell to a real robot. -->
  <include file="$(dirname)/cell.launch.xml">
    <arg name="enable_motion" value="true"/>
    <arg name="controller" value="simulator"/>
    <arg name="joint_map" value=""/>
    <arg name="joint_states" value="joint_states"/>
    <arg name="joint_trajectory" value="joint_trajectory"/>
  </include>

  <group>
    <push_ros_namespace namespace="$(var namespace)"/>

    <node pkg="robocal_ros" exec="simulator" name="simulator" output="screen">
      <param from="$(var config)"/>
      <param name="urdf" value="$(var urdf)" type="str"/>
      <param name="base_link" value="$(var base_link)" type="str"/>
      <param name="tip_link" value="$(var tip_link)" type="str"/>
      <param name="instrument_link" value="$(var instrument_link)" type="str"/>
      <param name="instrument" value="$(var instrument)" type="str"/>
      <param name="board" value="$(var board)" type="str"/>
      <param name="mount" value="$(var mount)" type="str"/>
    </node>

    <group if="$(var rviz)">
      <node pkg="robot_state_publisher" exec="robot_state_publisher">
        <param name="robot_description" type="str"
               value="$(command 'python3 -m robocal_ros convert &quot;$(var urdf)&quot; --to urdf --base=$(var base_link) --tip=$(var tip_link)' warn)"/>
      </node>
      <node pkg="rviz2" exec="rviz2" args="-d $(find-pkg-share robocal_ros)/config/cell.rviz"/>
    </group>
  </group>
</launch>
