"""A shape representation's type and identifier are made to say what its items are."""

from collections.abc import Iterator

from ...checks.fixable.known_representation import SOLID_TYPES, identifier_for, type_for
from ...model import Entity, Model
from ...reading.strings import encode_string
from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor
from ..fix import Fix

_TYPE_RULES = where(
    *(f"IfcShapeRepresentation.{name}" for name in ("WR23", "WR24", "HasRepresentationType", "CorrectItemsForType"))
)


def _mislabelled(editor: Editor) -> Iterator[tuple[int, dict[str, str]]]:
    model, broken = editor.model, set(breaking(_TYPE_RULES)(editor))
    for shape in model.instances("IfcShapeRepresentation"):
        labels, own = {}, model.text(shape, "RepresentationIdentifier")
        # The MVD's sheets are narrower than the schema, and are for IFC2X3.
        by_mvd = model.schema.family == "IFC2X3" and not model.many(shape, "OfShapeAspect")
        is_unset = own is None and model.schema.family != "IFC2X3"
        identifier = identifier_for(model, shape) if own != "Body" and (by_mvd or is_unset) else None
        if identifier and (is_unset or (identifier == "Body" and not _has_a_body_beside(model, shape))):
            labels["RepresentationIdentifier"] = own = identifier
        if shape.id() in broken or (by_mvd and own == "Body"):
            kind = type_for(model, shape)
            if kind and (shape.id() in broken or kind in SOLID_TYPES):
                labels["RepresentationType"] = kind
        if labels := {name: label for name, label in labels.items() if model.text(shape, name) != label}:
            yield shape.id(), labels


def _has_a_body_beside(model: Model, shape: Entity) -> bool:
    others = (
        each for whole in model.many(shape, "OfProductRepresentation") for each in model.many(whole, "Representations")
    )
    return any(model.text(other, "RepresentationIdentifier") == "Body" for other in others)


def _relabel(editor: Editor, subject: tuple[int, dict[str, str]]) -> None:
    for attribute, label in subject[1].items():
        editor.put(subject[0], attribute, encode_string(label))


FIX = Fix(
    "representation-labels",
    Text("Fix the labels of shape representations: {}.", "形状表現 {} 件の識別子と種別を直します。"),
    (*_TYPE_RULES, *where("IfcShapeRepresentation.HasRepresentationIdentifier"), "plateau.*.representation"),
    _mislabelled,
    _relabel,
)
