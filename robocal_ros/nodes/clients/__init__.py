"""How the commands start the nodes and call them."""
