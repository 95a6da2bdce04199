"""A submittal's pages as the typst template takes them: JSON, so that no text of a user's is ever read as markup."""

import base64
from collections.abc import Iterator, Sequence
from typing import Any

from anchorsheet.engine.units import figures
from anchorsheet.locales.language import Language
from anchorsheet.messages.calculation import BriefText
from anchorsheet.messages.submittal import CoverText, PageText
from anchorsheet.messages.templates import TemplateCell
from anchorsheet.reports import blocks as b
from anchorsheet.reports.pdf import fitting, mathematics
from anchorsheet.reports.pdf.binding import PART_ADDRESS
from anchorsheet.reports.pdf.lettering import lettered
from anchorsheet.reports.submittal import Submittal
from anchorsheet.reports.symbols import PrintedSymbol, symbol
from anchorsheet.reports.title import printable
from anchorsheet.xlsx import palette

Json = dict[str, Any]
# The template's names for the blocks that it takes field by field.
_PLAIN_BLOCKS = {b.Heading: "heading", b.Paragraph: "paragraph", b.Bullets: "bullets"}


def said(value: Any, language: Language) -> Any:
    """Return a value with all our wording in the language, and all text fit to print."""
    if isinstance(value, str):
        return printable(language.say(value))
    if isinstance(value, dict):
        return {key: said(each, language) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [said(each, language) for each in value]
    return value


def layout(submittal: Submittal) -> Json:
    """Return what every run of the template needs. A run adds its own pages to it."""
    title = submittal.title
    colours = {"ink": palette.INK, "muted": palette.MUTED, "rule": palette.RULE, "accent": palette.ACCENT}
    lang, _, region = submittal.language.tag.partition("-")
    return {
        "colours": colours | {"panel": palette.PANEL},
        "tones": palette.TONES,
        "paper": "us-letter" if title.paper == "letter" else "a4",
        "lang": lang,
        "region": region or None,
        "fields": fitting.title_strip(said(title.fields, submittal.language)),
        "colophon": submittal.colophon,
        "part-address": PART_ADDRESS,
        "words": {
            "see-page": PageText.SEE_PAGE(page="{page}"),
            "utilization": PageText.UTILIZATION(),
            "catalog": PageText.FROM_THE_CATALOG(),
            "runs-on": BriefText.RUNS_ON(),
        },
        "cover": None,
        "recurring": [],
        "has-strip": False,
        "footers": [],
    }


def cover(submittal: Submittal, later: Sequence[Json], first_pages: Sequence[int]) -> Json:
    """Return the cover, with its table of contents.

    `later` are the parts after the summary, and `first_pages` where they start, counted from the summary's end.
    """
    title = submittal.title
    contents: list[tuple[str, int]] = [(CoverText.SUMMARY(), 0), (CoverText.CONNECTIONS(), 1)]
    if later[-1]["verdict"] is None:
        contents.append((later[-1]["title"], len(later)))
    return {
        "title": CoverText.TITLE(),
        "project": title.project,
        "logo": title.logo and _logo(title.logo),
        "facts": _block(b.facts(submittal.cover_facts), submittal.language),
        "notes": _blocks([submittal.overall, *submittal.translation_notice], submittal.language),
        "contents-heading": CoverText.CONTENTS(),
        "contents": contents,
        "stamp": CoverText.STAMP(),
        "first-pages": list(first_pages),
    }


def part(content: b.SubmittalPart, language: Language) -> Json:
    """Return one part, in the language and with its columns fitted to its text."""
    heading = {"title": content.title, "subtitle": content.subtitle, "is-brief": content.is_brief}
    verdict = content.verdict and _cell(content.verdict, language)
    blocks = _blocks(content.blocks, language)
    return fitting.fit_part({**said(heading, language), "verdict": verdict, "blocks": blocks})


def equations_in(part: Json) -> Iterator[str]:
    """Yield the equations of a part's working, as often as they occur."""
    for line in (line for block in part["blocks"] for line in block.get("lines", ())):
        if "recalled" in line:
            yield from line["recalled"]
        elif line["equations"]:
            for sources, _ in line["equations"]:
                yield from sources
        else:
            yield line["symbol"]


def footers(parts: Sequence[Json], first_pages: Sequence[int], pages: int) -> list[Json]:
    """Return a footer for each page after the cover."""
    ends = [*first_pages[1:], pages + 1]
    return [
        {"title": title, "verdict": each["verdict"], "page": TemplateCell.PAGE(page=page, pages=pages)}
        for each, start, end in zip(parts, first_pages, ends, strict=True)
        for title in [fitting.footer_title(each["title"])]
        for page in range(start, end)
    ]


def _logo(png: bytes) -> str:
    """Return the logo wrapped in an SVG, as JSON has no bytes."""
    picture = f'<image width="200" height="70" href="data:image/png;base64,{base64.b64encode(png).decode()}"'
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 70">'
        f'{picture} preserveAspectRatio="xMinYMid meet"/></svg>'
    )


