"""Faults in an office's own file of translations. They are in English, since the language cannot be loaded."""

from anchorsheet.messages.message import Code


class TranslationFault(Code):
    """Why a translation cannot be loaded."""

    AT_LINE = "{file}, line {line}: {problem}"
    OF_ENTRY = "the translation of '{english}' {fault}"
    UNREADABLE = "{file} cannot be read: {reason}"
    DAMAGED = "{file} is damaged, or is not a text file; save it again as UTF-8 text"
    MISPLACED = "{file} is not in a language's folder; move it into a folder there that is named zh-TW or es"
    BAD_LINE = (
        'this line cannot be read. Write msgid "the English" and, on the next line, msgstr "the translation", '
        'in straight quotation marks, with \\" for a quotation mark inside the text.'
    )
    OUT_OF_ORDER = "each msgid must be followed by one msgstr; add the line that is missing, or remove the extra one"
    TWICE = "differs from the one in {other}, line {line}; remove one of them"
    LACKS_VALUE = "lacks {placeholder}, where a value is filled in; put it back as it is in the English"
    UNKNOWN_VALUE = "has {placeholder}, which the English does not; write what is in braces as it is in the English"
    LONE_BRACE = "has a brace without its partner; write what is in braces as it is in the English"
    LACKS_NUMBER = "lacks the number {number}; write each number as it is in the English"
    VERDICT = "must start as the English does: formulas look for OK, FAIL: and INVALID: at the start of a status"
