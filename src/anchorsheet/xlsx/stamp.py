"""The mark on a workbook of ours: custom document properties, which Excel, LibreOffice and openpyxl all keep."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias, get_args

from anchorsheet import __version__
from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.workbooks import WorkbookFile

if TYPE_CHECKING:
    from openpyxl import Workbook

    from anchorsheet.xlsx.book import Book

FIRST_RELEASE = "0.1.0"

Kind: TypeAlias = Literal[
    "calculator", "schedule", "connector", "equipment", "load-tables", "results", "submittal", "product"
]
KINDS: tuple[Kind, ...] = get_args(Kind)
# The format that each kind is written in, where its layout has changed since format 1.
FORMATS: dict[Kind, int] = {"calculator": 3, "connector": 3, "equipment": 3, "schedule": 3, "load-tables": 3}
# The newest format that can be read.
FORMAT = max(FORMATS.values())

_KIND = "anchorsheet kind"
_FORMAT = "anchorsheet format"
_SOFTWARE = "anchorsheet version"
_CATALOG = "anchorsheet catalog"


@dataclass(frozen=True, slots=True)
class Stamp:
    """What kind of workbook it is, and the catalog, the release and the format that it was made with."""

    kind: Kind
    fingerprint: str  # of the catalog
    software: str = __version__
    format: int = 1

    def properties(self) -> dict[str, str]:
        """Return the stamp as custom document properties, by name."""
        return {_KIND: self.kind, _FORMAT: str(self.format), _SOFTWARE: self.software, _CATALOG: self.fingerprint}


def stamp(workbook: "Workbook", kind: Kind, fingerprint: str) -> None:
    """Mark a workbook that is being built as ours, in place of any earlier mark."""
    from openpyxl.packaging.custom import StringProperty

    properties = workbook.custom_doc_props  # type: ignore[attr-defined]
    for name, text in Stamp(kind, fingerprint, format=FORMATS.get(kind, 1)).properties().items():
        if name in properties.names:
            del properties[name]
        properties.append(StringProperty(name=name, value=text))


def read_stamp(book: "Book") -> Stamp | None:
    """Return a workbook's stamp, or None if it is not one of ours. A newer format or a changed stamp is refused."""
    properties = book.properties
    if _KIND not in properties and _FORMAT not in properties:
        return None
    version = properties.get(_FORMAT, "")
    software = properties.get(_SOFTWARE, "")
    if version.isdecimal() and float(version) > FORMAT:
        raise Refusal(WorkbookFile.NEWER_FORMAT(name=book.name, version=version, software=__version__, readable=FORMAT))
    kind = next((kind for kind in KINDS if kind == properties.get(_KIND)), None)
    if kind is None or not version.isdecimal():
        raise Refusal(WorkbookFile.STAMP_CHANGED(name=book.name, kind=_KIND, format=_FORMAT))
    return Stamp(kind, properties.get(_CATALOG, ""), software, int(version))
