"""What a translation must keep of its English: the values, the numbers and a verdict at the start."""

import re
from string import Formatter

from anchorsheet.messages.message import Message
from anchorsheet.messages.translation_faults import TranslationFault

_VERDICT = re.compile(r"OK\b|FAIL:|INVALID:|(?:FAIL|INVALID)$")
_IN_BRACES = re.compile(r"\{[^{}]*\}")
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")


def fault_in(english: str, translation: str) -> Message | None:
    """Return the first thing that a translation fails to keep of its English; None if it is sound."""
    try:
        wanted = _placeholders(english)
        found = _placeholders(translation)
    except ValueError:
        if _is_no_template(english):
            return None
        return TranslationFault.LONE_BRACE()
    unknown = found - wanted
    if unknown:
        return TranslationFault.UNKNOWN_VALUE(placeholder=min(unknown))
    lacking = wanted - found
    if lacking:
        return TranslationFault.LACKS_VALUE(placeholder=min(lacking))
    lacking = numbers_in(english) - numbers_in(translation)
    if lacking:
        return TranslationFault.LACKS_NUMBER(number=min(lacking))
    if _verdict_of(english) != _verdict_of(translation.lstrip()):
        return TranslationFault.VERDICT()
    return None


def is_fixed(english: str) -> bool:
    """Whether a text is a verdict, a value alone or the two together, which are the same in every language."""
    return bool(re.fullmatch(r"(?:OK|FAIL|INVALID)?(?:: )?(?:\{\w+\})?", english))


def without_placeholders(text: str) -> str:
    """Return a template with a space in place of each `{value}`."""
    return _IN_BRACES.sub(" ", text)


def numbers_in(text: str) -> set[str]:
    """Return the numbers that a template spells out in figures."""
    return set(_NUMBER.findall(without_placeholders(text)))


def _placeholders(template: str) -> set[str]:
    """Return each `{value}` of a template, with its conversion and format."""
    found = set()
    for _, name, spec, conversion in Formatter().parse(template):
        if name is None:
            continue
        if conversion:
            name += f"!{conversion}"
        if spec:
            name += f":{spec}"
        found.add("{" + name + "}")
    return found


def _is_no_template(english: str) -> bool:
    """Whether a text has a lone brace, as a catalog's note may."""
    try:
        _placeholders(english)
    except ValueError:
        return True
    return False


def _verdict_of(text: str) -> str:
    found = _VERDICT.match(text)
    return found[0] if found else ""
