"""Footprints from a production study."""
