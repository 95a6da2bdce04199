"""The rules that were corrected, by release and by subject."""
