"""Write what is generated from the packs: the rule reference, the Japanese table of sheets, and the JSON Schema."""

import inspect
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec

from ifccheck.checks.bodies.shape_kinds import KIND_WORDS
from ifccheck.engine.json_schema import pack_json_schema
from ifccheck.engine.options import options_type
from ifccheck.output.citations import citation
from ifccheck.output.words import Words
from ifccheck.packs.loader import load_rule_sets
from ifccheck.packs.rule_set import Concept, RuleSet
from ifccheck.packs.spec import as_list, as_text
from ifccheck.shipped import CATALOGUE

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT / "docs/reference"
PLATEAU = "plateau-lod4"
LABELS = {"RepresentationIdentifier": "識別子", "RepresentationType": "タイプ"}
GENERATED = "<!-- Generated from the packs by tools/write_reference.py. -->"


def generated_files() -> dict[Path, str]:
    rule_sets = list(load_rule_sets(None))
    pages = {REFERENCE / "rules" / f"{rule_set.name}.md": pack_page(rule_set) for rule_set in rule_sets}
    pages[REFERENCE / "rules.md"] = index_page(rule_sets)
    pages[ROOT / "docs/ja/plateau-sheets.md"] = sheets_page(next(each for each in rule_sets if each.name == PLATEAU))
    files = {path: "\n".join(lines).rstrip() + "\n" for path, lines in pages.items()}
    return files | {ROOT / "rules/pack.schema.json": json.dumps(pack_json_schema(CATALOGUE), indent=1) + "\n"}


def index_page(rule_sets: list[RuleSet]) -> Iterator[str]:
    yield from (GENERATED, "", "# Rules", "")
    yield from ("`ifccheck explain ID` prints a rule in full, in either language, with its definition.", "")
    yield from ("| pack | title | extends | concepts | rules |", "|---|---|---|---|---|")
    for rule_set in rule_sets:
        own = rule_set.libraries[-1]
        rules = [rule for rule in rule_set.rules.values() if rule.library is own]
        concepts = [concept for concept in rule_set.concepts.values() if concept.pack == own.pack.spec.name]
        bases = ", ".join(pack.name for pack in rule_set.packs[:-1])
        link = f"[{rule_set.name}](rules/{rule_set.name}.md)"
        yield f"| {link} | {cell(rule_set.packs[-1].title.en)} | {bases} | {len(concepts)} | {len(rules)} |"
    yield from ("", "## Named checks", "")
    yield from ("A check of instances goes in a rule with `select`, and a check of the file in a rule without.", "")
    yield from ("| check | of | what it does | options |", "|---|---|---|---|")
    for name in CATALOGUE.available("check"):
        module = CATALOGUE.module_of("check", name)
        kinds = [
            kind for kind, function in (("instances", "check"), ("the file", "survey")) if hasattr(module, function)
        ]
        options = ", ".join(f"`{field.encode_name}`" for field in msgspec.structs.fields(options_type(module)))
        summary = (inspect.getdoc(module) or "").partition("\n\n")[0]
        yield f"| `{name}` | {', '.join(kinds)} | {cell(summary)} | {options} |"


def pack_page(rule_set: RuleSet) -> Iterator[str]:
    own = rule_set.libraries[-1]
    yield from (GENERATED, "", f"# Rules of `{rule_set.name}`", "", f"{rule_set.packs[-1].title.en}.", "")
    if rule_set.parameters:
        yield from ("| parameter | default |", "|---|---|")
        yield from (f"| `{name}` | {cell(str(value))} |" for name, value in rule_set.parameters.items())
        yield ""
    for concept in rule_set.concepts.values():
        rules = [rule for rule in concept.rules if rule.library is own]
        if not rules and concept.pack != own.pack.spec.name:
            continue
        yield from (f"## {concept.id}: {concept.title.en}", "")
        if concept.not_checkable:
            yield from (f"Nothing to check: {cell(concept.not_checkable.en)}", "")
        if concept.checked_by:
            yield from ("Checked by " + ", ".join(f"`{name}`" for name in concept.checked_by) + ".", "")
        if rules:
            yield from ("| rule | severity | asks that | how to fix |", "|---|---|---|---|")
            for rule in rules:
                title, fix = as_text(rule.spec.title).en, as_text(rule.spec.how_to_fix).en
                yield f"| `{rule.id}` | {rule_set.severity(rule) or 'off'} | {cell(title)} | {cell(fix)} |"
            yield ""


