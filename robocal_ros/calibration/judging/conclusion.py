"""Turn finished fits into a `Calibration`, with its figures and its verdict."""

import hashlib
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.normal import posterior
from robocal_ros.calibration.fitting.priors import narrowing
from robocal_ros.calibration.fitting.solver import Fit
from robocal_ros.calibration.judging import verdict
from robocal_ros.calibration.judging.accuracy import MEASURED, Accuracy, by_quantity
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
from robocal_ros.calibration.judging.tool_error import ToolError
from robocal_ros.calibration.measurements.kinds import kinds_of, layout_of
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.convention_terms import convention_warnings
from robocal_ros.calibration.model.coverage import Range
from robocal_ros.calibration.model.structure import CONVENTIONS, Choices
from robocal_ros.calibration.result import Calibration, Residuals, SensorResidual
from robocal_ros.calibration.selection.automatic import Outcome
from robocal_ros.kinematics.transforms import Array
from robocal_ros.words import listed


def assemble(
    kind: str, outcome: Outcome, geometric: Fit, nominal: Fit, clusters: list[Cluster], tool: ToolError | None
) -> Calibration:
    """`tool` is the estimate that takes the place of a measured accuracy."""
    final, samples, layout = outcome.fit, outcome.fit.data.samples, outcome.fit.data.layout
    stray = final.outliers & ~np.any([cluster.rows for cluster in clusters], axis=0)
    counted = final.data.measured & ~stray & checkable(final.data) & outcome.unseen
    excluded = tuple(region for cluster in clusters for region in cluster.regions)
    before = cross_validate(nominal)
    of_nominal, of_final = (by_quantity(layout, each, counted) for each in (before, outcome.held_out))
    if tool:
        noise, (nominal_accuracy, urdf_accuracy, accuracy) = tool.noise, tool.accuracies
        urdf_model = tool.urdf_model
    else:
        own = [layout.quantities[name] for name in MEASURED if name in of_final]
        noise, accuracy = final.solution.noise[np.any(own, axis=0)], Accuracy.of(of_final)
        nominal_accuracy, urdf_accuracy, urdf_model = Accuracy.of(of_nominal), accuracy, final.model
        if final.model.effects:
            urdf_model = geometric.model
            urdf_accuracy = Accuracy.of(by_quantity(layout, cross_validate(geometric), counted))
    rank, undetermined = rank_and_undetermined(geometric)
    return Calibration(
        kind=kind,
        model=final.model,
        root=_covariance_root(final),
        noise=noise,
        range=Range.of(final.model.nominal, samples.q[~final.outliers], excluded),
        accuracy=accuracy,
        nominal_accuracy=nominal_accuracy,
        urdf_model=urdf_model,
        urdf_accuracy=urdf_accuracy,
        instruments=tuple(each.name for each in kinds_of(samples)),
        sensor_residuals={
            name: SensorResidual(
                layout.unit(name),
                of_nominal[name],
                errors,
                tuple(final.solution.noise[layout.quantities[name]].tolist()),
            )
            for name, errors in of_final.items()
            if tool or name not in MEASURED
        },
        estimate=tool.estimate if tool else None,
        sample_count=len(samples),
        pose_count=int(final.data.pose.max()) + 1,
        iterations=final.iterations,
        rank=rank,
        payloads=(0.0, 0.0) if samples.payload is None else (samples.payload.min(), samples.payload.max()),
        mapped=samples.mapped,
        outliers=tuple(np.unique(samples.rows[final.outliers]).tolist()),
        setup_accuracy={} if tool else _by_setup(outcome.held_out, counted, samples),
        undetermined=undetermined,
        gains=outcome.gains,
        inputs={"sample_values_sha256": _digest(samples)},
        residuals=Residuals(samples, before, outcome.held_out, final.outliers),
    )


def _covariance_root(final: Fit) -> Array:
    """Holding a loose parameter near nominal does not make it known, so its prior is widened again."""
    if (factor := narrowing(final.normal.length_equations)) == 1:
        return final.solution.root
    prior = final.solution.prior.copy()
    prior[final.model.blocks.geometry] /= factor
    return posterior(final.normal, final.model.values, prior, final.solution.noise).root


def _by_setup(held_out: Array, counted: Array, samples: Samples) -> dict[str, Accuracy]:
    layout = layout_of(samples)
    labels = np.unique(samples.setup[counted[layout.quantities["position"]][0]]).tolist()
    return {
        label: Accuracy.of(by_quantity(layout, held_out, counted & (samples.setup == label)))
        for label in labels
        if len(labels) > 1
    }


def _digest(samples: Samples) -> str:
    digest = hashlib.sha256()
    for value in (*vars(samples).values(), *samples.readings.values()):
        if isinstance(value, np.ndarray):
            digest.update(value.tobytes())
    return digest.hexdigest()


def judged(
    result: Calibration,
    outcome: Outcome,
    causes: list[str],
    remarks: list[str],
    clusters: list[Cluster],
    choices: Choices,
    capped: bool,
) -> Calibration:
    findings = [] if causes else [verdict.finding(result, cluster) for cluster in clusters]
    problems = causes or list(verdict.problems(result, findings))
    warnings = [
        *outcome.notes,
        *remarks,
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
    if result.estimate or not result.trusted:
        return result
    if are_sweeps(q):
        pattern, added = "sweeps of one joint at a time", [beside_sweeps(each, result.range) for each in fits]
    elif is_coarse_grid(q):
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
