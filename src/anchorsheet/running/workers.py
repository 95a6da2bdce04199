"""Worker processes for the commands that use every core.

Ctrl+C is the command's to handle, so the workers never hear it. The command tells them to drop their work instead.
"""

import _thread
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.connection import wait
from typing import Any, TypeVar

from anchorsheet.running.interrupts import ctrl_c_handled_by

Made = TypeVar("Made")


class _ThisWorker:
    """The state of a worker, in its own process."""

    is_working = False
    must_stop = False


class WorkerPool(ProcessPoolExecutor):
    """A pool of processes whose `shutdown(cancel_futures=True)` also stops the work in hand, which may take minutes."""

    def __init__(self, processes: int) -> None:
        context = multiprocessing.get_context("spawn")
        listening_end, self._speaking_end = context.Pipe(duplex=False)
        super().__init__(processes, context, _start_worker, (listening_end,))
        # All workers start together. Python 3.11 waits for ever for one that it starts just as another is killed.
        self._safe_to_dynamically_spawn_children = False

    def submit(self, work: Callable[..., Made], /, *arguments: Any, **keywords: Any) -> Future[Made]:
        """Queue some work, which a worker drops if the command stops first."""
        with _ctrl_c_held_back():  # the first call starts the workers
            return super().submit(_unless_stopped, work, *arguments, **keywords)

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """End the workers; with `cancel_futures`, without finishing what they have started."""
        if cancel_futures:
            self._speaking_end.close()
        super().shutdown(wait, cancel_futures=cancel_futures)


def worker_pool(processes: int) -> ProcessPoolExecutor:
    """Return a pool of this many workers, which start with its first piece of work."""
    return WorkerPool(processes)


@contextmanager
def _ctrl_c_held_back() -> Iterator[None]:
    """Put off Ctrl+C until the block ends. A process that is started in the block ignores it for good."""
    presses: list[bool] = []
    with ctrl_c_handled_by(lambda: presses.append(True)), _deaf_to_ctrl_c():
        yield
    if presses:
        signal.raise_signal(signal.SIGINT)


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        blocked_before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, blocked_before)


def _start_worker(listening_end: Any) -> None:
    signal.signal(signal.SIGINT, _drop_the_work)
    threading.Thread(target=_listen, args=(listening_end,), daemon=True).start()
    gc.set_threshold(100_000)  # the work makes many small objects, and hardly any garbage in cycles


def _listen(listening_end: Any) -> None:
    """Wait for the pipe to close, and then stop this worker.

    The pipe closes when the command wants no more results, or is killed. Then nothing may go on writing.
    """
    wait([listening_end])
    _ThisWorker.must_stop = True
    _thread.interrupt_main()
    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        os._exit(1)


def _drop_the_work(*_: object) -> None:
    """Interrupt the work in hand, if there is any.

    Only the work itself is broken off: the command would wait for ever for the rest of a result half sent.
    """
    if _ThisWorker.is_working:
        _ThisWorker.is_working = False
        raise KeyboardInterrupt


def _unless_stopped(work: Callable[..., Made], /, *arguments: Any, **keywords: Any) -> Made:
    try:
        _ThisWorker.is_working = True
        if _ThisWorker.must_stop:
            raise KeyboardInterrupt
        return work(*arguments, **keywords)
    finally:
        _ThisWorker.is_working = False
