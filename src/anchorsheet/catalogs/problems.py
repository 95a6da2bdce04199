"""A fault in a catalog, with its file, row and column."""

from typing import Literal, NamedTuple

from anchorsheet.messages.catalogs import CatalogFile, ReportLayout
from anchorsheet.messages.message import Message, at


class Problem(NamedTuple):
    """An error or a warning about a place in a catalog's files.

    An error stops a catalog from being used; a warning does not. `place` is a file's name, or a `row_place`.
    """

    place: str
    column: str
    text: Message
    level: Literal["error", "warning"] = "error"

    @property
    def file(self) -> str:
        """The name of the file or sheet."""
        return file_of(self.place)

    @property
    def row(self) -> int | None:
        """The row's number; None for a problem with no one row."""
        number = self.place.values.get("row") if isinstance(self.place, Message) else None
        return number if isinstance(number, int) else None

    @property
    def message(self) -> Message:
        """The text after its place."""
        if self.column and isinstance(self.place, Message) and isinstance(self.place.code, ReportLayout):
            return at(ReportLayout.PROPERTY(place=self.place, symbol=self.column), self.text)
        place = CatalogFile.COLUMN(place=self.place, column=self.column) if self.column else self.place
        return at(place, self.text)

    def as_warning(self) -> "Problem":
        """Return the same problem as a warning."""
        return self._replace(level="warning")

    def __str__(self) -> str:
        return str(self.message)


def row_place(file: str, row: int) -> Message:
    """Return the place of a row, which counts from 1."""
    return CatalogFile.ROW(file=file, row=row)


def size_place(file: str, letter: str, size: str) -> Message:
    """Return the place of a size on a sheet that has its sizes across; with no letter, that of the whole sheet."""
    if letter:
        return ReportLayout.SIZE(file=file, letter=letter, size=size)
    return ReportLayout.SHEET(file=file)


def file_of(place: str) -> str:
    """Return the name of the file or sheet that a place is in."""
    if isinstance(place, Message):
        return str(place.values["file"])
    return place


def stem_of(place: str) -> str:
    """Return a place's file name in lower case and without `.csv`, as a worksheet of the same name has it."""
    return file_of(place).lower().removesuffix(".csv")
