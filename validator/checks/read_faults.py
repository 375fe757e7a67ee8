"""Reports one kind of the faults that were met while the file was read: in its text, or in an instance's attributes."""

from ..model import Model
from ..reading import Fault, FaultKind
from . import CheckOptions, Problem, Survey

_ON_THE_WHOLE_FILE = {"encoding", "header", "truncated", "merge-conflict", "unknown-schema", "token"}


class Options(CheckOptions, frozen=True):
    """`kind` is the kind of fault, such as `truncated` or `attribute-type`."""

    kind: FaultKind


def survey(model: Model, options: Options) -> Survey:
    source = model.source
    problems = [
        Problem(
            fault.expected,
            fault.found,
            fault.message,
            at=fault.at,
            line=source.line_at(fault.offset),
            topic=fault.topic,
            related=fault.related,
        )
        for fault in model.cached(_by_kind).get(options.kind, ())
    ]
    checked = 1 if options.kind in _ON_THE_WHOLE_FILE else source.instances
    return Survey(max(checked, len(problems)), problems)


def _by_kind(model: Model) -> dict[FaultKind, list[Fault]]:
    faults: dict[FaultKind, list[Fault]] = {}
    for fault in model.source.faults:
        faults.setdefault(fault.kind, []).append(fault)
    return faults
