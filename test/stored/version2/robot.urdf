<?xml version="1.0"?>
<!-- A generic 6-axis industrial arm with a spherical wrist and 1.5 m of reach. -->
<robot name="industrial6">
  <material name="body"><color rgba="0.9 0.55 0.1 1"/></material>
  <material name="hub"><color rgba="0.25 0.27 0.3 1"/></material>

  <link name="base_link">
    <visual>
      <origin xyz="0 0 0.225" rpy="0 0 0"/>
      <geometry><cylinder length="0.450" radius="0.112"/></geometry>
      <material name="body"/>
    </visual>
  </link>
  <joint name="joint_1" type="revolute">
    <parent link="base_link"/>
    <child link="link_1"/>
    <origin xyz="0 0 0.45" rpy="0 0 0"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.96" upper="2.96" effort="100" velocity="3"/>
  </joint>

  <link name="link_1">
    <visual>
      <origin xyz="0 0 0" rpy="0 0 0"/>
      <geometry><cylinder length="0.160" radius="0.084"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0.075 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.150" radius="0.062"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0.075 0 0"/>
      <mass value="30"/>
      <inertia ixx="0.136" ixy="0" ixz="0" iyy="0.136" iyz="0" izz="0.136"/>
    </inertial>
  </link>
  <joint name="joint_2" type="revolute">
    <parent link="link_1"/>
    <child link="link_2"/>
    <origin xyz="0.1492204531588335 0.0 0.0" rpy="-0.0012818546317397892 -0.0012457889451124948 0.0"/>
    <axis xyz="0 1 0"/>
    <limit lower="-1.4" upper="1.9" effort="100" velocity="3"/>
  </joint>

  <link name="link_2">
    <visual>
      <origin xyz="0 0 0" rpy="0 1.5708 1.5708"/>
      <geometry><cylinder length="0.144" radius="0.075"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0 0 0.3" rpy="0 0 0"/>
      <geometry><cylinder length="0.600" radius="0.056"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0 0 0.3"/>
      <mass value="18"/>
      <inertia ixx="0.579" ixy="0" ixz="0" iyy="0.579" iyz="0" izz="0.579"/>
    </inertial>
  </link>
  <joint name="joint_3" type="revolute">
    <parent link="link_2"/>
    <child link="link_3"/>
    <origin xyz="0.0 0.0 0.600129543968813" rpy="-0.0008587525578920656 0.0004130823248828385 0.0003719625720816595"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.4" upper="1.2" effort="100" velocity="3"/>
  </joint>

  <link name="link_3">
    <visual>
      <origin xyz="0 0 0" rpy="0 1.5708 1.5708"/>
      <geometry><cylinder length="0.128" radius="0.067"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0.1 0 0.06" rpy="0 1.0304 0"/>
      <geometry><cylinder length="0.233" radius="0.050"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0.1 0 0.06"/>
      <mass value="12"/>
      <inertia ixx="0.0749" ixy="0" ixz="0" iyy="0.0749" iyz="0" izz="0.0749"/>
    </inertial>
  </link>
  <joint name="joint_4" type="revolute">
    <parent link="link_3"/>
    <child link="link_4"/>
    <origin xyz="0.2 -0.0011727304690024494 0.11940816919625104" rpy="2.293233265027353e-05 7.503460511103572e-09 -0.00032720004355621315"/>
    <axis xyz="1 0 0"/>
    <limit lower="-3.3" upper="3.3" effort="100" velocity="5"/>
  </joint>

  <link name="link_4">
    <visual>
      <origin xyz="0 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.113" radius="0.059"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0.25 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.500" radius="0.044"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0.25 0 0"/>
      <mass value="7"/>
      <inertia ixx="0.155" ixy="0" ixz="0" iyy="0.155" iyz="0" izz="0.155"/>
    </inertial>
  </link>
  <joint name="joint_5" type="revolute">
    <parent link="link_4"/>
    <child link="link_5"/>
    <origin xyz="0.5003875872972805 0.0 -0.0007210460583970456" rpy="-2.3813708320773943e-07 -0.00024288539725969086 0.0009804500885200603"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.1" upper="2.1" effort="100" velocity="5"/>
  </joint>

  <link name="link_5">
    <visual>
      <origin xyz="0 0 0" rpy="0 1.5708 1.5708"/>
      <geometry><cylinder length="0.097" radius="0.051"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0.035 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.070" radius="0.037"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0.035 0 0"/>
      <mass value="2"/>
      <inertia ixx="0.00275" ixy="0" ixz="0" iyy="0.00275" iyz="0" izz="0.00275"/>
    </inertial>
  </link>
  <joint name="joint_6" type="revolute">
    <parent link="link_5"/>
    <child link="link_6"/>
    <origin xyz="0.07 -0.001216336032221177 -0.0002188126175933174" rpy="0.0 0.0 0.0006094234733082455"/>
    <axis xyz="1 0 0"/>
    <limit lower="-6.28" upper="6.28" effort="100" velocity="7"/>
  </joint>

  <link name="link_6">
    <visual>
      <origin xyz="0 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.081" radius="0.042"/></geometry>
      <material name="hub"/>
    </visual>
    <visual>
      <origin xyz="0.015 0 0" rpy="0 1.5708 0"/>
      <geometry><cylinder length="0.030" radius="0.031"/></geometry>
      <material name="body"/>
    </visual>
    <inertial>
      <origin xyz="0.015 0 0"/>
      <mass value="0.5"/>
      <inertia ixx="0.000376" ixy="0" ixz="0" iyy="0.000376" iyz="0" izz="0.000376"/>
    </inertial>
  </link>
  <joint name="tool0_joint" type="fixed">
    <parent link="link_6"/>
    <child link="tool0"/>
    <origin xyz="0.03 0 0" rpy="0 1.5707963267948966 0"/>
  </joint>

  <link name="tool0"/>
</robot>
