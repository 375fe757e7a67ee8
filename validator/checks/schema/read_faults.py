"""Reports one kind of the faults that were met while the file was read: in its text, or in an instance's attributes."""

from collections import Counter

from msgspec.structs import replace

from ...engine.contract import CheckOptions, Problem, Survey
from ...model import Model
from ...reading import Fault, FaultKind
from ..fixable._inverses import is_empty_group

_ON_THE_WHOLE_FILE = {"encoding", "header", "truncated", "merge-conflict", "unknown-schema", "token"}


class Options(CheckOptions, frozen=True):
    """`kind` is the kind of fault, such as `truncated` or `attribute-type`."""

    kind: FaultKind


def survey(model: Model, options: Options) -> Survey:
    source = model.source
    problems, seen = [], Counter[str]()
    for fault in model.cached(_by_kind).get(options.kind, ()):
        topic = fault.topic
        if fault.at is None:
            # Lines cannot tell these apart in a file that has no line breaks.
            seen[topic] += 1
            topic = topic if seen[topic] == 1 else f"{topic} {seen[topic]}".strip()
        line = source.line_at(fault.offset)
        problem = Problem(fault.expected, fault.found, fault.message, fault.at, line, topic, fault.related)
        problems.append(replace(problem, remedy="auto") if _is_fixable(model, fault) else problem)
    checked = 1 if options.kind in _ON_THE_WHOLE_FILE else source.instances
    return Survey(max(checked, len(problems)), problems)


def _is_fixable(model: Model, fault: Fault) -> bool:
    if not fault.fixable or fault.correction or fault.at is None or model.schema.family != "IFC2X3":
        return fault.fixable
    group = model.one(model.by_id(fault.at), "RelatingGroup") if fault.topic.endswith(".RelatedObjects") else None
    return group is None or is_empty_group(model, group)


def _by_kind(model: Model) -> dict[FaultKind, list[Fault]]:
    faults: dict[FaultKind, list[Fault]] = {}
    for fault in model.source.faults:
        faults.setdefault(fault.kind, []).append(fault)
    return faults
