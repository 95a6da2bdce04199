"""A language, and saying our wording in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from anchorsheet.messages.message import translated

LANGUAGES = ("en", "zh-TW", "es")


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
    if tag == ENGLISH.tag:
        return ENGLISH
    import polib

    files = sorted((Path(__file__).parent / tag).glob("*.po"))
    entries = (entry for file in files for entry in polib.pofile(str(file)).translated_entries())
    return Language(tag, {entry.msgid: entry.msgstr for entry in entries})
