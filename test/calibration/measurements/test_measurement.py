"""A new kind of measurement needs nothing but its own class. docs/architecture.md walks through this one."""

from dataclasses import dataclass

import numpy as np
import pytest
from support import simulated

import robocal_ros as rc
from robocal_ros.calibration.calibrate import calibrate
from robocal_ros.calibration.measurements.kinds import join
from robocal_ros.calibration.measurements.layout import Block
from robocal_ros.calibration.measurements.measurement import Derivatives, Guess, Measurement, samples_of
from robocal_ros.calibration.model.geometry import Parameter
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.kinematics.transforms import translation
from robocal_ros.simulation.tracker import measure, random_poses


@dataclass(frozen=True)
class HeightGauge(Measurement):
    """Reads the height of a point on the tool above a table, which is its setup, with an error of scale."""

    name = "gauge"
    blocks = (Block("height", 1, "m"),)

    def guess(self, tips, samples, given):
        table = translation([0, 0, np.median(samples.readings["height"] - tips[:, 2, 3])])
        setups, targets = (
            dict.fromkeys(samples.setup.tolist(), table),
            dict.fromkeys(samples.target.tolist(), np.eye(4)),
        )
        return Guess(setups, targets, (Parameter("gauge.scale", "m/m", 1e-4),))

    def residual(self, view, samples):
        return (samples.readings["height"] - (1 + view.constants["gauge.scale"]) * view.position[:, 2])[None]

    def derivatives(self, view, samples):
        by_shift = np.zeros((1, 3, len(samples)))
        by_shift[0, 2] = 1 + view.constants["gauge.scale"]
        return Derivatives(by_shift, {"gauge.scale": view.position[None, :, 2]})


@pytest.fixture(scope="module")
def gauged():
    chain, truth, tracked = simulated(count=30, robot={"in_base_frame": True, "effects": ["backlash"]})
    poses = random_poses(truth, 200, seed=1)
    height = measure(truth, poses).position[:, 2] + 0.25
    height[17] += 0.004
    return chain, truth, tracked, samples_of(HeightGauge(), poses, {"height": height})


def test_a_toy_kind_gets_the_fit_the_outliers_the_selection_and_the_verdict(gauged):
    chain, _, _, samples = gauged
    result = from_yaml(to_yaml(calibrate(chain, samples)))
    assert result.trusted and result.instruments == ("gauge",) and result.outliers == (18,)
    assert "backlash" in [effect.kind for effect in result.model.effects]
    height = result.sensor_residuals["height"]
    assert height.calibrated.mean < 3e-5 < 5e-4 < height.nominal.mean
    assert result.estimate and result.accuracy.position.mean > 2 * height.calibrated.mean
    assert "setup:gauge.x" in result.undetermined


def test_it_mixes_with_a_tracker_and_helps(gauged):
    chain, truth, tracked, samples = gauged
    fresh = measure(truth, random_poses(truth, 100, seed=2), noise=0.0)
    alone, both = (calibrate(chain, each) for each in (tracked, join([tracked, samples])))
    assert both.instruments == ("tracker", "gauge") and not both.estimate
    assert (
        rc.validate(both, fresh).accuracy.position.mean
        < 0.8 * rc.validate(alone, fresh).accuracy.position.mean
    )
