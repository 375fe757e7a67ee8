"""The page of one model."""

import re
from collections import Counter, defaultdict
from typing import NamedTuple

from ...results import SEVERITIES, ConceptOutcome, Finding, ModelResult, RuleOutcome
from ...text import Text, verbatim
from .. import ReportOptions
from ..fix_command import BLANKS
from ..pictures.shapes import Shapes
from ..summary import RuleGroup, by_rule
from ..todo import TodoList, severities
from ..words import Words
from . import maps
from .charts import alignment_charts
from .findings import STATES, Columns, Packed, listed_counts, packed_json
from .meshes import pack_scene
from .templating import LANGUAGES, render_page, say

# In characters of the page, which stays under 15 MB with room for its markup.
DATA_BUDGET = 12_500_000
FINDINGS_BUDGET = 10_000_000
MESH_BUDGET = 7_000_000
UNFOLDED = 4
SCRIPTS = ("page", "data", "row", "list", "scene", "renderer", "layers", "viewer", "report")


class RuleSection(NamedTuple):
    rule: RuleOutcome
    heading: Text
    findings: list[Finding]
    tally: list[tuple[str, int]]
    """New findings by severity, and the others by state."""
    start: int
    """The place of its first finding in the page's list."""
    listed: int


class ConceptRow(NamedTuple):
    concept: ConceptOutcome
    rules: list[RuleOutcome]
    statuses: Counter[str]
    findings: int
    gravest: str | None
    """The kind of its gravest finding, as in `RuleSection.tally`."""


def render_model(result: ModelResult, options: ReportOptions, index_link: str | None = None) -> bytes:
    groups = by_rule(result)
    sections = _sections(groups)
    listed = [finding for section in sections for finding in section.findings[: section.listed]]
    shapes = Shapes(result.scene if options.geometry else None)
    blocks, omissions = _data_blocks(result, listed, shapes, options)
    if len(listed) < len(result.findings):
        omissions.insert(0, say("omitted.findings", listed=len(listed), total=len(result.findings)))
    charts = alignment_charts(result.alignments, listed) if options.geometry else []
    if charts and len(charts) < len(result.alignments):
        omissions.append(say("omitted.alignments", n=len(result.alignments) - len(charts)))
    by_concept: defaultdict[str, list[RuleSection]] = defaultdict(list)
    for section in sections:
        by_concept[section.rule.concept].append(section)
    gravest = {section.rule.id: section.tally[0][0] for section in sections}
    location = result.location
    return render_page(
        "model.html",
        options.language,
        SCRIPTS,
        result=result,
        index_link=index_link,
        **_todo(result),
        by_concept=by_concept,
        concept_titles={concept.id: concept.title for concept in result.concepts},
        concept_rows=_concept_rows(result, gravest),
        gravest=gravest,
        blocks=blocks,
        omissions=omissions,
        charts=charts,
        footprint=maps.footprint(shapes, location) if location else None,
        zone=maps.zone_map(location) if location else None,
        map_link=maps.map_link(location) if location else None,
    )


def _todo(result: ModelResult) -> dict[str, object]:
    """What todo.html needs. No error is folded away."""
    todo = TodoList(result)
    groups, waivers = todo.modelling, todo.waivers()
    unfolded = [index < UNFOLDED or group.severity == "error" for index, group in enumerate(groups)]
    return {
        "todo": todo,
        "first": [group for group, shown in zip(groups, unfolded, strict=True) if shown],
        "later": [group for group, shown in zip(groups, unfolded, strict=True) if not shown],
        "waivers": {language: todo.waiver_text(waivers, Words(language)) for language in LANGUAGES if waivers},
        "blanks": BLANKS,
        "heading_of": _heading,
        "severities": severities,
    }


def _heading(group: RuleGroup) -> Text:
    return Text(group.heading("en"), group.heading("ja"))


def _sections(groups: list[RuleGroup]) -> list[RuleSection]:
    sections, start = [], 0
    for group, listed in zip(groups, listed_counts(groups), strict=True):
        tally = Counter(f.severity if f.state == "new" else f.state for f in group.findings)
        sections.append(RuleSection(group.rule, _heading(group), group.findings, list(tally.items()), start, listed))
        start += listed
    return sections


def _data_blocks(
    result: ModelResult, listed: list[Finding], shapes: Shapes, options: ReportOptions
) -> tuple[dict[str, Packed], list[Text]]:
    """The data for the page's script, and a sentence for each thing that it leaves out."""
    omissions = [] if options.geometry else [say("omitted.geometry")]
    columns = Columns(listed, options.geometry)
    blocks = {"findings": packed_json(columns.as_json(sources=True))}
    if len(blocks["findings"].text) > FINDINGS_BUDGET:
        blocks["findings"] = packed_json(columns.as_json(sources=False))
        omissions.append(say("omitted.sources"))
    if columns.drawings_left_out:
        omissions.append(say("omitted.drawings", n=columns.drawings_left_out))
    if result.scene and shapes.meshes:
        budget = min(MESH_BUDGET, max(DATA_BUDGET - len(blocks["findings"].text), 1_000_000))
        scene = pack_scene(result.scene, shapes, columns.entities, budget)
        blocks |= {"scene": packed_json(scene.contents), "shapes": scene.shapes}
        if scene.left_out:
            omissions.append(say("omitted.meshes", n=scene.left_out.total(), classes=_classes(scene.left_out)))
    if options.geometry and result.scene and result.scene.failed:
        failed = Counter(entity.type for entity in result.scene.failed)
        omissions.append(say("omitted.failed", n=failed.total(), classes=_classes(failed)))
    return blocks, omissions


def _classes(counts: Counter[str]) -> str:
    return ", ".join(f"{name} {count:,}" for name, count in counts.most_common(6)) + (", …" if len(counts) > 6 else "")


def _concept_rows(result: ModelResult, gravest: dict[str, str]) -> list[ConceptRow]:
    """Every concept, and one made up for any rule that belongs to none, so that no rule goes unlisted."""
    rules: defaultdict[str, list[RuleOutcome]] = defaultdict(list)
    by_id = {rule.id: rule for rule in result.rules}
    for concept in result.concepts:
        rules[concept.id] = [by_id[id] for id in concept.rules if id in by_id]
    claimed = {rule.id for members in rules.values() for rule in members}
    for rule in result.rules:
        if rule.id not in claimed:
            rules[rule.concept].append(rule)
    concepts = {concept.id: concept for concept in result.concepts}
    findings = Counter(finding.rule for finding in result.findings)
    rows = []
    for id, members in rules.items():
        statuses: Counter[str] = Counter(rule.status for rule in members)
        ranked = sorted(members, key=lambda r: ("fail", "not-checked", "pass", "not-applicable").index(r.status))
        concept = concepts.get(id) or ConceptOutcome(id, verbatim(id), ranked[0].status)
        kinds = (gravest[rule.id] for rule in members if rule.id in gravest)
        worst = min(kinds, key=(*SEVERITIES, *STATES).index, default=None)
        rows.append(ConceptRow(concept, members, statuses, sum(findings[rule.id] for rule in members), worst))
    # By id, with numbers as numbers, which is the order of a standard's own list.
    return sorted(rows, key=lambda row: re.sub("[0-9]+", lambda digits: digits[0].zfill(12), row.concept.id))
