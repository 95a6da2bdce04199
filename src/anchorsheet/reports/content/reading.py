"""What a reviewer must know of how the schedule was read: the words that were not used, and the mapping."""

from collections.abc import Iterator, Sequence

from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.mapping.rules import COMMENT, HOWS, Rule
from anchorsheet.messages.mapping import ReadingText, Tried
from anchorsheet.messages.message import Message, joined, verbatim
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import text_of
from anchorsheet.reports.blocks import Block, GridColumn, GridRow, GridTable, Heading, Paragraph
from anchorsheet.reports.content.phrases import name_of, name_some, with_detail
from anchorsheet.results.outcome import Outcome

_MOST_NAMED = 12


def words_not_used(connections: Sequence[Outcome]) -> list[Block]:
    """Return a table of each text that was not used, with the connections that it stands beside."""
    said: dict[Message, list[str]] = {}
    for outcome in connections:
        for text in outcome.not_used:
            said.setdefault(text, []).append(name_of(outcome))
    if not said:
        return []
    rows = []
    for text, names in said.items():
        is_of_all = len(names) == len(connections) > 1
        whose = ReadingText.ALL() if is_of_all else name_some(names, _MOST_NAMED)
        rows.append(GridRow([whose, text]))
    columns = [GridColumn(ReadingText.CONNECTIONS(), 2), GridColumn(ReadingText.WORDS(), 10)]
    return [Heading(ReadingText.WORDS_NOT_USED()), GridTable(columns, rows, sealed=False)]


def mapping_table(rules: Sequence[Rule]) -> list[Block]:
    """Return a table of the engineer's mapping; nothing if there is none."""
    if not rules:
        return []
    columns = [GridColumn(ReadingText.IN_THE_FILE(), 6), GridColumn(ReadingText.READ_AS(), 6)]
    rows = [GridRow([subject_of(rule), meaning_of(rule)]) for rule in rules]
    about = Paragraph(ReadingText.ABOUT_THE_MAPPING(), "muted")
    return [Heading(ReadingText.MAPPING()), about, GridTable(columns, rows, sealed=False)]


def subject_of(rule: Rule) -> Message:
    """Return what a rule is about: a cell, a column or every connection."""
    if rule.when:
        return Unread.CELL_UNDER(cell=f"'{rule.when}'", heading=f"'{rule.column}'")
    return verbatim(rule.column) if rule.column else ReadingText.EVERY_CONNECTION()


def meaning_of(rule: Rule) -> Message:
    """Return what a rule says. Its own words, such as `per anchor`, stand as the mapping has them."""
    return joined(_parts(rule), ", ")


def _parts(rule: Rule) -> Iterator[str]:
    name = rule.pattern or rule.input
    if rule.input == COMMENT:
        yield ReadingText.A_COMMENT()
    elif rule.value is not None:
        yield Tried.INPUT(name=name, value=f"{text_of(rule.value)} {rule.unit}".rstrip())
    else:
        symbol = f"{name} [{rule.unit}]" if rule.unit else name
        yield with_detail(FIELDS[name].label, symbol) if name in FIELDS else symbol
    yield from (how for how in HOWS if how in rule.how)
    if rule.factor != 1:
        yield f"× {rule.factor:g}"
    if rule.load_case:
        yield ReadingText.IN_LOAD_CASE(name=rule.load_case)
