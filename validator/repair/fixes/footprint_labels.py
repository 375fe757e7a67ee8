"""The footprint of a site or a room is a set of curves named FootPrint. A room's may be a bare Curve2D."""

from collections.abc import Iterator

from ...text import Text
from ..editor import Editor, references
from ..fix import Fix
from ..shapes import footprints


def _of_curves(editor: Editor) -> Iterator[int]:
    model = editor.model
    for shape in footprints(model):
        if len(model.many(shape, "Items", "IfcCurve", "IfcGeometricCurveSet")) == len(model.many(shape, "Items")):
            yield shape.id()


def _relabel(editor: Editor, shape: int) -> None:
    model = editor.model
    editor.put(shape, "RepresentationIdentifier", b"'FootPrint'")
    products = model.many(model.one(model.by_id(shape), "OfProductRepresentation"), "ShapeOfProduct", "IfcSpace")
    if products and editor.string(shape, "RepresentationType") == "Curve2D":
        return
    items = editor.ids(shape, "Items")
    if curves := [item for item in items if editor.is_a(item, "IfcCurve")]:
        sets = [*(item for item in items if item not in curves), editor.add("IfcGeometricCurveSet", references(curves))]
        editor.put(shape, "Items", references(sets))
    editor.put(shape, "RepresentationType", b"'GeometricCurveSet'")


FIX = Fix(
    "footprint-labels",
    Text("Write footprints as sets of curves: {}.", "平面外形（FootPrint）{} 件を曲線の集合として書き直します。"),
    ("plateau.0123.representation",),
    _of_curves,
    _relabel,
)
