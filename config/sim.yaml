# The simulated cell. Parameters that are not here have the defaults shown in cell.yaml.
/**/simulator:
  ros__parameters:
    seed: 0                    # Picks the hidden errors, the tracker's place and the noise.
    length_error: 0.001        # m per axis at each joint origin
    angle_error: 0.00175       # rad, likewise
    effects: ""                # Such as "compliance, backlash, ripple"
    noise: 0.00002             # m per axis
    orientation_noise: 0.0     # rad. Above 0, poses go to tracker/pose instead of points to tracker/point.
    delay: 0.02                # s by which a reading is older than its stamp
    dropouts: 0.01             # Share of the time in which the beam is lost
    acceptance: 0.0            # rad. Above 0, the reflector must face the tracker, with nothing in between.
    board_in_view: false       # Start where the camera sees the board, and let shapes hide it.
    rate: 50.0                 # Hz, of both streams
    time_scale: 1.0            # Above 1, the cell runs faster than real time.
    speed_scaling: 1.0         # The pendant's speed slider
    action_only: false         # No joint_trajectory topic, and MotoROS2's rules for a goal
    extra_axis: ""             # The name of a further joint that the controller wants in every trajectory
    contacts: 90               # How many a simulated hand makes, with instrument:=contact
    faults: ""                 # Of the joint states: wrapped, frozen, doubled, zeros, silent

/**/capture:
  ros__parameters:
    max_joint_speed: 3.0       # Nothing can be hit here.

/**/corrector:
  ros__parameters:
    max_joint_speed: 3.0
