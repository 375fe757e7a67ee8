"""What a path gave from an instance is kept, for each rule that has that path or starts with it."""

from collections.abc import Hashable
from itertools import filterfalse
from types import NoneType
from typing import Any

from ..model.refs import REF_TYPES
from .context import Context
from .run import Rows, Run, Values, Walk

_LONGEST_KEPT = 64
"""A longer row may be a list of siblings, and one of those for each sibling would fill the memory."""


def shared(walk: Walk, meaning: Hashable, context: Context) -> Walk:
    """Paths of one pack that have the same `meaning` give the same."""
    # A user's rule notes what its own comparisons meet, so it walks for itself.
    key = ("shared", meaning, context.handles)
    name = object() if context.notes else context.library.compiled.setdefault(key, object())

    def remembering(starts: Values, run: Run) -> Rows:
        if not set(map(type, starts)).difference(REF_TYPES) <= {NoneType}:
            return walk(starts, run)
        known: dict[Any, Values] = run.model.memos[name]
        damaged = run.model.memos[name, "damaged"]
        if damaged and not damaged.keys().isdisjoint(starts):
            run.met_damage = True
        new = list(dict.fromkeys(filterfalse(known.__contains__, starts)))
        if not new:
            return list(map(known.__getitem__, starts))
        had_met, run.met_damage, reads = run.met_damage, False, run.subject_reads
        try:
            found = dict(zip(new, walk(new, run), strict=True))
        finally:
            met, run.met_damage = run.met_damage, run.met_damage or had_met
        rows = list(map(found.get, starts, map(known.get, starts)))
        if run.subject_reads == reads and (len(new) == 1 or not met):
            if max(map(len, found.values())) > _LONGEST_KEPT:
                found = {start: row for start, row in found.items() if start is None or len(row) <= _LONGEST_KEPT}
            known |= found
            damaged |= found if met else {}
        return rows  # type: ignore[return-value]

    return remembering
