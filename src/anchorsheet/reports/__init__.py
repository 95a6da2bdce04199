"""A submittal's content, drawings, PDF and workbook; and tables of results."""
