"""Regular expressions compiled on first use. Most formulas use few of them, and a long one takes milliseconds."""

import re
from typing import cast


class _Deferred:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern = pattern
        self._flags = flags

    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        found = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, found)  # so later uses cost nothing more
        return found


def deferred(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Return a pattern that is compiled when it is first used.

    Use it by its methods: the functions of `re` do not take it.
    """
    return cast(re.Pattern[str], _Deferred(pattern, flags))
