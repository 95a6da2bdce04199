"""Drafts a mapping for a file: every column, note and sheet, with the guess and the open questions."""
