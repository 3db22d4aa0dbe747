# The nodes' parameters for a real cell, at their defaults. Copy this file and pass the copy as `config`.
# The robot, the instrument, the topics, data_folder and enable_motion are launch arguments.
/**:
  ros__parameters:
    check_collisions: true     # Check each move against the URDF's shapes. See docs/collisions.md.
    collision_clearance: 0.005 # m between shapes
    obstacles: ""              # Further boxes in the base link: "x,y,z,x,y,z; x,y,z,x,y,z"
    srdf: ""                   # An SRDF file with the links that may touch.

/**/capture:
  ros__parameters:
    mode: standstill           # standstill, request or continuous
    still_time: 0.3            # s for which both streams must be still
    joint_tolerance: 0.0001    # rad or m of movement, beyond noise, that counts as still
    tracker_tolerance: 0.00005 # m, likewise
    camera_tolerance: 0.0005   # m, for a board's pose across the line of sight
    pixel_tolerance: 0.3       # px, for a board's corners
    wire_tolerance: 0.0001     # m, for a wire's length
    contact_tolerance: 0.001   # rad or m, for the joints while a hand holds a contact
    interval: 0.1              # s between samples in continuous mode
    payload: 0.0               # kg, stored with each sample; can be set while the node runs
    max_joint_speed: 0.25      # rad/s in run_plan
    max_slide_speed: 0.05      # m/s, for prismatic joints
    goal_tolerance: 0.01       # rad or m from its goal at which a joint has arrived
    timeout: 10.0              # s without progress after which a move is stopped; also the wait for a sample
    controller_joints: ""      # All the controller's joints, with commas. Empty finds them.

/**/base_frame:
  ros__parameters:
    instrument_frame: ""       # The tracker's frame_id. Empty is <namespace>/tracker.

/**/corrector:
  ros__parameters:
    position_tolerance: 0.0001 # m by which the tool may miss a point
    max_slide_correction: 0.05 # m by which a prismatic joint may be corrected
    max_roughness: 1.3         # factor by which correcting may raise the peak acceleration
    # orientation_tolerance (1°) and max_turn_correction (10°) are their counterparts, in rad.
    payload: 0.0               # kg; can be set while the node runs
    max_step: 0.05             # m in one move of move_to_point
    max_moves: 12
    max_joint_speed: 0.25      # rad/s in move_to_point
    max_slide_speed: 0.05      # m/s
    still_time: 0.3            # These four are as for capture.
    joint_tolerance: 0.0001
    tracker_tolerance: 0.00005
    timeout: 10.0
    controller_joints: ""
