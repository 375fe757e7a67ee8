"""A ROOF slab that covers the building is a part of an IfcRoof. One that is only a canopy need not be."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.slabs import is_typed_roof, slab_role
from ...model import Entity, Model, relations
from ...text import Text


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    if not is_typed_roof(model, entity):
        raise NotApplicable
    if relations.enclosing(model, entity, "IfcRoof") is None and slab_role(model, entity) == "roof":
        yield Problem(
            Text("a part of an IfcRoof", "IfcRoof の子要素"),
            Text("a ROOF slab in no IfcRoof", "IfcRoof に属さない ROOF のスラブ"),
            Text(
                "This ROOF slab is in no IfcRoof, so IDM 5.3 gives it no RoofSurface.",
                "この ROOF のスラブは IfcRoof に属していないため、IDM 5.3 では RoofSurface になりません。",
            ),
        )
