"""Running a pack's rules on records."""
