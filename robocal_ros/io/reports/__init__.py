"""Results for people: summaries, pages and plots."""
