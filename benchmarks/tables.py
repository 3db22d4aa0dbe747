"""Time the table reader against `numpy.loadtxt` on the clean file: python benchmarks/tables.py [ROWS]"""

import sys
import tempfile
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from time import process_time

import numpy as np

from robocal_ros.io.files.csv_out import format_csv
from robocal_ros.io.files.resources import share_path
from robocal_ros.io.robots.load import load_robot
from robocal_ros.io.tables.read import read_samples, read_trajectory
from robocal_ros.kinematics.forward import forward_kinematics


def seconds(work: Callable[[], object]) -> float:
    start = process_time()
    work()
    return process_time() - start


def megabytes(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def main(rows: int, folder: Path) -> None:
    chain = load_robot(share_path("urdf/industrial6.urdf")).chain
    q = np.random.default_rng(0).uniform(*chain.span, (rows, 6))
    position = forward_kinematics(chain, q)[:, :3, 3] + 2.0
    names, clean, untidy = [*chain.joint_names, "x", "y", "z"], folder / "clean.csv", folder / "untidy.csv"
    clean.write_text(format_csv(dict(zip(names, np.c_[q, position].T))))
    position[::100] = np.nan
    text = format_csv(dict(zip(names, np.c_[np.degrees(q), 1000 * position].T)))
    untidy.write_text(text.replace(",", ";").replace(".", ","))
    trajectory = read_trajectory(clean, chain)
    jobs: dict[str, Callable[[], object]] = {
        "numpy.loadtxt, clean": lambda: np.loadtxt(clean, delimiter=",", skiprows=1),
        "samples, clean": lambda: read_samples(clean, chain),
        "samples, untidy": lambda: read_samples(untidy, chain),
        "trajectory, read": lambda: read_trajectory(clean, chain),
        "trajectory, written": lambda: trajectory.to_csv(q),
    }
    times = {name: seconds(job) for name, job in jobs.items()}
    print(f"{rows:,} rows, {clean.stat().st_size / 2**20:.0f} MB")
    for name, job in jobs.items():
        ratio = times[name] / times["numpy.loadtxt, clean"]
        print(f"{name:22} {times[name]:6.2f} s {ratio:5.1f} x {megabytes(job):6.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(int(sys.argv[1]) if len(sys.argv) > 1 else 100_000, Path(scratch))
