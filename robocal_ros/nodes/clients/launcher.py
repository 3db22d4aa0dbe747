"""Start the nodes as child processes, where there is no `ros2 launch`. This file needs no ROS."""

import fcntl
import importlib.util
import json
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from robocal_ros.errors import InputError, RobocalError

NODES = ("capture", "identification", "base_frame", "corrector", "simulator")
THIS_MACHINE = {
    "ROS_AUTOMATIC_DISCOVERY_RANGE": "LOCALHOST",
    "ROS_STATIC_PEERS": "",
    "ROS_DISCOVERY_SERVER": "",
}


def has_ros() -> bool:
    """In a checkout, the folder of the interfaces' sources passes for a package, but has no origin."""
    specs = (importlib.util.find_spec(name) for name in ("rclpy", "robocal_interfaces"))
    return all(spec and spec.origin for spec in specs)


def require_ros() -> None:
    if not has_ros():
        raise InputError("The nodes need ROS 2 and robocal_interfaces. docs/install.md says how to get them.")


@contextmanager
def environment(values: Mapping[str, str]) -> Iterator[None]:
    before = dict(os.environ)
    os.environ.update(values)
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(before)


@contextmanager
def private_domain() -> Iterator[None]:
    """Keep this process and its children on this machine, in a DDS domain that no other robocal has."""
    for domain in {str(number) for number in range(215, 233)} - {os.environ.get("ROS_DOMAIN_ID")}:
        try:
            lock = os.open(Path(tempfile.gettempdir(), f"robocal-domain-{domain}"), os.O_RDONLY | os.O_CREAT)
        except OSError:
            continue
        with open(lock):
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except OSError:
                continue
            with environment({**THIS_MACHINE, "ROS_DOMAIN_ID": domain}):
                yield
            return
    raise InputError("All private DDS domains are taken. End another demo or replay first.")


class Launcher:
    """Nodes of one namespace, with the same parameter files. They are stopped when the `with` block ends."""

    def __init__(self, namespace: str, configs: Sequence[str | Path] = (), quiet: bool = False) -> None:
        require_ros()
        self.processes: dict[str, subprocess.Popen[bytes]] = {}
        self._common = ["--ros-args", "-r", f"__ns:=/{namespace.strip('/')}"]
        self._common += [word for config in configs for word in ("--params-file", str(config))]
        self._common += ["--log-level", "error"] * quiet

    def __enter__(self) -> "Launcher":
        return self

    def __exit__(self, *_: object) -> None:
        for process in self.processes.values():
            process.send_signal(signal.SIGINT)
        for process in self.processes.values():
            with suppress(subprocess.TimeoutExpired):
                process.wait(20)
            process.kill()
            process.wait()

    def start(self, name: str, remap: Mapping[str, str] | None = None, **parameters: object) -> None:
        command = [sys.executable, "-m", "robocal_ros.nodes", name, *self._common]
        for key, value in parameters.items():
            command += ["-p", f"{key}:={_yaml(value)}"]
        for topic, instead in (remap or {}).items():
            command += ["-r", f"{topic}:={instead}"]
        self.processes[name] = subprocess.Popen(command, stdin=subprocess.DEVNULL)

    def check(self) -> None:
        """Raise an error if a node has ended."""
        for name, process in self.processes.items():
            if process.poll() is not None:
                raise RobocalError(f"The {name} node ended with exit code {process.returncode}.")


def _yaml(value: object) -> str:
    return json.dumps(str(value) if isinstance(value, Path) else value, ensure_ascii=False)
