"""A mapping: what an office's headings and notes mean. It is guessed or confirmed, and then applied."""
