"""Baselines: the findings that a team already knows of, named in a way that survives re-export."""

import json
import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import msgspec

from ..errors import UsageError
from ..file_names import relative_to
from ..results import Mended, ModelResult, can_be_set_aside, lasting_name
from ..text import Text

FORMAT = 1
Key = tuple[str, str, str]
"""Rule, element and topic."""


class _Entry(msgspec.Struct, forbid_unknown_fields=True):
    rule: str
    element: str = ""
    topic: str = ""
    count: int = 1


class _File(msgspec.Struct, forbid_unknown_fields=True):
    format: int
    models: dict[str, list[_Entry]]


class Baseline:
    def __init__(self, path: str | Path, must_exist: bool = True) -> None:
        self.path = Path(path)
        self._folder = Path(os.path.abspath(path)).parent  # noqa: PTH100 - A link stays where it is.
        has_content = os.path.isfile(path) and self.path.stat().st_size  # noqa: PTH113
        self._models = _read(self.path) if must_exist or has_content else {}

    def compare(self, result: ModelResult, alone: bool = False) -> ModelResult:
        """`alone`: it is the only model of the run, so it may be the baseline's only model under a new name."""
        name = relative_to(result.path, self._folder)
        if alone and len(self._models) == 1:
            [name] = self._models
        left, findings = Counter(self._models.get(name, ())), []
        for finding in result.findings:
            key = lasting_name(finding)
            known = left[key] > 0 and can_be_set_aside(finding)
            left[key] -= known
            findings.append(
                msgspec.structs.replace(finding, state="known") if known and finding.state == "new" else finding
            )
        judged = _Judged(result)
        mended = tuple(Mended(*key, count) for key, count in sorted(left.items()) if count > 0 and judged(key[0]))
        return msgspec.structs.replace(result, findings=tuple(findings), mended=mended)

    def record(self, results: Sequence[ModelResult]) -> None:
        """Other models, and rules that were not run, keep what the baseline has."""
        for result in (result for result in results if result.rules):
            name, judged = relative_to(result.path, self._folder), _Judged(result)
            found = Counter(
                lasting_name(each) for each in result.findings if each.state != "waived" and can_be_set_aside(each)
            )
            kept = {key: count for key, count in self._models.get(name, Counter()).items() if not judged(key[0])}
            self._models[name] = found | Counter(kept)

    def content(self) -> Iterator[bytes]:
        """Sorted, with a finding on each line, so that a change is a small diff."""
        yield b'{\n "format": %d,\n "models": {' % FORMAT
        for index, (name, counts) in enumerate(sorted(self._models.items())):
            entries = (
                {"rule": rule, "element": element}
                | ({"topic": topic} if topic else {})
                | ({"count": n} if n > 1 else {})
                for (rule, element, topic), n in sorted(counts.items())
            )
            lines = ",".join(f"\n   {_json(entry)}" for entry in entries)
            yield f"{',' if index else ''}\n  {_json(name)}: [{lines}\n  ]".encode("utf-8", "backslashreplace")
        yield b"\n }\n}\n"


class _Judged:
    """Whether this run could have found a rule's findings again. If not, their absence mends nothing."""

    def __init__(self, result: ModelResult) -> None:
        self._ran = {rule.id: rule.status != "not-checked" for rule in result.rules}

    def __call__(self, rule_id: str) -> bool:
        while rule_id and rule_id not in self._ran:
            rule_id = rule_id.rpartition(".")[0]  # A WHERE rule is run by its family.
        return self._ran.get(rule_id, False)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _read(path: Path) -> dict[str, Counter[Key]]:
    try:
        data = json.loads(path.read_bytes())
        if isinstance(data, dict) and data.get("format", FORMAT) != FORMAT:
            raise UsageError(
                Text(
                    f"{path} is not a baseline: it has format {data['format']}, "
                    f"and this ifccheck reads format {FORMAT}.",
                    f"{path} のベースラインは形式 {data['format']} です。読めるのは形式 {FORMAT} です。",
                )
            )
        models = msgspec.convert(data, _File).models
    except OSError as error:
        hint = Text(" Make it with --write-baseline.", "--write-baseline で作成してください。")
        raise UsageError(Text(f"Cannot read {path}: {error.strerror}.", f"{path} を読み込めません。") + hint) from None
    except (ValueError, RecursionError, msgspec.ValidationError) as error:
        raise UsageError(
            Text(f"{path} is not a baseline: {error}.", f"{path} はベースラインのファイルではないか、壊れています。")
        ) from None
    baseline: dict[str, Counter[Key]] = {name: Counter() for name in models}
    for name, entries in models.items():
        for entry in entries:
            baseline[name][entry.rule, entry.element, entry.topic] += entry.count
    return baseline
