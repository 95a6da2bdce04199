"""A made-up language that puts an accent on every vowel of our wording, so that English which was not said stands out.

    assert english_in(texts_made_with(PSEUDO), allowed=["Pump P-1"]) == []

`LONG` also doubles the vowels, which makes it about as long as Spanish. Where a language is asked for by its tag, as in
a formula or a command, `with pseudo_as("es"):` makes that tag give the made-up one.
"""

import re
from collections.abc import Mapping
from contextlib import contextmanager
from functools import cache
from unittest import mock

from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.catalogs.columns import COLUMNS
from anchorsheet.catalogs.tables import CHOICES
from anchorsheet.engine.modes import MODES
from anchorsheet.inputs.fields import FIELDS, GENERIC_KINDS
from anchorsheet.locales import language
from anchorsheet.locales.language import Language, load_language

_KEPT = re.compile(r"(\{[^{}]*\}|\b(?:OK|FAIL|INVALID)\b)")
_VOWELS = dict(zip("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ", strict=True))
_TOKEN = re.compile(r"\w+")
# Not a symbol, an abbreviation or a name with a number in it.
_WORD = re.compile(r"(?=.*[aeiouyAEIOU])(?:[A-Za-z][a-z]{2,}|of|to|at|by|or|is|on|as|if|it|an)")
_NOTATION = "psi ksi kip kips min max abs sqrt sin cos phi psi beta alpha lambda tau gamma sigma anchorsheet"


class Accented(Mapping):
    """It has a translation of every text, and lists those that it was asked for."""

    def __init__(self, repeat=1):
        self.asked = set()
        self._table = str.maketrans({vowel: accented * repeat for vowel, accented in _VOWELS.items()})

    def __getitem__(self, english):
        self.asked.add(english)
        parts = _KEPT.split(english)
        return "".join(part if index % 2 else part.translate(self._table) for index, part in enumerate(parts))

    def __iter__(self):
        return iter(self.asked)

    def __len__(self):
        return len(self.asked)

    def __bool__(self):
        return True


PSEUDO = Language("xx", Accented())
LONG = Language("xx", Accented(repeat=2))


@contextmanager
def pseudo_as(tag, pseudo=PSEUDO):
    real = language._translations
    load_language.cache_clear()
    try:
        with mock.patch.object(language, "_translations", lambda t: pseudo.translations if t == tag else real(t)):
            yield
    finally:
        load_language.cache_clear()


def english_in(texts, allowed=()):
    """The lines that still hold English, each with its English words.

    `texts` is a text, or any nest of lists and dicts; `allowed` are the test's own data, such as its labels.
    """
    found = {}
    own = sorted(allowed, key=len, reverse=True)
    for line in (line for text in _texts(texts) for line in text.splitlines()):
        rest = line
        for text in own:
            rest = rest.replace(text, " ")
        tokens = _TOKEN.findall(_names().sub(" ", rest))
        if words := [token for token in tokens if _WORD.fullmatch(token) and token not in _single_words()]:
            found[line] = words
    return list(found.items())


def _texts(nest):
    if isinstance(nest, str):
        yield nest
    elif hasattr(nest, "__iter__") and not isinstance(nest, bytes):
        for each in nest.values() if isinstance(nest, dict) else nest:
            yield from _texts(each)


@cache
def _never_translated():
    """The names of inputs, modes, products, makers and documents, and the values that people type."""
    catalog = load_catalog()
    names = {*FIELDS, *COLUMNS, *MODES, *GENERIC_KINDS, *_NOTATION.split()}
    names |= {choice for each in (*FIELDS.values(), *COLUMNS.values()) for choice in each.choices}
    names |= {name for product in catalog.products for name in (product.name, *product.offers("case"))}
    names |= {record["set"] for record in catalog.tables["combinations"]} | set(CHOICES["vertical"])
    return names | {record[key] for record in catalog.tables["documents"] for key in ("document", "maker", "title")}


@cache
def _single_words():
    return {name for name in _never_translated() if _TOKEN.fullmatch(name)}


@cache
def _names():
    several = sorted(_never_translated() - _single_words() - {""}, key=len, reverse=True)
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, several))})(?!\w)")
