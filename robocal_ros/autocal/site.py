"""Where the instrument and the target are, from a few small moves.

One of the two rides on the tip, at `riding` in the tip link. The other stands at `standing` in the base
link. Both are fitted on the nominal robot, which is good to millimetres: enough for sight and clearance.
"""

from dataclasses import dataclass

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly
from robocal_ros.calibration.judging.diagnosis import diagnose
from robocal_ros.calibration.judging.verdict import tolerable_error
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import kinds_of, with_own_frames
from robocal_ros.calibration.measurements.samples import Poses, Samples, make_poses
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.errors import InputError, UntrustedError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.forward import forward_kinematics
from robocal_ros.kinematics.transforms import Array, apply, invert

_TURN, _TRAVEL = 0.1, 0.05
"""A first move turns a joint by at most these radians, and shifts the tip by at most these metres."""

_TOOL_LENGTH = 0.2
"""Metres beyond the tip at which the target may be, while it is not found yet."""

_MISFIT_SHARE = 0.03
"""A nominal robot predicts a small move to a few thousandths of its length. A joint that turns the wrong
way misses by twice the move. The limit is this share of the longest move, on top of the noise."""

_TRACKER_NOISE, _CAMERA_NOISE = 1e-3, 0.015
"""The most to allow for: metres for a tracker with the arm's play, and a share of a camera's distance."""

_TRUSTED_SHARE = 0.92
"""Of the samples, which must keep that limit. Of the first ones, one may stray, but not a joint's two."""


@dataclass(frozen=True, eq=False)
class Site:
    """`model` has every geometric parameter, at nominal."""

    model: Model
    samples: Samples

    @property
    def chain(self) -> Chain:
        return self.model.nominal

    @property
    def by_tracker(self) -> bool:
        return kinds_of(self.samples)[0].measures_tool

    @property
    def camera_rides(self) -> bool:
        return any(value for name, value in self.model.settings.items() if name.endswith(".on_hand"))

    @property
    def riding(self) -> Array:
        return next(iter(self.model.targets.values()))[:3, 3]

    @property
    def standing(self) -> Array:
        return invert(next(iter(self.model.setups.values())))[:3, 3]

    @property
    def largest_noise(self) -> float:
        """Metres by which a reading may be off, for all that is known before a calibration."""
        return (
            _TRACKER_NOISE if self.by_tracker else _CAMERA_NOISE * float(self.views(self.samples.q)[2].mean())
        )

    def views(self, q: Array, standing: Array | None = None) -> tuple[Array, Array, Array]:
        """The line of sight from the riding end in tip axes (N, 3), that from the standing end in base
        axes (N, 3), and its length (N,). `standing` is a guess in place of the fitted one.
        """
        tips = forward_kinematics(self.chain, q)
        line = apply(tips, self.riding) - (self.standing if standing is None else standing)
        length = np.maximum(np.linalg.norm(line, axis=1), 1e-9)
        outward = line / length[:, None]
        return -np.einsum("nka,nk->na", tips[:, :3, :3], outward), outward, length

    def poses(self, q: Array) -> Poses:
        """Poses yet to be measured, which may be approached from any side."""
        known, approach = self.samples, np.random.default_rng(0).choice([-1.0, 1.0], q.shape)
        payload = None if known.payload is None else known.payload[-1]
        labels = {"target": known.target[0], "setup": known.setup[0], "payload": payload}
        return make_poses(known.joint_names, q, approach=approach, **labels)


def first_steps(chain: Chain, start: Array) -> Array:
    """(n,): how far each joint moves to either side of `start`."""
    nudge = 1e-6
    tips = forward_kinematics(chain, np.vstack([start, start + nudge * np.eye(len(start))]))[:, :3, 3]
    lever = np.linalg.norm(tips[1:] - tips[0], axis=1) / nudge
    return np.where(chain.prismatic, _TRAVEL, np.minimum(_TURN, _TRAVEL / (lever + _TOOL_LENGTH)))


def locate(chain: Chain, samples: Samples) -> Site:
    """Raise an error unless the robot moves as its URDF says, since the collision check relies on that."""
    if len(set(zip(samples.target, samples.setup))) > 1:
        raise InputError("The target's or the setup's label changed during the run. Start over.")
    samples = with_own_frames(samples)
    start = model_for(first_guess(chain, samples), "nominal", samples, Choices())[0]
    nominal = fit_robustly(start, Observations.of(samples), cell_only=True)
    site = Site(model_for(nominal.model, "geometric", samples, Choices())[0], samples)
    _require_match(site, nominal.data.layout.length_of(nominal.residual))
    return site


def _require_match(site: Site, misses: Array) -> None:
    chain, samples = site.chain, site.samples
    points = apply(forward_kinematics(chain, samples.q), site.riding)
    moved = np.linalg.norm(points - points[0], axis=1).max()
    allowed = site.largest_noise + min(_MISFIT_SHARE * moved, tolerable_error(chain))
    if (miss := np.quantile(misses, _TRUSTED_SHARE, method="lower")) > allowed:
        causes = diagnose(chain, samples) or [
            "Check the instrument's unit, the joints' signs, and that the URDF is the right robot variant."
        ]
        raise UntrustedError(
            f"The robot does not move as its URDF says: moves of up to {moved * 1e3:.0f} mm miss by "
            f"{miss * 1e3:.3g} mm. It was moved no further. {' '.join(causes)}"
        )
