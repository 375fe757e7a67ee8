"""From files, folders and globs to models. Windows shells expand no globs, so we do."""

import glob
import os
import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path

SUFFIXES = (".ifc", ".ifczip")
_GLOB_PIECE = re.compile(r"\*\*/|\*\*|\*|\?|[^*?]+")
_GLOB_MEANINGS = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}


def is_pattern(argument: str) -> bool:
    return any(sign in argument for sign in "*?[") and not os.path.lexists(argument)


def models_in(argument: str) -> list[str]:
    """A name that is neither a folder nor a glob stands for itself, whatever its extension, and even if missing."""
    if os.path.isdir(argument):  # noqa: PTH112 - Path.is_dir raises on a name that is too long.
        return list(_below(argument))
    if not is_pattern(argument):
        return [argument]
    # Brackets are far more often part of a name, as in `[最新]案`, than a choice of characters.
    return _matching(argument.replace("[", "[[]")) or ("[" in argument and _matching(argument)) or []


def _matching(pattern: str) -> list[str]:
    any_case = re.sub(r"\.ifc(zip)?$", lambda end: re.sub(r"\w", _either_case, end[0]), pattern, flags=re.IGNORECASE)
    matches = sorted(glob.glob(any_case, recursive=True))  # noqa: PTH207 - Path.glob takes no absolute pattern.
    return [
        model for match in matches for model in (_below(match) if Path(match).is_dir() else [match]) if _is_model(model)
    ]


def glob_matches(pattern: str, relative_path: str) -> bool:
    """As in .gitignore: with no slash it matches at any depth, and a folder stands for all in it. Case is ignored."""
    return _compiled(pattern).fullmatch(unicodedata.normalize("NFC", relative_path)) is not None


def _either_case(letter: re.Match[str]) -> str:
    return f"[{letter[0].lower()}{letter[0].upper()}]"


def _is_model(path: str) -> bool:
    return path.lower().endswith(SUFFIXES) and not Path(path).name.startswith("._")


def _below(folder: str) -> Iterator[str]:
    refused: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=refused.append):
        folders[:] = sorted(name for name in folders if not name.startswith(".") and name != "__MACOSX")
        yield from (str(Path(parent, name)) for name in sorted(files) if _is_model(name))
    # A folder that cannot be listed may hold models, so it is reported as unreadable.
    yield from (str(error.filename) for error in refused)


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    pattern = unicodedata.normalize("NFC", pattern.replace("\\", "/")).rstrip("/")
    anywhere = "" if "/" in pattern else _GLOB_MEANINGS["**/"]
    pieces = _GLOB_PIECE.findall(re.sub(r"\*{3,}", "**", pattern.removeprefix("./").lstrip("/")))
    body = "".join(_GLOB_MEANINGS.get(piece) or re.escape(piece) for piece in pieces)
    return re.compile(f"{anywhere}{body}(?:/.*)?", re.IGNORECASE | re.DOTALL)
