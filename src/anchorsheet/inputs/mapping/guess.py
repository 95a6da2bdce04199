"""Guesses the rules that a mapping leaves out, from the words of the headings and from what the cells hold."""

import re
from collections.abc import Iterator, Sequence

from anchorsheet.catalogs.catalog import Catalog
from anchorsheet.engine.units import FORCE, LENGTH, STRESS
from anchorsheet.files.headings import split_unit
from anchorsheet.inputs.fields import FIELDS, LOADS
from anchorsheet.inputs.mapping.rules import ANCHOR, CONNECTION, Rule
from anchorsheet.inputs.sections.names import is_like_a_section
from anchorsheet.inputs.shorthand import EITHER_SIGN
from anchorsheet.inputs.tables.anchor_column import names_an_anchor
from anchorsheet.inputs.tables.columns import A_MARK
from anchorsheet.inputs.tables.plate_size import names_the_plate
from anchorsheet.inputs.tables.table import Table
from anchorsheet.inputs.values import is_strength
from anchorsheet.inputs.vocabulary.anchor_topics import names_a_product, names_an_adhesive
from anchorsheet.inputs.vocabulary.heading_topics import is_ignored, is_yes_or_no, topic_of_heading
from anchorsheet.inputs.vocabulary.labels import is_comment, is_own_spelling, sense_of
from anchorsheet.inputs.vocabulary.sentence_topics import conditions_of
from anchorsheet.inputs.vocabulary.topics import CONDITIONS
from anchorsheet.inputs.vocabulary.trials import bases_of, weights_of
from anchorsheet.inputs.vocabulary.words import UNKNOWN, meanings
from anchorsheet.notation.cells import is_blank, text_of
from anchorsheet.notation.unit_names import find_unit
from anchorsheet.notation.written_units import is_numeric, is_value

_NOTHING = ("-", "–", "—", "n/a")
_OF_MARKS = re.compile(r"\b(?:ref|pos|position|item|id|tag|mark|type|no)\b|編號", re.IGNORECASE)
_SURE_SYMBOLS = ("hef", "hnom", "sx", "sy")
_A_ROD = re.compile(r"\bM\d\d\b|\d/\d|\d\"")
_COUNTS = {str(count) for count in range(1, 25)}
_GRID = re.compile(r"[1-6] ?[x×] ?[1-6]", re.IGNORECASE)
_NUMBER_OF = re.compile(r"#\s*(?:of )?(?:anchors|bolts|rods|studs)", re.IGNORECASE)
_A_COLUMN = re.compile(r"\b(?:col(?:umn)?|post|stanchion|section)\b", re.IGNORECASE)


def guessed_rules(table: Table, catalog: Catalog, has_anchor: bool) -> dict[int, list[Rule]]:
    """For each column that the mapping does not take as a whole, the rules that are guessed for it.

    `has_anchor` says that the anchor is given outside the table.
    """
    open_columns = [
        column
        for column, written in enumerate(table.written)
        if all(rule.when for rule in written.rules)
        and not (is_comment(table.header[column]) or is_ignored(table.header[column], table.ignore))
    ]
    inputs = {column: name for column in open_columns if (name := _by_its_heading(table, column))}
    if not (has_anchor or table.gives("anchor")):
        free = [column for column in open_columns if inputs.get(column, "size") == "size"]
        inputs |= dict.fromkeys(_holding_anchors(table, free, catalog), "anchor")
    unread = [column for column in open_columns if column not in inputs]
    inputs |= dict.fromkeys(_holding_adhesives(table, unread, inputs), "anchor")
    inputs |= dict.fromkeys(_holding_sections(table, unread), "column")
    # The # of `# Anchors` may stand for a number, and not mark a comment.
    numbers = [at for at, each in enumerate(table.written) if not each.rules and _NUMBER_OF.fullmatch(table.header[at])]
    count = "n_bolts" if table.gives("bolt_circle") else "n_anchors"
    inputs |= dict.fromkeys(_counting_anchors(table, unread + numbers), count)
    rules = {column: [Rule(table.written[column].key, (name,))] for column, name in inputs.items()}
    for column in _holding_grids(table, unread):
        rules[column] = [Rule(table.written[column].key, ("nx", "ny"), pattern="nx x ny")]
    return rules | {column: found for column in unread if (found := list(_of_base_materials(table, column)))}


