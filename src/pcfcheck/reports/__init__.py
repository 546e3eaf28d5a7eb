"""Reports: one outline, drawn from the results of a run, and a writer for each format."""
