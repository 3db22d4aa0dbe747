"""A simulated cell for unattended runs, without ROS and with a clock of its own."""

import asyncio
from dataclasses import replace

import numpy as np
from cell_support import Judge, cell_urdf, fixture, furniture, shaped_arm, with_fixtures
from scipy.optimize import least_squares

from robocal_ros.autocal.journal import Journal
from robocal_ros.autocal.request import make_request
from robocal_ros.autocal.run import calibrate_cell
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.samples import make_poses
from robocal_ros.errors import RobocalError
from robocal_ros.io.robots.load import parse_robot
from robocal_ros.io.robots.scene import load_scene
from robocal_ros.kinematics.transforms import apply, from_rotvec
from robocal_ros.motion.timing import check_limits, move_time
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.robot import hidden_model
from robocal_ros.simulation.sight import pose_in_view, set_up_tracker
from robocal_ros.simulation.tracker import measure

SAMPLE_SECONDS, MISS_SECONDS = 1.0, 10.0


class TrackerCell:
    """Nothing here checks a move: `path` is for Pinocchio to judge. `before_move` may raise or meddle."""

    def __init__(self, seed, text=None, acceptance=30, noise=20e-6, effects=(), start=None):
        self.robot = parse_robot(text or cell_urdf(seed), None, "tool0")
        self.chain, self.noise, self.seed = self.robot.chain, noise, seed
        self.truth = hidden_model(self.chain, seed, effects=effects)
        self.shapes = load_scene(self.robot, target=self.target)
        self.path = [self._clear_start() if start is None else np.array(start, float)]
        self.approach, self.now, self.stored, self.statuses = np.zeros(len(self.path[0])), 0.0, {}, []
        self.saved = self.active = self.kept = None
        self.before_move = lambda: None
        self.set_up(np.radians(acceptance))

    def set_up(self, acceptance):
        self.sight = set_up_tracker(self.truth, self.shapes, self.path[0], acceptance, self.seed)
        self.truth = self.sight.truth

    @property
    def target(self):
        return self.truth.targets[""][:3, 3]

    def _clear_start(self):
        """Somewhere in the middle of the ranges, with the 10 cm of room that the manual asks for."""
        lower, upper = self.chain.span
        q = lower + (upper - lower) * np.random.default_rng(self.seed).uniform(0.3, 0.7, (100, len(lower)))
        roomy = load_scene(self.robot, clearance=0.1, floor=0.0, target=self.target)
        return q[np.argmax(roomy.clear(q))] if roomy else q[0]

    def read(self, poses, seed):
        return (
            measure(self.truth, poses, noise=self.noise, seed=seed) if self.sight.sees(poses.q)[0] else None
        )

    def clock(self):
        return self.now

    async def position(self):
        return self.path[-1]

    async def scene(self, target, boxes, floor):
        return self.shapes and load_scene(self.robot, boxes, floor=floor, target=target)

    async def go(self, q):
        self.before_move()
        check_limits(self.chain, q[None])
        step = q - self.path[-1]
        self.approach = np.where(np.abs(step) > 1e-9, np.sign(step), self.approach)
        self.now += move_time(self.chain, self.path[-1], q, 0.25, 0.05)
        self.path.append(q)

    async def measure(self):
        poses = make_poses(self.chain.joint_names, self.path[-1], approach=self.approach)
        sample = self.read(poses, self.seed * 10_000 + len(self.stored))
        self.now += MISS_SECONDS if sample is None else SAMPLE_SECONDS
        if sample is None:
            return None
        self.stored[self.now] = sample
        return self.now

    def why_unseen(self):
        return "the beam is lost"

    async def samples(self, stamps):
        return replace(join([self.stored[stamp] for stamp in stamps]), rows=np.arange(1, len(stamps) + 1))

    async def compute(self, work):
        return work()

    async def save(self, stamps):
        self.saved = calibrate(self.chain, await self.samples(stamps))
        return self.saved

    async def activate(self):
        self.active = self.saved

    def keep(self, journal):
        self.kept = Journal(list(journal.visits), dict(journal.errors))

    def report(self, status):
        self.statuses.append(status)

    def run(self, journal=None, **fields):
        return asyncio.run(calibrate_cell(self, make_request(self.chain, **fields), journal or Journal()))

    def cancel_after(self, moves):
        def cancel():
            if len(self.path) > moves:
                self.before_move = lambda: None
                raise RobocalError("Cancelled.")

        self.before_move = cancel

    def true_error(self, calibration, q):
        """The mean distance (m) between the true and the predicted target, as a second tracker would find it:
        with its own frame and the target's offset fitted.
        """
        approach = np.random.default_rng(1).choice([-1.0, 1.0], q.shape)
        offset = next(iter(calibration.model.targets.values()))[:3, 3]
        true, tips = apply(self.truth.tip(q, approach), offset), calibration.model.tip(q, approach)

        def misses(x):
            return (apply(from_rotvec(x[:3], x[3:6]) @ tips, offset + x[6:]) - true).ravel()

        return np.linalg.norm(least_squares(misses, np.zeros(9)).fun.reshape(-1, 3), axis=1).mean()

    def judged_poses(self):
        """Those for which the stated error is meant: with a tracker, any clear ones."""
        q = np.random.default_rng(5).uniform(*self.chain.span, (400, len(self.path[0])))
        return q[self.shapes.clear(q)]

    def ends(self):
        """The riding end in the tip link, and the corners of a body around the standing end."""
        return self.target, self.sight.workspace.tracker.position + np.array(
            [[-0.3, -0.3, -2], [0.3, 0.3, 0.2]]
        )

    def contacts(self, folder, **options):
        """Pinocchio's, with what the run was not told of: the floor, and both ends of the line of sight."""
        riding, standing = self.ends()
        ball = fixture("riding_link", riding, '<sphere radius="0.019"/>', parent="tool0")
        (urdf := folder / "cell.urdf").write_text(with_fixtures(self.robot.text, ball))
        boxes = [[[-9, -9, -1], [9, 9, -0.005]], standing]
        return Judge(urdf, self.chain.joint_names, boxes=boxes, **options).contacts(np.array(self.path), 0.01)


class CameraCell(TrackerCell):
    """The rig's own rules say when the board is in view, and shapes hide it too.

    The rig places the board without regard to furniture, so there is only a pillar and a cable.
    """

    def __init__(self, seed, mount, text=None, **faults):
        self.mount, self.faults = mount, faults
        super().__init__(seed, text or with_fixtures(shaped_arm(), *furniture(seed)[1::2]))

    def set_up(self, _):
        self.rig = camera_rig(self.truth, self.seed, self.mount, **self.faults)
        self.riding, self.standing = (
            self.rig.view.tip_from_target[:3, 3],
            self.rig.view.link_from_setup[:3, 3],
        )
        roomy = load_scene(self.robot, clearance=0.06, floor=0.0, target=self.riding)
        self.path = [pose_in_view(self.rig, roomy, self.seed)]

    def read(self, poses, seed):
        seen = self.rig.sees(poses)[0] and self.shapes.in_sight(poses.q, self.riding, self.standing)[0]
        return self.rig.measure(poses, seed) if seen else None

    def judged_poses(self):
        return np.array([visit.q for visit in self.kept.seen("proving")])

    def ends(self):
        return self.riding, self.standing + np.array([[-0.1] * 3, [0.1] * 3])
