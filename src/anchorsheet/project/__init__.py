"""Reads a file into its connections.



`survey.py` sorts the sheets, and `reader.py` applies the mapping to those that have connections. A cover sheet is any
sheet without connections, and the criteria are the inputs that it gives to the others. An export is an analysis
program's table of support reactions. `inputs/vocabulary` defines doubt, remark and topic.
"""
