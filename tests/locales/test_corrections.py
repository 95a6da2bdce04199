"""An office's own .po files lie over ours, and one that would garble a message is refused."""

import re
from pathlib import Path

import polib
import pytest

from anchorsheet import Refusal
from anchorsheet.catalogs.catalog import load_catalog
from anchorsheet.locales import po_files
from anchorsheet.locales.language import Language, load_language
from anchorsheet.messages.checks import ModeTitle
from anchorsheet.messages.message import Phrase, all_of, joined
from anchorsheet.udfs.registry import call

PULLOUT = '# Our term.\n#odd\nmsgid "Pullout"\nmsgstr "拔出破壞"\n'
FAILING = ["HST2 V3 M12", "30 MPa", "N", 50]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    load_catalog()
    monkeypatch.setenv("ANCHORSHEET_CATALOGS", str(tmp_path))
    monkeypatch.setattr(po_files, "built_in_translations", lambda tag: {"Pullout": "拔出", "Bond": "握裹"})
    (tmp_path / "languages" / "zh-TW").mkdir(parents=True)
    load_language.cache_clear()
    yield tmp_path / "languages" / "zh-TW"
    load_language.cache_clear()


def said():
    return [load_language("zh_TW").say(title()) for title in (ModeTitle.PULLOUT, ModeTitle.BOND)]


def refusal_of(folder, text):
    (folder / "ours.po").write_text(text, encoding="utf-8")
    with pytest.raises(Refusal) as caught:
        load_language("zh-TW")
    return str(caught.value).removeprefix(str(folder / "ours.po"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp950"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", " \r\n\r\n"])
def test_a_correction_as_an_editor_saves_it(folder, encoding, ending):
    (folder / "ours.po").write_bytes(PULLOUT.replace("\n", ending).encode(encoding))
    assert said() == ["拔出破壞", "握裹"]


@pytest.mark.parametrize("name", ["zh_TW.po", "zh_tw/Ours.PO", "zh-TW/ours.po.txt"])
def test_other_names_for_the_file(folder, name):
    (folder.parent / name).parent.mkdir(exist_ok=True)
    (folder.parent / name).write_text(PULLOUT.rstrip(), encoding="utf-8")
    assert said()[0] == "拔出破壞"
    assert load_language("es").say(ModeTitle.PULLOUT()) != "拔出破壞"


@pytest.mark.parametrize(
    "text", ["", "# none yet", f"#, fuzzy\n{PULLOUT}", 'msgid "Pullout"\nmsgstr " "', 'msgid "Gone"\nmsgstr "舊"']
)
def test_what_is_blank_fuzzy_or_no_longer_said_changes_nothing(folder, text):
    (folder / "ours.po").write_text(text, encoding="utf-8")
    assert said() == ["拔出", "握裹"]


def test_the_manuals_example(folder):
    page = (Path(__file__).parents[2] / "docs" / "languages.md").read_text(encoding="utf-8")
    (folder.parent / "es.po").write_text(re.search(r"```po\n(.*?)```", page, re.S)[1], encoding="utf-8")
    assert "demanda/capacidad de " in call("ANCHOR_STATUS", [*FAILING, "language", "es"])


def test_an_entry_copied_from_a_web_page(folder):
    (folder / "ours.po").write_text('msgid\xa0"Steel\xa0in shear"\nmsgstr\xa0"鋼材剪力"', encoding="utf-8")
    assert load_language("zh-TW").say(ModeTitle.STEEL_SHEAR()) == "鋼材剪力"


def test_a_copy_of_our_own_files_is_accepted(folder):
    for file in (po_files.BUILT_IN / "zh-TW").glob("*.po"):
        (folder / file.name).write_bytes(file.read_bytes())
    ours = [entry for file in folder.iterdir() for entry in polib.pofile(str(file)).translated_entries()]
    assert po_files.office_translations("zh-TW") == {entry.msgid: entry.msgstr for entry in ours}


