"""Text that a user pastes: a command for any shell, and waivers for the config file."""

import json
import os
import re
import shlex
from collections.abc import Iterable
from pathlib import Path

# PowerShell makes a list of words with a comma between them, so a comma is not among these.
_BARE = re.compile(r"[\w./:+-]+")
# What bash, cmd or PowerShell still acts on between double quotes.
_LIVE_IN_QUOTES = re.compile(r'["$`\\!“”„]|%.*%')
_WAIVERS_KEY = re.compile(r"^waivers:.*\n(?:\s*#.*\n|\s*\n)*(?:( *)-)?", re.MULTILINE)


def command_line(words: Iterable[str]) -> str:
    return " ".join(map(quoted, words))


def quoted(word: str) -> str:
    """As bash, cmd and PowerShell all read it. Where no such form exists, for the shell that is in use."""
    if _BARE.fullmatch(word):
        return word
    if not _LIVE_IN_QUOTES.search(word):
        return f'"{word}"'
    if not _on_windows():
        return shlex.quote(word)
    if "PROMPT" in os.environ:  # Only cmd sets it. A quote beside each % keeps it from naming a variable.
        return '"' + word.replace('"', '""').replace("%", '"%"') + '"'
    return "'" + re.sub("['‘’‚‛]", r"\g<0>\g<0>", word) + "'"


def as_argument(path: str) -> str:
    """Windows takes forward slashes too, and no shell takes them for escapes."""
    path = path.replace("\\", "/") if _on_windows() else path
    return f"./{path}" if path.startswith("-") else path


def waiver_entry(rule: str, guids: Iterable[str], reason: str) -> str:
    """One line of YAML, of which JSON's strings and lists are a part."""
    name = rule if re.fullmatch(r"[A-Za-z]\w*\.[\w.-]+", rule) else json.dumps(rule, ensure_ascii=False)
    only = f", guid: {json.dumps(listed)}" if (listed := list(guids)) else ""
    return f"- {{rule: {name}{only}, reason: {json.dumps(reason, ensure_ascii=False)}}}"


def indent_of_waivers(config: str) -> int | None:
    """How far the entries under a config file's `waivers:` are indented. None if it has no such key."""
    try:
        match = _WAIVERS_KEY.search(Path(config).read_text(encoding="utf-8-sig", errors="replace") + "\n")
    except OSError:
        return None
    return None if match is None else 2 if match[1] is None else len(match[1])


def _on_windows() -> bool:
    return os.name == "nt"