def sheets_page(rule_set: RuleSet) -> Iterator[str]:
    """For a reader who holds the MVD and wants to see that the pack follows it."""
    own = [concept for concept in rule_set.concepts.values() if concept.pack == rule_set.libraries[-1].pack.spec.name]
    sheets = {match[1]: concept for concept in own if (match := re.fullmatch(r"bSJ-MVDC(\d+)-IFC2x3", concept.id))}
    yield from (GENERATED, "", "# MVD のシートとルールの対応表", "")
    yield f"IDM・MVD 第 2.0 版の 6.3 にある {len(sheets)} のコンセプトシートと、それを検査するルールの一覧です。"
    yield f"重要度は `{PLATEAU}` のものです。その LOD で変換されない要素への指摘は「情報」に下がります。"
    yield from ("各ルールの理由、直し方、定義は `ifccheck explain ID` で確認できます。", "")
    yield from ("| 重要度 | 基準 |", "|---|---|")
    yield "| エラー | 「必須」「必ず」とある事項と禁止事項、IFC のスキーマへの違反、建物の位置の誤り |"
    yield "| 警告 | その他の実装合意 |"
    yield from ("| 情報 | 「通常は」とある事項と、IDM にはあるがシートでは任意の値 |", "")
    yield from ("この基準と異なる扱いや、規格の誤記の解釈は、「注記」に示します。", "")
    yield from ("| シート | 名称 | ルールの数 |", "|---|---|---|")
    for number, concept in sorted(sheets.items()):
        yield f"| [{number}](#{concept.id.lower()}) | {cell(concept.title.ja)} | {len(concept.rules)} |"
    yield ""
    for _, concept in sorted(sheets.items()):
        yield from sheet(rule_set, concept)
    yield from ("# シート以外の要件", "", "IDM の第 5 章と、変換に必要な条件から導いたルールです。", "")
    for concept in own:
        if concept not in sheets.values():
            yield from sheet(rule_set, concept)


def sheet(rule_set: RuleSet, concept: Concept) -> Iterator[str]:
    yield from (f"## {concept.id}", "", f"**{cell(concept.title.ja)}**", "")
    for text in filter(None, (concept.note, concept.not_checkable)):
        yield from (cell(text.ja), "")
    if concept.checked_by:
        yield from ("、".join(f"`{name}`" for name in concept.checked_by) + " で検査します。", "")
    if concept.rules:
        yield from ("| 求めること | 重要度 | ルール | 注記 |", "|---|---|---|---|")
        for rule in concept.rules:
            severity = Words("ja")(f"severity.{rule_set.severity(rule)}")
            # Under its own sheet, only the rest of a citation is news.
            source = citation(str(rule.spec.source)).ja.removeprefix(f"MVD 6.3、{concept.id}").strip("; ")
            note = as_text(rule.spec.note).ja + (f"出典: {source}" if source else "")
            listed = "、".join(listed_in(rule.yaml.get("require")))
            asks = as_text(rule.spec.title).ja + (f"（{listed}）" if listed else "")
            yield f"| {cell(asks)} | {severity} | `{rule.id}` | {cell(note)} |"
        yield ""


def listed_in(condition: Any, prop: str = "") -> Iterator[str]:
    """What a title such as "is of a permitted kind" stands for: kinds of shape, labels, and types of property."""
    for member in condition if isinstance(condition, list) else ():
        yield from listed_in(member, prop)
    for key, value in condition.items() if isinstance(condition, dict) else ():
        if key == "permitted":
            yield from (KIND_WORDS[kind].ja for kind in value)
        elif key in LABELS and not isinstance(value, dict):
            yield f"{LABELS[key]}は {' か '.join(as_list(value))}"
        elif key == "type" and prop and isinstance(value, str | list) and "IfcProperty" not in str(value):
            yield f"{prop} は {' か '.join(as_list(value))}"
        elif key not in ("if", "where"):
            named = re.fullmatch(r"pset\(\w+\)\.(\w+)|property\((\w+)\)", key)
            yield from listed_in(value, named[1] or named[2] if named else prop)


def cell(text: str) -> str:
    return re.sub(r"\s+", " ", text).strip().replace("|", "\\|").replace("<", "&lt;")


def main() -> None:
    files = generated_files()
    for stale in set((REFERENCE / "rules").glob("*.md")) - set(files):
        stale.unlink()
    for path, text in files.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
