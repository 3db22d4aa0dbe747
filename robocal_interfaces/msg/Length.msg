# A known length between two contacts, which gives a calibration from contacts its scale.

string contact_a
string contact_b
float64 length  # m
float64 sigma   # m. 0: 0.1 mm.
