"""Errors beyond geometry, one file for each physical cause. `catalogue.py` lists them."""
