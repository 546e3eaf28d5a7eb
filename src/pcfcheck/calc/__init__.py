"""Calculations: from a document and a pack to values and their trace."""
