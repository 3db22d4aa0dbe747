"""The first look at the samples: find the outliers, and the mistakes that would explain a poor fit."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly, with_physics
from robocal_ros.calibration.fitting.solver import Fit, fit
from robocal_ros.calibration.judging import diagnosis
from robocal_ros.calibration.judging.clusters import find_clusters
from robocal_ros.calibration.judging.moved_setup import find_move
from robocal_ros.calibration.measurements.kinds import split
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model


@dataclass(frozen=True, eq=False)
class Screening:
    """Both fits have the outliers at weight 0."""

    geometric: Fit
    nominal: Fit
    causes: list[str]  # why the samples are not to be trusted
    remarks: list[str]  # what is only worth knowing


def screen(
    start: Model, cell: Model, data: Observations, start_for: Callable[[Samples], Model], in_base_frame: bool
) -> Screening:
    """`start` has the geometry to judge by, and `start_for` makes its like for other samples."""
    robust = fit_robustly(start, data)
    data = _without_outliers(robust)
    nominal, geometric = fit(cell, data), robust if data is robust.data else fit(robust.model, data)

    def refit(changed: Samples, physics: bool = False) -> Fit:
        plain = fit(start_for(changed), replace(data, samples=changed))
        return with_physics(plain) if physics else plain

    misfits, is_suspect = _nominal_misfit(robust, nominal)
    causes = diagnosis.diagnose(start.nominal, data.samples, in_base_frame) if is_suspect else []
    if causes := causes or diagnosis.explain_outliers(robust) or diagnosis.explain_scatter(geometric):
        return Screening(geometric, nominal, causes, [])
    remarks = [each for kind, rows, _ in split(data.samples) for each in kind.remarks(geometric, rows, refit)]
    causes = [each.text for each in remarks if each.fatal]
    if not causes and (move := find_move(robust, misfits)):
        causes = [move]
    return Screening(geometric, nominal, causes, [each.text for each in remarks if not each.fatal])


def _without_outliers(robust: Fit) -> Observations:
    """Sag looks like outliers to a geometric fit, so test those rows again with the physical effects."""
    if not robust.outliers.any():
        return robust.data
    richer = with_physics(robust)
    return robust.data if np.array_equal(richer.outliers, robust.outliers) else richer.data


def _nominal_misfit(robust: Fit, nominal: Fit) -> tuple[bool, bool]:
    """Whether the nominal robot misses most samples by much, and whether mistakes are worth trying."""
    chain = nominal.model.nominal
    lengths = np.array([nominal.data.layout.length_of(nominal.residual, unit) for unit in ("m", "rad")])
    scale = np.array([chain.reach, 1 / diagnosis.ORIENTATION_LEVER])
    misfits = bool((np.median(lengths, axis=1) > diagnosis.SUSPICIOUS * scale).any())
    # The geometry may have bent to take in the few rows that show a mistake.
    strained = (lengths[:, ~robust.outliers].max(axis=1) > diagnosis.PLAUSIBLE * scale).any()
    return misfits, bool(misfits or strained or find_clusters(chain, robust.data))