def _texts(table: Table, column: int) -> list[str]:
    """A column's different cells, in their order."""
    texts = dict.fromkeys(map(text_of, dict.fromkeys(table.cells(column))))
    return [text for text in texts if text and text.lower() not in _NOTHING]


def _by_its_heading(table: Table, column: int) -> str:
    """Concrete over C25/30 is the strength. A heading of unknown words may still have our own symbol in it."""
    label = table.labels[column]
    if label is None:
        name, unit = split_unit(table.header[column])
        symbols = [word for word in name.split() if word in _SURE_SYMBOLS and not table.gives(word)]
        others = set(meanings(" ".join(word for word in name.split() if word not in symbols)))
        return symbols[0] if len(symbols) == 1 and others == {UNKNOWN} and find_unit(unit, LENGTH) else ""
    if label.field.name in ("concrete", "grade") and not table.gives("fc"):
        texts = _texts(table, column)
        if find_unit(label.unit, STRESS) or (texts and all(map(is_strength, texts))):
            return "fc"
    return label.field.name


def _holding_anchors(table: Table, columns: Sequence[int], catalog: Catalog) -> list[int]:
    """The first column that starts with an anchor's name, whatever its heading; or with a rod's, under one of bolts."""
    for column in columns:
        first = next(iter(_texts(table, column)), "")
        is_of_bolts = "anchor" in meanings(table.header[column]) and not is_value(first)
        if names_an_anchor(first, catalog) or (is_of_bolts and _A_ROD.search(first) and not table.labels[column]):
            return [column]
    return []


def _has_a_spacing_alone(table: Table) -> bool:
    """Such a table cannot be checked until some column is taken for the count of its anchors."""
    is_spaced = any(map(table.gives, ("s", "sx", "sy", "bolt_circle")))
    return is_spaced and not any(map(table.gives, ("nx", "ny", "n_anchors", "n_bolts", "points")))


def may_count_anchors(table: Table, column: int) -> bool:
    """Whether a column of small whole numbers could be the count that a spacing needs."""
    texts, heading = _texts(table, column), table.header[column]
    is_small = bool(texts) and set(texts) <= _COUNTS and not split_unit(heading)[1]
    return is_small and _has_a_spacing_alone(table) and "title" not in meanings(heading)


def _counting_anchors(table: Table, columns: Sequence[int]) -> list[int]:
    """The one such column whose heading speaks of anchors, or that is 1 in just the rows that have no spacing.

    Qty alone may count the connections.
    """
    spacing = next((at for at, label in enumerate(table.labels) if label and label.field.name in ("s", "sx")), None)
    found = []
    for column in (column for column in columns if may_count_anchors(table, column)):
        meant = set(meanings(table.header[column]))
        singles = [text_of(cell) == "1" for cell in table.cells(column)]
        unspaced = [not is_numeric(cell) for cell in table.cells(spacing)] if spacing is not None else []
        goes_with_the_spacing = singles == unspaced and any(singles) and not all(singles)
        if meant.isdisjoint({"x", "y", "layout"}) and ("anchor" in meant or goes_with_the_spacing):
            found.append(column)
    return found if len(found) == 1 else []


def _holding_grids(table: Table, columns: Sequence[int]) -> list[int]:
    """Return the column of patterns such as 2x2. `counts.py` tries a pattern such as 2x1 both ways round."""
    has_counts = any(map(table.gives, ("nx", "ny", "points", "bolt_circle")))
    laid_out = (column for column in columns if "layout" in meanings(table.header[column]) and not has_counts)
    return [column for column in laid_out if all(map(_GRID.fullmatch, _texts(table, column) or [""]))][:1]


