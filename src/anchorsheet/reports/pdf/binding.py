"""Joins PDFs that were set apart into one, with its links, bookmarks and footers."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, Fit, NameObject, NullObject, StreamObject, TextStringObject

from anchorsheet.reports.recognisers import DIGEST_KEY, UNSEALED, with_digest

# The template links to a part by this address and the part's index.
PART_ADDRESS = "part:"


class _Bookmark(NamedTuple):
    title: str
    page: PageObject
    top: float
    children: "list[_Bookmark]"


class Binder:
    """A PDF that grows a batch at a time. Each part has one bookmark at the top level, on its first page."""

    def __init__(self) -> None:
        self._writer = PdfWriter()
        self._writer.pdf_header = "%PDF-1.7"
        self._pages: list[PageObject] = []
        self._parts: list[_Bookmark] = []

    @property
    def page_count(self) -> int:
        """The number of pages added so far."""
        return len(self._pages)

    @property
    def first_pages(self) -> list[int]:
        """The first page of each part, counted from 1."""
        numbers = {id(page): number for number, page in enumerate(self._pages, 1)}
        return [numbers[id(part.page)] for part in self._parts]

    def add(self, pdf: bytes, in_front: bool = False) -> None:
        """Add a PDF's pages and bookmarks after the others, or in front of them."""
        reader = PdfReader(io.BytesIO(pdf))
        if in_front:
            pages = [self._writer.insert_page(page, index) for index, page in enumerate(reader.pages)]
        else:
            pages = [self._writer.add_page(page) for page in reader.pages]
        parts = _bookmarks(reader, reader.outline, pages)
        if in_front:
            self._pages[:0] = pages
            self._parts[:0] = parts
        else:
            self._pages += pages
            self._parts += parts
        self._writer.reset_translation(reader)

    def overprint(self, pdfs: Iterable[bytes]) -> None:
        """Print the first page of `pdfs` on every page after the cover, and then the others, one on each.

        `merge_page` would unpack every page to do it.
        """
        save = self._stream(b"/Header Do q\n")
        restore = self._stream(b"\nQ /Footer Do\n")
        footers = self._forms(pdfs)
        header = next(footers)
        for page, footer in zip(self._pages[1:], footers, strict=True):
            # Pages may share their resources, so each gets a copy.
            resources: Any = DictionaryObject(page.get("/Resources", DictionaryObject()).get_object())
            forms = DictionaryObject(resources.get("/XObject", DictionaryObject()).get_object())
            forms[NameObject("/Header")] = header
            forms[NameObject("/Footer")] = footer
            resources[NameObject("/XObject")] = forms
            page[NameObject("/Resources")] = resources
            page[NameObject("/Contents")] = ArrayObject([save, page.raw_get("/Contents"), restore])

    def finish(self, properties: Mapping[str, str], language: str) -> bytes:
        """Return the whole PDF, with its links, bookmarks, properties and digest."""
        for page in self._pages:
            self._link(page)
        self._add_bookmarks(self._parts, None)
        self._writer.add_metadata({**properties, DIGEST_KEY: UNSEALED})
        self._writer.root_object[NameObject("/Lang")] = TextStringObject(language)
        stream = io.BytesIO()
        self._writer.write(stream)
        return with_digest(stream.getvalue())

    def _forms(self, pdfs: Iterable[bytes]) -> Iterator[Any]:
        """Yield each page of the PDFs as a form, which another page can draw."""
        for pdf in pdfs:
            reader = PdfReader(io.BytesIO(pdf))
            for page in reader.pages:
                form: Any = page["/Contents"].clone(self._writer, force_duplicate=True)
                form[NameObject("/Type")] = NameObject("/XObject")
                form[NameObject("/Subtype")] = NameObject("/Form")
                form[NameObject("/BBox")] = page.mediabox
                form[NameObject("/Resources")] = page.raw_get("/Resources").clone(self._writer)
                yield form.indirect_reference
            self._writer.reset_translation(reader)

    def _stream(self, operators: bytes) -> Any:
        stream = StreamObject()
        stream.set_data(operators)
        # The writer adopts a copy of any stream that belongs to no file, as a reference of None says.
        stream.indirect_reference = None
        return stream.clone(self._writer).indirect_reference

    def _link(self, page: Any) -> None:
        """Point each of a page's links to a part at that part's first page."""
        for link in (each.get_object() for each in page.annotations or ()):
            if "/A" in link and link["/A"].get("/URI", "").startswith(PART_ADDRESS):
                target = self._parts[int(link["/A"]["/URI"].removeprefix(PART_ADDRESS))].page
                top_left = [NameObject("/XYZ"), NullObject(), target.mediabox.top, NullObject()]
                link[NameObject("/Dest")] = ArrayObject([target.indirect_reference, *top_left])
                del link["/A"]
                link.pop("/Contents", None)

    def _add_bookmarks(self, bookmarks: Sequence[_Bookmark], parent: Any) -> None:
        for title, page, top, children in bookmarks:
            fit = Fit.xyz(top=top)
            item = self._writer.add_outline_item(title=title, page_number=page, parent=parent, fit=fit, is_open=False)
            self._add_bookmarks(children, item)


def _bookmarks(reader: PdfReader, outline: Any, pages: Sequence[PageObject]) -> list[_Bookmark]:
    """Return the bookmarks of an outline. In pypdf's outline, a list is the children of the item before it."""
    found: list[_Bookmark] = []
    for item in outline:
        if isinstance(item, list):
            found[-1].children.extend(_bookmarks(reader, item, pages))
        else:
            number = reader.get_destination_page_number(item)
            assert number is not None
            found.append(_Bookmark(item.title, pages[number], float(item.top), []))
    return found
