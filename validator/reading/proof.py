"""Proves instances sound in bulk: each form is judged once, and all references are checked as arrays."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ..limits import Limits
from .index import ABSENT, Index
from .judge import Judge, is_reference
from .kinds import Aggregate, Choice, Kinds, Signature, Simple
from .parser import Value
from .scan import Scan
from .skeletons import LONGEST_RUN, WIDTH, parse_skeleton

_CHOICE, _ATTRIBUTE, _PLACE = range(3)


class _FormJudge(Judge):
    """Judges a skeleton, and notes what must hold of the references that it has lost."""

    def __init__(self, kinds: Kinds) -> None:
        super().__init__(kinds, lambda _: None, lambda token: token[1:-1].decode("ascii"))
        self.demands: list[list[int]] = []
        """For each reference: its choice, its attribute, and its place from 1 in a list that allows no repeats."""

    def _reference(self, kind: Choice, token: bytes) -> Value:
        self.demands.append([kind.number, self._index, 0])
        return token

    def _has_width(self, kind: Simple, width: int, token: bytes) -> bool:
        """A skeleton says only whether a string is longer than a label may be."""
        return not kind.fixed and len(token) - 2 <= WIDTH <= width

    def _members(self, kind: Aggregate, members: list[Value]) -> None:
        references = sum(map(is_reference, members)) if isinstance(kind.member, Choice) else 0
        values = len(members) - references
        needs_values = kind.unique and (values > 1 or (values > 0 and references > 1))
        if needs_values or min(len(members), kind.upper or 0) >= LONGEST_RUN:
            self._wrong("lost", kind, members)
        elif kind.unique and references > 1:
            for place, demand in enumerate(self.demands[-references:], 1):
                demand[_PLACE] = place


def _demands(kinds: Kinds, form: bytes, limits: Limits) -> NDArray[np.int32] | None:
    """What a form asks of its references, n x 3. None if its instances have to be judged one by one."""
    statement = parse_skeleton(form, limits) if form else None
    signature = kinds.signature(statement.keyword.decode("ascii")) if statement else None
    if not statement or not signature or signature.abstract or len(statement.values) != len(signature.slots):
        return None
    judge = _FormJudge(kinds)
    safe, wrongs = judge.instance(signature, statement.values)
    is_respelled = safe != statement.values or signature.keyword != statement.keyword
    return None if wrongs or is_respelled else np.array(judge.demands, np.int32).reshape(-1, 3)


_remembered_demands = lru_cache(maxsize=8192)(_demands)


def prove(
    scan: Scan, index: Index, kinds: Kinds, signatures: list[Signature | None], limits: Limits
) -> tuple[NDArray[np.bool_], NDArray[np.int32]]:
    """Which rows are sound, and their references in the form that `References` takes."""
    rows, targets = scan.rows, scan.references
    by_form = [(_remembered_demands if len(form) < 1000 else _demands)(kinds, form, limits) for form in scan.forms]
    sound = np.array([demands is not None for demands in by_form])[rows.forms]
    sound &= (index.rows_of(rows.ids) == np.arange(len(sound))) & (rows.ids != 0)

    sizes = np.array([max(form.count(b"#") - 1, 0) for form in scan.forms])
    table = np.concatenate(
        [np.zeros((size, 3), np.int32) if part is None else part for size, part in zip(sizes, by_form, strict=True)]
    ).T.copy()
    counts = sizes[rows.forms]
    owners = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
    columns = np.repeat((np.cumsum(sizes) - sizes)[rows.forms] - (np.cumsum(counts) - counts), counts)
    columns += np.arange(len(columns))

    target_rows = index.rows_of(targets)
    allowed = _allowed(kinds, signatures, table[_CHOICE][columns], rows.keywords[target_rows])
    sound[owners[~allowed | (target_rows == ABSENT)]] = False

    places = table[_PLACE][columns]
    listed = np.flatnonzero(places)
    # Each list is known by where it starts, so a repeat within one list is a repeat among these keys.
    keys = np.sort((listed - places[listed] + 1) << 32 | target_rows[listed].astype(np.uint32))
    sound[owners[keys[1:][keys[1:] == keys[:-1]] >> 32]] = False

    kept = sound[owners]
    return sound, np.stack((owners[kept], table[_ATTRIBUTE][columns[kept]], targets[kept].astype(np.int32)))


def _allowed(
    kinds: Kinds, signatures: list[Signature | None], choices: NDArray[np.int32], keywords: NDArray[np.int32]
) -> NDArray[np.bool_]:
    """Whether each choice admits the class beside it. Only the pairs that occur are looked up."""
    known = [signature for signature in signatures if signature]
    is_known = np.array([signature is not None for signature in signatures], np.bool_)
    classes = np.where(is_known, np.cumsum(is_known) - 1, len(known))[keywords]
    admits = np.zeros((len(kinds.choices) + 1, len(known) + 1), np.bool_)
    admits[choices, classes] = True
    admits[-1, :] = admits[:, -1] = False
    for choice, target in np.argwhere(admits).tolist():
        admits[choice, target] = not known[target].lineage.isdisjoint(kinds.choices[choice].classes)
    return admits[choices, classes]
