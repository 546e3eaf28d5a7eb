"""Blank forms and starter documents."""
