"""A body is in the Model context. It moves there only if both contexts have the same coordinates."""

from collections.abc import Iterator

import numpy as np

from ...georeference.landmarks import model_context
from ...model.placements import axes_matrix
from ...text import Text
from ..editor import Editor, reference
from ..fix import Fix
from ..shapes import main_context


def _misplaced(editor: Editor) -> Iterator[tuple[int, int]]:
    model, target = editor.model, model_context(editor.model)
    if model.schema.family != "IFC2X3" or target is None or model.text(target, "ContextType") != "Model":
        return
    below = (each for each in model.many(target, "HasSubContexts") if model.text(each, "ContextIdentifier") == "Body")
    body = next(below, target)
    for shape in model.instances("IfcShapeRepresentation"):
        if model.text(shape, "RepresentationIdentifier") == "Body":
            own = main_context(model, shape)
            if (model.text(own, "ContextType") or "").lower() != "model":
                here, there = (axes_matrix(model, model.one(each, "WorldCoordinateSystem")) for each in (own, target))
                if here is not None and there is not None and np.array_equal(here, there):
                    yield shape.id(), body.id()


FIX = Fix(
    "body-contexts",
    Text("Move bodies into the Model context: {}.", "3D 形状 {} 件を Model コンテキストに移します。"),
    ("plateau.*.representation",),
    _misplaced,
    lambda editor, subject: editor.put(subject[0], "ContextOfItems", reference(subject[1])),
)
