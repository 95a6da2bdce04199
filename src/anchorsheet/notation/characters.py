"""The characters that cannot be shown or stored. Each medium bars its own choice of these ranges."""

import re

from anchorsheet.notation.patterns import deferred

# Ranges for a character class.
ASCII_CONTROLS = r"\x00-\x1f"
_DELETE = r"\x7f"
_LATIN_CONTROLS = r"\x80-\x9f"
_NOT_CHARACTERS = r"\ud800-\udfff\ufffe\uffff"
_LINE_SEPARATORS = r"\u2028\u2029"

# A catalog's fingerprint rests on its texts, so this one cannot be widened.
NOT_IN_A_CATALOG = re.compile(f"[{ASCII_CONTROLS}{_DELETE}]")
NOT_IN_A_TERMINAL = re.compile(f"[{ASCII_CONTROLS}{_DELETE}{_LATIN_CONTROLS}]")
# A whole run at a time.
NOT_ON_A_PAGE = deferred(f"[{ASCII_CONTROLS}{_DELETE}{_LATIN_CONTROLS}{_NOT_CHARACTERS}{_LINE_SEPARATORS}]+")
NOT_IN_XML = deferred(rf"[{ASCII_CONTROLS}{_NOT_CHARACTERS}](?<![\t\n\r])")
