"""The outline and the voids of a profile do not cross or touch themselves, within the context's precision."""

import numpy as np
import shapely

from ...engine.contract import CheckOptions, Problem
from ...geometry.arrays import Bools, Ints, in_order, lengths, marks_of
from ...geometry.curves import COARSE, FINE, ring, trace
from ...geometry.outlines import crossed_area, self_contact
from ...geometry.polylines import plain_outlines
from ...geometry.usage import precisions_of, use_of
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import distance, in_world, outlines, readable

# Metres. The place of a contact is only known to this.
_PRINTED = 1e-9
_FEW_CORNERS = 32
_EXPECTED = Text("an outline that does not cross itself", "自己交差のない輪郭")


class Options(CheckOptions, frozen=True):
    """`allow_repeats`: a polyline may touch itself where it repeats a point, as long as it does not cross."""

    allow_repeats: bool = False


def cleared(model: Model, ids: Ints, options: Options) -> Bools:
    return marks_of(model.cached(_simple), ids)


def _simple(model: Model) -> Ints:
    """The closed outlines of a few corners, each of which is well clear of every edge that it is not on."""
    found = []
    for ids, points in model.cached(plain_outlines):
        if 3 <= (size := points.shape[1] - 1) <= _FEW_CORNERS:
            flat = points[:, :, :2] - points[:, :1, :2]
            corners = flat @ (1, 1j)
            edges, corners = np.diff(corners), corners[:, :-1]
            least = 2 * (precisions_of(model, ids) + _PRINTED)[:, None]
            clear = (np.abs(edges) > least).all(axis=1) & (points[:, 0] == points[:, -1]).all(axis=1)
            edges, corners, least = edges[clear], corners[clear], least[clear]
            # Each other corner, in the frame in which an edge runs from 0 to 1.
            others = ((np.roll(corners, -n, axis=1) - corners) / edges for n in range(2, size))
            apart = np.all([np.abs(z - z.real.clip(0, 1)) * np.abs(edges) > least for z in others], axis=(0, 2))
            found.append(ids[clear][apart & shapely.is_simple(shapely.linearrings(flat[clear]))])
    return in_order(found)


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    curves = outlines(model, entity)
    with readable():
        return [problem for curve in curves if (problem := _judge(model, entity, curve, options, COARSE))]


def _judge(model: Model, subject: Entity, curve: Entity, options: Options, deflection: float) -> Problem | None:
    precision = use_of(model, subject.id()).precision
    traced = trace(model, curve, deflection)
    points = ring(traced.points, precision)
    if len(points) < 3:
        found = Text("fewer than three distinct points", "異なる点が 3 つ未満")
        return Problem(
            _EXPECTED, found, Text("An outline encloses no area.", "輪郭に面積がありません。"), at=curve.id()
        )
    # Next to a cusp, the points of a finely divided arc come as close to the other side as one likes.
    contact = self_contact(points, precision if deflection == COARSE else 0)
    if contact is None:
        return None
    repeated = np.count_nonzero(lengths(points - contact.at) <= max(precision, _PRINTED)) > 1
    if options.allow_repeats and repeated and curve.is_a() == "IfcPolyline" and not crossed_area(points, precision):
        return None
    if traced.curved and deflection == COARSE:
        return _judge(model, subject, curve, options, FINE)  # The chords may cross where the arcs do not.
    gap = distance(contact.clearance)
    return Problem(
        _EXPECTED,
        Text(f"two sides {gap} apart", f"辺どうしの間隔が {gap}")
        if contact.clearance
        else Text("a crossing", "交差あり"),
        Text("An outline crosses or touches itself.", "輪郭が自己交差、または自己接触しています。"),
        at=curve.id(),
        point=in_world(model, subject, contact.at),
    )
