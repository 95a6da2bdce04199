import re

import pytest

from anchorsheet.notation.patterns import deferred


def test_it_keeps_its_flags_and_answers_as_a_pattern_does():
    size = deferred(r"m(\d+)", re.IGNORECASE)
    assert (size.fullmatch("M12")[1], size.sub("", "HST4 M12"), size.search("none")) == ("12", "HST4 ", None)


def test_it_is_compiled_by_its_first_use_and_not_before():
    broken = deferred("(")
    assert broken.pattern == "("
    with pytest.raises(re.error):
        broken.match("")
