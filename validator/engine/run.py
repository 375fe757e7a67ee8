"""What passes between compiled paths and conditions while a rule runs."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias, TypeVar

import msgspec

from ..model import Model
from ..model.rows import Rows as Rows
from ..model.rows import Values as Values
from ..model.rows import cut_up, picked
from ..text import NO_TEXT, Text
from .contract import CannotCheck, Problem

Result = TypeVar("Result")
AT_ONCE = 1024
"""Subjects that are judged together."""
_MOST_VALUES = 200_000
_PARTS = 32
_MANY = object()


class _SubjectWanted(Exception):
    """A path reads `subject`, so it must be walked for one subject at a time."""


class Run:
    """One rule's work on one model."""

    __slots__ = ("_subject", "depth", "met_damage", "model", "quiet", "state", "subject_reads")

    def __init__(self, model: Model) -> None:
        self.model = model
        self._subject: Any = None
        self.subject_reads = 0
        self.quiet = False
        """Only whether a condition holds is wanted, so no failure need be put into words."""
        self.met_damage = False
        """A path came to an attribute that the reader had to blank."""
        self.depth = 0
        self.state: dict[Any, Any] = {}

    def subject(self) -> Any:
        if self._subject is _MANY:
            raise _SubjectWanted
        self.subject_reads += 1
        return self._subject

    def walk(self, walk: "Walk", starts: Values, subjects: Values | None = None) -> Rows:
        """Each start is its own subject, unless others are given."""
        self._subject = _MANY
        try:
            return walk(starts, self)
        except _SubjectWanted:
            rows: list[Values] = []
            for start, self._subject in zip(starts, subjects or starts, strict=True):
                rows += walk([start], self)
            return rows

    def in_batches(
        self, work: Callable[[Values], Result], subjects: Values, size: int | None = None
    ) -> Iterator[tuple[Values, Result | CannotCheck]]:
        """Where a batch meets damage or cannot be checked, smaller ones find the subjects that this concerns.

        So a `CannotCheck`, or `met_damage` as a batch is given, is always about one subject.
        """
        for some in cut_up(subjects, size or AT_ONCE):
            self.met_damage = False
            try:
                result: Result | CannotCheck = work(some)
            except CannotCheck as error:
                result = error
            if len(some) > 1 and (self.met_damage or isinstance(result, CannotCheck)):
                yield from self.in_batches(work, some, max(len(some) // _PARTS, 1))
            else:
                yield some, result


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


Walk: TypeAlias = Callable[[Values, Run], Rows]
"""A compiled path: for each start, the values that it leads to. An instance is a `Ref`, and the file is None."""

Verdict: TypeAlias = Sequence[Failure] | None
"""None when there was nothing to judge, and empty for a pass."""

PASS: Sequence[Failure] = ()
FAILED: Sequence[Failure] = (Failure(NO_TEXT, NO_TEXT),)


class Batch(msgspec.Struct):
    """What a condition judges at once, as columns of one length."""

    run: Run
    rows: Rows
    """The values in hand."""
    holders: Values
    """Where their path started, and where operands start."""
    subjects: Values

    @classmethod
    def of(cls, subjects: Values, run: Run) -> "Batch":
        return cls(run, list(zip(subjects)), subjects, subjects)

    def only(self, places: Sequence[int]) -> "Batch":
        return Batch(self.run, picked(self.rows, places), picked(self.holders, places), picked(self.subjects, places))

    def holding(self, rows: Rows) -> "Batch":
        return Batch(self.run, rows, self.holders, self.subjects)

    def in_parts(self) -> list["Batch"]:
        """Itself, unless its rows are so long that a row for each of their values would fill the memory."""
        count = len(self.rows)
        if count == 1 or sum(map(len, self.rows)) <= _MOST_VALUES:
            return [self]
        return [*self.only(range(count // 2)).in_parts(), *self.only(range(count // 2, count)).in_parts()]

    def one_by_one(self) -> "Batch":
        """With a row for each value."""
        places = [place for place, row in enumerate(self.rows) for _ in row]
        holders, subjects = (list(map(column.__getitem__, places)) for column in (self.holders, self.subjects))
        return Batch(self.run, [(value,) for row in self.rows for value in row], holders, subjects)

    def walk(self, walk: Walk) -> Rows:
        """From the holders."""
        return self.run.walk(walk, self.holders, self.subjects)


Test: TypeAlias = Callable[[Batch], list[Verdict]]
"""Gives a new list, with a verdict for each row."""


class Condition(msgspec.Struct, frozen=True):
    test: Test
    describe: Callable[[], Text]
    """What it asks for, in words."""

    def quietly(self, batch: Batch) -> list[Verdict]:
        run = batch.run
        was, run.quiet = run.quiet, True
        try:
            return self.test(batch)
        finally:
            run.quiet = was

    def holds(self, batch: Batch) -> list[bool]:
        return [verdict is not None and not verdict for verdict in self.quietly(batch)]

    def holds_for(self, model: Model, subjects: Values) -> list[bool | CannotCheck]:
        """Damage does not count here."""
        run, answers = Run(model), list[bool | CannotCheck]()
        for _, result in run.in_batches(lambda some: self.holds(Batch.of(some, run)), subjects):
            answers += [result] if isinstance(result, CannotCheck) else result
        return answers
