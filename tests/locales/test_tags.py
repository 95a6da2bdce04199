"""A language is read as people type it, and never guessed."""

import pytest

from anchorsheet import Refusal
from anchorsheet.locales.language import read_language
from anchorsheet.messages.inputs import LanguageText

TYPED = {
    "en": ["en", "EN", "English", "en_US.UTF-8", "en-GB", "英文"],
    "zh-TW": ["zh-TW", "zh_TW", "ZH-tw", " zh tw ", "ｚｈ－ＴＷ", "zh-Hant", "繁體中文", "中文（台灣）", "zh_TW.utf8"],
    "es": ["es", "ES", "español", "Espan\u0303ol", "espanol", "Spanish", "es-MX", "es_419", "Español (México)"],
}


@pytest.mark.parametrize(("tag", "typed"), [(tag, each) for tag, typed in TYPED.items() for each in typed])
def test_a_language_as_people_type_it(tag, typed):
    assert read_language(typed) == tag


@pytest.mark.parametrize("typed", ["zh-CN", "zh", "zh-Hans", "zh-HK", "中文", "简体中文", "Chinese"])
def test_other_chinese_is_not_taken_for_taiwans(typed):
    with pytest.raises(Refusal) as caught:
        read_language(typed)
    assert caught.value.holds(LanguageText.OTHER_CHINESE)


@pytest.mark.parametrize("typed", ["fr", "", "est", "EN 1992-4", "../es2"])
def test_any_other_language_is_refused_with_the_choices(typed):
    with pytest.raises(Refusal, match=r"Give en, zh-TW .* or es"):
        read_language(typed)
