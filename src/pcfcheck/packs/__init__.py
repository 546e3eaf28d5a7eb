"""Loading, inheriting and validating a rule pack."""
