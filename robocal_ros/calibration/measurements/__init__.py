"""What instruments measure, one file for each kind."""
