"""What the words of headings and notes mean."""
