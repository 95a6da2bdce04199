"""A mapping: what an office's headings and notes mean. It is guessed or confirmed, and then applied.



A rule is one row of a mapping. A constant is a rule with no column, which gives its value to every connection.
An answer is a rule that gives a value for a note or for one cell, or calls it a comment.
"""
