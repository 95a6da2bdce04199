"""Tables and the lines around them, with every filled cell accounted for.



`table.py` reads a sheet into a `Table`, and `rows.py` reads each of its rows. A note is any text outside the rows,
and a setting is an input that a note gives to every row. `inputs/vocabulary` defines doubt, remark and topic.
"""
