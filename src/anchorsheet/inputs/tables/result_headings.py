"""The headings of the results that we write beside a schedule. They are not the user's own columns."""

RESULT_HEADINGS = ("status", "utilization", "governing", "verdict", "messages", "mode")
