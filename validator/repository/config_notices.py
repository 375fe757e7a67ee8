"""Likely slips in a config file: one that is not read, a full-width space, a waiver that covers nothing."""

import os
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from msgspec.structs import replace

from ..file_names import relative_to
from ..library_internals import compiled_rules
from ..packs.catalogue import misnamed
from ..packs.file_slips import wide_spaces
from ..packs.rule_set import id_matches
from ..packs.spec import as_list
from ..results import ModelResult, Notice
from ..text import Text, suggestion
from ..yaml_file import place_of
from .config import FILE_NAMES, Config, Configs, Waiver
from .discovery import models_in
from .waivers import covers

_WHERE = "ifc.where."
_COMPILED_RULE = re.compile(r"class (\w+):\s+SCOPE = .\w+.(?:\s+TYPE_NAME = .(\w+).\s+RULE_NAME = .(\w+))?")


def with_config_notices(results: Sequence[ModelResult], configs: Configs) -> list[ModelResult]:
    """A waiver is idle only if it covers nothing in any of the models."""
    by_config: dict[Config, list[ModelResult]] = {}
    for result in results:
        by_config.setdefault(configs.of(result.path), []).append(result)
    notices = {config: tuple(_notices(config, group)) for config, group in by_config.items()}
    return [
        replace(result, notices=(*_unread(result.path, configs), *notices[configs.of(result.path)], *result.notices))
        for result in results
    ]


def _unread(model: str, configs: Configs) -> Iterator[Notice]:
    for folder in configs.folders_passed(model):
        for name in (f"{name}.txt" for name in FILE_NAMES):
            if os.path.isfile(path := folder / name):  # noqa: PTH113 - Path.is_file can raise.
                yield Notice(relative_to(path, Path.cwd()), misnamed(path, FILE_NAMES[0]))


def _notices(config: Config, results: Sequence[ModelResult]) -> Iterator[Notice]:
    yield from dict.fromkeys(Notice(str(place), message) for place, message in wide_spaces(config.yaml))
    for waiver, yaml in zip(config.spec.waivers, config.yaml.get("waivers", ()), strict=True):
        if said := _no_such_rule(waiver.rule, results) or _idle(waiver, config, results):
            yield Notice(str(place_of(yaml, "rule")), said)


def _no_such_rule(name: str, results: Sequence[ModelResult]) -> Text | None:
    """The packs know a family such as the WHERE rules only as a whole, so its members are looked up here."""
    if not name.startswith(_WHERE) or "*" in name or "?" in name:
        return None
    if any(id_matches(outcome.id, name) for result in results for outcome in result.rules):
        return None
    known = _where_rules()
    if any(id_matches(other, name) for other in known):
        return None
    said = Text(f"this waiver names no rule: there is no {name}.", f"この免除のルール {name} は存在しません。")
    return said + suggestion(name, known)


@cache
def _where_rules() -> list[str]:
    """Of every release, as the file may serve models in each."""
    loaders = filter(None, map(compiled_rules, ("IFC2X3", "IFC4", "IFC4X3_ADD2")))
    sources = (loader.get_source(loader.name) or "" for loader in loaders)
    found = (parts for source in sources for parts in _COMPILED_RULE.findall(source))
    return [_WHERE + (f"{owner}.{label}" if owner else name) for name, owner, label in found]


def _idle(waiver: Waiver, config: Config, results: Sequence[ModelResult]) -> Text | None:
    chosen = [result for result in results if not waiver.files or config.covers(waiver.files, result.path)]
    if not chosen:
        files = ", ".join(as_list(waiver.files))
        if any(config.covers(waiver.files, model) for model in models_in(str(config.folder))):
            return None
        return Text(
            f"this waiver's `files` matches no model: {files}",
            f"この免除の `files` に当たるモデルがありません: {files}",
        )
    judged = [rule for result in chosen for rule in result.rules if rule.status != "not-checked"]
    family = any(waiver.rule.startswith(f"{rule.id}.") for rule in judged)
    ran = family or any(waiver.rule == rule.concept or id_matches(rule.id, waiver.rule) for rule in judged)
    if not ran or any(covers(waiver, finding) for result in chosen for finding in result.findings):
        return None
    return Text(
        f"the waiver for {waiver.rule} matches no finding in this run. Check its `rule` and `guid`, or remove it if no"
        " other model needs it.",
        f"{waiver.rule} の免除に当たる指摘が、今回の検査にはありません。`rule` と `guid` を確認し、"
        "ほかのモデルでも不要なら削除してください。",
    )
