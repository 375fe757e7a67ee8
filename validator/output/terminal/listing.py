"""The full listing: every failed rule with its findings, and all that the check worked out."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from ...results import Location, ModelResult, RuleOutcome
from ...text import prose, shortened, width
from ..console import Line, line, padded
from ..summary import RuleGroup, by_rule, not_checked, partly_checked, rule_counts
from .parts import BLANK, FIRST_FEW, STYLES, Parts

LISTED_REASONS = 5


class Listing(Parts):
    def lines(self, result: ModelResult) -> Iterator[Line]:
        words = self.words
        yield from self.opening(result)
        facts = [result.schema, words("count.instances", n=result.instances), shortened(result.exporter, 80)]
        yield line(2, (words.listed([fact for fact in facts if fact]), "dim"))
        yield from self.broken(result)
        yield from self.new_findings(result)
        yield from self.set_aside(result)
        yield from self.unchecked("status.not-checked", not_checked(result))
        yield from self.unchecked("heading.partly", partly_checked(result))
        if result.location:
            yield from self.location(result.location)
        yield from self.conversion(result)
        if self.verbose:
            yield from self.every_rule(result)

    def new_findings(self, result: ModelResult) -> Iterator[Line]:
        groups = by_rule(result, (finding for finding in result.findings if finding.state == "new"))
        notes = [] if self.verbose else [group for group in groups if group.severity == "info"]
        for group in groups[: len(groups) - len(notes)]:
            yield from self.group(result, group)
        if notes:
            yield BLANK
        for group in notes:
            yield line(0, self.severity(group), *self.naming(group))

    def group(self, result: ModelResult, group: RuleGroup) -> Iterator[Line]:
        yield BLANK
        yield line(0, self.severity(group), *self.naming(group))
        yield from self.accounts(result, group, None if self.verbose else FIRST_FEW)
        if not self.verbose and len(group.findings) > FIRST_FEW:
            yield line(2, (self.words("terminal.more", n=len(group.findings) - FIRST_FEW), "dim"))
        if self.verbose and group.rule.why:
            yield line(2, (f"{self.words('why')}:", "green"), prose(group.rule.why.get(self.language)))
        yield from self.advice(group.rule.how_to_fix)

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

    def unchecked(self, heading: str, outcomes: Sequence[RuleOutcome]) -> Iterator[Line]:
        rules: defaultdict[str, list[str]] = defaultdict(list)
        for rule in outcomes:
            part = f" ({self.words('count.unchecked', n=rule.unchecked)})" if rule.status != "not-checked" else ""
            rules[prose(rule.reason.get(self.language))].append(rule.id + part)
        if not rules:
            return
        yield from self.heading(heading)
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
        rows = [row for row in result.conversion if row.count or row.lost or self.verbose]
        if rows:
            yield from self.heading("heading.conversion")
        columns = max((width(row.target) for row in rows), default=0)
        for row in rows:
            lost = self.words("count.lost", n=row.lost) if row.lost else "", STYLES["warning"]
            sources = ", ".join(row.sources), "dim"
            note = f"({row.note.get(self.language)})" if row.note else "", "dim"
            yield line(2, padded(row.target, columns), f"{row.count:>7,}", lost, sources, note, wraps=False)

    def every_rule(self, result: ModelResult) -> Iterator[Line]:
        yield from self.heading("rules")
        labels = {status: self.words(f"status.{status}") for status in rule_counts(result)}
        columns = max(map(width, labels.values()))
        for rule in result.rules:
            label = padded(labels[rule.status], columns), STYLES.get(rule.status, "dim")
            tally = self.words("count.judged", checked=rule.checked, failed=rule.failed) if rule.checked else ""
            yield line(2, label, rule.id, (tally, "dim"))
