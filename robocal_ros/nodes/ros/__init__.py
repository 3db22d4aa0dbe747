"""What the nodes share: parameters, messages, waiting, and starting up."""
