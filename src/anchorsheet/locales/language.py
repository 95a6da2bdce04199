"""A language, and saying our wording in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from anchorsheet.locales.tags import LANGUAGES, read_language
from anchorsheet.messages.message import translated

__all__ = ["ENGLISH", "LANGUAGES", "Language", "load_language", "read_language"]


@dataclass(frozen=True, eq=False)
class Language:
    tag: str
    # By the English wording.
    translations: Mapping[str, str] = field(default_factory=dict, repr=False)

    def say(self, text: str) -> str:
        """A `Message` or a `Phrase` in this language. Any other text is data, and stays as it is."""
        return translated(text, self.translate) if self.translations else text

    def translate(self, english: str) -> str:
        return self.translations.get(english, english)


ENGLISH = Language("en")


@cache
def load_language(tag: str) -> Language:
    """`tag` may be written in any way that `read_language` knows."""
    tag = read_language(tag)
    return ENGLISH if tag == ENGLISH.tag else Language(tag, _translations(tag))


def _translations(tag: str) -> Mapping[str, str]:
    import polib

    files = sorted((Path(__file__).parent / tag).glob("*.po"))
    entries = (entry for file in files for entry in polib.pofile(str(file)).translated_entries())
    return {entry.msgid: entry.msgstr for entry in entries}
