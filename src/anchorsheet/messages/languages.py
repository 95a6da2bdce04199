"""Asking for a language, and the files of its translations."""

from anchorsheet.messages.message import Code


class LanguageText(Code):
    UNKNOWN = "'{typed}' is not one of the languages. Give en, zh-TW (Traditional Chinese) or es (Spanish)."
    OTHER_CHINESE = (
        "'{typed}' is not one of the languages. The only Chinese is Traditional Chinese as written in Taiwan; "
        "give zh-TW for that."
    )
