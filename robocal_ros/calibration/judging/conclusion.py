"""Turn finished fits into a `Calibration`, with its figures and its verdict."""

import hashlib
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.normal import posterior
from robocal_ros.calibration.fitting.priors import narrowing
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.judging import verdict
from robocal_ros.calibration.judging.accuracy import Accuracy, cross_validate
from robocal_ros.calibration.judging.advice import advise
from robocal_ros.calibration.judging.clusters import Cluster
from robocal_ros.calibration.judging.identifiability import rank_and_undetermined
from robocal_ros.calibration.judging.labels import about_labels, checkable
from robocal_ros.calibration.judging.patterns import (
    are_sweeps,
    beside_sweeps,
    between_levels,
    is_coarse_grid,
    widened,
)
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.convention_terms import convention_warnings
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.structure import CONVENTIONS, Choices
from robocal_ros.calibration.result import Calibration, Residuals
from robocal_ros.calibration.selection.automatic import Outcome
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import listed


def assemble(
    kind: str, outcome: Outcome, geometric: Fit, nominal: Fit, clusters: list[Cluster]
) -> Calibration:
    final, samples = outcome.fit, outcome.fit.data.samples
    stray = final.outliers & ~np.any([cluster.rows for cluster in clusters], axis=0)
    before, counted = (
        cross_validate(nominal),
        final.data.measured & ~stray & checkable(final.data) & outcome.unseen,
    )
    excluded = tuple(region for cluster in clusters for region in cluster.regions)
    accuracy = Accuracy.of(outcome.held_out, counted)
    rank, undetermined = rank_and_undetermined(geometric)
    return Calibration(
        kind=kind,
        model=final.model,
        root=_covariance_root(final),
        noise=final.solution.noise,
        range=Range.of(final.model.nominal, samples.q[~final.outliers], excluded),
        accuracy=accuracy,
        nominal_accuracy=Accuracy.of(before, counted),
        urdf_model=geometric.model if final.model.effects else final.model,
        urdf_accuracy=Accuracy.of(cross_validate(geometric), counted) if final.model.effects else accuracy,
        sample_count=len(samples),
        pose_count=int(final.data.pose.max()) + 1,
        iterations=final.iterations,
        rank=rank,
        payloads=(0.0, 0.0) if samples.payload is None else (samples.payload.min(), samples.payload.max()),
        mapped=samples.mapped,
        outliers=tuple(np.unique(samples.rows[final.outliers]).tolist()),
        setup_accuracy=_by_setup(outcome.held_out, counted, samples),
        undetermined=undetermined,
        gains=outcome.gains,
        inputs={"sample_values_sha256": _digest(samples)},
        residuals=Residuals(samples, before, outcome.held_out, final.outliers),
    )


def _covariance_root(final: Fit) -> Array:
    """Holding a loose parameter near nominal does not make it known, so its prior is widened again."""
    if (factor := narrowing(final.normal.count[0])) == 1:
        return final.solution.root
    prior = final.solution.prior.copy()
    prior[final.model.spans[1]] /= factor
    return posterior(final.normal, final.model.values, prior, final.solution.noise).root


def _by_setup(held_out: Array, counted: Array, samples: Samples) -> dict[str, Accuracy]:
    labels = np.unique(samples.setup[counted[0]]).tolist()
    return {
        label: Accuracy.of(held_out, counted & (samples.setup == label))
        for label in labels
        if len(labels) > 1
    }


def _digest(samples: Samples) -> str:
    digest = hashlib.sha256()
    for value in vars(samples).values():
        if isinstance(value, np.ndarray):
            digest.update(value.tobytes())
    return digest.hexdigest()


def judged(
    result: Calibration,
    outcome: Outcome,
    causes: list[str],
    clusters: list[Cluster],
    choices: Choices,
    capped: bool,
) -> Calibration:
    findings = [] if causes else [verdict.finding(result, cluster) for cluster in clusters]
    problems = causes or list(verdict.problems(result, findings))
    warnings = [
        *outcome.notes,
        *(text for text in findings if text not in problems),
        *about_labels(outcome.fit.data),
    ]
    if not outcome.fit.converged and capped:
        warnings.append(
            f"The fit was stopped after {result.iterations} of its iterations, before it had settled."
        )
    elif not outcome.fit.converged and not problems:
        problems.append(
            "The fit did not settle. Measure more poses, spread wider, or choose a simpler --model."
        )
    if redundant := tuple(name for name in result.eliminated if choices.frees(name)):
        warnings.append(f"No measurement can tell {listed(redundant)} from other parameters; not freed.")
    if result.kind in CONVENTIONS:
        warnings += convention_warnings(result.model.nominal, result.kind)
    result = replace(result, problems=tuple(problems))
    advice = tuple(advise(result, outcome.fit.data)) if result.trusted else ()
    return replace(result, warnings=(*warnings, *verdict.warnings(result)), advice=advice)


def beyond_the_pattern(result: Calibration, final: Fit, geometric: Fit, nominal: Fit) -> Calibration:
    """If the poses are sweeps or a coarse grid, the result with the errors to expect in the whole range."""
    q, fits = final.data.samples.q, (final, geometric, nominal)
    if result.trusted and are_sweeps(q):
        pattern, added = "sweeps of one joint at a time", [beside_sweeps(each, result.range) for each in fits]
    elif result.trusted and is_coarse_grid(q):
        pattern = "a coarse grid"
        added = [between_levels(each) for each in fits]
    else:
        return result
    of_final, of_geometric, of_nominal = added
    accuracy = widened(result.accuracy, of_final)
    warning = (
        f"The poses lie on {pattern}. There the mean error is {result.accuracy.position.mean * 1e3:.3g} mm; "
        f"the stated {accuracy.position.mean * 1e3:.3g} mm is an estimate for the whole range. Add scattered "
        "poses, or validate at some."
    )
    return replace(
        result,
        accuracy=accuracy,
        urdf_accuracy=widened(result.urdf_accuracy, of_geometric) if final.model.effects else accuracy,
        nominal_accuracy=widened(result.nominal_accuracy, of_nominal),
        setup_accuracy={label: widened(each, of_final) for label, each in result.setup_accuracy.items()},
        warnings=(*result.warnings, warning),
    )
