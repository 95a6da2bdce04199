"""The words that someone types into a Chinese or a Spanish template."""

import pytest

from anchorsheet.engine.units import SI
from anchorsheet.inputs.fields import FIELDS
from anchorsheet.inputs.values import Context, Entry, read_value


@pytest.mark.parametrize(
    ("name", "word", "english"),
    [("concrete", "常重", "normal"), ("edge_reinforcement", "無", "none"), ("condition", "no agrietado", "uncracked")],
)
def test_a_choice_may_be_typed_in_the_sheets_language(name, word, english):
    assert read_value(FIELDS[name], Entry(word), Context(SI)) == english
