"""How accurate a fit is, what it leaves undetermined, and whether it can be trusted."""
