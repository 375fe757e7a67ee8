"""Finds English in what should be Japanese."""

import re

# What a user typed or would type: code, quoted values, paths, flags and commands.
_NOT_PROSE = re.compile(
    r"`[^`]*`|「[^」]*」|'[^']*'|\{[^}]*\}|ifccheck(?: \[check\]| [a-z-]+\b)?|--?[a-z][\w-]*(?:[ =][a-z0-9.]+\b)?"
    r"|[\w:-]*[/\\.][\w/\\.:-]*\w",
    re.ASCII,
)
_SENTENCE = re.compile(
    r"\b(?:[A-Za-z][a-z]*|[A-Z]+) [a-z]{2,}\b|\b(?:the|is|not|must|usage|options|of|or|and)\b", re.ASCII
)


def english_in(text):
    """The lines that hold two English words in a row, or one that only a sentence has."""
    return [line for line in text.splitlines() if _SENTENCE.search(_NOT_PROSE.sub("…", line))]
