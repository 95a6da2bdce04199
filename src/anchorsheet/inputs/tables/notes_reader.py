"""The lines of a sheet that are not rows of a table: titles, notes, and names with their values."""

import re
from collections.abc import Callable, Collection, Sequence
from copy import copy
from datetime import date
from functools import partial

from anchorsheet.engine.errors import Refusal
from anchorsheet.engine.units import LENGTH, NUMBER, STRESS
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS, LOADS, Field
from anchorsheet.inputs.mapping.rules import COMMENT, NO_MAPPING, Mapping
from anchorsheet.inputs.tables.heading_rows import SEARCHED_ROWS
from anchorsheet.inputs.tables.margin_text import (
    SIGNS,
    Line,
    clauses_of,
    has_unread_word,
    heads_the_columns,
    is_a_bare_label,
    is_listed,
    is_title,
    name_and_value,
    without_units,
)
from anchorsheet.inputs.tables.settings import fits
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.values import Entry, is_class, is_strength
from anchorsheet.inputs.vocabulary.anchor_topics import topics_of_anchor
from anchorsheet.inputs.vocabulary.doubts import MARK_THE_TEXT, UnreadInput, Unused, doubt, quoted, remark
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored, is_own, is_yes_or_no, topics_of_cell
from anchorsheet.inputs.vocabulary.labels import Label, find_label, is_comment, label_finder
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of, topics_of_sentence, without_references
from anchorsheet.inputs.vocabulary.stated_units import StatedUnit, stated_units
from anchorsheet.inputs.vocabulary.topics import OTHER_CODE, UNNAMED, SuspectedInput
from anchorsheet.inputs.vocabulary.trials import conditions_to_try
from anchorsheet.inputs.vocabulary.words import LONGEST_TEXT, UNKNOWN, meanings, phrases_of
from anchorsheet.messages.mapping import BadMapping
from anchorsheet.messages.message import Message
from anchorsheet.messages.message import at as at_place
from anchorsheet.messages.reading import TableLayout
from anchorsheet.messages.unread import Unread
from anchorsheet.notation.cells import Cell, Position, Sheet, is_blank, text_of
from anchorsheet.notation.written_units import (
    as_shown,
    is_bare,
    is_numeric,
    is_value,
    plain,
    quantities_in,
    unit_alone,
)

_AFTERTHOUGHT = re.compile(r"[\s,(]*\b(?:min(?:imum)?|typ(?:ical)?|u\.?n\.?o|u\.?o\.?n|unless)\b.*|\.$", re.IGNORECASE)
_CODE = re.compile(r"ACI[ -]?318M?(?:-\d\d)?|CSA[ -]?A23\.3(?:[-:]\d\d)?|EN[ -]?1992-4|土木\s?401|TW[ -]?401", re.I)
_OTHER_CODE = re.compile(
    r"\b(?:AS[ -]?5216|ETAG[ -]?001|BS[ -]?8539|NZS[ -]?3101|IS[ -]?1946|CEN/TS[ -]?1992|JGJ[ -]?145)", re.IGNORECASE
)
_OF_DESIGN = re.compile(r"design|calc|check|bemess|diseñ|設計", re.IGNORECASE)
_WEIGHT = re.compile(r"\b(?:(?P<light>(?:sand|all)[ -]lightweight)|normal[ -]?weight|NWC?)\b", re.IGNORECASE)
_OF_CONCRETE = {"concrete", "slab", "member", "strength", "grade", "compression", "cracked", "uncracked", "condition"}
_LONGEST_NAME = 6