def _holding_adhesives(table: Table, columns: Sequence[int], inputs: dict[int, str]) -> Iterator[int]:
    """A column of adhesives completes the name of an anchor that is only a rod."""
    anchors = [column for column, name in inputs.items() if name == "anchor"]
    for column in columns if len(anchors) == 1 else ():
        if not names_an_adhesive(table.header[column]):
            continue
        pairs = {(text_of(row.cells[column]), text_of(row.cells[anchors[0]])) for row in table.rows}
        pairs = {(adhesive, rod) for adhesive, rod in pairs if adhesive and adhesive.lower() not in _NOTHING}
        if pairs and all(names_an_adhesive(adhesive) and not names_a_product(rod) for adhesive, rod in pairs):
            yield column


def _holding_sections(table: Table, columns: Sequence[int]) -> list[int]:
    """Steel sections beside a base plate's size are its columns, unless their heading calls them something else."""
    if table.gives("column") or not (table.gives("t_plate") or any(map(names_the_plate, table.header))):
        return []
    for column in columns:
        heading, texts = table.header[column], _texts(table, column)
        may_be_a_column = _A_COLUMN.search(heading) or set(meanings(heading)) == {UNKNOWN}
        if may_be_a_column and texts and all(is_like_a_section(text) and re.search("[A-Z]", text) for text in texts):
            return [column]
    return []


def _of_base_materials(table: Table, column: int) -> Iterator[Rule]:
    """Under a heading such as Substrate, a rule for each cell that names one deck or a lightweight concrete."""
    if "base material" not in meanings(table.header[column]):
        return
    key = table.written[column].key
    for text in _texts(table, column):
        said = list(conditions_of(text))
        bases = bases_of(text) if CONDITIONS["other base"] in said else []
        weights = weights_of(text) if CONDITIONS["lightweight"] in said else []
        is_all_said = len(said) == bool(bases) + bool(weights) and not any(map(str.isdigit, text))
        if is_all_said and len(bases) <= 1 and bases != ["masonry"] and not is_yes_or_no(text):
            yield from (Rule(key, ("base",), value=base, when=text) for base in bases)
            # Of two weights the stronger is taken, and the other is tried.
            yield from (Rule(key, ("concrete",), value=weight, when=text) for weight in reversed(weights))


def column_of_marks(table: Table) -> int | None:
    """A column that tells all the rows apart, in a table that has no ids: Ref, Pos. or a first column of B1, B2."""
    if table.gives("id"):
        return None
    for column, heading in enumerate(table.header):
        is_free = table.labels[column] is None and column not in table.mapped and not is_comment(heading)
        if not is_free or topic_of_heading(heading):
            continue
        texts = [text_of(cell) for cell in table.cells(column) if not is_blank(cell)]
        is_named_so = _OF_MARKS.search(heading) and (column < 2 or "id" in meanings(heading))
        looks_so = column == 0 and all(map(A_MARK.fullmatch, texts))
        if (is_named_so or looks_so) and texts and len(set(texts)) == len(texts):
            return column
    return None


def own_words(rule: Rule, name: str, heading: str, is_as_guessed: bool, load_per: str) -> str:
    """The label under which a mapped column is read; nothing where its own heading serves.

    A heading may say more than its input: Uplift leaves a minus sign in doubt, and Bolt tension the number of anchors.
    Whatever the rule does not answer stays in the label, to be refused if it matters.
    """
    if name == "anchor":  # HD bolts over a size and a grade says that they are cast in
        return ""
    is_a_force = name in LOADS and FIELDS[name].dimension is FORCE
    if is_as_guessed and not rule.how and rule.factor == 1 and not (is_a_force and load_per):
        return ""
    sense = frozenset() if "as written" in rule.how or is_own_spelling(heading) else sense_of(heading)
    words = name
    has_a_sign = rule.how & {"tension positive", "compression positive", "reverse sign"}
    if name == "N" and sense & {"tension", "uplift", "compression"} and not has_a_sign:
        words = "Uplift"
    if sense and name in ("Vx", "Vy", "Mx", "My", "Mz") and EITHER_SIGN.search(heading) and not rule.load_case:
        words = f"{words} ±"
    if name not in LOADS or "total" in rule.how:
        return words
    if (
        "per anchor" in rule.how
        or "per anchor" in sense
        or (is_a_force and load_per == ANCHOR and "total" not in sense)
    ):
        return f"{words} per anchor"
    return f"Anchor {words}" if "anchor" in sense and "total" not in sense and load_per != CONNECTION else words
