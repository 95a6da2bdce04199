"""Lists and runs of sentences, punctuated as Chinese is."""

from collections.abc import Sequence

from anchorsheet.notation.patterns import deferred

_MARKS = {"; ": "；", ": ": "：", ". ": "。"}
_ENDS_A_CLAUSE = deferred(r"[，。；：]")
_WIDE = deferred(r"[\u3000-\u9fff\uff00-\uffef]")
_WIDE_MARK = deferred(r"[\u3000-\u303f\uff01-\uff0f\uff1a-\uff1f]")
# An item with more Chinese characters than this is a clause, and no name in a list.
_LONGEST_NAME = 12


def join_in_chinese(separator: str, items: Sequence[str]) -> str:
    """Join items with the Chinese mark that stands for an English separator."""
    if separator == ", ":
        are_clauses = any(_ENDS_A_CLAUSE.search(item) or len(_WIDE.findall(item)) > _LONGEST_NAME for item in items)
        mark = "，" if are_clauses else "、"
        return mark.join(items)
    if separator != " ":
        return _MARKS.get(separator, separator).join(items)
    text = ""
    for item in items:
        if _needs_a_space(text[-1:], item[:1]):
            text += " "
        text += item
    return text


def _needs_a_space(before: str, after: str) -> bool:
    """Whether two characters need a space: not beside a full-width mark, nor between two Chinese characters."""
    if not (before and after) or _WIDE_MARK.match(before) or _WIDE_MARK.match(after):
        return False
    return not (_WIDE.match(before) and _WIDE.match(after))
