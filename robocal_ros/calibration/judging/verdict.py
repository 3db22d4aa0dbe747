"""Decide whether a calibration can be trusted, and say what is weak about it."""

from collections.abc import Iterator, Sequence

import numpy as np

from robocal_ros.calibration.judging.clusters import Cluster
from robocal_ros.calibration.judging.diagnosis import mistake_in
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.coverage import describe
from robocal_ros.calibration.result import Calibration
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import pose_error
from robocal_ros.words import listed, name_rows

_TRIED = "No flipped sign, swap, quarter turn, coupling, shifted row, unit or mirror explains that alone."

_MOST_OUTLIERS = 0.25
"""Beyond this share of the samples, it is no longer sure which of them are the right ones."""

_SETUPS_DIFFER = 1.5
"""The ratio of two setups' mean errors beyond which one figure for both would mislead."""

_FINER_THAN_ANY_ARM = 2e-6
"""No arm repeats its poses, and no instrument measures them, to this mean error (m)."""

_ROUNDING = 1e-4
"""The share of the reach by which rounded joint values and coordinates can miss the model that gave them."""

_NO_GAIN = 0.9
"""A calibration that leaves this share of the nominal robot's error has found nothing to correct."""


_WORSE = 1.05
"""This many times the nominal robot's error is more than the luck of the folds."""

_UNUSUAL, _TOO_LARGE = (0.006, 0.006, np.radians(1.5)), (0.02, 0.015, np.radians(5))
"""A joint's correction as a share of the reach, in metres for a small arm, and in radians. The first is
about the most that real arms need; the second is where robot variants begin to differ."""

_MOST_TURN = np.radians(3)
"""No instrument's orientations scatter so much."""

_STUCK = 1e-4
"""Positions (m) that vary less are one reading with its noise."""


def mean_residuals(calibration: Calibration) -> tuple[float, float]:
    """The largest mean residual of any instrument, in metres and in radians."""
    means = [(each.unit, each.calibrated.mean) for each in calibration.sensor_residuals.values()]
    if not calibration.estimate:
        means += [(unit, e.mean) for unit, e in zip(("m", "rad"), vars(calibration.accuracy).values()) if e]
    shift, turn = (max((mean for own, mean in means if own == unit), default=0.0) for unit in ("m", "rad"))
    return shift, turn


def tolerable_error(chain: Chain) -> float:
    """The mean error (m) beyond which samples are not of this robot."""
    return max(0.01 * chain.reach, 0.008)


def finding(calibration: Calibration, cluster: Cluster) -> str:
    """What a cluster of outliers means for the user."""
    assert calibration.residuals, "clusters are found while the samples are at hand"
    samples, chain = calibration.residuals.samples, calibration.model.nominal
    left, layout = calibration.residuals.after[:, cluster.rows], calibration.residuals.layout
    size = " and ".join(
        f"{error * factor:.3g}{shown}"
        for unit, factor, shown in (("m", 1e3, " mm"), ("rad", 180 / np.pi, "°"))
        if (error := np.median(layout.length_of(left, unit)))
    )
    text = (
        f"The samples in {name_rows(samples.rows[cluster.rows], most_runs=8)} are off by about {size}. "
        "They are no stray readings, so they count in the stated error. "
    )
    if cluster.regions:
        where = ", or where ".join(describe(region, chain) for region in cluster.regions)
        text += f"They lie where {where}. That region is not calibrated. "
    if mistake := mistake_in(calibration.model, samples, cluster.rows):
        return f"{text}Likely cause, in these rows alone: {mistake.cause}."
    if cluster.regions:
        return f"{text}Look for play, a pulling cable or a poor line of sight there, and measure it again."
    return (
        f"{text}They follow one another, so something changed for a while. If the tracker or a reflector "
        "moved, give these rows their own `setup` or `target`; else measure them again."
    )


def problems(calibration: Calibration, findings: Sequence[str] = ()) -> Iterator[str]:
    """Reasons not to use the result. The `findings` are among them if they make the error intolerable."""
    shift, turn = mean_residuals(calibration)
    if calibration.residuals and _frozen(calibration.residuals.samples):
        yield (
            "The measured position stays the same while the joints move. Check that the tracker follows "
            "the reflector, and that the position columns are the measured ones."
        )
    elif shift > tolerable_error(calibration.model.nominal):
        yield from findings or [
            f"The samples do not fit this robot: {shift * 1e3:.3g} mm of error remain. "
            f"{_TRIED} Check that the URDF is the right robot variant, and that each row's measurement "
            "belongs to its joints."
        ]
    elif changes := _changes_beyond(calibration, _TOO_LARGE):
        yield (
            f"The corrections are too large for a calibration: {changes}. Likely cause: the wrong robot "
            "variant in the URDF, or a lost joint zero. Correct the URDF or the joint map, and calibrate "
            "again."
        )
    elif turn > _MOST_TURN:
        yield (
            f"The orientations do not fit: {np.degrees(turn):.3g}° of error remain. "
            "Check their format and unit, or leave their columns out."
        )
    if (dropped := _dropped(calibration)) > _MOST_OUTLIERS * calibration.sample_count:
        yield (
            f"{dropped} of {calibration.sample_count} samples are outliers. Check whether "
            "the tracker or a reflector moved, and whether the `setup` and `target` columns say so."
        )


