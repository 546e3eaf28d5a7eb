"""One run of `check`: its config, its files, the packs that each gets, and the tally."""
