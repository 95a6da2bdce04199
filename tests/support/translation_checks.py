"""What our own translations are held to, beyond what an office's are."""

import re

from anchorsheet.inputs.fields import FIELDS
from anchorsheet.locales.faults import fault_in, numbers_in, without_placeholders

# A translation may write these in digits.
_NUMBER_WORDS = {
    word: str(n) for n, word in enumerate(["zero", "one", "two", "three", "four", "five", "six", "seven", "eight"])
}
_NUMBER_WORDS |= {"twelve": "12", "twice": "2", "single": "1", "first": "1", "second": "2", "both": "2", "half": "2"}
_NUMBER_WORDS |= {"may": "5", "july": "7", "august": "8", "september": "9"}
_TOKEN = re.compile(r"(?<![A-Za-z0-9_'’])[A-Za-z][A-Za-z0-9_]*")
# A command, a flag, or a direction with its sign.
_LITERAL = re.compile(r"`[^`]+`|(?<![A-Za-z-])--[a-z][a-z-]+|(?<![A-Za-z0-9])[+−-][xyz](?![A-Za-z])")
# Any other input's name in small letters, such as `anchor` or `fire`, is a word too, and is translated where it is one.
_NO_WORDS = {"hef", "hnom", "futa", "fya", "cac", "kcp", "asce"}


def names_in(text):
    text = without_placeholders(text)
    return {token for token in _TOKEN.findall(text) if _is_a_name(token)} | set(_LITERAL.findall(text))


def _is_a_name(token):
    is_word = token.isalpha() and token.islower() and len(token) > 2 and token not in _NO_WORDS
    return "_" in token or (token in FIELDS and not is_word and token != "id")


def problem_in(english, translation):
    """Nothing for a sound translation."""
    if fault := fault_in(english, translation):
        return str(fault)
    spelt = {_NUMBER_WORDS.get(word) for word in re.findall(r"[a-z]+", english.lower())}
    if added := numbers_in(translation) - numbers_in(english) - spelt:
        return f"adds the number {min(added)}"
    own, its = names_in(english), names_in(translation)
    # An accent ends a token, and `le` is a Spanish word, so only a name that could be nothing else counts as added.
    if added := {name for name in its - own if not name.isalnum()}:
        return f"adds the name {min(added)}"
    if lacking := own - its:
        return f"lacks the name {min(lacking)}"
    if english.count("\n") != translation.count("\n"):
        return "has another number of lines"
    return ""
