"""Selects every polyline and polygon loop, for `distinct_points`. A shell stands for all of its loops."""

import numpy as np

from ...engine.contract import CheckOptions
from ...geometry.faces import FaceTable
from ...geometry.links import follow
from ...model import Entity, Model


def select(model: Model, options: CheckOptions) -> list[Entity]:
    references = model.source.references
    loops, shells = references.ids("IfcPolyLoop"), references.ids("IfcConnectedFaceSet")
    if len(shells):
        shells = np.intersect1d(shells, model.cached(FaceTable).shell_ids)
        faces = follow(model, shells, "IfcConnectedFaceSet", "CfsFaces").values
        bounds = follow(model, faces, "IfcFace", "Bounds").values
        loops = np.setdiff1d(loops, follow(model, bounds, "IfcFaceBound", "Bound").values)
    return [*model.instances("IfcPolyline"), *map(model.by_id, [*shells.tolist(), *loops.tolist()])]
