"""Forms: sheets that have one connection, as names with their values beside them."""
