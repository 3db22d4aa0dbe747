"""One table of samples from several simulated instruments."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.assessment.sensors.contact import FIXTURES, usual_fixtures
from robocal_ros.calibration.measurements.contact import Length
from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.errors import InputError
from robocal_ros.simulation.camera import camera_rig
from robocal_ros.simulation.contact import ContactRig, contact_rig
from robocal_ros.simulation.rig import Rig, described_carrier
from robocal_ros.simulation.tracker import TrackerRig, run_seed
from robocal_ros.simulation.wire import wire_rig


def usual_rigs(
    truth: Model,
    instruments: Sequence[str],
    seed: int = 0,
    mount: str = "hand",
    noise: float | None = None,
    orientation_noise: float | None = None,
) -> list[Rig]:
    """Faultless equipment in its usual places. One probe touches all fixtures."""
    if "images" in instruments:
        raise InputError("Images are files. Write them with: robocal simulate --instrument images.")
    rigs: list[Rig] = []
    if "tracker" in instruments:
        rigs.append(TrackerRig(truth, TrackerRig.noise if noise is None else noise, orientation_noise))
    if "camera" in instruments:
        rigs.append(camera_rig(truth, seed, mount, noise=noise))
    if "wire" in instruments:
        rigs.append(wire_rig(truth, seed, noise=noise))
    chain, carrier = truth.nominal, described_carrier(truth)
    if fixtures := [
        f for name in instruments if name in FIXTURES for f in usual_fixtures(chain, name, carrier)
    ]:
        rigs.append(contact_rig(truth, seed, fixtures=fixtures, noise=noise))
    return rigs


def in_equal_shares(rigs: Sequence[Rig], count: int, seed: int = 0, outliers: float = 0.0) -> list[Samples]:
    if count < len(rigs):
        raise InputError(f"{len(rigs)} instruments cannot share {count} samples. Ask for more.")
    shares = np.bincount(np.arange(count) % len(rigs)).tolist()
    return [rig.samples(shares[i], own_seed(seed, i), outliers) for i, rig in enumerate(rigs)]


def own_seed(seed: int, part: int) -> int:
    """For a part of a table, so that no two have the same noise. The first keeps the seed."""
    return run_seed(seed, part << 32)


def one_table(parts: Sequence[Samples]) -> Samples:
    samples = join(parts) if len(parts) > 1 else parts[0]
    return replace(samples, rows=np.arange(1, len(samples) + 1))


def known_lengths(rigs: Sequence[Rig]) -> list[Length]:
    return [length for rig in rigs if isinstance(rig, ContactRig) for length in rig.lengths]
