# A calibrated robot.

string name                # What load_calibration knows it by.
string model
string base_link
string tip_link
string[] joint_names
ModelParameter[] parameters
Accuracy accuracy          # Cross-validated. NaN unless a tracker measured the tool.
Accuracy nominal_accuracy  # The same for the uncalibrated robot.
string[] warnings
string yaml                # The text of calibration.yaml: all that another host needs to rebuild the model.

string[] instruments              # The kinds of measurement: tracker, camera, image, distance, contact.
Residual[] residuals              # Cross-validated, of each sensor but a tracker.
Accuracy estimated_error          # Of the tool, where no tracker measured it. Otherwise NaN.
Accuracy nominal_estimated_error  # The same for the uncalibrated robot.
