"""From samples to a judged calibration."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from robocal_ros.calibration.blas_threads import one_blas_thread
from robocal_ros.calibration.fitting.cross_validation import cross_validate
from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import MAX_ITERATIONS, fit
from robocal_ros.calibration.judging.caution import cautious_choice, is_measured
from robocal_ros.calibration.judging.clusters import find_clusters
from robocal_ros.calibration.judging.conclusion import assemble, beyond_the_pattern, judged
from robocal_ros.calibration.judging.identifiability import equation_count, hold_wanderers, require_enough
from robocal_ros.calibration.judging.screening import screen
from robocal_ros.calibration.measurements.first_guess import first_guess
from robocal_ros.calibration.measurements.kinds import by_sample, with_own_frames
from robocal_ros.calibration.measurements.samples import Samples
from robocal_ros.calibration.model.model import Model
from robocal_ros.calibration.model.structure import Choices, hold_constants, model_for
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
    if (fixtures := len(np.unique(by_sample(samples, lambda kind, part: kind.fixtures(part))))) > MAX_FRAMES:
        raise InputError(
            f"The samples name {fixtures} contacts and anchors; the limit is {MAX_FRAMES}. "
            "All touches of one fixture share one label."
        )


def _calibrate(
    chain: Chain, samples: Samples, kind: str, choices: Choices, max_iterations: int, progress: Progress
) -> Calibration:
    progress("finding the frames", 0.0)
    at_tip = [str(label) for label in np.unique(samples.target) if choices.fixes_target(label, range(3))]
    data, guess = Observations.of(samples), first_guess(chain, samples, choices.in_base_frame, at_tip)
    guess, choices = hold_constants(guess, choices)
    start, eliminated = model_for(guess, kind, samples, choices)
    choices.check(chain, kind, guess)
    require_enough(start, data, kind)

    progress("fitting the geometry", 0.05)
    is_capped = max_iterations < MAX_ITERATIONS
    is_whole = kind in ("geometric", "auto") and not (choices.fix or choices.free or is_capped)
    unrestricted = Choices(choices.in_base_frame)
    whole = start if is_whole else model_for(guess, "geometric", samples, unrestricted)[0]
    # Outliers are judged against the whole geometry, where the samples are enough for it.
    by_whole = is_whole or equation_count(data) >= _ENOUGH_TO_JUDGE * len(whole.values)

    def start_for(changed: Samples) -> Model:
        anew = first_guess(chain, changed, choices.in_base_frame)
        return model_for(anew, "geometric" if by_whole else kind, changed, unrestricted)[0]

    screened = screen(
        whole if by_whole else start, start.cell_alone(), data, start_for, choices.in_base_frame
    )
    nominal, causes = screened.nominal, screened.causes
    geometric = screened.geometric if is_whole else fit(start, nominal.data, max_iterations=max_iterations)
    geometric, held = (geometric, ()) if is_capped else hold_wanderers(geometric, choices.frees)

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
        reference = geometric if is_whole else fit(whole, outcome.fit.data)
        outcome, tool = cautious_choice(kind, outcome, geometric, reference, nominal)
        causes = causes or list(tool.refusals)

    clusters = find_clusters(chain, outcome.fit.data)
    result = assemble(kind, outcome, geometric, nominal, clusters, tool)
    result = replace(result, eliminated=eliminated, undetermined=(*result.undetermined, *held))
    progress("done", 1.0)
    result = judged(result, outcome, causes, screened.remarks, clusters, choices, is_capped)
    return beyond_the_pattern(result, outcome.fit, geometric, nominal)
