"""Least squares with priors, for any model and any kind of measurement."""
