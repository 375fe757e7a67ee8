"""An instance that the schema allows only as a part of another, and that nothing uses, is removed."""

from collections.abc import Iterator

from ...checks.fixable._inverses import REMOVED_WHEN_UNUSED
from ...text import Text
from ..breaches import held, where
from ..editor import Editor
from ..fix import Fix
from ..removal import delete


def _unused(editor: Editor) -> Iterator[int]:
    model = editor.model
    for class_name, name in REMOVED_WHEN_UNUSED.items():
        kind = model.schema.entity(class_name)
        if kind and (inverse := kind.inverses.get(name)) and inverse.lower:
            ids, counts = held(model, class_name, inverse.entity, inverse.attribute)
            yield from ids[counts == 0].tolist()
    ids, counts = held(model, "IfcShapeModel", "IfcProductRepresentation", "Representations")
    for holder, attribute in (
        ("IfcRepresentationMap", "MappedRepresentation"),
        ("IfcShapeAspect", "ShapeRepresentations"),
    ):
        counts = counts + held(model, "IfcShapeModel", holder, attribute)[1]
    yield from ids[counts == 0].tolist()


def _remove(editor: Editor, instance: int) -> None:
    for aspect in editor.holders(instance, "IfcShapeAspect", "PartOfProductDefinitionShape"):
        delete(editor, aspect)
    if all(editor.is_a(user, "IfcPresentationLayerAssignment") for user in editor.users(instance)):
        delete(editor, instance)


FIX = Fix(
    "unused",
    Text("Remove shapes and layers that nothing uses: {}.", "どこからも使われていない形状や層 {} 件を削除します。"),
    ("ifc.schema.inverse-cardinality", *where("IfcShapeModel.WR11")),
    _unused,
    _remove,
)
