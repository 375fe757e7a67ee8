"""The report in the terminal: a to-do list, the full listing, or a line for each rule."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, TextIO

from ...results import ModelResult
from ...text import Language, prose, shortened
from ..console import Line, line, row_counter, write_lines
from ..summary import by_rule, standing
from ..words import Words
from .listing import Listing
from .parts import BLANK, STYLES, Parts
from .todo_list import MOST_ROWS, TodoLines

BRIEF_RULES = 8
BRIEF_NOTICES = 10
SLOWEST_RULES = 10

Form = Literal["todo", "brief", "full", "verbose"]


def print_results(
    results: Sequence[ModelResult],
    language: Language,
    *,
    stream: TextIO | None = None,
    brief: bool = False,
    verbose: bool = False,
    timings: bool = False,
    full: bool = False,
) -> None:
    """A to-do list, or else: `brief`, a line for each failed rule; `full`, its first findings; `verbose`, all."""
    form: Form = "verbose" if verbose else "full" if full else "brief" if brief else "todo"
    stream = stream or sys.stdout
    write_lines(_Report(Words(language), form, timings, stream).lines(results), stream)


class _Report(Parts):
    def __init__(self, words: Words, form: Form, timings: bool, stream: TextIO) -> None:
        super().__init__(words, form == "verbose")
        self.form, self.brief, self.timings, self.stream = form, form == "brief", timings, stream

    def lines(self, results: Sequence[ModelResult]) -> Iterator[Line]:
        notices = list(self.notices(results))
        for index, result in enumerate(results):
            if index and not self.brief:
                yield BLANK
            if standing(result) == "unreadable":
                yield line(0, self.badge(result), self.unreadable(result), wraps=False)
                continue
            # A long report scrolls its verdict away.
            repeats = len(results) == 1 and (result.findings or notices) and not self.brief
            ending = [*notices, BLANK, self.verdict(result)] if repeats else []
            yield from self.body(result, ending)
            if self.timings:
                yield from self.times(result)
            if ending:
                yield from ending
                return
        yield from notices
        if len(results) > 1:
            yield from self.summary(results)

    def body(self, result: ModelResult, ending: list[Line]) -> Iterator[Line]:
        if self.form == "todo":
            rows = row_counter(self.stream)
            # Every notice is shown, and many of them must not crowd out the list.
            return TodoLines(self.words, result, rows).lines(MOST_ROWS - min(rows(ending), MOST_ROWS // 4))
        return self.in_brief(result) if self.brief else Listing(self.words, self.verbose).lines(result)

    def unreadable(self, result: ModelResult) -> str:
        reason = prose(result.reason.get(self.language))
        return reason if result.path in reason else f"{result.path}: {reason}"

    def in_brief(self, result: ModelResult) -> Iterator[Line]:
        yield self.verdict(result)
        yield from self.broken(result)
        groups = by_rule(result, (f for f in result.findings if f.state == "new" and f.severity != "info"))
        for group in groups[:BRIEF_RULES]:
            first, others = group.findings[0], len(group.findings) - 1
            yield line(
                2,
                (self.place(result, first), "cyan"),
                self.severity(group),
                group.rule.id,
                self.words.entity(first.entity) if first.entity else "",
                shortened(first.message.get(self.language), 160),
                (f"(+{others:,})" if others else "", "dim"),
                wraps=False,
            )
        if len(groups) > BRIEF_RULES:
            yield line(2, (self.words("terminal.more_rules", n=len(groups) - BRIEF_RULES), "dim"))

    def notices(self, results: Sequence[ModelResult]) -> Iterator[Line]:
        notices = list(dict.fromkeys(notice for result in results for notice in result.notices))
        if notices and not self.brief:
            yield from self.heading("heading.notices")
        shown = sorted(notices, key=lambda notice: notice.idle)[: BRIEF_NOTICES if self.brief else None]
        for notice in shown:
            label = self.words("severity.warning"), STYLES["warning"]
            yield line(
                2, label, ": ".join(filter(None, (notice.place, notice.rule, notice.message.get(self.language))))
            )
        if len(shown) < len(notices):
            yield line(2, (self.words("terminal.more", n=len(notices) - len(shown)), "dim"))

    def times(self, result: ModelResult) -> Iterator[Line]:
        stages = [entry for entry in result.timings if not entry[0].startswith("rule:")]
        rules = sorted((entry for entry in result.timings if entry[0].startswith("rule:")), key=lambda e: -e[1])
        for key, entries in (("heading.stages", stages), ("heading.slowest", rules[:SLOWEST_RULES])):
            if entries:
                yield from self.heading(key)
            for name, seconds in entries:
                yield line(2, f"{seconds:8.3f} s", name.removeprefix("rule:"))

    def summary(self, results: Sequence[ModelResult]) -> Iterator[Line]:
        if not self.brief:
            yield from self.heading("heading.summary")
            for result in results:
                readable = standing(result) != "unreadable"
                yield (self.verdict(result) if readable else line(0, self.badge(result), result.path))._replace(
                    indent=2
                )
        standings = Counter(standing(result) for result in results)
        parts = [self.words(f"models.{key}", n=standings[key]) for key in sorted(standings, key=list(STYLES).index)]
        yield line(0, (f"{self.words('count.models', n=len(results))}: {self.words.listed(parts)}", "bold"))
