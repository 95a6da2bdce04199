"""The languages, and their names as people type them."""

import re
import unicodedata

from anchorsheet.engine.errors import Refusal
from anchorsheet.messages.inputs import LanguageText

LANGUAGES = ("en", "zh-TW", "es")
# In lower case, with no accents, spaces or punctuation.
_NAMES = {
    "en": "en eng english ingles 英文 英語",
    "zh-TW": "zhtw zhhant zhhanttw cht taiwan traditionalchinese chinesetraditional chinesetaiwan chinotradicional "
    "繁體中文 繁体中文 正體中文 繁體 正體 繁中 中文繁體 中文台灣 中文臺灣 台灣 臺灣",
    "es": "es spa esp espanol spanish castellano 西班牙文 西班牙語",
}
_TAGS = {name: tag for tag, names in _NAMES.items() for name in names.split()}
# Every region shares our English and our Spanish.
_REGIONAL = r"(en|es)[-_ ](?:[a-z]{2}|\d{3})|(english|spanish|espanol) ?\(.*\)"
_CHINESE = r"^zh|chin[eo]|mandarin|中文|简|簡"


def read_language(typed: str) -> str:
    """Return the tag for such as `zh_TW`, `ZH-tw`, `繁體中文`, `español` or `es_MX.UTF-8`.

    Any other language is refused.
    """
    if typed in LANGUAGES:
        return typed
    letters = unicodedata.normalize("NFKD", typed).casefold()
    name = "".join(letter for letter in letters if not unicodedata.combining(letter)).strip()
    name = re.sub(r"\.utf-?8$", "", name)
    regional = re.fullmatch(_REGIONAL, name)
    if regional:
        name = regional[1] or regional[2]
    tag = _TAGS.get(re.sub(r"[\W_]", "", name))
    if tag:
        return tag
    code = LanguageText.OTHER_CHINESE if re.search(_CHINESE, name) else LanguageText.UNKNOWN
    raise Refusal(code(typed=typed[:60]))
