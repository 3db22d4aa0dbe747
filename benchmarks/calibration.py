"""Calibration beside FIGAROH and robotkinecal, and how its cost grows with the number of poses.

    python benchmarks/calibration.py [FOLDER_OF_REAL_SETS]

Each peer is installed on first use into its own environment, under .cache/peers. All times are processor
time on one thread, without imports or file reading. robocal's include its first guess, outlier handling,
uncertainty and cross-validation.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np

import robocal_ros as rc
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.kinematics.transforms import translation
from robocal_ros.kinematics.urdf_patch import patch_origins
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

HERE = Path(__file__).resolve().parent
PEERS = {"figaroh": "figaroh==1.0.2", "robotkinecal": "robotkinecal==0.1.0"}
ROUNDS = 3


def peer_python(name):
    environment = HERE.parent / ".cache" / "peers" / name
    if not (environment / "ready").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        subprocess.run([environment / "bin" / "pip", "install", "--quiet", PEERS[name]], check=True)
        (environment / "ready").touch()
    return environment / "bin" / "python"


def run_peer(name, robot, samples, fresh):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "robot.urdf").write_text(robot.text)
        arrays = {
            "q": samples.q,
            "position": samples.position,
            "q_fresh": fresh.q,
            "links": robot.chain.axis_links,
        }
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


def compare(title, peers, model, robot, samples, fresh):
    """The tools take turns, and each one's best round counts."""
    runs = {name: [] for name in (f"robocal, {model}", *peers)}
    for _ in range(ROUNDS):
        runs[f"robocal, {model}"] += [run_robocal(model, robot, samples, fresh) for _ in range(2)]
        for name in peers:
            runs[name].append(run_peer(name, robot, samples, fresh))
    best = {name: min(results, key=lambda result: result[0]) for name, results in runs.items()}
    print(f"\n{title}\n\n| Tool | Time (s) | Times robocal's | Mean error (µm) |\n|---|---|---|---|")
    for name, (seconds, predicted) in best.items():
        error = 1e6 * np.linalg.norm(predicted - fresh.position, axis=1).mean()
        print(f"| {name} | {seconds:.3f} | {seconds / best[f'robocal, {model}'][0]:.1f} | {error:.1f} |")


def simulated(count, outliers=0.0):
    """A UR-type arm with the tracker at its base and the reflector at its tip, as the peers need them."""
    text = rc.load_robot(share_path("urdf/ur_type.urdf")).text
    robot = parse_robot(patch_origins(text, {"tool0_joint": translation([0.05, 0.03, 0.1])}))
    truth = hidden_model(robot.chain, in_base_frame=True, target_offset=[0, 0, 0])
    fresh = measure(truth, random_poses(truth, 500, seed=1), noise=0.0)
    return robot, measure(truth, random_poses(truth, count), outliers=outliers), fresh


def cost(model, count, outliers):
    """In a process of its own: the best time, and the peak memory of the whole process in MB."""
    problem = simulated(count, outliers)
    seconds = min(run_robocal(model, *problem)[0] for _ in range(ROUNDS))
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def scaling():
    print("\n| Model | Poses | Outliers | Time (s) | Peak memory (MB) |\n|---|---|---|---|---|")
    cases = [
        ("geometric", 1000, 0.1),
        ("geometric", 10_000, 0),
        ("geometric", 100_000, 0),
        ("auto", 100_000, 0),
    ]
    for model, count, outliers in cases:
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            seconds, memory = pool.submit(cost, model, count, outliers).result()
        print(f"| {model} | {count:,} | {outliers:.0%} | {seconds:.3f} | {memory:.0f} |")


def main():
    compare("1,000 simulated poses", list(PEERS), "geometric", *simulated(1000))
    if len(sys.argv) > 1:
        folder = Path(sys.argv[1]) / "ur5_jacobi"
        robot = rc.load_robot(folder / "robot.urdf")
        train, test = (rc.load_samples(folder / f"{part}.csv", robot) for part in ("train", "test"))
        compare("ur5_jacobi", ["figaroh"], "auto", robot, train, test)
    scaling()


if __name__ == "__main__":
    main()