class SheetNotesReader:
    """`mapping` answers whole notes. With `by_name`, it also says what the name of a value means, as for a heading."""

    def __init__(
        self, sheet: Sheet, ignore: Collection[str] = (), mapping: Mapping = NO_MAPPING, by_name: bool = False
    ) -> None:
        self.sheet = sheet
        self.margin = SheetNotes()
        self.ignore = ignore
        self.mapping = mapping
        self._names = mapping if by_name else NO_MAPPING
        self._merged_to = {(top, left): right for top, left, _, right in sheet.merged}
        self._guess_label = label_finder(sheet.rows[:SEARCHED_ROWS])
        # Whether all the words of the note in hand have been read.
        self._is_all_read = True

    def place(self, at: Position) -> str:
        return self.sheet.place(*at)

    def apart(self) -> "SheetNotesReader":
        """A reader like this one, whose findings are kept apart."""
        reader = copy(self)
        reader.margin = SheetNotes()
        return reader

    def read_row(self, row: int, cells: Sequence[Cell]) -> None:
        line = [(column, cell) for column, cell in enumerate(cells) if not is_blank(cell) and cell not in SIGNS]
        if not line or is_comment(text_of(line[0][1])) or heads_the_columns(line):
            return
        if len(line) > 1 and is_numeric(line[0][1]) and re.fullmatch(r"\d{1,2}[.)]?", text_of(line[0][1])):
            line = line[1:] if not is_numeric(line[1][1]) else line
        last_name = ""
        while line:
            read = partial(SheetNotesReader._read_start, row=row, line=line, last_name=last_name)
            taken = self.read_note((row, line[0][0]), read)
            if len(taken) > 1:
                last_name = text_of(taken[0])
            line = line[len(taken) :]

    def read_note(self, at: Position, read: Callable[["SheetNotesReader"], Sequence[Cell]]) -> Sequence[Cell]:
        """Reads one note with `read`, which returns the cells that it takes, and keeps what is left unanswered.

        An answer ends the doubts about a note, but not what else it gives: `SDC D; ducts by others` is still seismic.
        Only a note that is read whole is dropped by being called a comment.
        """
        alone = self.apart()
        alone._is_all_read = True
        taken = read(alone)
        found = alone.margin
        text = " ".join(map(text_of, taken))
        is_all_read = alone._is_all_read and not found.doubts
        if answers := self.mapping.of_note(text):
            is_dropped = is_all_read and answers[0].input == COMMENT
            found = SheetNotes() if is_dropped else SheetNotes(found.settings, found.units, positions=found.positions)
            found.answers = answers
        else:
            unfinished = (rule for rule in self._names.about(text) if rule.takes_the_cells and len(taken) == 1)
            found.doubts += [
                (at, UnreadInput(at_place(rule.place, BadMapping.NO_VALUE()))) for rule in unfinished if " " in text
            ]
            found.tag(text)
            if not is_all_read and not is_a_bare_label(text):
                found.unused.append(Unused(text, self.place(at), at=at))
        self.margin.take(found)
        return taken

    def _read_start(self, row: int, line: Line, last_name: str) -> Sequence[Cell]:
        """Reads a name with its value, or else one cell, from the start of the line."""
        column, cell = line[0]
        if used := self._read_pair(row, line):
            return [each for _, each in line[:used]]
        if (
            isinstance(cell, str)
            and (not is_value(cell) or is_listed(cell))
            and not _is_another_choice(last_name, cell)
        ):
            beside = find_label(last_name)
            self.read_text(cell, (row, column), explains=beside.field if beside else None)
        elif not isinstance(cell, date):
            self._stray(last_name, cell, (row, column))
        return [cell]

    def _label_of(self, name: str) -> Label | None:
        rule = next((rule for rule in self._names.about(name) if rule.takes_the_cells and not rule.pattern), None)
        if rule is None or rule.how or rule.factor != 1 or rule.load_case:  # only a column can be converted
            return self._guess_label(name)
        self.margin.names_mapped.append(rule)
        return Label(FIELDS[rule.input], rule.unit or split_unit(name)[1])

    def _stray(self, last_name: str, cell: Cell, at: Position) -> None:
        if self._label_of(last_name):
            text = Unread.SECOND_VALUE(place=self.place(at), name=last_name)
            self.margin.doubts.append((at, UnreadInput(text)))
        elif not last_name or not (self._is_released(last_name) or is_own(last_name)):
            self._doubt(at, quoted(cell), UNNAMED, Unread.MARK_THE_LINE())

    def _is_released(self, name: str) -> bool:
        return is_comment(name) or is_ignored(name, self.ignore)

    def _read_pair(self, row: int, line: Line) -> int:
        """Reads a name with its value and unit from the start of the line; returns how many cells they take."""
        (column, name), rest = line[0], line[1:]
        if not isinstance(name, str) or is_numeric(name) or not rest:
            return 0
        name = text_of(name)
        label = None if self._is_released(name) else self._label_of(name)
        if label is None and not self._is_released(name):
            label = _by_the_unit_of(name, rest[0][1])
        following = find_label(rest[0][1]) if isinstance(rest[0][1], str) else None
        if label and following and len(rest) > 1 and _describes(label, following):
            return 0  # a description before the symbol
        unit, used = "", 2
        if (not label or label.field.dimension is not NUMBER) and (before := _unit_in(rest[0][1], label is not None)):
            if len(rest) < 2 or not is_numeric(rest[1][1]):
                return 2 if label else 0
            unit, rest, used = before, rest[1:], 3
        (at, value), beside = rest[0], rest[1][1] if len(rest) > 1 else None
        starts_next_pair = (
            len(rest) > 2 and find_label(text_of(beside)) and is_numeric(rest[2][1]) and rest[2][0] == rest[1][0] + 1
        )
        if not unit and is_numeric(value) and not starts_next_pair and (unit := _unit_in(beside, True)):
            used += 1
        adjacent = at == self._merged_to.get((row, column), column) + 1 or name.endswith(SIGNS)
        if label:
            return used if self._read_input(label, name, value, unit, (row, at), adjacent) else 0
        return used if self._read_other(name, value, unit, (row, at), adjacent) else 0

    def _read_input(self, label: Label, name: str, value: Cell, unit: str, at: Position, adjacent: bool) -> bool:
        if at in self.sheet.formats and label.field.kind == "quantity":
            value, shown = as_shown(value, self.sheet.formats[at], label.field.dimension)
            label = self._with_unit(label, name, shown, at)
        if fits(label.field, name, value):
            self._set(self._with_unit(label, name, unit, at), name, value, at)
        elif adjacent and not find_label(text_of(value)):
            self.read_text(f"{name.rstrip(':= ')}: {text_of(value)} {unit}", at)
        else:
            return False
        return True

    def _with_unit(self, label: Label, name: str, unit: str, at: Position) -> Label:
        if unit and label.unit and unit.casefold() != label.unit.casefold():
            raise Refusal(TableLayout.SECOND_UNIT_OF_A_VALUE(place=self.place(at), name=name, unit=unit))
        return label._replace(unit=label.unit or unit)

    def _read_other(self, name: str, value: Cell, unit: str, at: Position, adjacent: bool) -> bool:
        has_value = is_value(value) or isinstance(value, date)
        if self._is_released(name):
            return adjacent or has_value
        if is_title(name) and (adjacent or has_value) and not is_title(text_of(value)):
            self.margin.units += stated_units(text_of(value), self.place(at))
            return True
        is_flag = adjacent and (name.endswith(SIGNS) or is_yes_or_no(value))
        if not (has_value and (adjacent or len(name.split()) <= _LONGEST_NAME)) and not is_flag:
            return False
        if not has_value:
            self.read_text(f"{name.rstrip(':= ')}: {text_of(value)}", at)
            return True
        self.margin.extras[name] = value
        self._is_all_read = isinstance(value, date)
        for topic in () if isinstance(value, date) else topics_of_cell(f"{name} [{unit}]" if unit else name, value):
            self._doubt(at, quoted(name), topic)
        return True

    def read_text(self, text: str, at: Position, explains: Field | None = None) -> None:
        """A title or a note. Beside the input that it `explains`, it can give that input's unit, and nothing else."""
        if self._is_released(text):
            return
        text, place = plain(text[:LONGEST_TEXT]), self.place(at)
        units = list(stated_units(text, place))
        if not explains:
            self.margin.remarks += [(at, remark(place, text, topic)) for topic in topics_of_anchor(text)]
        if explains and not (find_label(name_and_value(text)[0]) and name_and_value(text)[1]):
            self._is_all_read &= bool(units)
            own = frozenset({explains.name})
            self.margin.units += [u if _is_for_all(u, text, explains) else u._replace(names=own) for u in units]
            self.read_caption(text, at, [explains])
            return
        self.margin.units += units
        for clause in clauses_of(text):
            name, value = name_and_value(clause)
            if value and is_title(name):
                continue
            if value and set(meanings(name)) - {"filler", "1", "2", "number written"} == {"remark"}:
                clause, (name, value) = value, name_and_value(value)
            self._read_clause(clause, name, value, at, bool(units))

    def _read_clause(self, clause: str, name: str, value: str, at: Position, gives_units: bool) -> None:
        if self._read_setting(clause, name, value, at) or self._read_concrete(clause, at):
            return
        is_of_units = set(meanings(name)) == {"units"}
        gives_units = gives_units and not (is_of_units and has_unread_word(value))
        understood = gives_units or (bool(value) and set(meanings(value)) - {"filler", "load"} == {"factored"})
        codes = _CODE.findall(clause)
        for code in codes:
            self._set(Label(FIELDS["code"], ""), "code", code, at)
            understood = True
        topics = list(topics_of_sentence(clause))
        if not codes and _names_another_code(clause):
            topics.append(OTHER_CODE)
        says_more = UNKNOWN in meanings(without_references(without_units(_CODE.sub(" ", clause))))
        self._is_all_read &= bool(codes or any(stated_units(clause, ""))) and not says_more
        label = self._label_of(name) if value and not topics and not understood else None
        if label and label.field.name != "loads":
            self._set(label, name, value, at)  # to be refused for what it is
        elif value and not (label or topics or understood):
            self.margin.extras[name] = value
            topics += topics_of_cell(name, value)
        for topic in topics:
            self._doubt(at, quoted(clause), topic, said=clause)

    def _read_setting(self, clause: str, name: str, value: str, at: Position) -> bool:
        """`Seismic: yes`, `SDC D`, `8 in slab` or `cracked concrete`: words that give one input and say no more."""
        readings = [(name, value), (name, _AFTERTHOUGHT.sub("", value))] if value else []
        if (symbol := find_label(name.rpartition(" ")[2])) and symbol.field.dimension is NUMBER and is_bare(value):
            readings.append((name.rpartition(" ")[2], value))  # `partial factor γMc = 1.8`
        bare = _AFTERTHOUGHT.sub("", clause) or clause
        if len(quantities := list(quantities_in(clause))) == 1:
            [quantity] = quantities
            words = f"{clause[: quantity.start]} {clause[quantity.end :]}".replace("=", " ").replace(":", " ")
            readings += [(words + more, quantity.text) for more in ("", " strength", " thickness")]
        elif not value and " " in bare:
            first, last = bare.rsplit(" ", 1)
            label = find_label(first)
            readings += [(first, last)] if label and label.field.kind != "text" else []
        for words, given in readings:
            if (label := self._label_of(words)) and fits(label.field, words, given):
                self._set(label, " ".join(words.split()), given, at)
                return True
        return False

    def _read_concrete(self, clause: str, at: Position) -> bool:
        """`4000 psi sand-lightweight concrete, cracked`: any of its strength, weight and state, and no more."""
        found, rest = {}, clause
        if len(strengths := [each for each in quantities_in(clause) if each.dimension is STRESS]) == 1:
            found["fc"], rest = strengths[0].text, rest.replace(strengths[0].text, " ")
        if weight := _WEIGHT.search(rest):
            found["concrete"], rest = weight["light"] or "normal", rest.replace(weight[0], " ")
        said = set(meanings(rest)) - {"filler", "min", "required", "type"}
        if len(states := said & {"cracked", "uncracked"}) == 1:
            found["condition"] = next(iter(states))
        of_concrete = said & {"concrete", "slab", "member"} or set(found) != {"fc"} or is_class(Entry(found["fc"]))
        if not found or not of_concrete or not said <= _OF_CONCRETE:
            return False
        for name, value in found.items():
            self._set(Label(FIELDS[name], ""), name, value, at)
        return True

    def read_caption(self, text: str, at: Position, beside: Collection[Field]) -> None:
        """Words that stand over or by some inputs may name a design condition, other than those inputs themselves."""
        names = {each.name for each in beside}
        is_over_loads = bool(names) and names <= set(LOADS)
        if is_over_loads:
            self._is_all_read &= UNKNOWN not in meanings(without_units(text))
        for topic in conditions_of(f"{text} load" if is_over_loads else text):
            if not topic.answered_by & names:
                self._doubt(at, quoted(text), topic, said=text)

    def _set(self, label: Label, name: str, value: Cell, at: Position) -> None:
        field = label.field
        if field.name in ("concrete", "grade") and is_strength(value):
            field = FIELDS["fc"]
        self.margin.give(field.name, Entry(value, label.unit, self.place(at), name))
        self.margin.positions.append(at)

    def _doubt(
        self, at: Position, what: str, topic: SuspectedInput, release: Message = MARK_THE_TEXT, said: str = ""
    ) -> None:
        """`said` are words from which the condition may be formed and tried."""
        found = doubt(self.place(at), what, topic, release)
        if said:
            found = found._replace(trials=conditions_to_try(topic, said))
        self.margin.doubts.append((at, found))


