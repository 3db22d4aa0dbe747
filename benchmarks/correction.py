"""Trajectory correction beside a Pinocchio loop and the Robotics Toolbox's compiled ik_LM.

    pip install pin roboticstoolbox-python
    OPENBLAS_NUM_THREADS=1 python benchmarks/correction.py

All solve the same calibrated UR-type arm from the same programmed joints, to an error of 1e-7. The peers
are handed their goals; robocal's time includes working those out, and its feasibility checks.
"""

import time
import tracemalloc
from functools import partial

import numpy as np
import pinocchio as pin
import roboticstoolbox as rtb

from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.correction.correct import correct
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import pose_error
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

COUNT, SINGLES, ROUNDS = 10_000, 1_000, 9


def calibrated(effects=()):
    chain = load_robot(share_path("urdf/ur_type.urdf")).chain
    truth = hidden_model(chain, 0, effects=effects)
    return calibrate(chain, measure(truth, random_poses(truth, 300)), "auto" if effects else "geometric")


def trajectory(count):
    """Every joint swings about a working pose, clear of singularities."""
    phase = np.linspace(0, 2 * np.pi, count)[:, None] * [3, 5, 7, 4, 6, 2]
    return np.array([0, -1.3, 1.5, -1.6, -1.5, 0]) + np.array([2, 0.3, 0.5, 0.8, 0.7, 3]) * np.sin(phase)


def pinocchio_loop(chain):
    model, parent = pin.Model(), 0
    for i, link in enumerate(chain.axis_links[:-1]):
        parent = model.addJoint(parent, pin.JointModelRZ(), pin.SE3(link), f"joint_{i}")
    tip = model.addFrame(pin.Frame("tip", parent, pin.SE3(chain.axis_links[-1]), pin.FrameType.OP_FRAME))
    data, damping = model.createData(), 1e-9 * np.eye(6)

    def solve(goal, q):
        goal = pin.SE3(goal)
        for _ in range(30):
            pin.forwardKinematics(model, data, q)
            error = pin.log6(pin.updateFramePlacement(model, data, tip).actInv(goal)).vector
            if error @ error < 1e-14:
                break
            jacobian = pin.computeFrameJacobian(model, data, q, tip)
            q = q + jacobian.T @ np.linalg.solve(jacobian @ jacobian.T + damping, error)
        return q

    return solve


def toolbox(chain):
    ets = rtb.ETS()
    for link in chain.axis_links[:-1]:
        ets = ets * rtb.ET.SE3(link) * rtb.ET.Rz()
    ets = rtb.Robot(ets * rtb.ET.SE3(chain.axis_links[-1])).ets()

    def solve(goal, q):
        solution = ets.ik_LM(goal, q0=q, tol=5e-15, slimit=1, joint_limits=False)
        return solution.q if hasattr(solution, "q") else solution[0]

    return solve


def race(runs, rounds=ROUNDS):
    """The least CPU time and the result of each; they take turns, so that all meet the same machine."""
    best, results = dict.fromkeys(runs, np.inf), {}
    for _ in range(rounds):
        for name, run in runs.items():
            start = time.process_time()
            results[name] = run()
            best[name] = min(best[name], time.process_time() - start)
    return best, results


def corrected(calibration, q):
    motion = correct(calibration, q)
    return motion.q, motion.feasible


def compare(title, calibration, q):
    chain, goals = calibration.model.chain, forward_kinematics(calibration.model.nominal, q)
    loop, compiled, some = pinocchio_loop(chain), toolbox(chain), slice(None, None, COUNT // SINGLES)
    seconds, results = race(
        {
            "robocal": lambda: corrected(calibration, q)[0],
            "ik_LM": lambda: list(map(compiled, goals, q)),
            "Pinocchio loop": lambda: list(map(loop, goals, q)),
        }
    )
    print(f"\n{title}: {len(q):,} waypoints")
    for name, result in results.items():
        exact = np.abs(pose_error(goals, forward_kinematics(chain, np.array(result)))).max(axis=1) < 1e-6
        jumps = np.abs((result - q + np.pi) % (2 * np.pi) - np.pi).max(axis=1) > 0.2
        print(
            f"  {name:15}{1e6 * seconds[name] / len(q):7.1f} µs a waypoint"
            f"{seconds[name] / seconds['robocal']:6.1f}x"
            f"   within 1 µm and 1 µrad: {exact.mean():.1%}   a joint jumps over 0.2 rad: {jumps.mean():.1%}"
        )
    alone, _ = race(
        {
            "robocal": lambda: [corrected(calibration, row) for row in q[some]],
            "loop": lambda: list(map(loop, goals[some], q[some])),
        }
    )
    ratio = alone["robocal"] / alone["loop"]
    print(
        f"  one at a time  {1e6 * alone['robocal'] / SINGLES:7.1f} µs, {ratio:.2f} times the Pinocchio loop's"
    )


def scaling(title, calibration, counts):
    print(f"\n{title}")
    for count in counts:
        q = trajectory(count)
        seconds = race({"robocal": partial(corrected, calibration, q)}, rounds=3)[0]["robocal"]
        tracemalloc.start()
        corrected(calibration, q)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"  {count:9,} waypoints{1e6 * seconds / count:8.1f} µs each, {peak / 2**20:6.1f} MB at the peak"
        )


if __name__ == "__main__":
    geometric = calibrated()
    compare("A trajectory", geometric, trajectory(COUNT))
    compare("Random poses, singular ones too", geometric, np.random.default_rng(0).uniform(-3, 3, (COUNT, 6)))
    scaling("Geometry alone", geometric, (10_000, 100_000, 1_000_000))
    scaling(
        "With compliance, backlash and transmission error",
        calibrated(("compliance", "backlash", "periodic")),
        (1, 10_000),
    )
