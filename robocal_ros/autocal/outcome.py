"""How an unattended calibration ended, in figures and in words."""

from dataclasses import dataclass

from robocal_ros.autocal.proof import Proof, mm
from robocal_ros.autocal.stopping import PLATEAU
from robocal_ros.calibration.result import Calibration


@dataclass(frozen=True, eq=False)
class Outcome:
    """`stopped_by` is GOAL, PLATEAU or TIME. `limit` says what limits the error, where the goal is missed."""

    calibration: Calibration
    proof: Proof
    goal: float
    stopped_by: str
    limit: str

    @property
    def active(self) -> bool:
        return not self.proof.objection

    @property
    def success(self) -> bool:
        return self.active and (self.proof.meets(self.goal) or not self.goal)

    @property
    def message(self) -> str:
        if not self.active:
            return (
                f"The result failed its proof, and is not active. {self.proof.objection} Check that the "
                "instrument and the target are firm and that the robot is warm, and run again."
            )
        sentences = [self._verdict(), self._figures(), self.limit, "The calibration is active."]
        return " ".join(filter(None, [*sentences, *self.calibration.warnings]))

    def _verdict(self) -> str:
        if self.proof.meets(self.goal):
            return (
                f"The goal of {mm(self.goal)} is reached{', by estimate' * bool(self.calibration.estimate)}."
            )
        why = "further poses no longer help" if self.stopped_by == PLATEAU else "the time is used up"
        return f"The goal of {mm(self.goal)} is not reached: {why}." if self.goal else f"Stopped: {why}."

    def _figures(self) -> str:
        proof, calibration = self.proof, self.calibration
        nominal = mm(calibration.nominal_accuracy.position.mean)
        if estimate := calibration.estimate:
            return (
                "A camera does not measure the tool's error, so it is estimated from "
                f"{calibration.sample_count} samples: {mm(proof.error)} in the calibrated range, against the "
                f"nominal robot's {nominal}, and {mm(estimate.calibrated)} in all of joint space. "
                f"{proof.poses} fresh poses agree with the fit, which does not prove that figure."
            )
        return (
            f"Fitted to {calibration.sample_count} samples, the mean error on {proof.poses} fresh poses is "
            f"{proof.error * 1e3:.3f} ± {mm(proof.doubt)}; the nominal robot's is {nominal}. In the whole "
            f"workspace, seen or not, expect {mm(proof.everywhere)}."
        )
