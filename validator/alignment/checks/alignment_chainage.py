"""Judges the chainage system of an IfcAlignment: its segments join end to start, and cover the whole plan."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text
from ..figures import extent, metres
from ..reading.alignments import Alignment, alignments
from ..reading.layouts import ChainageRange, is_garbled
from ..reading.stations import station, world_points


class Options(CheckOptions, frozen=True):
    """`join` judges each segment against the one before it, and `cover` the two ends against those of the plan.
    `length` finds a segment that runs backwards.

    A break in the nominal chainage is never a fault.
    """

    fault: Literal["join", "cover", "length"]
    tolerance: float = 0.005


_BACKWARDS = Text("The chainage segment from {at} has a negative length.", "{at} からのキロ程区間の長さが負の値です。")
# The message when the value found is below the one expected, and when it is above.
_MESSAGES = {
    "join": (
        Text("Chainage segments overlap by {size} at {at}.", "キロ程区間が {at} で {size} 重なっています。"),
        Text("{size} from {at} is in no chainage segment.", "{at} から {size} の間にキロ程区間がありません。"),
    ),
    "start": (
        Text(
            "The chainage starts {size} before the alignment, at {at}.",
            "キロ程が線形の起点より {size} 手前の {at} から始まっています。",
        ),
        Text(
            "The first {size} of the alignment, from {at}, has no chainage.",
            "線形の起点 {at} から {size} の間にキロ程がありません。",
        ),
    ),
    "end": (
        Text(
            "The last {size} of the alignment, from {at}, has no chainage.",
            "{at} から線形の終点までの {size} にキロ程がありません。",
        ),
        Text(
            "The chainage runs {size} past the end of the alignment at {at}.",
            "キロ程が線形の終点 {at} を {size} 越えています。",
        ),
    ),
}


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    alignment = alignments(model).get(entity.id())
    if (
        alignment is None
        or alignment.plan is None
        or model.cached(_first_users).get(alignment.chainage_system) != alignment.id
    ):
        raise NotApplicable
    ranges = alignment.chainage
    if is_garbled(model, model.by_id(alignment.chainage_system or 0), "Segments"):
        raise CannotCheck(Text("The list of segments is damaged.", "キロ程区間のリストが壊れています。"))
    if options.fault == "length":
        yield from _backwards(model, alignment, options.tolerance)
        return
    pairs = _joints(ranges) if options.fault == "join" else _ends(ranges, alignment.plan.length, options.tolerance)
    wrong = [pair for pair in pairs if abs(pair[2] - pair[3]) > options.tolerance]
    if not wrong and not (ranges and all(math.isfinite(expected + found) for _, _, expected, found in pairs)):
        raise CannotCheck(Text("A segment lacks its start or its length.", "始点または長さの欠けた区間があります。"))
    points = world_points(model, alignment, [min(pair[2:]) for pair in wrong])
    for (kind, at, expected, found), point in zip(wrong, points, strict=True):
        place, size = station(model, alignment, min(expected, found), 1000.0), extent(found - expected)
        words = _MESSAGES[kind][found > expected]
        message = Text(
            words.en.format(size=size.en, at=place.label.en), words.ja.format(size=size.ja, at=place.label.ja)
        )
        topic = f"{kind} {place.distance:.3f}"
        yield Problem(metres(expected), metres(found), message, at, topic=topic, point=point, station=place)


def _backwards(model: Model, alignment: Alignment, tolerance: float) -> Iterator[Problem]:
    wrong = [each for each in alignment.chainage if each.length < -tolerance]
    expected = Text("a positive length", "正の長さ")
    for each, point in zip(wrong, world_points(model, alignment, [each.start for each in wrong]), strict=True):
        place = station(model, alignment, each.start, 1000.0)
        message = Text(_BACKWARDS.en.format(at=place.label.en), _BACKWARDS.ja.format(at=place.label.ja))
        topic = f"length {place.distance:.3f}"
        yield Problem(expected, metres(each.length), message, each.id, topic=topic, point=point, station=place)


def _joints(ranges: Sequence[ChainageRange]) -> list[tuple[str, int, float, float]]:
    return [("join", after.id, before.start + before.length, after.start) for before, after in pairwise(ranges)]


def _ends(ranges: Sequence[ChainageRange], length: float, tolerance: float) -> list[tuple[str, int, float, float]]:
    """By the outermost segments, so that a list in the wrong order is a fault of its joints alone. So is one wrong
    start, which shows as lengths that add up to the plan's."""
    if not ranges:
        return []
    first, last = min(ranges, key=lambda each: each.start), max(ranges, key=lambda each: (each.start, each.length))
    ends = [("start", first.id, 0.0, first.start), ("end", last.id, length, last.start + last.length)]
    apart = any(abs(expected - found) > tolerance for _, _, expected, found in _joints(ranges))
    return [] if apart and abs(sum(each.length for each in ranges) - length) <= tolerance else ends


def _first_users(model: Model) -> dict[int | None, int]:
    """Alignments that share a plan share its chainage system, which is judged with the first of them."""
    users = reversed(alignments(model).values())
    return {each.chainage_system: each.id for each in users if each.chainage_system is not None}
