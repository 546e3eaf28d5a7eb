"""The language in which packs write rules, formulas and messages."""
