"""The wording of why a command could not finish, where its input is not to blame."""

from anchorsheet.messages.message import Code


class Fault(Code):
    OUT_OF_MEMORY = (
        "not finished: the computer ran out of memory. Close other programs, or split the job into smaller files"
    )
    DISK_FULL = "{reason}. Make room on that drive, and on the one that holds temporary files, and run it again"
    WORKER_ENDED = "not finished: a worker process was ended, perhaps for lack of memory. Run the command again"
    LIBRARY_GAVE_UP = "not finished: a library ended the command, most likely for lack of memory"
    NOT_LOADED = (
        "not finished: a library could not be loaded ({fault}). If the computer is not short of memory, install "
        "anchorsheet again"
    )
    UNEXPECTED = (
        "not finished, through a fault in anchorsheet ({fault}, at {place}). This says nothing about the "
        "design. Please report it, with the command and its files"
    )
