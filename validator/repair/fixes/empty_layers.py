"""IFC2X3 allows no layer without thickness, so a membrane's material moves to a property of its elements."""

from ...checks.fixable.zero_measures import is_empty_layer
from ...reading.strings import encode_string
from ...text import Text
from ..breaches import where
from ..editor import UNSET, Editor, references
from ..fix import Fix
from ..property_sets import add_property, attach
from ..removal import delete

_SET = encode_string("ifccheck_LayersWithNoThickness")


def _sets(editor: Editor) -> dict[int, None]:
    model = editor.model
    layers = model.instances("IfcMaterialLayer") if model.schema.family == "IFC2X3" else ()
    empty = (layer for layer in layers if is_empty_layer(model, layer))
    return {each.id(): None for layer in empty for each in model.many(layer, "ToMaterialLayerSet")}


def _move_out(editor: Editor, layer_set: int) -> None:
    model, kept = editor.model, []
    for number, layer in enumerate(editor.ids(layer_set, "MaterialLayers"), 1):
        if model.get(model.by_id(editor.origins.get(layer, layer)), "LayerThickness") == 0:
            name = model.text(model.by_id(next(iter(editor.ids(layer, "Material")), 0)), "Name")
            kept.append((f"Layer {number}", b"IFCLABEL(%s)" % encode_string(name) if name else UNSET))
            editor.swap(layer_set, "MaterialLayers", layer, None)
            if editor.is_unused(layer):
                delete(editor, layer)
    materials = [layer_set, *editor.holders(layer_set, "IfcMaterialLayerSetUsage", "ForLayerSet")]
    links = (
        link for each in materials for link in editor.holders(each, "IfcRelAssociatesMaterial", "RelatingMaterial")
    )
    if holders := list(dict.fromkeys(each for link in links for each in editor.ids(link, "RelatedObjects"))):
        members = references(add_property(editor, *each) for each in kept)
        attach(editor, editor.add_beside(holders[0], "IfcPropertySet", _SET, members), holders)


FIX = Fix(
    "empty-layers",
    Text(
        "Move layers with no thickness to properties, from layer sets: {}.",
        "層構成 {} 件で、厚さのない層をプロパティに移します。",
    ),
    where("IfcPositiveLengthMeasure.WR1"),
    _sets,
    _move_out,
)
