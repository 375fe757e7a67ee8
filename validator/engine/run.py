"""What passes between compiled paths and conditions while a rule runs."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

import msgspec

from ..model import Entity, Model
from ..text import NO_TEXT, Text
from .contract import Problem


class Run:
    """One rule's work on one model."""

    __slots__ = ("damaged", "depth", "met_damage", "model", "quiet", "readers", "state", "subject", "subject_reads")

    def __init__(self, model: Model, subject: Any = None) -> None:
        self.model = model
        self.subject = subject
        self.subject_reads = 0
        self.quiet = False
        """Only whether a condition holds is wanted, so no failure need be put into words."""
        self.damaged = model.source.damaged
        self.met_damage = False
        """A path came to an attribute that the reader had to blank."""
        self.depth = 0
        self.state: dict[Any, Any] = {}
        self.readers: dict[str, dict[str, Callable[[Entity], Sequence[Any]]]] = model.memos["readers"]
        """By attribute and then by class."""


class Failure(msgspec.Struct, frozen=True, gc=False):
    expected: Text
    found: Text
    path: str = ""
    at: int | None = None
    """The innermost instance that the path was read from."""
    missing: bool = False
    related: tuple[int, ...] = ()
    problem: Problem | None = None
    """What a named check said."""
    words: Text = NO_TEXT
    """What a message calls the path. `path` itself is the finding's topic, which baselines hold."""
    predicate: Text = NO_TEXT
    """The rest of the sentence after those words, where "is this, but must be that" would read badly."""
    hint: Text = NO_TEXT


Values: TypeAlias = Sequence[Any]
Walk: TypeAlias = Callable[[Any, Run], Values]
"""A compiled path: from one value to those that it leads to. The result is shared, so it is never changed."""

Verdict: TypeAlias = Sequence[Failure] | None
"""None when there was nothing to judge, and empty for a pass."""

Test: TypeAlias = Callable[[Values, Any, Run], Verdict]
"""Judges the values in hand. The second argument is where their path started, and where operands start."""

Screen: TypeAlias = Callable[[Iterable[Any], Run], bool]
"""Takes one value for each subject, as IfcOpenShell gives it. True only if the test would pass every one of them."""

PASS: Sequence[Failure] = ()
FAILED: Sequence[Failure] = (Failure(NO_TEXT, NO_TEXT),)


class Condition(msgspec.Struct, frozen=True):
    test: Test
    describe: Callable[[], Text]
    """What it asks for, in words."""
    screen: Screen | None = None

    def quietly(self, values: Values, holder: Any, run: Run) -> bool | None:
        was, run.quiet = run.quiet, True
        try:
            verdict = self.test(values, holder, run)
        finally:
            run.quiet = was
        return None if verdict is None else not verdict
