"""A language, and saying our wording in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from anchorsheet.locales.tags import LANGUAGES, read_language
from anchorsheet.messages.message import Join, translated

__all__ = ["ENGLISH", "LANGUAGES", "Language", "load_language", "read_language"]


@dataclass(frozen=True, eq=False)
class Language:
    """A language's tag, such as `zh-TW`, with its translations. English has none."""

    tag: str
    # By the English wording.
    translations: Mapping[str, str] = field(default_factory=dict, repr=False)

    def say(self, text: str) -> str:
        """Return a `Message` or a `Phrase` in this language. Any other text is data, and stays as it is."""
        if not self.translations:
            return text
        return translated(text, self.translate, _join_of(self.tag))

    def translate(self, english: str) -> str:
        """Return the translation of one template, or the English where there is none."""
        return self.translations.get(english, english)


ENGLISH = Language("en")


@cache
def _join_of(tag: str) -> Join:
    if tag != "zh-TW":
        return str.join
    from anchorsheet.locales.chinese import join_in_chinese  # its patterns are slow to compile

    return join_in_chinese


@cache
def load_language(tag: str) -> Language:
    """Return a language, with the office's corrections laid over our translations.

    `tag` may be written in any way that `read_language` knows. `cache_clear()` makes it read the files anew.
    """
    if tag == ENGLISH.tag:
        return ENGLISH
    if tag in LANGUAGES:
        return Language(tag, _translations(tag))
    return load_language(read_language(tag))


def _translations(tag: str) -> Mapping[str, str]:
    from anchorsheet.locales.po_files import built_in_translations, office_translations  # English needs no file

    own = office_translations(tag)
    return built_in_translations(tag) | own
