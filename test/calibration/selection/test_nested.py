from dataclasses import replace

import numpy as np
from support import simulated

from robocal_ros.calibration.fitting.observations import Observations
from robocal_ros.calibration.fitting.solver import fit
from robocal_ros.calibration.model.structure import Choices, free_model
from robocal_ros.calibration.selection.linear import Linear
from robocal_ros.calibration.selection.nested import held_out_of
from robocal_ros.calibration.selection.offer import Offer


def test_what_was_measured_in_a_fold_does_not_change_what_is_predicted_for_it():
    chain, truth, samples = simulated("scara", 130, robot={"effects": ["backlash", "ripple"]})
    data = Observations.of(samples)
    geometric = fit(free_model(chain, "geometric", truth.setups, truth.targets, orientation=False), data)
    offer = Offer.of(Linear.of(geometric.model, data, geometric.solution.noise).state, Choices(False))
    own = data.fold == 4
    shift = 1e-4 * np.sin(9 * samples.q[:, :3]) * own[:, None]
    plus, same, minus = (
        held_out_of(
            geometric,
            replace(data, samples=replace(samples, position=samples.position + sign * shift)),
            offer,
            2,
        )
        for sign in (1, 0, -1)
    )
    np.testing.assert_allclose(np.linalg.norm(plus - same, axis=0)[own], np.linalg.norm(shift[own], axis=1))
    np.testing.assert_allclose((plus + minus)[:, own], 2 * same[:, own], atol=1e-12)
    assert np.abs(plus - same)[:, ~own].max() > 1e-6
    assert np.abs(same).mean() < 0.5 * np.abs(geometric.residual).mean()
