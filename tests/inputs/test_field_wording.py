from collections import Counter

from anchorsheet.inputs.fields import FIELDS
from anchorsheet.messages.message import Phrase


def test_every_input_has_a_short_label_of_its_own():
    assert [field.name for field in FIELDS.values() if not 0 < len(field.label) <= 30 or "_" in field.label] == []
    assert [label for label, times in Counter(field.label for field in FIELDS.values()).items() if times > 1] == []


def test_the_words_of_an_input_can_be_translated():
    assert all(isinstance(text, Phrase) for field in FIELDS.values() for text in (field.label, field.help, field.group))


def test_a_default_that_could_be_typed_is_never_translated():
    assert not any(
        isinstance(FIELDS[name].default, Phrase) for name in ("condition", "grout", "N", "flute_width", "sx")
    )
    assert all(isinstance(FIELDS[name].default, Phrase) for name in ("h", "c_left", "leg_spacing", "method"))
