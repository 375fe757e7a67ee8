"""The partOf facet. A whole counts however far up it is."""

from ...engine.values import listed
from ...model import Entity, Model, relations
from ...text import NO_TEXT, Text
from .base import ABSENT, Facet, Reading
from .entity import EntityFacet

CONTAINMENT = "IFCRELCONTAINEDINSPATIALSTRUCTURE"
RELATIONS = {
    "IFCRELAGGREGATES": (relations.parent,),
    "IFCRELASSIGNSTOGROUP": (relations.groups,),
    CONTAINMENT: (relations.container,),
    "IFCRELNESTS": (relations.host,),
    "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT": (relations.voided, relations.fills),
}


class PartOfFacet(Facet, frozen=True, tag="partOf"):
    entity: EntityFacet
    relation: str = ""

    def read(self, model: Model, entity: Entity) -> Reading:
        links = RELATIONS.get(self.relation) or [link for group in RELATIONS.values() for link in group]
        wholes, seen = [entity], {entity.id()}
        for part in wholes:
            for whole in (whole for link in links for whole in link(model, part) if whole.id() not in seen):
                if (reading := self.entity.read(model, whole)).holds:
                    return reading
                seen.add(whole.id())
                wholes.append(whole)
        if len(wholes) == 1:
            return ABSENT
        return Reading(False, lambda: listed([self.entity.read(model, whole).found().en for whole in wholes[1:]]))

    def subject(self) -> Text:
        through = Text(f" through {self.relation}", f"{self.relation} による") if self.relation else NO_TEXT
        return Text(f"What it is part of{through.en}", f"{through.ja}上位の要素")

    def expected(self) -> Text:
        return self.entity.expected()
