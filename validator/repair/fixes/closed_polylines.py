"""A closed polyline ends on its first point itself, and not on a copy (agreement CV-2x3-111)."""

import math
from collections.abc import Iterator

import numpy as np

from ...express import links
from ...text import Text
from ..editor import Editor, references
from ..fix import Fix
from ..removal import sweep

_SAME_PLACE = 1e-6
"""Metres."""


def _closed_on_a_copy(editor: Editor) -> Iterator[int]:
    model = editor.model
    polylines, points = links.edges(model, "IfcPolyline", "Points")
    firsts = np.flatnonzero(links.starts(polylines))
    lasts = np.append(firsts[1:], len(points))[: len(firsts)] - 1
    chosen = (lasts - firsts > 2) & (points[firsts] != points[lasts])
    for polyline, *ends in np.stack((polylines[firsts], points[firsts], points[lasts]), axis=1)[chosen].tolist():
        first, last = (model.get(model.by_id(end), "Coordinates") for end in ends)
        if first and last and len(first) == len(last) and math.dist(first, last) * model.units.length <= _SAME_PLACE:
            yield polyline


def _close(editor: Editor, polyline: int) -> None:
    *points, last = editor.ids(polyline, "Points")
    editor.put(polyline, "Points", references([*points, points[0]]))
    sweep(editor, last)


FIX = Fix(
    "closed-polylines",
    Text("Close polylines on their first point: {}.", "閉じたポリライン {} 件の終点を、始点と同じ点にします。"),
    ("plateau.*.distinct-points", "buildingsmart.GEM111.distinct-points"),
    _closed_on_a_copy,
    _close,
)
