"""One line of the doctor's report."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Diagnosis:
    """What one check found, and what to do about it."""

    level: Literal["ok", "note", "PROBLEM"]
    subject: str
    detail: str
    fix: str = ""

    def __str__(self) -> str:
        line = f"{self.level:<8}{self.subject}: {self.detail}"
        if self.fix:
            return f"{line}\n{'':<8}{self.fix}"
        return line
