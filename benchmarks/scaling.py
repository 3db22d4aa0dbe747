"""How the time and the memory of `calibrate` grow with the number of samples, on a simulated UR-type arm.

    python benchmarks/scaling.py tracker | effects | poses | sensors

`effects` has 100,000 positions of an arm with every effect, and `poses` the same with orientations. Each case
runs in a new process. Its memory is the peak of that whole process, with Python and the simulation.
"""

import argparse
import os
import resource
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

USUAL_SIZES = {"camera": 60, "wire": 150, "sockets": 60, "sphere": 150, "plane": 150}

# Each case as the instrument, the model, the number of samples, and what else `simulated` is told.
CASES = {
    "tracker": [
        ("tracker", "geometric", 1000, {"outliers": 0.1}),
        ("tracker", "geometric", 10_000, {}),
        ("tracker", "geometric", 100_000, {}),
        ("tracker", "auto", 100_000, {}),
    ],
    "effects": [("tracker", "auto", 100_000, {"every_effect": True})],
    "poses": [("tracker", "auto", 100_000, {"every_effect": True, "orientation_noise": 1e-4})],
    "sensors": [
        (kind, "auto", times * count, {}) for kind, count in USUAL_SIZES.items() for times in (1, 10)
    ],
}


def simulated(chain, kind, count, every_effect=False, **noise):
    from robocal_ros.calibration.measurements.contact import with_lengths
    from robocal_ros.simulation.camera import camera_rig
    from robocal_ros.simulation.contact import contact_rig
    from robocal_ros.simulation.robot import EFFECTS, hidden_model
    from robocal_ros.simulation.tracker import measure, random_poses
    from robocal_ros.simulation.wire import wire_rig

    truth = hidden_model(chain, effects=EFFECTS if every_effect else ())
    if kind == "tracker":
        return measure(truth, random_poses(truth, count), **noise)
    if kind in ("camera", "wire"):
        return (camera_rig(truth, 0) if kind == "camera" else wire_rig(truth, 0, 3)).samples(count, 0)
    rig = contact_rig(truth, 0, kind)
    return with_lengths(rig.samples(count, 0), rig.lengths) if rig.lengths else rig.samples(count, 0)


def cost(kind, model, count, more):
    """Seconds by the clock and of the processors, the peak memory in MB, and the number of parameters."""
    import robocal_ros as rc

    robot = rc.load_robot(Path(__file__).parents[1] / "urdf" / "ur_type.urdf")
    samples, rounds = simulated(robot.chain, kind, count, **more), []
    for _ in range(1 if more.get("every_effect") else 2):
        clock, processor = time.perf_counter(), time.process_time()
        calibration = rc.calibrate(robot, samples, model)
        rounds.append((time.perf_counter() - clock, time.process_time() - processor))
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return *map(min, zip(*rounds)), memory, len(calibration.model.values)


if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    flags.add_argument("parts", nargs="+", choices=list(CASES))
    parts = flags.parse_args().parts
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    print("| Instrument | Model | Samples | Parameters | Time (s) | Processor time (s) | Memory (MB) |")
    print("|---" * 7 + "|")
    for kind, model, count, more in (case for part in parts for case in CASES[part]):
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            clock, processor, memory, size = pool.submit(cost, kind, model, count, more).result()
        print(
            f"| {kind} | {model} | {count:,} | {size} | {clock:.3f} | {processor:.3f} | {memory:.0f} |",
            flush=True,
        )
