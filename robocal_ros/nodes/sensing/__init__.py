"""Live readings on their way to the sampler."""
