"""Ctrl+C, a killed worker, and a lack of memory or disk: a clear end, and never the exit status of a failure."""

import errno
import os
import signal
import subprocess
import sys
import time
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path

import pytest

from anchorsheet.cli import main
from anchorsheet.commands import check
from anchorsheet.running.workers import worker_pool

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's signals, limits and /proc")
# As on a computer with two cores.
# A job that a script starts in the background is deaf to Ctrl+C, and so are its children, until they ask to hear it.
COMMAND = (
    "import os, signal, sys; signal.signal(signal.SIGINT, signal.default_int_handler); os.cpu_count = lambda: 2; "
    "from anchorsheet.cli import main; {}; sys.exit(main())"
)


class Panic(BaseException):
    """As a library written in Rust raises."""


def schedule(folder, rows):
    lines = [f"C{row},HST2 V3 M12,30 MPa,{1 + row / 10_000}" for row in range(rows)]
    (folder / "job.csv").write_text("\n".join(["id,anchor,fc,N", *lines]))
    return str(folder / "job.csv")


def start(*words, first="pass", stdout=subprocess.DEVNULL):
    command = [sys.executable, "-c", COMMAND.format(first), *words]
    return subprocess.Popen(command, stdout=stdout, stderr=subprocess.PIPE, text=True, start_new_session=True)


def ended(process):
    """Its exit status and complaints. The pipe stays open for as long as any worker lives."""
    try:
        complaints = process.communicate(timeout=120)[1]
    except subprocess.TimeoutExpired:
        os.killpg(process.pid, signal.SIGKILL)
        raise
    return process.returncode, complaints


def first_worker(process):
    while process.poll() is None:
        for child in Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split():
            if b"spawn_main" in Path(f"/proc/{child}/cmdline").read_bytes():
                return int(child)
        time.sleep(0.01)
    pytest.fail("no worker was started")


@pytest.mark.parametrize(
    ("fault", "status", "words"),
    [
        (MemoryError(), 3, "ran out of memory"),
        (RuntimeError("can't start new thread"), 3, "ran out of memory"),
        (ImportError("failed to map segment"), 3, "could not be loaded"),
        (BrokenProcessPool(), 3, "worker process was ended"),
        (ZeroDivisionError("by zero"), 3, "ZeroDivisionError: by zero, at test_faults.py:"),
        (Panic("unwrap"), 3, "Panic: unwrap"),
        (OSError(errno.ENOSPC, "No space left on device", "out.pdf"), 2, "out.pdf: No space left on device. Make room"),
    ],
)
def test_a_fault_is_explained(monkeypatch, capsys, fault, status, words):
    def run(args):
        raise fault

    monkeypatch.setattr(check, "run", run)
    assert main(["check", "job.csv"]) == status
    assert words in capsys.readouterr().err


def test_a_fault_in_a_thread_ends_the_command():
    waits_for_ever = (
        "from threading import Event, Thread; from anchorsheet.commands import doctor; "
        "doctor.run = lambda _: [Thread(target=lambda: 1 / 0).start(), Event().wait()]"
    )
    status, complaints = ended(start("doctor", first=waits_for_ever))
    assert status == 3 and "ZeroDivisionError" in complaints and "Traceback" not in complaints


@on_linux
def test_a_library_that_ends_the_process_does_not_read_as_a_failure():
    gives_up = "import ctypes, anchorsheet.commands.doctor as d; d.run = lambda _: ctypes.CDLL(None).exit(1)"
    status, complaints = ended(start("doctor", first=gives_up))
    assert status == 3 and "lack of memory" in complaints


@on_linux
@pytest.mark.parametrize(("command", "output"), [("check", "out.xlsx"), ("submittal", "out.xlsx"), ("check", None)])
def test_a_full_disk(tmp_path, command, output):
    no_room = "import resource; sys.dont_write_bytecode = True; resource.setrlimit(resource.RLIMIT_FSIZE, (200, 200))"
    words = ["-o", str(tmp_path / output)] if output else ["--json"]
    with (tmp_path / "printed").open("w") as printed:
        status, complaints = ended(start(command, schedule(tmp_path, 2), *words, first=no_room, stdout=printed))
    assert status == 2 and "Make room" in complaints and complaints.count("\n") == 1
    assert {path.name for path in tmp_path.iterdir()} == {"job.csv", "printed"}


@on_linux
@pytest.mark.parametrize(("command", "seconds"), [("check", 0), ("check", 1), ("submittal", 0.5), ("refresh", 0.5)])
def test_two_quick_presses_of_ctrl_c(tmp_path, command, seconds):
    if command == "check":
        words = [schedule(tmp_path, 20_000)]
    elif command == "submittal":
        words = [schedule(tmp_path, 200), "--all-checks", "-o", str(tmp_path / "out.pdf")]
    else:
        words = [str(Path(schedule(tmp_path, 3000)).rename(tmp_path / f"{number}.csv")) for number in range(8)]
    process = start(command, *words)
    first_worker(process)
    time.sleep(seconds)
    for _ in range(2):
        os.killpg(process.pid, signal.SIGINT)
        time.sleep(0.05)
    assert ended(process) == (130, "")


@on_linux
def test_the_rows_of_a_killed_worker_are_still_checked(tmp_path):
    few_rows = "from anchorsheet.commands import parallel_check; parallel_check.PIECE_ROWS = 5"
    with (tmp_path / "printed").open("w") as printed:
        process = start("check", schedule(tmp_path, 40), "--json", first=few_rows, stdout=printed)
    os.kill(first_worker(process), signal.SIGKILL)
    assert ended(process) == (0, "")
    assert (tmp_path / "printed").read_text().count('"status": "OK"') == 40


def test_a_pool_drops_the_work_in_hand():
    pool = worker_pool(1)
    pool.submit(abs, 1).result()
    endless = pool.submit(exec, "while True: pass")
    while not endless.running():
        time.sleep(0.01)
    pool.shutdown(cancel_futures=True)
    assert isinstance(endless.exception(), KeyboardInterrupt)
