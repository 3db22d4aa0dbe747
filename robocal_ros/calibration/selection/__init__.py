"""`--model auto`: choose the effects that the data support."""
