"""Reads the gettext catalogs of a language: ours, and an office's own, which are checked as they are read."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import polib

from anchorsheet.catalogs.office import office_folder
from anchorsheet.engine.errors import Refusal
from anchorsheet.files.encoding import decode
from anchorsheet.locales.faults import fault_in, is_fixed
from anchorsheet.locales.tags import read_language
from anchorsheet.messages.message import Message, verbatim
from anchorsheet.messages.translation_faults import TranslationFault

BUILT_IN = Path(__file__).parent
# polib takes a line with no closing quotation mark, and control characters, which no cell can hold.
_LINE = re.compile(r'(?:#.*|(?:(msgctxt|msgid|msgstr)\s+)?"(?:[^"\\\x00-\x08\x0b-\x1f]|\\["\\nt])*")?')
_QUOTED = 60


def built_in_translations(tag: str) -> dict[str, str]:
    """Read our own translations into a language, by their English."""
    files = (polib.pofile(str(file), encoding="utf-8") for file in sorted((BUILT_IN / tag).glob("*.po")))
    return {entry.msgid: entry.msgstr for file in files for entry in file.translated_entries()}


def corrections_folder() -> Path:
    """Return the folder of an office's own translations, which has a folder for each language.

    It lies with the office's catalog, which an upgrade leaves alone.
    """
    folder = office_folder()
    if folder.is_file():
        folder = folder.parent
    return folder / "languages"


def office_translations(tag: str) -> dict[str, str]:
    """Read an office's own translations, and refuse any that has a fault.

    An entry that is blank or marked fuzzy is ignored, as in gettext.
    """
    found: dict[str, tuple[str, Path, int]] = {}
    for file in _office_files(tag):
        for entry in _entries(file):
            # Text that is copied from a web page may have no-break spaces.
            english = entry.msgid.replace("\xa0", " ")
            translation = entry.msgstr
            line = entry.linenum or 1
            earlier, other, other_line = found.setdefault(english, (translation, file, line))
            fault = fault_in(english, translation)
            if earlier != translation:
                fault = TranslationFault.TWICE(other=other.name, line=other_line)
            elif is_fixed(english) and translation != english:
                fault = fault or TranslationFault.VERDICT()
            if fault:
                quoted = english if len(english) <= _QUOTED else f"{english[:_QUOTED]}…"
                raise _refusal(file, line, TranslationFault.OF_ENTRY(english=quoted, fault=fault))
    return {english: translation for english, (translation, _, _) in found.items()}


def _office_files(tag: str) -> Iterator[Path]:
    """Yield the .po files in the language's folder, and one that is itself named for the language.

    Notepad may add `.txt`.
    """
    folder = corrections_folder()
    try:
        for path in sorted(folder.iterdir()) if folder.is_dir() else ():
            its_tag = _tag_of(re.sub(r"(?i)\.po(\.txt)?$", "", path.name))
            if its_tag is None and _is_po(path):
                raise Refusal(TranslationFault.MISPLACED(file=str(path)))
            if its_tag == tag:
                yield from filter(_is_po, sorted(path.iterdir()) if path.is_dir() else [path])
    except OSError as error:
        raise _unreadable(folder, error) from None


def _tag_of(name: str) -> str | None:
    with suppress(Refusal):
        return read_language(name)
    return None


def _is_po(path: Path) -> bool:
    return path.name.lower().endswith((".po", ".po.txt")) and path.name[0] not in ".~"


def _entries(file: Path) -> list[polib.POEntry]:
    """Read the translated entries of an office's .po file."""
    try:
        text = decode(file.read_bytes(), file.name)
    except OSError as error:
        raise _unreadable(file, error) from None
    except Refusal:  # its advice is for a CSV file
        raise Refusal(TranslationFault.DAMAGED(file=str(file))) from None
    lines = [line.strip() for line in text.splitlines()]
    _check_lines(file, lines)
    # Of the comments only the flags matter, and polib refuses some that a person might write.
    kept = (line if not line.startswith("#") or line.startswith("#,") else "" for line in lines)
    try:
        entries = polib.pofile("\n".join([*kept, ""]), encoding="utf-8").translated_entries()
    except OSError as error:
        line = re.search(r"line (\d+)", str(error))
        raise _refusal(file, int(line[1]) if line else 1, TranslationFault.BAD_LINE()) from None
    return [entry for entry in entries if entry.msgstr.strip()]


def _check_lines(file: Path, lines: list[str]) -> None:
    """Refuse a line that is no part of a .po file, and a msgid or msgstr without its partner."""
    awaiting = 0  # the line of a msgid that has no msgstr yet
    for number, line in enumerate(lines, 1):
        found = _LINE.fullmatch(line)
        if not found:
            raise _refusal(file, number, TranslationFault.BAD_LINE())
        if found[1] == ("msgid" if awaiting else "msgstr"):
            raise _refusal(file, awaiting or number, TranslationFault.OUT_OF_ORDER())
        awaiting = {"msgid": number, "msgstr": 0}.get(found[1], awaiting)
    if awaiting:
        raise _refusal(file, awaiting, TranslationFault.OUT_OF_ORDER())


def _refusal(file: Path, line: int, problem: Message) -> Refusal:
    return Refusal(TranslationFault.AT_LINE(file=str(file), line=line, problem=problem))


def _unreadable(path: Path, error: OSError) -> Refusal:
    return Refusal(TranslationFault.UNREADABLE(file=str(path), reason=verbatim(error.strerror or str(error))))
