"""Warns before a command raises the format of a catalog that colleagues share."""

import sys

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.commands import OfficeChange
from anchorsheet.messages.message import Message


def warn_of_new_format(warning: Message) -> None:
    """Print the warning, and ask a person at a terminal whether to go on.

    A script goes on, as it did with every release.
    """
    print(f"anchorsheet: {warning}", file=sys.stderr, flush=True)
    if sys.stdin and sys.stdin.isatty() and sys.stderr.isatty():
        print(OfficeChange.GO_ON(), end="", file=sys.stderr, flush=True)
        if sys.stdin.readline().strip().lower() not in ("y", "yes"):
            raise Refusal(OfficeChange.DECLINED())
