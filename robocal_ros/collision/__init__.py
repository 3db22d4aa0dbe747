"""Keep the arm clear of itself and its cell: shapes, distances, proved moves, detours and lines of sight."""
