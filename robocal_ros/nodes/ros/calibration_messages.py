"""A calibration as a message, and following the `calibration` topic."""

import math
import re
from collections.abc import Callable

import numpy as np

from robocal_interfaces import msg
from robocal_ros.calibration.judging.accuracy import Accuracy, Errors
from robocal_ros.calibration.result import Calibration
from robocal_ros.errors import InputError, RobocalError, UntrustedError
from robocal_ros.io.storage.calibration_file import from_yaml, to_yaml
from robocal_ros.kinematics.chain import Chain
from robocal_ros.kinematics.transforms import Array
from robocal_ros.nodes.ros.node import LATCHED, RobocalNode


def accuracy_message(accuracy: Accuracy | None) -> msg.Accuracy:
    """NaN for what is not there."""
    position, orientation = (accuracy.position, accuracy.orientation) if accuracy else (None, None)
    return msg.Accuracy(
        **{
            f"{part}_{figure}": getattr(errors, figure) if errors else math.nan
            for part, errors in (("position", position), ("orientation", orientation))
            for figure in ("mean", "rms", "max")
        }
    )


def residual_message(quantity: str, unit: str, errors: Errors) -> msg.Residual:
    figures = {figure: float(getattr(errors, figure)) for figure in ("mean", "rms", "max")}
    return msg.Residual(quantity=quantity, unit=unit, **figures)


def calibration_message(name: str, calibration: Calibration) -> msg.Calibration:
    model, chain = calibration.model, calibration.model.nominal
    parameters = [
        msg.ModelParameter(
            name=p.name,
            joint=_joint_of(p.name, chain),
            unit=p.unit,
            nominal=float(p.nominal),
            value=float(p.nominal + change),
            sigma=float(sigma),
        )
        for p, change, sigma in zip(model.parameters, model.values, calibration.sigma)
    ]
    figures, nothing = (calibration.accuracy, calibration.nominal_accuracy), (None, None)
    measured, estimated = (nothing, figures) if calibration.estimate else (figures, nothing)
    return msg.Calibration(
        name=name,
        model=calibration.kind,
        base_link=chain.base,
        tip_link=chain.tip,
        joint_names=list(chain.joint_names),
        parameters=parameters,
        accuracy=accuracy_message(measured[0]),
        nominal_accuracy=accuracy_message(measured[1]),
        estimated_error=accuracy_message(estimated[0]),
        nominal_estimated_error=accuracy_message(estimated[1]),
        instruments=list(calibration.instruments),
        residuals=[
            residual_message(n, r.unit, r.calibrated) for n, r in calibration.sensor_residuals.items()
        ],
        warnings=list(calibration.warnings),
        yaml=to_yaml(calibration),
    )


def _joint_of(parameter: str, chain: Chain) -> str:
    return max(
        (j.name for j in chain.joints if re.match(rf"{re.escape(j.name)}\.", parameter)), key=len, default=""
    )


def tracker_setups(calibration: Calibration) -> dict[str, Array]:
    """`instrument_from_base` for each place where a tracker stood. Other sensors' labels bear their name."""
    others = set(calibration.instruments) - {"tracker"}
    setups = {} if calibration.model.carrier else calibration.model.setups
    return {label: frame for label, frame in setups.items() if label.partition(":")[0] not in others}


def check_usable(calibration: Calibration, chain: Chain | None) -> None:
    """Refuse a calibration that is not trusted, or was made for another robot than `chain`."""
    if not calibration.trusted:
        raise UntrustedError(" ".join(["The calibration is not to be trusted.", *calibration.problems]))
    own = calibration.model.nominal
    if chain and not (
        (own.base, own.tip, own.joint_names) == (chain.base, chain.tip, chain.joint_names)
        and own.links.shape == chain.links.shape
        and np.allclose(own.axis_links, chain.axis_links, rtol=0, atol=1e-7)
    ):
        raise InputError(
            "The calibration was made for another robot description than this node has. If that description "
            "is the calibrated URDF, its corrections would count twice: give the node the nominal one."
        )


class ActiveCalibration:
    """The latest message on `calibration`. After a bad one, there is no calibration."""

    def __init__(self, node: RobocalNode, changed: Callable[[], None] = lambda: None) -> None:
        self.name = ""
        self.received: Calibration | None = None
        self._usable: tuple[Calibration, Chain | None] | None = None
        self._node, self._changed = node, changed
        self._why_not = "There is no calibration yet. Call identify or load_calibration."
        node.create_subscription(msg.Calibration, "calibration", self._receive, LATCHED)

    def get(self) -> Calibration:
        if self.received is None:
            raise InputError(self._why_not)
        robot = self._node.known_robot
        if (pair := (self.received, robot.chain if robot else None)) != self._usable:
            check_usable(*pair)
            self._usable = pair
        return self.received

    def _receive(self, message: msg.Calibration) -> None:
        self.name, self.received = message.name, None
        try:
            self.received = from_yaml(message.yaml, "The calibration message")
            self.get()
            self._changed()
        except RobocalError as error:
            self._why_not = str(error)
            self._node.get_logger().error(self._why_not)
