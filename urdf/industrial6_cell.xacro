<?xml version="1.0"?>
<!-- industrial6 with a table, a pillar and a wall. Its links have no shapes, and so count as rods. -->
<robot name="industrial6" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:include filename="industrial6.urdf"/>

  <xacro:macro name="obstacle" params="name xyz *shape">
    <link name="${name}">
      <collision><geometry><xacro:insert_block name="shape"/></geometry></collision>
    </link>
    <joint name="${name}_mount" type="fixed">
      <parent link="base_link"/>
      <child link="${name}"/>
      <origin xyz="${xyz}"/>
    </joint>
  </xacro:macro>

  <xacro:obstacle name="table" xyz="1.0 0 0.2"><box size="0.6 1.0 0.4"/></xacro:obstacle>
  <xacro:obstacle name="pillar" xyz="0.2 0.8 1.25"><cylinder radius="0.1" length="2.5"/></xacro:obstacle>
  <xacro:obstacle name="wall" xyz="-0.9 0 1.25"><box size="0.05 3.0 2.5"/></xacro:obstacle>
</robot>
