"""A part or an opening belongs to a storey through its whole or host, and is not contained as well."""

from collections.abc import Iterator

from ...express import links
from ...model import Entity, Model, relations
from ...text import Text
from ..breaches import where
from ..editor import Editor, references
from ..fix import Fix
from ..removal import detach

_CONTAINS = ("IfcRelContainedInSpatialStructure", "RelatedElements")
_port_owner = relations.Link("IfcRelConnectsPortToElement", "RelatingPort", "RelatedElement")
_projected = relations.Link("IfcRelProjectsElement", "RelatedFeatureElement", "RelatingElement")
_DEPENDENTS = (("IfcRelAggregates", "RelatedObjects"), ("IfcRelVoidsElement", "RelatedOpeningElement"))


def _contained(editor: Editor) -> Iterator[int]:
    model = editor.model
    dependents = {each for edge in _DEPENDENTS for each in model.cached(links.distinct_edges, *edge)[1].tolist()}
    dependents.update(each for name in ("IfcPort", "IfcFeatureElement") for each in links.ids_of(model, name).tolist())
    yield from sorted(dependents.intersection(model.cached(links.distinct_edges, *_CONTAINS)[1].tolist()))


def _outermost(model: Model, part: Entity) -> Entity | None:
    """None if it belongs to no element, or in a loop."""
    seen, current = {part.id()}, part
    while True:
        follow = (relations.parent, relations.voided, _projected, _port_owner)
        hosts = relations.host(model, current) if model.is_a(current, "IfcPort") else ()
        wholes = [*(each for step in follow for each in step(model, current)), *hosts]
        if not wholes or not model.is_a(wholes[0], "IfcElement"):
            return None if current is part else current
        if (current := wholes[0]).id() in seen:
            return None
        seen.add(current.id())


def _release(editor: Editor, part: int) -> None:
    whole = _outermost(editor.model, editor.model.by_id(part))
    if whole is None:
        return
    for link in editor.holders(part, *_CONTAINS):
        place, above = editor.get(link, "RelatingStructure"), editor.holders(whole.id(), *_CONTAINS)
        if not above:
            editor.append(link, "RelatedElements", whole.id())
        elif place != editor.get(above[0], "RelatingStructure"):
            name = b"'ReferencedInSpatialStructure'"
            editor.add_beside(link, "IfcRelReferencedInSpatialStructure", name, references([part]), place)
        detach(editor, link, "RelatedElements", part)


FIX = Fix(
    "contained-parts",
    Text(
        "Let parts and openings belong to a storey through their whole: {}.",
        "部品と開口 {} 件の階への所属を、親要素を通じた所属に直します。",
    ),
    (
        "plateau.0016.part",
        "plateau.0016.opening",
        "plateau.*.part-contained",
        "buildingsmart.SPS00[37].part",
        *where("IfcFeatureElement.NotContained"),
    ),
    _contained,
    _release,
)
