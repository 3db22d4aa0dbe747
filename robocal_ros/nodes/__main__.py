"""`python -m robocal_ros.nodes NAME [--ros-args ...]` runs one node. The executables call this too."""

import importlib
import os
import sys

from robocal_ros.errors import RobocalError
from robocal_ros.io.files.resources import share_path
from robocal_ros.nodes.clients.launcher import NODES, require_ros
from robocal_ros.signals import stop_signals


def main(name: str) -> None:
    if name not in (*NODES, "player"):
        sys.exit(f"usage: python -m robocal_ros.nodes {{{','.join(NODES)},player}} [--ros-args ...]")
    # Idle BLAS threads spin, and would take cores from the robot's driver.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    with stop_signals() as stop:  # Before the slow imports, which a signal would break.
        code = 0
        try:
            require_ros()
            os.environ.setdefault("FASTRTPS_DEFAULT_PROFILES_FILE", str(share_path("config/fastdds.xml")))
            importlib.import_module(f"robocal_ros.nodes.{name}").main(stop)
        except RobocalError as error:
            print(f"error: {error}", file=sys.stderr)
            code = error.exit_code
        sys.stdout.flush()
        os._exit(code)  # A computation may still be running, with nobody left to answer.


if __name__ == "__main__":
    main("".join(sys.argv[1:2]))
