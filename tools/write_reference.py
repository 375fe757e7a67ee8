"""Write what is generated from the packs: docs/reference/rules.md, its pages, and rules/pack.schema.json."""

import inspect
import json
import re
from collections.abc import Iterator
from pathlib import Path

import msgspec

from ifccheck.engine.json_schema import pack_json_schema
from ifccheck.engine.options import options_type
from ifccheck.packs.loader import load_rule_sets
from ifccheck.packs.rule_set import RuleSet
from ifccheck.packs.spec import as_text
from ifccheck.shipped import CATALOGUE

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT / "docs/reference"
GENERATED = "<!-- Generated from the packs by tools/write_reference.py. -->"


def generated_files() -> dict[Path, str]:
    rule_sets = list(load_rule_sets(None))
    pages = {REFERENCE / "rules" / f"{rule_set.name}.md": pack_page(rule_set) for rule_set in rule_sets}
    pages[REFERENCE / "rules.md"] = index_page(rule_sets)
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
