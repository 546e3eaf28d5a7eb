"""The local page, and the routes behind it."""
