"""The lines that each form of the terminal report is made of."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from ...results import Finding, ModelResult
from ...text import Text, prose, shortened
from ..console import Line, Span, line
from ..summary import RuleGroup, counts_in_words, finding_counts, line_of, owner_of, pack_title, rule_counts, standing
from ..words import Words

FIRST_FEW = 3
BLANK = Line()
STYLES = {
    "pass": "bold green",
    "fail": "bold red",
    "unreadable": "bold magenta",
    "incomplete": "bold magenta",
    "error": "bold red",
    "warning": "bold yellow",
    "info": "bold blue",
}


class Parts:
    def __init__(self, words: Words, verbose: bool = False) -> None:
        self.words, self.language, self.verbose = words, words.language, verbose

    def badge(self, result: ModelResult) -> Span:
        return self.words(f"badge.{standing(result)}"), STYLES[standing(result)]

    def verdict(self, result: ModelResult) -> Line:
        counts = counts_in_words(finding_counts(result), self.words)
        return line(0, self.badge(result), (result.path, "bold"), f"[{result.pack}]", counts, wraps=False)

    def opening(self, result: ModelResult) -> Iterator[Line]:
        words = self.words
        sentence = words(f"verdict.{standing(result)}", file=result.path, pack=pack_title(result, self.language))
        yield line(0, self.badge(result), (sentence, "bold"), wraps=False)
        yield line(2, counts_in_words(finding_counts(result), words))
        statuses = [words(f"count.{status}", n=n) for status, n in rule_counts(result).items()]
        yield line(2, (f"{words('rules')}: {words.listed(statuses)}", "dim"))

    def heading(self, key: str) -> Iterator[Line]:
        yield BLANK
        yield line(0, (self.words(key), "bold"))

    def broken(self, result: ModelResult) -> Iterator[Line]:
        if result.broken:
            yield line(2, (self.words("broken.heading", n=len(result.broken)), STYLES["incomplete"]))
        for rule in result.broken:
            yield line(4, (rule.id, "magenta"), prose(rule.reason.get(self.language)))

    def severity(self, group: RuleGroup) -> Span:
        return self.words(f"severity.{group.severity}"), STYLES[group.severity]

    def naming(self, group: RuleGroup) -> tuple[str | Span, ...]:
        severities = Counter(finding.severity for finding in group.findings)
        if len(severities) == 1:
            count = self.words("count.findings", n=len(group.findings))
        else:
            count = self.words.listed([self.words(f"count.{severity}", n=n) for severity, n in severities.items()])
        return (group.heading(self.language), "bold"), (f"({count})", "dim"), group.rule.id

    def accounts(self, result: ModelResult, group: RuleGroup, most: int | None) -> Iterator[Line]:
        """The first findings of a rule. Elements with the same fault share one account of it."""
        for (message, *_), run in groupby(group.findings[:most], lambda f: (f.message, f.expected, f.found, f.note)):
            for finding in run:
                yield from self.element(result, finding, group)
            yield line(4, self.clipped(message.get(self.language)))
            for side in self.words.comparison(finding):
                yield line(4, self.clipped(side))
            if finding.note:
                yield line(4, (prose(finding.note.get(self.language)), "dim"))

    def advice(self, how_to_fix: Text) -> Iterator[Line]:
        if how_to_fix:
            yield line(2, (f"{self.words('how_to_fix')}:", "green"), prose(how_to_fix.get(self.language)))

    def clipped(self, text: str) -> str:
        return text if self.verbose else shortened(text, 600)

    def place(self, result: ModelResult, finding: Finding) -> str:
        number = line_of(finding)
        return f"{result.path}:{number}" if number else result.path

    def element(self, result: ModelResult, finding: Finding, group: RuleGroup) -> Iterator[Line]:
        words, entity = self.words, finding.entity
        if not (entity or finding.station or line_of(finding)):
            return
        owner = owner_of(finding)
        storey = (entity and entity.storey) or (owner and owner.storey)
        yield line(
            2,
            (self.place(result, finding), "cyan"),
            words.entity(entity) if entity else "",
            (words("terminal.of", element=words.entity(owner)) if owner else "", "dim"),
            (f"[{shortened(storey, 40)}]" if storey else "", "dim"),
            finding.station.label.get(self.language) if finding.station else "",
            (f"> {words.entity(finding.detail)}" if finding.detail else "", "dim"),
            (words("times", n=finding.count) if finding.count > 1 else "", "dim"),
            (words(f"severity.{finding.severity}") if finding.severity != group.severity else "", "dim"),
            (entity.guid or "" if entity and self.verbose else "", "dim"),
            wraps=False,
        )
