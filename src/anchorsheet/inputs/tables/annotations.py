"""The comments on a sheet's cells, and its text boxes. None is ever read as an input, unless a mapping answers it."""

from anchorsheet.inputs.mapping.rules import Mapping, Rule
from anchorsheet.inputs.tables.sheet_notes import SheetNotes
from anchorsheet.inputs.vocabulary.anchor_topics import topics_of_anchor
from anchorsheet.inputs.vocabulary.doubts import Unused, remark
from anchorsheet.inputs.vocabulary.labels import is_comment
from anchorsheet.inputs.vocabulary.sentence_topics import topics_of_place, topics_of_sentence
from anchorsheet.notation.cells import NOWHERE, Sheet, text_of


def read_annotations(sheet: Sheet, mapping: Mapping, notes: SheetNotes) -> list[tuple[int, Rule]]:
    """Add the unanswered annotations to `notes`. Return the answers to the others, each with its row's number."""
    answers = []
    for at, written in sheet.annotations:
        text = text_of(written)
        rules = mapping.of_note(text)
        if rules:
            answers += [(at[0] + 1, rule) for rule in rules]
        elif text and not is_comment(text):
            place = sheet.name if at == NOWHERE else sheet.place(*at)
            topics = (*topics_of_sentence(text), *topics_of_place(text), *topics_of_anchor(text))
            notes.remarks += [(at, remark(place, text, topic)) for topic in topics]
            notes.unused.append(Unused(text, place, at=at))
    return answers
