"""One kind of fix. Each file in `fixes/` has one, named FIX, and `catalogue` lists them."""

from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import Any, NamedTuple

from ..text import Text
from .editor import Editor


class Stage(IntEnum):
    """The file is read again after a stage that changes it, so each can rely on those before."""

    TEXT = 0
    READING = 1
    MODEL = 2


class Fix(NamedTuple):
    name: str
    summary: Text
    """With `{}` for how often it was made."""
    answers: tuple[str, ...]
    """The ids of the rules whose findings it removes, or globs."""
    find: Callable[[Editor], Iterable[Any]]
    """What may need it."""
    apply: Callable[[Editor, Any], None]
    """Fixes one of those, or leaves it. If it raises `UnsafeError`, what it did to that one is undone."""
    stage: Stage = Stage.MODEL
    flag: str = "--auto"
    """The flag that asks for it, or one with which `--auto` combines."""
