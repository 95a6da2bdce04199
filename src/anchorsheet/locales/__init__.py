"""Our wording in other languages."""
