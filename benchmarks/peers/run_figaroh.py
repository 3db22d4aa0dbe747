"""FIGAROH's geometric fit, as in BaseCalibration's docstring. Runs in its own environment.

Usage: run_figaroh.py FOLDER, with robot.urdf and problem.npz in it; writes answer.npz there.
"""

import sys
import time
from pathlib import Path

import numpy as np
import yaml
from figaroh.calibration.base_calibration import BaseCalibration
from figaroh.calibration.calibration_tools import calc_updated_fkm
from figaroh.tools.robot import Robot


class Calibration(BaseCalibration):
    def cost_function(self, var):
        """For positions alone, the cheapest valid cost."""
        predicted = calc_updated_fkm(self.model, self.data, var, self.q_measured, self.calib_config)
        if full_pose:
            return self._compute_logmap_residuals(self.PEE_measured, predicted)
        return self.PEE_measured - predicted


folder = Path(sys.argv[1])
problem = np.load(folder / "problem.npz")
joints, table = problem["joints"].tolist(), folder / "samples.csv"
full_pose = "angles" in problem
header = ",".join(["x1", "y1", "z1", *["phix1", "phiy1", "phiz1"] * full_pose, *joints])
values = np.hstack([problem[name] for name in ("position", "angles", "q") if name in problem])
np.savetxt(table, values, delimiter=",", comments="", header=header)
marker = {"name": "reflector", "reference_joint": joints[-1], "measurable_dof": [True] * 3 + [full_pose] * 3}
task = {
    "enabled": True,
    "parameters": {"calibration_level": "full_params", "estimation": {"method": "structural"}},
    "kinematics": {"base_frame": "universe", "tool_frame": "tool0"},
    "measurements": {"markers": [marker], "poses": {"base_pose": [0.0] * 6, "tool_pose": [0.0] * 6}},
    "data": {"source_file": str(table), "number_of_samples": len(problem["q"])},
}
config = {
    "robot": {"name": "arm", "properties": {"joints": {"active_joints": joints}}},
    "tasks": {"calibration": task},
}
(folder / "config.yaml").write_text(yaml.safe_dump(config))

fit = Calibration(Robot(str(folder / "robot.urdf"), package_dirs=str(folder)), str(folder / "config.yaml"))
fit.calib_config.update(known_baseframe=False, known_tipframe=False)
start = time.process_time()
fit.initialize()
result = fit.solve(enable_logging=False)
seconds = time.process_time() - start

fresh = problem["q_fresh"]
predicted = calc_updated_fkm(
    fit.model, fit.data, result.x, fresh, dict(fit.calib_config, NbSample=len(fresh))
)
np.savez(folder / "answer.npz", seconds=seconds, predicted=predicted.reshape(-1, len(fresh))[:3].T)
