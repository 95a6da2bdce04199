"""Small pieces of wording that several parts of a submittal share. Each keeps the codes of what it is made of."""

from collections.abc import Iterable

from anchorsheet.engine.result import Check
from anchorsheet.messages.calculation import PartText
from anchorsheet.messages.message import Message, some_of
from anchorsheet.results.outcome import Outcome


def sentence(text: str) -> str:
    """Return the text with a full stop, unless it ends a sentence already."""
    return text if text.endswith((".", "?")) else PartText.SENTENCE(text=text)


def in_mid_sentence(text: str) -> str:
    """Return the text without its first capital.

    A translation may start with a name or a symbol, such as C20/25, which keeps its capital.
    """
    return text[:1].lower() + text[1:] if text[1:2].islower() else text


def with_detail(text: str, detail: str) -> str:
    """Return `text (detail)`, or the text alone."""
    return PartText.WITH_DETAIL(text=text, detail=detail) if detail else text


def name_of(outcome: Outcome) -> str:
    """Return a connection's id, or a plain word if it has none."""
    return outcome.id or PartText.CONNECTION()


def name_some(names: Iterable[str], most: int = 40) -> Message:
    """List each name once, up to `most` of them, and count the rest."""
    return some_of(dict.fromkeys(names), most)


def place_of(check: Check) -> str:
    """Return where a check applies; nothing where its title already says it."""
    return "" if check.label == check.where else check.where
