"""Tables of samples, trajectories and points, as users have them."""
