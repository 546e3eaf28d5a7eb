"""Numbers, units, dates, places and findings: the words that every other layer speaks."""