def warnings(calibration: Calibration) -> Iterator[str]:
    """What a user should know before relying on a trusted result."""
    c = calibration
    if c.trusted and (changes := _changes_beyond(c, _UNUSUAL)):
        yield (
            f"The corrections are unusually large: {changes}. Check that the URDF is the right robot variant."
        )
    if c.outliers:
        yield (
            f"Left out as outliers: {_dropped(c)} of {c.sample_count} samples, in "
            f"{name_rows(c.outliers, most_runs=12)}."
        )
    if c.trusted and not c.estimate and _computed(c):
        match = min(c.accuracy.position.mean, c.nominal_accuracy.position.mean)
        yield (
            f"A model matches these points to {match * 1e3:.2g} mm, so they look computed, not measured. "
            "Check that the position columns hold the instrument's readings, and not the commanded or the "
            "controller's positions. If the file has deviations beside them, add the two, as in "
            "--column position=x+dx,y+dy,z+dz."
        )
    if setups_differ(c):
        means = sorted(((a.position.mean, label) for label, a in c.setup_accuracy.items()), reverse=True)
        figures = listed([f"{mean * 1e3:.3g} mm in '{label}'" for mean, label in means], 6)
        yield f"The mean error differs by setup: {figures}. Go by the one that is nearest to your task."
    if c.trusted and (one_way := _one_way(c)):
        yield (
            f"Every pose was approached from the same side in {listed(one_way)}, so the stated error does "
            "not cover backlash there. If your task moves both ways, measure in a shuffled order."
        )
    if c.undetermined:
        yield (
            f"These poses could not determine {listed(c.undetermined)}. Do not rely on their separate values."
        )
    if not c.estimate and c.pose_count * len(c.model.targets) * 3 * len(c.noise) < 2 * c.rank:
        yield (
            f"{c.pose_count} poses are few for {c.rank} parameters, so the stated accuracy is itself "
            "uncertain."
        )
    if not c.estimate and c.accuracy.position.mean > _WORSE * c.nominal_accuracy.position.mean + 1e-7:
        yield "The calibrated robot predicts the samples less well than the nominal one. Measure more poses."


def setups_differ(calibration: Calibration) -> bool:
    means = [accuracy.position.mean for accuracy in calibration.setup_accuracy.values()]
    return bool(means) and max(means) > max(_SETUPS_DIFFER * min(means), _FINER_THAN_ANY_ARM)


def _dropped(calibration: Calibration) -> int:
    """A data row can hold several samples, one for each reflector."""
    return int(calibration.residuals.outlier.sum()) if calibration.residuals else len(calibration.outliers)


def _one_way(calibration: Calibration) -> list[str]:
    """The joints that moved in one direction only, as the outer loop of a grid does."""
    if not calibration.residuals:
        return []
    samples = calibration.residuals.samples
    one_way = (samples.approach > 0).any(axis=0) != (samples.approach < 0).any(axis=0)
    return [name for name, found in zip(samples.joint_names, one_way) if found]


def _computed(calibration: Calibration) -> bool:
    """Whether the points are a model's own: the nominal one's, or that of a controller with its own table."""
    before, after = calibration.nominal_accuracy.position.mean, calibration.accuracy.position.mean
    nominal = before < _ROUNDING * calibration.model.nominal.reach and after > _NO_GAIN * before
    return nominal or after < _FINER_THAN_ANY_ARM


def _frozen(samples: Samples) -> bool:
    """Where one joint alone turns, a stuck reading would fit perfectly, as a reflector on its axis."""
    return any(
        kind.measures_tool and part.position.std(axis=0).max() < _STUCK for kind, _, part in split(samples)
    )


def _changes_beyond(calibration: Calibration, limits: tuple[float, float, float]) -> str:
    changes = []
    nominal, calibrated = calibration.model.nominal, calibration.urdf_chain
    length, angle = max(limits[0] * nominal.reach, limits[1]), limits[2]
    errors = pose_error(
        *(np.array([joint.origin for joint in chain.joints]) for chain in (calibrated, nominal))
    )
    for joint, (shift, turn) in zip(nominal.joints, np.linalg.norm(errors.reshape(-1, 2, 3), axis=2)):
        changes += [f"{joint.name} moves by {shift * 1e3:.3g} mm"] * bool(shift > length)
        changes += [f"{joint.name} turns by {np.degrees(turn):.3g}°"] * bool(turn > angle)
    return listed(changes, 4)
