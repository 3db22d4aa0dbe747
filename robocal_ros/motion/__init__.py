"""Command a robot safely: where it stands, how a move is timed and watched, and how it is stopped."""
