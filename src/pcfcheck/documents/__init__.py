"""From located cells to typed records: which heading is which field, and what each cell means."""
