"""Which fields each type of record has."""
