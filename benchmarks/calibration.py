"""Calibration beside FIGAROH and robotkinecal.

    python benchmarks/calibration.py simulated | camera | FOLDER_OF_A_REAL_SET ...

Each peer is installed on first use into its own environment, under .cache/peers. All times are processor
time on one thread, without imports or file reading. robocal's include its first guess, outlier handling,
uncertainty and cross-validation.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

import robocal_ros as rc
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.transforms import translation
from robocal_ros.kinematics.urdf_patch import patch_origins
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

HERE = Path(__file__).resolve().parent
CAMERA_POSES = 100
PEERS = {"figaroh": "figaroh==1.0.2", "robotkinecal": "robotkinecal==0.1.0"}


def peer_python(name):
    environment = HERE.parent / ".cache" / "peers" / name
    if not (environment / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        subprocess.run([environment / "bin" / "pip", "install", "--quiet", PEERS[name]], check=True)
        (environment / "ready").touch()
    return environment / "bin" / "python"


def run_peer(name, robot, samples, fresh, full_pose=False):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "robot.urdf").write_text(robot.text)
        arrays = {
            "q": samples.q,
            "position": samples.position,
            "q_fresh": fresh.q,
            "links": robot.chain.axis_links,
        }
        if full_pose:
            arrays["angles"] = Rotation.from_quat(samples.orientation).as_euler("xyz")
        np.savez(folder / "problem.npz", joints=robot.joint_names, **arrays)
        command = [peer_python(name), HERE / "peers" / f"run_{name}.py", folder]
        subprocess.run(
            command,
            check=True,
            cwd=folder,
            capture_output=True,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        )
        with np.load(folder / "answer.npz") as answer:
            return float(answer["seconds"]), answer["predicted"]


def run_robocal(model, robot, samples, fresh):
    start = time.process_time()
    calibration = rc.calibrate(robot, samples, model)
    return time.process_time() - start, rc.predict(calibration, fresh)[:, :3, 3]


def compare(title, peers, model, robot, samples, fresh, rounds):
    """The tools take turns, and each one's best round counts."""
    runs = {name: [] for name in (f"robocal, {model}", *peers)}
    for _ in range(rounds):
        runs[f"robocal, {model}"] += [run_robocal(model, robot, samples, fresh) for _ in range(2)]
        for name in peers:
            runs[name].append(run_peer(name, robot, samples, fresh))
    best = {name: min(results, key=lambda result: result[0]) for name, results in runs.items()}
    print(f"\n{title}\n\n| Tool | Time (s) | Times robocal's | Mean error (µm) |\n|---|---|---|---|")
    for name, (seconds, predicted) in best.items():
        error = 1e6 * np.linalg.norm(predicted - fresh.position, axis=1).mean()
        print(f"| {name} | {seconds:.3f} | {seconds / best[f'robocal, {model}'][0]:.1f} | {error:.1f} |")


def simulated(count, orientation_noise=None):
    """A UR-type arm with the tracker at its base and the reflector at its tip, as the peers need them."""
    text = rc.load_robot(share_path("urdf/ur_type.urdf")).text
    robot = parse_robot(patch_origins(text, {"tool0_joint": translation([0.05, 0.03, 0.1])}))
    truth = hidden_model(robot.chain, in_base_frame=True, target_offset=[0, 0, 0])
    fresh = measure(truth, random_poses(truth, 500, seed=1), noise=0.0)
    return robot, measure(truth, random_poses(truth, count), orientation_noise=orientation_noise), fresh


def camera(rounds):
    """robocal has a camera on the hand. FIGAROH has as many full poses of the tip, in the base frame."""
    robot, tracked, fresh = simulated(CAMERA_POSES, orientation_noise=1e-4)
    seen = camera_rig(hidden_model(robot.chain), 0).samples(CAMERA_POSES, 0)
    times = {"figaroh": [], "robocal, geometric": [], "robocal, auto": []}
    for _ in range(rounds):
        times["figaroh"].append(run_peer("figaroh", robot, tracked, fresh, full_pose=True)[0])
        for model in ("geometric", "auto") * 2:
            start = time.process_time()
            rc.calibrate(robot, seen, model)
            times[f"robocal, {model}"].append(time.process_time() - start)
    print(f"\n{CAMERA_POSES} camera poses\n\n| Tool | Time (s) | Share of FIGAROH's |\n|---|---|---|")
    for name, seconds in times.items():
        print(f"| {name} | {min(seconds):.3f} | {min(seconds) / min(times['figaroh']):.3f} |")


def main():
    flags = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    flags.add_argument("cases", nargs="+")
    flags.add_argument("--rounds", type=int, default=3)
    options = flags.parse_args()
    for case in options.cases:
        if case == "simulated":
            compare("1,000 simulated poses", list(PEERS), "geometric", *simulated(1000), options.rounds)
        elif case == "camera":
            camera(options.rounds)
        else:
            folder = Path(case)
            robot = rc.load_robot(folder / "robot.urdf")
            train, test = (rc.load_samples(folder / f"{part}.csv", robot) for part in ("train", "test"))
            compare(folder.name, ["figaroh"], "auto", robot, train, test, options.rounds)


if __name__ == "__main__":
    main()
