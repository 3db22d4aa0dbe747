"""From samples to a judged calibration."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.blas_threads import one_blas_thread
from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.robust import fit_robustly, with_physics
from robocal_ros.calibration.fitting.solver import MAX_ITERATIONS, Fit, fit
from robocal_ros.calibration.judging.caution import cautious_choice, is_measured
from robocal_ros.calibration.judging.clusters import find_clusters
from robocal_ros.calibration.judging.conclusion import assemble, beyond_the_pattern, judged
from robocal_ros.calibration.judging.diagnosis import (
    ORIENTATION_LEVER,
    PLAUSIBLE,
    SUSPICIOUS,
    diagnose,
    explain_outliers,
    explain_scatter,
)
from robocal_ros.calibration.judging.identifiability import equation_count, hold_wanderers, require_enough
from robocal_ros.calibration.judging.moved_setup import find_move
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import split, with_own_frames
from robocal_ros.calibration.measurements.measurement import Remark
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.structure import Choices, model_for
from robocal_ros.calibration.result import Calibration
from robocal_ros.calibration.selection.automatic import Outcome, fit_automatically
from robocal_ros.errors import InputError
from robocal_ros.kinematics.chain import Chain
from robocal_ros.limits import MAX_FRAMES
from robocal_ros.progress import Progress

_ENOUGH_TO_JUDGE = 1.5
"""With fewer equations for each parameter, the whole geometry would pass through an outlier."""


def calibrate(
    chain: Chain,
    samples: Samples,
    model: str = "auto",
    *,
    in_base_frame: bool = False,
    fix: Sequence[str] = (),
    free: Sequence[str] = (),
    max_iterations: int = MAX_ITERATIONS,
    progress: Progress | None = None,
) -> Calibration:
    """Identify the real robot. Unusable input raises; a result that is not to be trusted says so itself."""
    _check(chain, samples, max_iterations)
    samples = with_own_frames(samples)
    choices = Choices(
        in_base_frame, *((names,) if isinstance(names, str) else tuple(names) for names in (fix, free))
    )
    with one_blas_thread():
        return _calibrate(chain, samples, model, choices, max_iterations, progress or (lambda *_: None))


def _check(chain: Chain, samples: Samples, max_iterations: int) -> None:
    samples.require_joints(chain.joint_names)
    if not len(samples):
        raise InputError("Too few samples: there are none. Measure some poses first.")
    if max_iterations < 1:
        raise InputError(f"The iteration count must be at least 1, not {max_iterations}.")
    if (frames := len(np.unique(samples.target)) + len(np.unique(samples.setup))) > MAX_FRAMES:
        raise InputError(
            f"The samples name {frames} targets and setups; the limit is {MAX_FRAMES}. "
            "`target` names a reflector, not a point: rename that column if it numbers the poses."
        )


def _calibrate(
    chain: Chain, samples: Samples, kind: str, choices: Choices, max_iterations: int, progress: Progress
) -> Calibration:
    progress("finding the frames", 0.0)
    at_tip = [str(label) for label in np.unique(samples.target) if choices.fixes_target(label, range(3))]
    data, guess = Observations.of(samples), first_guess(chain, samples, choices.in_base_frame, at_tip)
    start, eliminated = model_for(guess, kind, samples, choices)
    choices.check(chain, kind, guess)
    require_enough(start, data, kind)
    progress("fitting the geometry", 0.05)
    plain = (
        kind in ("geometric", "auto")
        and not (choices.fix or choices.free)
        and max_iterations >= MAX_ITERATIONS
    )
    judge = fit_robustly(start if plain else _judge_model(guess, start, data, choices), data)
    data = _without_outliers(judge)
    nominal = fit(start.cell_alone(), data)
    whole = judge if data is judge.data else fit(judge.model, data)
    remarks = _remarks(whole, choices)
    causes = [each.text for each in remarks if each.fatal] or _causes(judge, whole, nominal, choices)
    geometric = whole if plain else fit(start, data, max_iterations=max_iterations)
    held: tuple[str, ...] = ()
    if max_iterations >= MAX_ITERATIONS:
        geometric, held = hold_wanderers(geometric, choices.frees)
    if kind == "auto" and not causes:
        outcome = fit_automatically(geometric, choices, progress)
        if not np.array_equal(outcome.fit.outliers, geometric.outliers):
            geometric = fit(geometric.model, outcome.fit.data, max_iterations=max_iterations)
    else:
        progress("cross-validating", 0.7)
        outcome = Outcome(geometric, cross_validate(geometric), np.ones(len(data), bool), {})
    tool = None
    if not is_measured(data):
        progress("estimating the tool's error", 0.95)
        every = geometric if plain else fit(_whole_geometry(guess, samples, choices), outcome.fit.data)
        outcome, tool = cautious_choice(kind, outcome, geometric, every, nominal)
        causes = causes or list(tool.refusals)
    clusters = find_clusters(chain, outcome.fit.data)
    result = assemble(kind, outcome, geometric, nominal, clusters, tool)
    result = replace(result, eliminated=eliminated, undetermined=(*result.undetermined, *held))
    progress("done", 1.0)
    notes = [each.text for each in remarks if not each.fatal]
    result = judged(result, outcome, causes, notes, clusters, choices, capped=max_iterations < MAX_ITERATIONS)
    return beyond_the_pattern(result, outcome.fit, geometric, nominal)


def _whole_geometry(guess: Model, samples: Samples, choices: Choices) -> Model:
    return model_for(guess, "geometric", samples, Choices(choices.in_base_frame))[0]


def _judge_model(guess: Model, asked: Model, data: Observations, choices: Choices) -> Model:
    """Outliers are judged against the whole geometry, where the samples are enough for it."""
    whole = _whole_geometry(guess, data.samples, choices)
    return whole if equation_count(data) >= _ENOUGH_TO_JUDGE * len(whole.values) else asked


def _without_outliers(judge: Fit) -> Observations:
    """Sag looks like outliers to a geometric fit, so test those rows again with the physical effects."""
    if not judge.outliers.any():
        return judge.data
    richer = with_physics(judge)
    return judge.data if np.array_equal(richer.outliers, judge.outliers) else richer.data


def _remarks(whole: Fit, choices: Choices) -> list[Remark]:
    """What each kind of measurement finds in its own samples."""
    chain, samples = whole.model.nominal, whole.data.samples

    def refit(changed: Samples) -> Fit:
        start = model_for(first_guess(chain, changed, choices.in_base_frame), "geometric", changed, choices)[
            0
        ]
        return fit(start, replace(whole.data, samples=changed))

    return [remark for kind, rows, _ in split(samples) for remark in kind.remarks(whole, rows, refit)]


def _causes(judge: Fit, whole: Fit, nominal: Fit, choices: Choices) -> list[str]:
    """The mistakes that explain the samples. They are tried on all rows, whatever the fit has dropped.

    `judge` is the robust fit of the geometry; `whole` is the same with the rows that sag explains taken back.
    """
    chain = judge.model.nominal
    lengths = np.array([judge.data.layout.length_of(nominal.residual, unit) for unit in ("m", "rad")])
    scale = np.array([chain.reach, 1 / ORIENTATION_LEVER])
    misfits = bool((np.median(lengths, axis=1) > SUSPICIOUS * scale).any())
    # The geometry may have bent to take in the few rows that show a mistake.
    strained = (lengths[:, ~judge.outliers].max(axis=1) > PLAUSIBLE * scale).any()
    suspect = misfits or strained or find_clusters(chain, judge.data)
    causes = diagnose(chain, judge.data.samples, choices.in_base_frame) if suspect else []
    if causes := causes or explain_outliers(judge) or explain_scatter(whole):
        return causes
    return [move] if (move := find_move(judge, misfits)) else []
