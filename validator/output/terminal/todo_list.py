"""The default report: what to do next, in as much detail as fits on a screen."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import IntEnum
from itertools import pairwise

from ...results import ModelResult
from ...text import NO_TEXT, Text, prose, shortened
from ..console import Line, line
from ..fix_command import BLANKS
from ..summary import RuleGroup, not_checked, partly_checked
from ..todo import TodoList, tally
from ..words import Words
from .parts import BLANK, FIRST_FEW, STYLES, Parts

MOST_ROWS = 60
_NAMED = 3
_WAIVERS = 4
_LONGEST_MESSAGE = 200
_AS_ABOVE = Text("As above.", "上と同じです。")


class _Detail(IntEnum):
    HIDDEN = 0
    HEADING = 1
    EXAMPLE = 2
    """Its first finding, and how to fix it."""
    WHOLE = 3


class TodoLines(Parts):
    def __init__(self, words: Words, result: ModelResult, rows: Callable[[Iterable[Line]], int]) -> None:
        super().__init__(words)
        self._result, self._rows, self._todo = result, rows, TodoList(result)
        # Of two neighbours of one severity the first gets its advice first, so the second can point to it.
        self._repeating = {
            group.rule.id
            for above, group in pairwise(self._todo.modelling)
            if above.severity == group.severity and above.rule.how_to_fix == group.rule.how_to_fix != NO_TEXT
        }

    def lines(self, room: int) -> Iterator[Line]:
        head = [*self.opening(self._result), *self.broken(self._result)]
        head += self._modelling(room - self._rows([*head, *self._tail([])]))
        # What room is left goes to examples: first of what the user is asked to waive, then of what the command does.
        shown: list[RuleGroup] = []
        for group in (*self._todo.exporter[:_WAIVERS], *self._todo.fixable[:_NAMED]):
            if self._rows([*head, *self._tail([*shown, group])]) <= room:
                shown.append(group)
        yield from head
        yield from self._tail(shown)

    def _tail(self, with_example: Sequence[RuleGroup]) -> list[Line]:
        return [*self._command(with_example), *self._exporter(with_example), *self._rest()]

    def _section(self, key: str, groups: Sequence[RuleGroup]) -> list[Line]:
        return [BLANK, line(0, (self.words(key), "bold underline"), f"({tally(groups, self.words)})")]

    def _modelling(self, room: int) -> Iterator[Line]:
        groups = self._todo.modelling
        if not groups:
            return
        title = self._section(self._todo.modelling_title, groups)
        details = self._details(groups, room - self._rows([*title, self._more(groups)]))
        yield from title
        for group, detail in zip(groups, details, strict=True):
            yield from self._item(group, detail)
        if hidden := [group for group, detail in zip(groups, details, strict=True) if not detail]:
            yield self._more(hidden)

    def _more(self, groups: Sequence[RuleGroup]) -> Line:
        return line(
            2, (self.words("terminal.more_rules", n=len(groups)), "dim"), (f"({tally(groups, self.words)})", "dim")
        )

    def _details(self, groups: Sequence[RuleGroup], room: int) -> list[_Detail]:
        """Each step takes its rules in turn until one does not fit. Errors fail the model, so they are named first."""
        every = range(len(groups))
        errors = [index for index in every if groups[index].severity == "error"]
        details = [_Detail.HEADING] + [_Detail.HIDDEN] * (len(groups) - 1)
        room -= self._rows(self._item(groups[0], details[0]))
        steps: tuple[tuple[Sequence[int], _Detail], ...] = (
            ([0], _Detail.EXAMPLE),
            (errors, _Detail.HEADING),
            (every[:FIRST_FEW], _Detail.HEADING),
            (errors[:FIRST_FEW], _Detail.EXAMPLE),
            (every[:FIRST_FEW], _Detail.EXAMPLE),
            (every, _Detail.HEADING),
            (errors, _Detail.EXAMPLE),
            (every, _Detail.EXAMPLE),
            (every, _Detail.WHOLE),
        )
        for indexes, detail in steps:
            for index in (index for index in indexes if details[index] < detail):
                now, then = (self._rows(self._item(groups[index], each)) for each in (details[index], detail))
                if then - now > room:
                    break
                details[index], room = detail, room - (then - now)
        return details

    def _item(self, group: RuleGroup, detail: _Detail) -> list[Line]:
        return [each._replace(indent=each.indent + 2) for each in self._account(group, detail)]

    def _account(self, group: RuleGroup, detail: _Detail) -> Iterator[Line]:
        if detail:
            yield line(0, self.severity(group), *self.naming(group))
        if detail == _Detail.EXAMPLE:
            yield from self._example(group, group.findings[0].message, _LONGEST_MESSAGE)
        elif detail == _Detail.WHOLE:
            yield from self.accounts(self._result, group, FIRST_FEW)
        if detail >= _Detail.EXAMPLE:
            yield from self.advice(_AS_ABOVE if group.rule.id in self._repeating else self._todo.advice(group))

    def _example(self, group: RuleGroup, message: Text, longest: int) -> Iterator[Line]:
        first = group.findings[0]
        yield from self.element(self._result, first, group)
        if (said := message.get(self.language)).rstrip(".。") != group.heading(self.language):
            yield line(4, shortened(said, longest))
        if first.note:
            yield line(4, (shortened(prose(first.note.get(self.language)), _LONGEST_MESSAGE), "dim"))

    def _command(self, with_example: Sequence[RuleGroup]) -> Iterator[Line]:
        command, groups, words = self._todo.command, self._todo.fixable, self.words
        if command is None:
            return
        yield from self._section(self._todo.command_title, groups)
        for group in groups[:_NAMED]:
            yield from self._named(group, with_example)
        if groups[_NAMED:]:
            yield self._more(groups[_NAMED:])
        said = [self._todo.message(group) for group in with_example]
        for text in (text for text in self._todo.grounds() if text not in said):
            yield line(2, shortened(text.get(self.language), 2 * _LONGEST_MESSAGE))
        yield line(2, (command.text, "bold cyan"), wraps=False)
        for flag in command.blanks:
            yield line(4, words("todo.blank", blank=BLANKS[flag], value=words(f"blank.{flag[2:]}")))

    def _named(self, group: RuleGroup, with_example: Sequence[RuleGroup]) -> Iterator[Line]:
        yield line(2, self.severity(group), *self.naming(group))
        if any(group is each for each in with_example):
            example = self._example(group, self._todo.message(group), 2 * _LONGEST_MESSAGE)
            yield from (each._replace(indent=each.indent + 2) for each in example)

    def _exporter(self, with_example: Sequence[RuleGroup]) -> Iterator[Line]:
        groups, words = self._todo.exporter, self.words
        if not groups:
            return
        yield from self._section("todo.exporter", groups)
        waivers = self._todo.waivers()[:_WAIVERS]
        waived = [waiver.group for waiver in waivers]
        named = [each for each in groups[:_WAIVERS] if not waivers or any(each is other for other in with_example)]
        for group in named:
            yield from self._named(group, with_example)
        if waivers:
            sentence, entries = self._todo.waiver_text(waivers, words)
            yield line(2, sentence)
            yield from (line(0, (entry, "cyan"), wraps=False) for entry in entries)
        told = {group.rule.id for group in (*named, *waived)}
        if others := [group for group in groups if group.rule.id not in told]:
            yield self._more(others)

    def _rest(self) -> Iterator[Line]:
        result, words = self._result, self.words
        rows = [*self._unchecked(), *self._facts()]
        if self._todo.notes:
            rows.append(line(0, words("todo.notes", n=sum(len(group.findings) for group in self._todo.notes))))
        if result.findings or not_checked(result) or partly_checked(result):
            rows.append(line(0, (words("todo.see_all"), "dim")))
        yield from [BLANK, *rows] if rows else ()

    def _unchecked(self) -> Iterator[Line]:
        for key, rules in (("todo.unchecked", not_checked), ("todo.partly", partly_checked)):
            if found := rules(self._result):
                reason = shortened(prose(found[0].reason.get(self.language)), _LONGEST_MESSAGE // 2)
                example = self.words("todo.example", rule=found[0].id, reason=reason, n=len(found))
                yield line(0, (self.words(key, n=len(found)), "yellow"), (example, "dim"))

    def _facts(self) -> Iterator[Line]:
        words, location = self.words, self._result.location
        if location:
            latitude, longitude = location.centre or (location.latitude, location.longitude)
            place = words("location.latlon", lat=f"{latitude:.6f}", lon=f"{longitude:.6f}")
            outside = "" if location.inside_zone else words("location.outside")
            yield line(0, f"{words('heading.location')}: {place} ({location.crs})", (outside, STYLES["error"]))
        if lost := [f"{row.target} {row.lost:,}" for row in self._result.conversion if row.lost]:
            yield line(0, (words("todo.lost", classes=words.listed(lost)), "yellow"))
