"""The least that xlwings can be asked to do. Run as a module, it is xlwings' own server with nothing added."""

import os
import sys

import xlwings


@xlwings.func
def add(first: float, second: float) -> float:
    """Add two numbers: a function whose own work takes no time."""
    return first + second


if __name__ == "__main__":
    xlwings.serve(sys.argv[1])
    os._exit(0)
