"""How often `robocal check` names what has changed, in seeded trials. The figures are in docs/check.md.

Each arm is calibrated from 100 poses with a tracker that has 0.02 mm of noise. Each trial measures ten fresh
poses. A slip is added to the joint values that the true robot gets, so it shares no code with the check.
"""

import argparse
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np

import robocal_ros as rc
from robocal_ros.assessment.checking.check import check
from robocal_ros.kinematics.transforms import from_rotvec, translation
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.tracker import measure, random_poses

ARMS = ("industrial6", "ur_type", "arm7", "scara", "scorbot")


def direction(rng):
    vector = rng.normal(size=3)
    return vector / np.linalg.norm(vector)


def trials(truth, seed):
    """Each as its name, the samples, and what the check should find."""
    rng, chain = np.random.default_rng(seed), truth.nominal

    def samples(robot, slip=0.0):
        poses = random_poses(truth, 10, draw := int(rng.integers(2**31)))
        return replace(measure(robot, replace(poses, q=poses.q + slip), seed=draw), q=poses.q)

    for _ in range(3):
        yield "nothing", samples(truth), []
    for name, slides, unit in zip(chain.joint_names, chain.prismatic, np.eye(len(chain.joint_names))):
        size = rng.choice([-1, 1]) * (2e-4 if slides else np.radians(0.05))
        yield "a joint slips by 0.05° or 0.2 mm", samples(truth, size * unit), [name]
    for name, shift, turn in (
        ("0.3 mm and 0.01°", 3e-4, np.radians(0.01)),
        ("1 m and 60°", 1.0, np.radians(60)),
    ):
        moved = from_rotvec(shift * direction(rng), turn * direction(rng)) @ truth.setups[""]
        yield f"the tracker moves by {name}", samples(replace(truth, setups={"": moved})), ["instrument"]
    for _ in range(2):
        bent = translation(3e-4 * direction(rng)) @ truth.targets[""]
        yield "the tool bends by 0.3 mm", samples(replace(truth, targets={"": bent})), ["tool"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=8)
    counts = defaultdict(list)
    for arm in ARMS:
        robot = rc.load_robot(Path(__file__).parents[1] / "urdf" / f"{arm}.urdf")
        for seed in range(parser.parse_args().seeds):
            truth = hidden_model(robot.chain, seed)
            calibration = rc.calibrate(
                robot, measure(truth, random_poses(truth, 100, seed), seed=seed), "geometric"
            )
            for name, samples, expected in trials(truth, seed):
                result = check(calibration, samples)
                found = [finding.joint or finding.kind for finding in result.findings]
                right = found == expected and result.verdict in ("changed", "unchanged")
                unseen = any(
                    "would not show" in text and expected[0] in text for text in result.warnings if expected
                )
                counts[name + " (the poses cannot show it)" * unseen].append(right)
                if not right:
                    print(f"{arm} {seed}, {name} {expected}: {result.summary}")
    for name, outcomes in counts.items():
        print(f"{name}: right in {sum(outcomes)} of {len(outcomes)}")


if __name__ == "__main__":
    main()
