"""The forecast of `robocal plan` for each sensor, beside the true error of simulated calibrations.

    python benchmarks/sensor_plans.py

The errors are RMS values over the workspace and over the robots, as a tracker without noise finds them.
"""

from time import process_time

import numpy as np

import robocal_ros as rc
from robocal_ros.assessment.sensors.camera import usual_view
from robocal_ros.assessment.sensors.contact import usual_fixtures
from robocal_ros.assessment.sensors.planning import plan_sensors
from robocal_ros.assessment.sensors.wire import usual_wires
from robocal_ros.assessment.workspace import Workspace, usual_clearance
from robocal_ros.calibration.measurements.contact import with_lengths
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.io.files.resources import share_path
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import contact_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure
from robocal_ros.simulation.wire import wire_rig

POSES, ROBOTS = 60, 12


def main() -> None:
    robot = rc.load_robot(share_path("urdf/industrial6.urdf"))
    chain, names = robot.chain, robot.joint_names
    workspace = Workspace(chain, floor=0.0, clearance=usual_clearance(chain))
    fresh = make_poses(names, workspace.draw(200, np.random.default_rng(1)))
    cases = {
        "camera on the hand, board 1% off scale": (
            [usual_view(chain)],
            lambda t, s: camera_rig(t, s, board_scale=0.01 * (-1) ** s),
        ),
        "one wire": (usual_wires(chain), wire_rig),
        "three sockets": (usual_fixtures(chain, "sockets"), contact_rig),
        "three sockets with lengths": (usual_fixtures(chain, "sockets"), contact_rig),
        "plane, 1 mm out of flat": (
            usual_fixtures(chain, "plane"),
            lambda t, s: contact_rig(t, s, "plane", flatness=1e-3),
        ),
    }
    print("| Sensor | Random poses (mm) | Forecast (mm) | True (mm) | Time (s) |\n|---|---|---|---|---|")
    for name, (stations, rig_for) in cases.items():
        known = "lengths" in name
        lengths = contact_rig(hidden_model(chain)).lengths if known else ()
        start, errors = process_time(), []
        plan = plan_sensors(workspace, stations, POSES, lengths=lengths)
        seconds, poses = process_time() - start, make_poses(names, plan.runs[0].readings)
        for seed in range(ROBOTS):
            truth = hidden_model(chain, seed, target_offset=stations[0].target)
            rig = rig_for(truth, seed)
            samples = rig.measure(poses, seed)
            calibration = rc.calibrate(
                robot, with_lengths(samples, rig.lengths) if known else samples, "geometric"
            )
            tracked = measure(truth, fresh, noise=0.0)
            errors.append(rc.validate(calibration, tracked, True).accuracy.position.rms)
        figures = (plan.random_error, plan.error, np.sqrt(np.mean(np.square(errors))))
        print(f"| {name} | {' | '.join(f'{1e3 * x:.2f}' for x in figures)} | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main()
