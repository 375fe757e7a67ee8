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
_DAMAGED = "the starts from which it meets damage"


class Shared:
    """A `Walk`. Paths of one pack that have the same `meaning` give the same."""

    def __init__(self, walk: Walk, meaning: Hashable, context: Context) -> None:
        self.plain = walk
        self._memory = context.memory("path", meaning, context.handles)

    def __call__(self, starts: Values, run: Run) -> Rows:
        if not set(map(type, starts)).difference(REF_TYPES) <= {NoneType}:
            return self.plain(starts, run)
        known = self._memory(run)
        damaged: set[Any] = known.setdefault(_DAMAGED, set())
        if damaged and not damaged.isdisjoint(starts):
            run.met_damage = True
        new = list(dict.fromkeys(filterfalse(known.__contains__, starts)))
        if not new:
            return list(map(known.__getitem__, starts))
        had_met, run.met_damage, reads = run.met_damage, False, run.subject_reads
        try:
            rows = self.plain(new, run)
        finally:
            met, run.met_damage = run.met_damage, run.met_damage or had_met
        found = dict(zip(new, rows, strict=True))
        # Nothing is kept that depends on the subject, or if it is unknown which start met the damage.
        if run.subject_reads == reads and (len(new) == 1 or not met):
            is_short = max(map(len, rows)) <= _LONGEST_KEPT or new == [None]
            known |= found if is_short else {start: row for start, row in found.items() if len(row) <= _LONGEST_KEPT}
            damaged.update(new if met else ())
        return rows if len(new) == len(starts) else [found[each] if each in found else known[each] for each in starts]
