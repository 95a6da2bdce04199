"""What Ctrl+C does to a command."""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

INTERRUPTED = 130
_SECONDS_TO_TIDY_UP = 3.0


class CtrlC:
    """The handler of Ctrl+C.

    The first press stops the command. One soon after would break off its tidying up, and so does nothing.
    """

    def __init__(self) -> None:
        self._first_press: float | None = None

    def __call__(self) -> None:
        if self._first_press is None:
            self._first_press = monotonic()
            raise KeyboardInterrupt
        if monotonic() - self._first_press > _SECONDS_TO_TIDY_UP:
            os._exit(INTERRUPTED)  # files are written atomically, and the workers end with the command


@contextmanager
def ctrl_c_handled_by(handler: Callable[[], object], for_good: bool = False) -> Iterator[None]:
    """Call `handler` on Ctrl+C during the block.

    With `for_good` the process is about to end, and ignores Ctrl+C after the block.

    Nothing changes where Ctrl+C is ignored already, as in a background job, or outside the main thread.
    """
    before = signal.getsignal(signal.SIGINT)
    if not callable(before) or threading.current_thread() is not threading.main_thread():
        yield
        return
    signal.signal(signal.SIGINT, lambda *_: handler())
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN if for_good else before)
