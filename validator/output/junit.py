"""JUnit XML: a suite for each model, and a test for each rule."""

from collections import Counter
from collections.abc import Sequence

from lxml import etree

from ..results import Finding, ModelResult, RuleOutcome, fails
from ..text import printable, prose
from . import ReportOptions
from .summary import RuleGroup, by_rule, line_of
from .words import Words

_LISTED_FINDINGS = 100
_TOTALS = {"testcase": "tests", "failure": "failures", "error": "errors", "skipped": "skipped"}
Element = etree._Element


def render(results: Sequence[ModelResult], options: ReportOptions) -> bytes:
    root, words = etree.Element("testsuites", name="ifccheck"), Words(options.language)
    for result in results:
        suite = etree.SubElement(root, "testsuite", name=printable(result.path))
        findings = {group.rule.id: group.findings for group in by_rule(result)}
        if not result.rules:
            reason = prose(result.reason.get(words.language))
            etree.SubElement(_case(suite, result, "ifc.read"), "error", message=reason).text = reason
        for rule in result.rules:
            _fill(_case(suite, result, rule.id), result, rule, findings.get(rule.id, []), words)
        _count(suite)
    _count(root)
    return etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)


def _case(suite: Element, result: ModelResult, name: str) -> Element:
    path = printable(result.path)
    return etree.SubElement(suite, "testcase", name=printable(name), classname=path, file=path)


def _fill(case: Element, result: ModelResult, rule: RuleOutcome, findings: list[Finding], words: Words) -> None:
    language = words.language
    reason = prose(rule.reason.get(language))
    failing = [finding for finding in findings if fails(finding, result.fail_on)]
    others = [finding for finding in findings if not fails(finding, result.fail_on)]
    if rule.broken:
        etree.SubElement(case, "error", message=reason).text = reason
    elif failing:
        summary = f"{RuleGroup(rule, failing).heading(language)} ({words('count.findings', n=len(failing))})"
        failure = etree.SubElement(case, "failure", message=summary, type=failing[0].severity)
        failure.text = (
            f"{_listing(result, failing, words)}\n{words('how_to_fix')}: {prose(rule.how_to_fix.get(language))}"
        )
    elif rule.status in ("not-applicable", "not-checked"):
        etree.SubElement(case, "skipped", message=f"{rule.status}: {reason}" if reason else rule.status)
    if others:
        etree.SubElement(case, "system-out").text = _listing(result, others, words)


def _listing(result: ModelResult, findings: list[Finding], words: Words) -> str:
    lines = [
        f"{printable(result.path)}:{line_of(finding) or 1}: {finding.severity}"
        f"{'' if finding.state == 'new' else f' ({finding.state})'}: {words.account(finding)}"
        for finding in findings[:_LISTED_FINDINGS]
    ]
    more = len(findings) - len(lines)
    return "\n".join([*lines, f"(+{more})"] if more else lines)


def _count(holder: Element) -> None:
    counts = Counter(element.tag for element in holder.iter(*_TOTALS))
    for tag, attribute in _TOTALS.items():
        holder.set(attribute, str(counts[tag]))
