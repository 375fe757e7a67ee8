"""Small packs written by a test."""

import io
import textwrap

import ifccheck
from support import step_file


def write_pack(folder, rules, manifest=""):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text("format: 1\nname: mine\n" + textwrap.dedent(manifest), encoding="utf-8")
    (folder / "rules.yaml").write_text(textwrap.dedent(rules).lstrip("\n"), encoding="utf-8")
    return folder


def one_rule(body, head=""):
    rule = textwrap.indent(textwrap.dedent(body).strip(), "    ")
    return f"concept: C\n{textwrap.dedent(head)}rules:\n  - id: mine.rule\n{rule}\n"


def check_with(folder, data, schema="IFC2X3", **options):
    source = io.BytesIO(step_file(data, schema).encode("utf-8"))
    return ifccheck.check(source, folder, **({"select": "mine"} | options))
