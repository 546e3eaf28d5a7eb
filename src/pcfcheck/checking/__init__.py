"""One run: each file is read, its records are judged, and the results are counted."""
