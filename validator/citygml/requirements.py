"""The rules that a conversion is judged by, with their wording."""

from functools import cache
from pathlib import Path

import msgspec

from ..packs.convert import convert
from ..results import Harm, PackInfo, Remedy, Severity
from ..text import Text
from ..yaml_file import load_documents

PACK = PackInfo("citygml", "5.1", Text("PLATEAU's CityGML requirements", "PLATEAU の CityGML 品質要求"))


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
