"""What a translation must keep of its English: the values, the numbers and a verdict at the start."""

import re
from string import Formatter

from anchorsheet.messages.message import Message
from anchorsheet.messages.translation_faults import TranslationFault

_VERDICT = re.compile(r"OK\b|FAIL:|INVALID:|(?:FAIL|INVALID)$")
_IN_BRACES = re.compile(r"\{[^{}]*\}")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")


def fault_in(english: str, translation: str) -> Message | None:
    try:
        wanted, found = _placeholders(english), _placeholders(translation)
    except ValueError:
        return None if _is_no_template(english) else TranslationFault.LONE_BRACE()
    if unknown := found - wanted:
        return TranslationFault.UNKNOWN_VALUE(placeholder=min(unknown))
    if lacking := wanted - found:
        return TranslationFault.LACKS_VALUE(placeholder=min(lacking))
    if lacking := numbers_in(english) - numbers_in(translation):
        return TranslationFault.LACKS_NUMBER(number=min(lacking))
    if _verdict_of(english) != _verdict_of(translation.lstrip()):
        return TranslationFault.VERDICT()
    return None


def is_fixed(english: str) -> bool:
    """A verdict, a value alone or the two together, which are the same in every language."""
    return bool(re.fullmatch(r"(?:OK|FAIL|INVALID)?(?:: )?(?:\{\w+\})?", english))


def without_placeholders(text: str) -> str:
    return _IN_BRACES.sub(" ", text)


def numbers_in(text: str) -> set[str]:
    return set(_NUMBER.findall(without_placeholders(text)))


def _placeholders(template: str) -> set[str]:
    return {
        "{" + name + (f"!{conversion}" if conversion else "") + (f":{spec}" if spec else "") + "}"
        for _, name, spec, conversion in Formatter().parse(template)
        if name is not None
    }


def _is_no_template(english: str) -> bool:
    """A catalog's note may hold any character."""
    try:
        _placeholders(english)
    except ValueError:
        return True
    return False


def _verdict_of(text: str) -> str:
    return found[0] if (found := _VERDICT.match(text)) else ""
