"""Read and write any file safely: encodings, limits, atomic writes."""
