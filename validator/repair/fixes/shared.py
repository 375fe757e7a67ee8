"""What the schema allows only one owner, such as a property set on several types, is copied for each."""

from collections.abc import Iterator

import numpy as np

from ...checks.fixable._inverses import COPIED_WHEN_SHARED
from ...text import Text
from ..breaches import held, held_too_often, where
from ..editor import Editor
from ..fix import Fix

Owners = tuple[tuple[str, str], ...]
_SHAPE_OWNERS: Owners = (
    ("IfcProductRepresentation", "Representations"),
    ("IfcRepresentationMap", "MappedRepresentation"),
    ("IfcShapeAspect", "ShapeRepresentations"),
)
# What is said about the original is true of its copy.
_LISTINGS = (("IfcPresentationLayerAssignment", "AssignedItems"), ("IfcRelAssociates", "RelatedObjects"))


def _shared(editor: Editor) -> Iterator[tuple[int, Owners]]:
    model = editor.model
    for class_name, name in COPIED_WHEN_SHARED:
        for instance, inverse in held_too_often(model, class_name, name):
            yield instance, ((inverse.entity, inverse.attribute),)
    uses = [held(model, "IfcShapeModel", *owner) for owner in _SHAPE_OWNERS]
    for shape in uses[0][0][np.sum([counts for _, counts in uses], axis=0) > 1].tolist():
        yield shape, _SHAPE_OWNERS


def _copy_for_each(editor: Editor, subject: tuple[int, Owners]) -> None:
    instance, owners = subject
    holders = [
        (holder, attribute) for name, attribute in owners for holder in editor.holders(instance, name, attribute)
    ]
    listings = [
        (each, attribute) for name, attribute in _LISTINGS for each in editor.holders(instance, name, attribute)
    ]
    for holder, attribute in holders[1:]:
        copy = editor.copy(instance)
        editor.swap(holder, attribute, instance, copy)
        for listing in listings:
            editor.append(*listing, copy)


FIX = Fix(
    "shared",
    Text(
        "Give each owner its own copy of shared property sets and shapes: {}.",
        "複数の所有者で共有されているプロパティセットや形状 {} 件を、所有者ごとに複製します。",
    ),
    ("ifc.schema.inverse-cardinality", *where("IfcShapeModel.WR11")),
    _shared,
    _copy_for_each,
)
