"""The title block, and text made safe to print."""

import io
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.message import joined
from anchorsheet.messages.submittal import CoverText, Reporting
from anchorsheet.messages.templates import TitleLabel
from anchorsheet.notation.characters import NOT_ON_A_PAGE

PAPERS = ("letter", "a4")
LONGEST_FIELD = 200
_LARGEST_LOGO = (1200, 480)


def printable(text: str) -> str:
    """Return the text with its accents composed, and a space for each character that a page cannot show."""
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", NOT_ON_A_PAGE.sub(" ", text))


@dataclass(frozen=True)
class TitleBlock:
    """What heads every page of a submittal.

    A blank `date` is the day of issue; a blank `paper` is letter with US units, else A4. `logo` is a PNG.
    """

    project: str = ""
    job: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""
    revision: str = "0"
    paper: str = ""
    logo: bytes | None = None

    def __post_init__(self) -> None:
        if self.paper not in ("", *PAPERS):
            raise Refusal(Reporting.UNKNOWN_PAPER(paper=self.paper, papers=joined(PAPERS, ", ")))
        for label, text in self.fields:
            if len(text) > LONGEST_FIELD:
                raise Refusal(Reporting.LONG_TITLE_FIELD(label=label, length=len(text), most=LONGEST_FIELD))

    @property
    def fields(self) -> list[tuple[str, str]]:
        """Each label with its text, in the order of the title strip."""
        return [
            (TitleLabel.PROJECT(), self.project),
            (CoverText.JOB_NUMBER(), self.job),
            (TitleLabel.BY(), self.by),
            (TitleLabel.CHECKED(), self.checked),
            (TitleLabel.DATE(), self.date),
            (TitleLabel.REVISION(), self.revision),
        ]


def next_revision(revision: str) -> str:
    """Return the next revision: 0 gives 1, P09 gives P10, A gives B, Z gives AA; anything else gets a 1 after it."""
    numbered = re.fullmatch(r"(.*?)([0-9]+)", revision)
    if numbered:
        stem, digits = numbered.groups()
        return f"{stem}{int(digits) + 1:0{len(digits)}}"
    lettered = re.fullmatch(r"(.*\W|)([A-Za-z]{1,2})", revision)
    if lettered:
        stem = revision[:-1]
        last = revision[-1]
        if last not in "Zz":
            return stem + chr(ord(last) + 1)
        if len(lettered[2]) == 1:
            return stem + ("AA" if last == "Z" else "aa")
    return f"{revision} 1".strip()


def read_logo(path: Path) -> bytes:
    """Read a PNG or JPEG file as a PNG of modest size."""
    from PIL import Image, ImageOps

    data = path.read_bytes()
    stream = io.BytesIO()
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise Refusal(Reporting.UNREADABLE_LOGO(path=str(path))) from None
    upright.thumbnail(_LARGEST_LOGO)
    upright.save(stream, "PNG")
    return stream.getvalue()
