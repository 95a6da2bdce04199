"""The rules that were corrected, in a module for each release."""
