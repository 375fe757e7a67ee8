"""The outline and the voids of a profile end where they start, and their segments meet."""

from ...engine.contract import CheckOptions, Problem
from ...geometry.arrays import ROUNDING, Bools, Ints, in_order, marks_of
from ...geometry.curves import trace
from ...geometry.polylines import plain_outlines
from ...geometry.usage import use_of
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import distance, in_world, outlines, readable


class Options(CheckOptions, frozen=True):
    """`above`: a gap is at fault when it is wider than this, and than the context's precision."""

    above: float = 0.0


def cleared(model: Model, ids: Ints, options: Options) -> Bools:
    return marks_of(model.cached(_closed), ids)


def _closed(model: Model) -> Ints:
    return in_order([ids[(points[:, 0] == points[:, -1]).all(axis=1)] for ids, points in model.cached(plain_outlines)])


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    allowed = max(use_of(model, entity.id()).precision, options.above)
    problems = []
    for curve in outlines(model, entity):
        with readable():
            traced = trace(model, curve)
        if traced.gap > allowed + ROUNDING * max(map(abs, traced.gap_at)):
            gap = distance(traced.gap)
            problems.append(
                Problem(
                    Text("a closed outline", "閉じた輪郭"),
                    Text(f"a gap of {gap}", f"{gap} の隙間"),
                    Text(
                        f"An outline is not closed: it has a gap of {gap}.",
                        f"輪郭が閉じていません。{gap} の隙間があります。",
                    ),
                    at=curve.id(),
                    point=in_world(model, entity, traced.gap_at),
                )
            )
    return problems
