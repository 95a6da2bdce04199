"""Sets a submittal a few parts at a time, as typst needs some 3 MB for each page of a run.

The connections come first. The cover and the summary can then give their pages, and last come the footers, which
need the number of pages in all, and the title strip, which is set once for all pages.
"""

import json
import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from importlib.resources import files

import typst

from anchorsheet import __version__
from anchorsheet.messages.submittal import CoverText
from anchorsheet.reports.fonts import beyond_ascii, load_fonts, require_glyphs, typeface, with_fonts
from anchorsheet.reports.pdf import document
from anchorsheet.reports.pdf.binding import Binder
from anchorsheet.reports.pdf.document import Json, said
from anchorsheet.reports.submittal import Progress, Submittal, no_progress
from anchorsheet.reports.typesetting import in_background, set_pdf

# In characters of JSON: about fifteen base plates. Every batch adds its own fonts to the file.
BATCH_SIZE = 1_000_000
FOOTERS_AT_ONCE = 300
# Half of a run of typst is on one core, so a long job is quicker in processes. This one cannot feed more than three.
PARTS_FOR_PROCESSES = 30
_MOST_PROCESSES = 3


@dataclass
class _Batch:
    """One run of the template. `parts` are in JSON, and `pages` is whatever else it sets."""

    pages: Json = field(default_factory=dict)
    parts: list[str] = field(default_factory=list)
    equations: Counter[str] = field(default_factory=Counter)


def pdf_bytes(
    submittal: Submittal, fonts: typst.Fonts | None = None, progress: Progress = no_progress, workers: bool = False
) -> bytes:
    """Return a submittal as a PDF.

    With `workers`, a long one starts other processes, and `fonts` must come from `load_fonts`.
    """
    press = _Press(submittal, fonts or load_fonts())
    binder = Binder()
    language = submittal.language
    count = len(submittal.parts)
    headings: dict[int, Json] = {}
    front = _Batch()
    cores = os.cpu_count() or 1
    processes = 0
    if workers and cores > 1 and count >= PARTS_FOR_PROCESSES:
        processes = min(cores, _MOST_PROCESSES)

    def prepare(index: int, batch: _Batch) -> None:
        part = document.part(submittal.parts[index], language)
        headings[index] = part | {"blocks": []}
        press.add(part, batch)

    def batches() -> Iterator[_Batch]:
        batch = _Batch()
        for index in range(1, count):
            prepare(index, batch)
            progress("Typesetting", index, count)
            # The first and last batches are short, so that the processes start soon and end together.
            is_enough = processes and len(batch.parts) >= max(3, min(index, count - index))
            if is_enough or sum(map(len, batch.parts)) >= BATCH_SIZE or index == count - 1:
                yield batch
                batch = _Batch()
        prepare(0, front)  # while the last batches are set

    for pdf in in_background(press.set, map(press.inputs, batches()), processes):
        binder.add(pdf)
    progress("Numbering the pages", 0, None)
    parts = [headings[index] for index in range(count)]
    front.pages["cover"] = said(document.cover(submittal, parts[1:], binder.first_pages), language)
    binder.add(press.set(press.inputs(front)), in_front=True)
    footers = said(document.footers(parts, binder.first_pages, binder.page_count), language)
    starts = range(0, len(footers), FOOTERS_AT_ONCE)
    overlays = (_Batch({"has-strip": n == 0, "footers": footers[n : n + FOOTERS_AT_ONCE]}) for n in starts)
    binder.overprint(in_background(press.set, map(press.inputs, overlays)))
    progress("Saving", 0, None)
    properties = {
        "/Title": submittal.title.project or CoverText.TITLE(),
        "/Author": submittal.title.by,
        "/Keywords": "anchorsheet",
        "/Creator": f"anchorsheet {__version__}",
        "/CreationDate": f"D:{datetime.now(UTC):%Y%m%d%H%M%S}Z",
    }
    return binder.finish(said(properties, language), language.tag)


class _Press:
    """Prepares batches for typst, with the layout and the fonts that they all share."""

    def __init__(self, submittal: Submittal, fonts: typst.Fonts) -> None:
        self._fonts = fonts
        self._language = submittal.language
        self.set = partial(set_pdf, files("anchorsheet.reports.pdf").joinpath("submittal.typ").read_bytes(), fonts)
        self._layout: Json = said(document.layout(submittal), submittal.language)
        # A font that the title block or the language needs is missed before any long work.
        require_glyphs(json.dumps(self._layout, ensure_ascii=False), fonts)

    def add(self, part: Json, batch: _Batch) -> None:
        """Add a part to a batch, with the installed fonts named in its drawings."""
        for block in part["blocks"]:
            if block["kind"] == "figure":
                block["svg"] = with_fonts(block["svg"], typeface(block["svg"], self._fonts, self._language))
        batch.parts.append(json.dumps(part, ensure_ascii=False, check_circular=False, separators=(",", ":")))
        batch.equations.update(document.equations_in(part))

    def inputs(self, batch: _Batch) -> dict[str, str]:
        """Return the template's inputs for a batch, and refuse a letter that no font prints."""
        recurring = [source for source, uses in batch.equations.items() if uses > 1]
        data = json.dumps(self._layout | batch.pages | {"recurring": recurring}, ensure_ascii=False)
        parts = f"[{','.join(batch.parts)}]"
        letters = beyond_ascii(data + parts)
        require_glyphs(letters, self._fonts)
        face = typeface(letters, self._fonts, self._language)
        fonts = json.dumps(face._asdict() | {"is-condensed": face.is_condensed})
        return {"data": data, "parts": parts, "fonts": fonts}
