"""The report in the terminal."""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TextIO

from ..results import Finding, Location, ModelResult
from ..text import Language, prose, shortened
from .console import Line, Span, line, padded, width, write_lines
from .summary import RuleGroup, by_rule, counts_in_words, finding_counts, line_of, pack_title, rule_counts, standing
from .words import Words

FIRST_FEW = 3
BRIEF_RULES = 8
LISTED_REASONS = 5
SLOWEST_RULES = 10
BLANK = Line()

_STYLES = {
    "pass": "bold green",
    "fail": "bold red",
    "unreadable": "bold magenta",
    "incomplete": "bold magenta",
    "error": "bold red",
    "warning": "bold yellow",
    "info": "bold blue",
}


def print_results(
    results: Sequence[ModelResult],
    language: Language,
    *,
    stream: TextIO | None = None,
    brief: bool = False,
    verbose: bool = False,
    timings: bool = False,
) -> None:
    """`brief` gives a line for each failed rule. `verbose` lists every finding and every rule."""
    write_lines(_Report(Words(language), brief, verbose, timings).lines(results), stream or sys.stdout)


class _Report:
    def __init__(self, words: Words, brief: bool, verbose: bool, timings: bool) -> None:
        self.words, self.language = words, words.language
        self.brief, self.verbose, self.timings = brief and not verbose, verbose, timings

    def lines(self, results: Sequence[ModelResult]) -> Iterator[Line]:
        for index, result in enumerate(results):
            if index and not self.brief:
                yield BLANK
            if standing(result) == "unreadable":
                yield line(0, self.badge(result), self.unreadable(result), wraps=False)
                continue
            yield from self.in_brief(result) if self.brief else self.in_full(result)
            if self.timings:
                yield from self.times(result)
            # A long report scrolls its verdict away.
            if len(results) == 1 and result.findings and not self.brief:
                yield BLANK
                yield self.verdict(result)
        if len(results) > 1:
            yield from self.summary(results)

    def badge(self, result: ModelResult) -> Span:
        return self.words(f"badge.{standing(result)}"), _STYLES[standing(result)]

    def unreadable(self, result: ModelResult) -> str:
        reason = prose(result.reason.get(self.language))
        return reason if result.path in reason else f"{result.path}: {reason}"

    def verdict(self, result: ModelResult) -> Line:
        counts = counts_in_words(finding_counts(result), self.words)
        return line(0, self.badge(result), (result.path, "bold"), f"[{result.pack}]", counts, wraps=False)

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

    def in_full(self, result: ModelResult) -> Iterator[Line]:
        words = self.words
        sentence = words(f"verdict.{standing(result)}", file=result.path, pack=pack_title(result, self.language))
        yield line(0, self.badge(result), (sentence, "bold"), wraps=False)
        yield line(2, counts_in_words(finding_counts(result), words))
        statuses = [words(f"count.{status}", n=n) for status, n in rule_counts(result).items()]
        yield line(2, f"{words('rules')}: {words.listed(statuses)}")
        facts = [result.schema, words("count.instances", n=result.instances), shortened(result.exporter, 80)]
        yield line(2, (words.listed([fact for fact in facts if fact]), "dim"))
        yield from self.broken(result)
        yield from self.new_findings(result)
        yield from self.set_aside(result)
        yield from self.unchecked(result)
        if result.location:
            yield from self.location(result.location)
        yield from self.conversion(result)
        if self.verbose:
            yield from self.every_rule(result)

    def heading(self, key: str) -> Iterator[Line]:
        yield BLANK
        yield line(0, (self.words(key), "bold"))

    def broken(self, result: ModelResult) -> Iterator[Line]:
        if result.broken:
            yield line(2, (self.words("broken.heading", n=len(result.broken)), _STYLES["incomplete"]))
        for rule in result.broken:
            yield line(4, (rule.id, "magenta"), prose(rule.reason.get(self.language)))

    def severity(self, group: RuleGroup) -> Span:
        return self.words(f"severity.{group.severity}"), _STYLES[group.severity]

    def new_findings(self, result: ModelResult) -> Iterator[Line]:
        groups = by_rule(result, (finding for finding in result.findings if finding.state == "new"))
        notes = [] if self.verbose else [group for group in groups if group.severity == "info"]
        for group in groups[: len(groups) - len(notes)]:
            yield from self.group(result, group)
        if notes:
            yield BLANK
        for group in notes:
            yield line(0, self.severity(group), *self.naming(group))

    def naming(self, group: RuleGroup) -> tuple[str | Span, ...]:
        severities = Counter(finding.severity for finding in group.findings)
        if len(severities) == 1:
            count = self.words("count.findings", n=len(group.findings))
        else:
            count = self.words.listed([self.words(f"count.{severity}", n=n) for severity, n in severities.items()])
        return group.rule.id, (group.title(self.language), "bold"), (f"({count})", "dim")

    def group(self, result: ModelResult, group: RuleGroup) -> Iterator[Line]:
        yield BLANK
        yield line(0, self.severity(group), *self.naming(group))
        shown = group.findings if self.verbose else group.findings[:FIRST_FEW]
        # Elements with the same fault share one account of it.
        for (message, *_), run in groupby(shown, lambda f: (f.message, f.expected, f.found, f.note)):
            for finding in run:
                yield from self.element(result, finding, group)
            yield line(4, self.clipped(message.get(self.language)))
            for side in self.words.comparison(finding):
                yield line(4, self.clipped(side))
            if finding.note:
                yield line(4, (prose(finding.note.get(self.language)), "dim"))
        if len(shown) < len(group.findings):
            yield line(2, (self.words("terminal.more", n=len(group.findings) - len(shown)), "dim"))
        if self.verbose and group.rule.why:
            yield line(2, (f"{self.words('why')}:", "green"), prose(group.rule.why.get(self.language)))
        if group.rule.how_to_fix:
            yield line(2, (f"{self.words('how_to_fix')}:", "green"), prose(group.rule.how_to_fix.get(self.language)))

    def clipped(self, text: str) -> str:
        return text if self.verbose else shortened(text, 600)

    def place(self, result: ModelResult, finding: Finding) -> str:
        number = line_of(finding)
        return f"{result.path}:{number}" if number else result.path

    def element(self, result: ModelResult, finding: Finding, group: RuleGroup) -> Iterator[Line]:
        words, entity = self.words, finding.entity
        owned = entity and not entity.guid and finding.related and finding.related[0].guid
        yield line(
            2,
            (self.place(result, finding), "cyan"),
            words.entity(entity) if entity else "",
            (f"[{shortened(entity.storey, 40)}]" if entity and entity.storey else "", "dim"),
            (words("terminal.of", element=words.entity(finding.related[0])) if owned else "", "dim"),
            finding.station.label.get(self.language) if finding.station else "",
            (f"> {words.entity(finding.detail)}" if finding.detail else "", "dim"),
            (words("times", n=finding.count) if finding.count > 1 else "", "dim"),
            (words(f"severity.{finding.severity}") if finding.severity != group.severity else "", "dim"),
            (entity.guid or "" if entity and self.verbose else "", "dim"),
            wraps=False,
        )

    def set_aside(self, result: ModelResult) -> Iterator[Line]:
        """Findings that do not count towards the verdict, and those that are gone."""
        for state in ("waived", "known"):
            groups = by_rule(result, (finding for finding in result.findings if finding.state == state))
            if groups:
                yield from self.heading(f"heading.{state}")
            for group in groups:
                if self.verbose:
                    yield from self.group(result, group)
                    continue
                yield line(2, *self.naming(group))
                reasons = dict.fromkeys(f.note for f in group.findings if f.note and state == "waived")
                for reason in list(reasons)[:FIRST_FEW]:
                    yield line(4, (prose(reason.get(self.language)), "dim"))
        mended: Counter[str] = Counter()
        for entry in result.mended or ():
            mended[entry.rule] += entry.count
        if mended:
            yield from self.heading("heading.mended")
        for rule, count in mended.items():
            yield line(2, (rule, "green"), (f"({self.words('count.findings', n=count)})", "dim"))

    def unchecked(self, result: ModelResult) -> Iterator[Line]:
        rules: defaultdict[str, list[str]] = defaultdict(list)
        for rule in result.rules:
            if not rule.broken and (rule.status == "not-checked" or rule.unchecked):
                part = f" ({self.words('count.unchecked', n=rule.unchecked)})" if rule.unchecked else ""
                rules[prose(rule.reason.get(self.language))].append(rule.id + part)
        if not rules:
            return
        yield from self.heading("status.not-checked")
        reasons = list(rules.items())
        for reason, ids in reasons if self.verbose else reasons[:LISTED_REASONS]:
            named = ids if self.verbose else ids[:FIRST_FEW]
            more = f"(+{len(ids) - len(named):,})" if len(named) < len(ids) else ""
            yield line(2, ", ".join(named), (more, "dim"))
            if reason:
                yield line(4, (reason, "dim"))
        if not self.verbose and (rest := sum(len(ids) for _, ids in reasons[LISTED_REASONS:])):
            yield line(2, (self.words("terminal.more", n=rest), "dim"))

    def location(self, location: Location) -> Iterator[Line]:
        words = self.words
        yield from self.heading("heading.location")
        places = [("location.origin", (location.latitude, location.longitude)), ("location.centre", location.centre)]
        for key, place in places:
            if place:
                yield line(2, f"{words(key)}:", words("location.latlon", lat=f"{place[0]:.6f}", lon=f"{place[1]:.6f}"))
        zone = (words("location.inside"), "") if location.inside_zone else (words("location.outside"), "bold red")
        yield line(2, location.crs, location.crs_name.get(self.language), zone)

    def conversion(self, result: ModelResult) -> Iterator[Line]:
        rows = [row for row in result.conversion if row.count or self.verbose]
        if rows:
            yield from self.heading("heading.conversion")
        columns = max((width(row.target) for row in rows), default=0)
        for row in rows:
            yield line(2, padded(row.target, columns), f"{row.count:>7,}", (", ".join(row.sources), "dim"), wraps=False)

    def every_rule(self, result: ModelResult) -> Iterator[Line]:
        yield from self.heading("rules")
        labels = {status: self.words(f"status.{status}") for status in rule_counts(result)}
        columns = max(map(width, labels.values()))
        for rule in result.rules:
            label = padded(labels[rule.status], columns), _STYLES.get(rule.status, "dim")
            tally = self.words("count.judged", checked=rule.checked, failed=rule.failed) if rule.checked else ""
            yield line(2, label, rule.id, (tally, "dim"))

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
        parts = [self.words(f"models.{key}", n=standings[key]) for key in sorted(standings, key=list(_STYLES).index)]
        yield line(0, (f"{self.words('count.models', n=len(results))}: {self.words.listed(parts)}", "bold"))
