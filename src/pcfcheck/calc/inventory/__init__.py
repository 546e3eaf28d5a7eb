"""A company's emissions in Scopes 1, 2 and 3."""
