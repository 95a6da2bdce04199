"""A message is a code and its values. `render` is the one place where text is made of them."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from enum import Enum
from functools import cached_property
from typing import Self, TypeAlias

Translate: TypeAlias = Callable[[str], str]
# Makes one text of a separator and the items, as `str.join` does.
Join: TypeAlias = Callable[[str, Sequence[str]], str]


@dataclass(frozen=True, slots=True)
class Series:
    """Several values in one place of a template."""

    items: tuple[str, ...]
    separator: str
    # A change of case, which is made after any translation.
    recase: Callable[[str], str] = str

    def __str__(self) -> str:
        return self.recase(self.separator.join(self.items))


Value: TypeAlias = str | int | float | date | Series


class Code(Enum):
    """The base of the tables of wording. A member's value is its template; calling it fills the template in."""

    def __call__(self, **values: Value) -> "Message":
        return Message(self, values) if values else self._without_values

    @cached_property
    def _without_values(self) -> "Message":
        return Message(self, {})

    @property
    def key(self) -> str:
        """The code as a program sees it, such as `AciScope.NO_ALPHA`."""
        return f"{type(self).__name__}.{self.name}"


class Message(str):
    """The English text, which remembers what it was made of. Logic asks `code` or `holds`, never the wording."""

    code: Code
    values: Mapping[str, Value]

    def __new__(cls, code: Code, values: Mapping[str, Value]) -> Self:
        message = super().__new__(cls, render(code, values))
        message.code, message.values = code, values
        return message

    def __reduce__(self) -> tuple[type["Message"], tuple[Code, Mapping[str, Value]]]:
        return Message, (self.code, self.values)

    def parts(self) -> Iterator["Message"]:
        """This message, then every message inside it."""
        yield self
        for value in self.values.values():
            for item in value.items if isinstance(value, Series) else (value,):
                if isinstance(item, Message):
                    yield from item.parts()

    def holds(self, *codes: Code) -> bool:
        """Whether this message, or one inside it, has one of these codes."""
        return any(part.code in codes for part in self.parts())

    def translated(self, translate: Translate, join: Join = str.join) -> str:
        """Return the text in another language."""
        return render(self.code, self.values, translate, join)


class Phrase(str):
    """Fixed text of ours that lives in another table, such as a symbol's description. It is translated whole."""

    __slots__ = ()


def translated(text: str, translate: Translate, join: Join = str.join) -> str:
    """Only our own wording changes. Any other text is data, such as a user's label."""
    if isinstance(text, Message):
        return text.translated(translate, join)
    return translate(text) if text and isinstance(text, Phrase) else text


def render(code: Code, values: Mapping[str, Value], translate: Translate | None = None, join: Join = str.join) -> str:
    """Fill a code's template with its values, in English unless `translate` is given."""
    template: str = code._value_  # much quicker than `value`
    if translate is None:
        return template.format_map(values)
    said = {name: _translated(value, translate, join) for name, value in values.items()}
    # Whether the space beside a value is wanted may depend on the value: in Chinese, only Latin text has one.
    pieces = re.split(r" (?=\{)|(?<=\}) ", translate(template))
    return join(" ", [piece.format_map(said) for piece in pieces])


def _translated(value: Value, translate: Translate, join: Join) -> Value:
    if isinstance(value, Series):
        return value.recase(join(value.separator, [str(_translated(item, translate, join)) for item in value.items]))
    return translated(value, translate, join) if isinstance(value, str) else value


class Common(Code):
    """The templates that join other messages."""

    VERBATIM = "{text}"
    JOINED = "{items}"
    AT = "{place}: {message}"
    AND_MORE = "{items} and {more} more"
    ALL_OF = "{items} and {last}"
    ONE_OF = "{items} or {last}"


NOTHING = Common.VERBATIM(text="")


def verbatim(text: str) -> Message:
    """Text that is data and not our wording: a note of a catalog, or what a user or the system wrote."""
    return text if isinstance(text, Message) else Common.VERBATIM(text=text)


def at(place: str, message: Message) -> Message:
    """`place: message`, or the message alone if there is no place."""
    return Common.AT(place=place, message=message) if place else message


def joined(items: Iterable[str], separator: str = " ") -> Message:
    """The items that are not empty. Unlike `str.join`, this keeps their codes."""
    return Common.JOINED(items=Series(tuple(filter(None, items)), separator))


def recased(text: str, change: Callable[[str], str]) -> Message:
    """Such as `recased(title, str.lower)`, which unlike `title.lower()` keeps the title's code."""
    return Common.JOINED(items=Series((text,), "", change))


def some_of(items: Iterable[str], most: int, separator: str = ", ") -> Message:
    """`a, b and 3 more`."""
    listed = list(items)
    shown = joined(listed[:most], separator)
    return Common.AND_MORE(items=shown, more=len(listed) - most) if len(listed) > most else shown


def all_of(items: Iterable[str]) -> Message:
    """`a, b and c`."""
    return _with_last(list(items), Common.ALL_OF)


def one_of(items: Iterable[str]) -> Message:
    """`a, b or c`."""
    return _with_last(list(items), Common.ONE_OF)


def _with_last(items: list[str], code: Code) -> Message:
    return code(items=joined(items[:-1], ", "), last=items[-1]) if len(items) > 1 else joined(items)
