"""The text of a worksheet that stands in no cell: comments on cells, and text boxes."""

import re
from collections.abc import Iterator

from anchorsheet.notation.cells import NOWHERE, Position
from anchorsheet.xlsx.book import Book
from anchorsheet.xlsx.worksheet import position_of, text_in

# Excel stores a threaded comment as a plain one too, behind a paragraph that ends in a link.
_THREAD_NOTICE = re.compile(r"\A\[.*?linkid=\d+\s*(?:\w+ ?:)?", re.DOTALL)


def annotations(book: Book, title: str) -> Iterator[tuple[Position, str]]:
    """Yield the text of each comment and text box, with its cell; a text box is `NOWHERE`."""
    package = book.package
    sheet = book.tabs[title].part
    for part in package.linked("comments", sheet):
        for comment in package.tree(part).iterfind(".//{*}comment"):
            text = " ".join(map(text_in, comment.iterfind("{*}text")))
            yield _position(comment.get("ref", "")), _THREAD_NOTICE.sub("", text)
    for part in package.linked("drawing", sheet):
        for box in package.tree(part).iterfind(".//{*}txBody"):
            lines = ["".join(run.text or "" for run in line.iterfind(".//{*}t")) for line in box]
            yield NOWHERE, "\n".join(lines)


def _position(reference: str) -> Position:
    try:
        return position_of(reference)
    except (ValueError, LookupError):
        return NOWHERE