@pytest.mark.parametrize(
    ("english", "translation", "fault"),
    [
        ("{check} is at {utilization}.", "{check}不足。", "lacks {utilization}, where"),
        ("edge {c}", "邊距 {c.__class__}", "has {c.__class__}, which"),
        ("edge {c}", "邊距 {c[0]}", "has {c[0]}, which"),
        ("edge {c}", "邊距 {c:.1}", "has {c:.1}, which"),
        ("edge {c}", "邊距 {c} {}", "has {}, which"),
        ("edge {c}", "邊距 ｛c｝", "lacks {c}, where"),
        ("edge {c}", "邊距 {c", "has a brace without"),
        ("at most 20% of it", "至多一部分", "lacks the number 20;"),
        ("FAIL: {reason}", "不合格：{reason}", "must start as"),
        ("{items}", "{items}。", "must start as"),
        ("{place}: {message}", "OK {place}: {message}", "must start as"),
        ("OK for this load case alone", "OK僅限此載重", "must start as"),
    ],
)
def test_a_translation_that_would_garble_its_message(folder, english, translation, fault):
    text = refusal_of(folder, f'{PULLOUT}\nmsgid "{english}"\nmsgstr "{translation}"\n')
    assert text.startswith(f", line 6: the translation of '{english}' {fault}")


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ('msgid "Pullout"\nmsgstr "拔出', ", line 2: this line cannot be read"),
        ('msgid "Pullout"\nmsgstr “拔出”', ", line 2: this line cannot be read"),
        ('msgid "Pullout"\nmsgstr "拔"出"', ", line 2: this line cannot be read"),
        ('msgid "Pullout"\nmsgstr "拔\x1b出"', ", line 2: this line cannot be read"),
        ('"拔出"', ", line 1: this line cannot be read"),
        ('msgid "Pullout"\nmsgid "Bond"\nmsgstr "握"', ", line 1: each msgid"),
        ('msgid "Bond"\nmsgstr "握"\nmsgstr "裹"', ", line 3: each msgid"),
        ('msgid "Pullout"', ", line 1: each msgid"),
        (f'{PULLOUT}msgid "Pullout"\nmsgstr "拉出"', ", line 5: the translation of 'Pullout' differs"),
        ("PK\x03\x04", " is damaged"),
    ],
)
def test_a_broken_file_is_named_with_its_line(folder, text, start):
    assert refusal_of(folder, text).startswith(start)


def test_a_file_in_no_languages_folder_is_not_passed_over(folder):
    (folder.parent / "ours.po").write_text(PULLOUT, encoding="utf-8")
    with pytest.raises(Refusal, match=r"ours\.po is not in a language's folder"):
        said()


def test_a_formula_names_a_broken_file_and_english_is_unaffected(folder):
    refusal_of(folder, "broken")
    assert call("ANCHOR_STATUS", [*FAILING, "language", "zh-TW"]).startswith(f"INVALID: {folder / 'ours.po'}, line 1")
    assert call("ANCHOR_STATUS", FAILING).startswith("FAIL: Pullout")


def test_corrections_alone_leave_the_catalog_as_it_is(folder):
    (folder / "ours.po").write_text(PULLOUT, encoding="utf-8")
    assert load_catalog.__wrapped__().fingerprint == load_catalog().fingerprint


def test_lists_and_sentences_are_punctuated_as_chinese_is():
    words = {"One.": "第一句。", "Two.": "ACI 第二句。", "Table 4": "表 4", "{items} and {last}": "{items} 及 {last}"}
    say, one, two = Language("zh-TW", words | {"Edge": "邊距"}).say, Phrase("One."), Phrase("Two.")
    assert say(joined([one, two, one])) == "第一句。ACI 第二句。第一句。"
    assert say(all_of(["sx", "sy", "a, b"])) == "sx、sy 及 a, b"
    assert say(all_of([Phrase("Edge"), Phrase("Edge")])) == "邊距及邊距"
    assert say(joined([joined(["ESR-2713", Phrase("Table 4")]), "D"], "; ")) == "ESR-2713 表 4；D"
    assert Language("es", {"One.": "Uno."}).say(joined([one, one])) == "Uno. Uno."
