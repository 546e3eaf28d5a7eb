"""The config, and the files and packs of a run."""
