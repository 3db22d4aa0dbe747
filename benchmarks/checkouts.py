"""Run the same function on this checkout's robocal and on another commit's, each in a process of its own.

    git worktree add ../other COMMIT

A function that is run this way imports robocal itself, and keeps to the Python API.
"""

import argparse
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack, contextmanager
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

HERE = Path(__file__).resolve().parents[1]


class Checkout:
    def __init__(self, name, path, data, scratch):
        self.name, self.path, self.data, self._scratch = name, path, data, scratch
        self.process = ProcessPoolExecutor(1, get_context("spawn"), _import_from, (path,))

    def run(self, function, *arguments):
        return self.process.submit(function, *arguments).result()

    def calibration(self, model="auto"):
        """The folder of the calibration that this checkout makes of the data set."""
        folder = self._scratch / f"{self.data.name}-{self.name}-{model}"
        if not folder.exists():
            self.run(_calibrate, self.data, model, folder)
        return folder


def parser(description, data="a real data set's folder: robot.urdf, train.csv and test.csv"):
    flags = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    flags.add_argument("data", type=Path, help=data)
    flags.add_argument("--beside", type=Path, metavar="CHECKOUT", help="a checkout of another commit")
    flags.add_argument(
        "--keep", type=Path, metavar="FOLDER", help="keep the calibrations here, and reuse them"
    )
    return flags


@contextmanager
def checkouts(options):
    """This one, and then the other if there is one."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if options.beside and not (options.beside / "robocal_ros").is_dir():
        sys.exit(f"{options.beside} is no checkout of robocal.")
    paths = {"this": HERE} | ({"other": options.beside.resolve()} if options.beside else {})
    with ExitStack() as stack:
        scratch = Path(options.keep or stack.enter_context(TemporaryDirectory())).resolve()
        found = [Checkout(name, path, options.data.resolve(), scratch) for name, path in paths.items()]
        for checkout in found:
            stack.enter_context(checkout.process)
        yield found


def _import_from(path):
    """For this process, and for the nodes that it starts."""
    sys.path.insert(0, str(path))
    os.environ["PYTHONPATH"] = str(path)
    os.chdir(path)
    import robocal_ros

    assert Path(robocal_ros.__file__).parents[1] == path


def _calibrate(data, model, folder):
    import robocal_ros as rc

    robot = rc.load_robot(data / "robot.urdf")
    calibration = rc.calibrate(robot, rc.load_samples(data / "train.csv", robot), model)
    rc.save_calibration(folder, calibration, robot, report=False)
