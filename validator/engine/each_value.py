"""From a test of one value to verdicts on rows that hold any number."""

from collections.abc import Callable, Sequence
from itertools import count

from ..model.rows import flat, places_of, put, regrouped
from ..text import Text
from .assertions import missing
from .run import FAILED, Batch, Test, Verdict


def for_each(batch: Batch, test: Test, describe: Callable[[], Text] | None = None) -> list[Verdict]:
    """Each value must pass. With `describe`, which says what is wanted, a row with no value fails."""
    rows = batch.rows
    if all(rows) and sum(map(len, rows)) == len(rows):
        return test(batch)
    if batch.run.quiet:
        verdicts = in_turn(batch, test, until_it_fails=True)
    else:
        each = batch.one_by_one()
        verdicts = list(map(_joined, regrouped(test(each) if each.rows else [], rows)))
    if describe and (empty := places_of([not row for row in rows])):
        put(verdicts, empty, [FAILED if batch.run.quiet else missing(describe())] * len(empty))
    return verdicts


def in_turn(batch: Batch, test: Test, until_it_fails: bool) -> list[Verdict]:
    """Tests the first value of each row, then the second, until one fails or else until one passes.

    The values after that are never read, so damage in them is no reason to leave the row unjudged.
    """
    rows, places = batch.rows, places_of(batch.rows)
    verdicts: list[Verdict] = [None] * len(rows)
    for turn in count(1):
        if not places:
            break
        results = test(batch.only(places).holding([rows[place][turn - 1 : turn] for place in places]))
        waiting = []
        for place, verdict in zip(places, results, strict=True):
            if verdict is not None:
                verdicts[place] = verdict
            if turn < len(rows[place]) and (verdict is None or bool(verdict) != until_it_fails):
                waiting.append(place)
        places = waiting
    return verdicts


def _joined(verdicts: Sequence[Verdict]) -> Verdict:
    judged = [verdict for verdict in verdicts if verdict is not None]
    return flat(judged) if judged else None
