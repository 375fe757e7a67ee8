"""The rules that a conversion is judged by, with their wording."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import msgspec

from ..output.console import Line, line
from ..output.words import Words
from ..packs.convert import convert
from ..packs.rule_set import id_matches
from ..results import Harm, PackInfo, Remedy, Severity
from ..text import Language, Text, prose, verbatim
from ..yaml_file import load_documents

_TITLE = Text("the checked requirements of PLATEAU's CityGML", "PLATEAU の CityGML 品質要求（検査対象の項目）")
PACK = PackInfo("citygml", "5.1", _TITLE)


class Requirement(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    title: Text
    heading: Text
    why: Text
    how_to_fix: Text
    source: str = ""
    severity: Severity = "error"
    remedy: Remedy = "model"
    harm: Harm = "shape"


class Group(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    title: Text
    rules: dict[str, Requirement]


@cache
def groups() -> dict[str, Group]:
    """By the id of the concept."""
    return convert(load_documents(Path(__file__).with_suffix(".yaml"))[0], dict[str, Group])


def rule_id(name: str) -> str:
    return f"{PACK.name}.{name}"


def source_of(name: str, requirement: Requirement) -> str:
    return requirement.source or f"標準製品仕様書 6.3 {name}"


def explained(pattern: str, language: Language) -> Iterator[Line]:
    """For `ifccheck explain`, as no pack has these rules."""
    words = Words(language)
    for concept, group in groups().items():
        for name, each in group.rules.items():
            if pattern == concept or id_matches(rule_id(name), pattern):
                yield line(0, words(f"severity.{each.severity}"), (rule_id(name), "bold"), each.title.get(language))
                texts = {"source": verbatim(source_of(name, each)), "why": each.why, "how_to_fix": each.how_to_fix}
                for key, text in texts.items():
                    yield line(2, (f"{words(key)}:", "green"), prose(text.get(language)))
                yield Line()