def _blocks(blocks: Sequence[b.Block], language: Language) -> list[Json]:
    """Return the blocks. A text is marked to stay on the page with the working that it introduces or concludes."""
    pairs = zip(blocks, [*blocks[1:], None], strict=True)
    return [
        _block(block, language) | {"sticky": {type(block), type(after)} == {b.Paragraph, b.WorkedSteps}}
        for block, after in pairs
    ]


def _block(block: b.Block, language: Language) -> Json:
    """Return one block, in the language.

    Each text is said on the way, as a walk through all the rows would take as long as making them.
    """
    match block:
        case b.GridTable(columns):
            rows = [
                {"tone": row.tone, "cells": [[_cell(cell, language), len(taken)] for cell, taken in block.spread(row)]}
                for row in block.rows
            ]
            return {"kind": "table", "columns": said([column._asdict() for column in columns], language), "rows": rows}
        case b.WorkedSteps(title, where, lines, utilization):
            shown = _lines([line for line in lines if not line.is_left_out], language)
            head = {"kind": "working", "title": said(title, language), "where": said(where, language)}
            verdict = utilization and _cell(b.PrintedVerdict(utilization), language)
            ending = {"lines": shown, "utilization": utilization and _cell(utilization, language), "verdict": verdict}
            return head | ending
        case b.Figure(svg, width):
            return {"kind": "figure", "width": width} | lettered(printable(svg))
        case b.Banner(verdict_, headline, detail):
            texts = {"headline": said(headline, language), "detail": said(detail, language)}
            bar = verdict_.of and _cell(verdict_.of, language)
            return {"kind": "banner", "verdict": _cell(verdict_, language), "utilization": bar} | texts
    return {"kind": _PLAIN_BLOCKS[type(block)], **said(block._asdict(), language)}


def _cell(cell: b.Cell, language: Language) -> Json | str:
    match cell:
        case PrintedSymbol():
            return {"kind": "math", "text": mathematics.typeset(cell)}
        case b.Number():
            return cell.text.replace("-", "−")
        case b.Utilization():
            length = round(cell.value, 2)  # that of the printed figure, so that bars recur and are set once
            return {"kind": "bar", "text": cell.text, "value": length, "tone": "good" if cell.passes else "bad"}
        case b.PrintedVerdict():
            return {"kind": "verdict", "text": cell.text, "tone": cell.tone}
        case b.Text():
            return {"kind": "text", "text": said(cell.text, language), "tone": cell.tone}
        case b.PartLink():
            return {"kind": "link", "text": said(cell.text, language), "part": cell.part}
    return printable(language.say(cell))


def _lines(lines: Sequence[b.StepLine], language: Language) -> list[Json]:
    """Return the lines of a working. Several steps that one earlier check has worked out share a line."""
    found = []
    for line in lines:
        together = []
        if line.as_above:
            together = [each for each in lines if each.as_above == line.as_above]
        if len(together) < 2:
            found.append(_line(line, language))
        elif line is together[0]:
            recalled = [mathematics.stated(each.step) for each in together]
            found.append({"reason": said(line.as_above, language), "recalled": recalled})
    return found


def _line(line: b.StepLine, language: Language) -> Json:
    step = line.step
    value = figures(step.value).replace("-", "−")
    if step.symbol == "beta":
        value = f"{step.value:,.{b.Utilization(step.value).decimals(3)}f}"
    also = None
    if line.also:
        also = line.also.text.replace("-", "−").rsplit(" ", 1)
    return {
        "description": said(step.description, language),
        "symbol": mathematics.typeset(symbol(step.symbol)),
        "equations": [] if line.reason else mathematics.equations(step),
        "reason": said(line.reason, language),
        "of-product": step.origin == "product",
        "value": value,
        "unit": said(step.unit, language),
        "also": also,
        "source": said(line.source, language),
    }
