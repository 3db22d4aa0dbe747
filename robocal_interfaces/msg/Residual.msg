# How far a sensor's readings lie from the model. This is not the robot's accuracy.

string quantity
string unit
float64 mean
float64 rms
float64 max
