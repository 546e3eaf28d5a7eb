"""From the bytes of a file to located cells. Nothing here knows a field."""
