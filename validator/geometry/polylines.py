"""The points of many polylines at once."""

from collections.abc import Iterator

import numpy as np

from ..model import Model
from ..model.coordinates import undamaged, vectors
from .arrays import Floats, Ints, groups_of
from .links import are, follow, follow_one


def polylines(model: Model, curves: Ints) -> Iterator[tuple[Ints, Floats]]:
    """For each number of points, the rows of `curves` that are sound polylines with that many, and their points."""
    rows = np.flatnonzero(are(model, curves, "IfcPolyline") & undamaged(model, curves))
    held = follow(model, curves[rows], "IfcPolyline", "Points")
    points, sizes = vectors(model, held.values, "IfcCartesianPoint", model.units.length), held.sizes
    points[~undamaged(model, held.values)] = np.nan
    for alike in groups_of(sizes):
        if (size := sizes[alike[0]]) >= 2:
            chains = points[held.starts[alike, None] + np.arange(size)]
            sound = ~np.isnan(chains[:, :, 0]).any(axis=1)
            yield rows[alike[sound]], chains[sound]


def plain_outlines(model: Model) -> list[tuple[Ints, Floats]]:
    """As `polylines`, for the ids of the profiles that are one polyline with no void, in order."""
    ids = np.sort(model.source.references.ids("IfcArbitraryClosedProfileDef", subtypes=False)).astype(np.int64)
    curves = follow_one(model, ids, "IfcArbitraryClosedProfileDef", "OuterCurve")
    return [(ids[rows], points) for rows, points in polylines(model, curves)]
