"""From cells to typed records, with figures per 1 kg."""
