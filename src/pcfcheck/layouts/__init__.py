"""Where the records stand in a file."""
