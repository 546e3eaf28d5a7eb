"""Rule packs: their format, their loading, their expressions, and judging records by them."""
