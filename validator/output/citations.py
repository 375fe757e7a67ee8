"""A rule's `source` in both languages. It is names, numbers, and the few words below."""

import re

from ..text import Text, verbatim

_WORDS = {
    r"MLIT Notice No\. (\d+) of (\d+)": r"\2 年国土交通省告示第 \1 号",
    r"\b[Tt]ables? ": "表 ",
    r"\bfigures? ": "図 ",
    r"\brows? ": "行 ",
    r"\bnotes? ": "注 ",
    r"\bchapters? (\d+(?:(?:, | and )\d+)*)": r"第 \1 章",
    r"\bparameter ": "パラメーター ",
    r"\bthe slides\b": "スライド",
    r" to ": "〜",
    r",? and |, ": "、",
    r"^Derived from ([^;]*)": r"\1 から導出",
}
_OTHER_WORD = re.compile(r"(?<![\w.-])[a-z]+(?![\w-])")


def citation(source: str) -> Text:
    """One with any other English word stays as it is written."""
    japanese = source
    for english, words in _WORDS.items():
        japanese = re.sub(english, words, japanese)
    return verbatim(source) if _OTHER_WORD.search(japanese) else Text(source, japanese)
