# One row of a sample table: the robot's joints, and what the instrument measured there. SI units.

builtin_interfaces/Time stamp
string[] joint_names     # Also those of the branch that carries the instrument.
float64[] positions
float64[] approach       # Sign of each joint's last move. Empty: taken from the order of the samples.
geometry_msgs/Pose pose  # In the instrument's frame.
bool has_orientation     # False: only pose.position was measured.
string target            # Which reflector. Empty where there is only one.
string setup             # Which instrument position. Empty where there is only one.
float64 payload          # kg
float64 sigma            # Noise of the position per axis. 0: unknown.

string instrument        # camera, image, distance or contact. Empty: a tracker. A camera's pose is the board's.
string frame             # The camera's frame. Empty: unknown.
string image             # The picture's file, on the host of the node that calibrates.
string camera_info       # The file with its intrinsics, likewise. Empty: they are fitted.
float64 distance         # The wire's length.
string anchor            # Where the wire is fixed. Empty where there is only one.
string contact           # What the probe touches.
string contact_type      # point, plane or sphere.
