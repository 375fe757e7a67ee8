"""Slips in the files of a user's pack that do not keep it from loading."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..text import Text
from ..yaml_file import Place, YamlList, YamlMap, place_of, wide_space_on
from .catalogue import Pack, files_of, is_yaml, misnamed
from .rule_set import RuleSet
from .spec import as_list

_PROSE = (
    "title",
    "heading",
    "why",
    "how_to_fix",
    "note",
    "message",
    "reason",
    "expected",
    "called",
    "en",
    "ja",
    "cases",
)
_NO_RULES = Text(
    "this pack has no rules, so it checks nothing of its own.",
    "このパックにはルールがなく、独自の検査を何も行いません。",
)
_NEARLY_YAML = re.compile(r"(.+?)(?:\.ya?ml)?\.(?:txt|text|yam|ymal|yalm)", re.IGNORECASE)


def file_slips(rule_set: RuleSet) -> Iterator[tuple[Place, Text]]:
    for library in rule_set.own_libraries:
        pack = library.pack
        for path in files_of(pack.folder) if pack.folder else ():
            if meant := _meant_name(path):
                yield Place(str(path), 0), misnamed(path, meant)
        for document in (pack.manifest, *pack.documents):
            yield from wide_spaces(document)
        has_rules = any(rule.library is library for rule in rule_set.rules.values())
        is_extended = library is not rule_set.libraries[-1] and any(
            other.pack.spec.extends for other in rule_set.libraries
        )
        if not (has_rules or is_extended or _has_other_work(pack)):
            yield place_of(pack.manifest), _NO_RULES


def wide_spaces(node: Any) -> Iterator[tuple[Place, Text]]:
    if isinstance(node, YamlMap | YamlList):
        for key, place in node.places.items():
            if key not in _PROSE:
                if place.wide_space and not _is_prose(node[key]):
                    yield Place(place.file, place.wide_space), wide_space_on(place.wide_space)
                yield from wide_spaces(node[key])


def _is_prose(value: Any) -> bool:
    return isinstance(value, dict) and all(key in _PROSE for key in value)


def _has_other_work(pack: Pack) -> bool:
    """It may only join other packs, change their settings, or bring a schema."""
    keys = {key for document in (pack.manifest, *pack.documents) for key in document}
    bases = as_list(pack.spec.extends)
    settles = bases and not keys.isdisjoint(("parameters", "variants", "facts"))
    return bool(len(bases) > 1 or settles or pack.spec.overrides or pack.deltas or "adjust" in keys)


def _meant_name(path: Path) -> str | None:
    match = _NEARLY_YAML.fullmatch(path.name)
    if is_yaml(path) or not (match or not path.suffix):
        return None
    if not re.search(r"\.ya?ml\.", path.name, re.IGNORECASE):
        with path.open("rb") as stream:
            if not re.search(rb"(?m)^rules:\s*$", stream.read(4096)):
                return None
    return f"{match[1] if match else path.name}.yaml"