def _names_another_code(clause: str) -> bool:
    """A standard is the design code only if the words say so, or if it stands alone. It may be one for installing."""
    if not _OTHER_CODE.search(clause):
        return False
    rest = _OTHER_CODE.sub(" ", clause)
    return bool(_OF_DESIGN.search(rest)) or set(meanings(rest)) <= {"filler", "code", "anchor", "number written"}


def _by_the_unit_of(name: str, value: Cell) -> Label | None:
    """`Slab:` before `6 in` is the thickness, as the heading `Slab (in)` is."""
    quantities = list(quantities_in(plain(value))) if isinstance(value, str) else []
    if len(quantities) != 1 or quantities[0].dimension is not LENGTH:
        return None
    label = find_label(f"{name.rstrip(':= ')} [mm]")
    return label._replace(unit="") if label and label.field.name == "h" else None


def _describes(label: Label, symbol: Label) -> bool:
    """`Uplift` before `N`, and `Edge distance` before `c_left`: the N is then no newton."""
    said, of_symbol = phrases_of(label.field.name)[0], phrases_of(symbol.field.name)[0]
    return label.field is symbol.field or said < of_symbol | {"concrete"}


def _is_another_choice(name: str, cell: str) -> bool:
    label = find_label(name)
    return label is not None and label.field.kind in ("choice", "switch") and fits(label.field, name, cell)


def _unit_in(cell: Cell, expected: bool) -> str:
    return (unit_alone(cell, among_units=expected) or "") if isinstance(cell, str) else ""


def _is_for_all(unit: StatedUnit, text: str, beside: Field) -> bool:
    """`Loads in kips` is a rule for the sheet, though it stands in the line of an input that is no load."""
    subject = "dimension" if unit.dimension is LENGTH else "load"
    return unit.declared and unit.dimension is not beside.dimension and subject in meanings(text)
