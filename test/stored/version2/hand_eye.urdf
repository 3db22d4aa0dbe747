<!-- robocal's hand-eye transform. Copy all but the first link into robot.urdf. -->
<robot name="hand_eye">
  <link name="tool0" />
  <link name="calibrated_camera" />
  <joint name="calibrated_camera_joint" type="fixed">
    <parent link="tool0" />
    <child link="calibrated_camera" />
    <origin xyz="0.04290411787254834 0.00236702058645913 0.09407606521757512" rpy="0.008257433279822058 -0.005967955383767798 -0.008555909883440464" />
  </joint>
</robot>
