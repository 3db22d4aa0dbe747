"""The corrector's filter, proxy action and nominal joint states."""
