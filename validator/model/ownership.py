"""From a face, profile, placement or property up to the elements that it belongs to."""

from .instances import Entity, Instances

_PARTS = (
    *("IfcRepresentationItem", "IfcRepresentation", "IfcProductRepresentation", "IfcRepresentationMap"),
    *("IfcProfileDef", "IfcObjectPlacement", "IfcConnectionGeometry", "IfcGridAxis", "IfcAlignmentParameterSegment"),
    *("IfcProperty", "IfcPhysicalQuantity", "IfcPropertySetDefinition", "IfcAddress"),
    *("IfcAlignment2DHorizontal", "IfcAlignment2DVertical", "IfcAlignment2DSegment"),
    *("IfcChainageSystem", "IfcChainageSystemSegment"),
)


def owners(model: Instances, entity: Entity) -> tuple[Entity, ...]:
    parts = model.cached(_part_classes)
    if entity.is_a() not in parts:
        return ()
    known: dict[int, tuple[Entity, ...]] = model.memos["owners"]
    entered: dict[int, list[Entity]] = {}
    waiting = [entity]
    # Depth first without recursion, as a chain of Boolean operands can be thousands long, or a loop.
    while waiting:
        current = waiting[-1]
        if current.id() in known:
            waiting.pop()
        elif current.id() not in entered:
            entered[current.id()] = users = _users(model, current, parts)
            waiting += [user for user in users if user.is_a() in parts and user.id() not in entered]
        else:
            users = entered[waiting.pop().id()]
            groups = [known.get(user.id(), ()) if user.is_a() in parts else (user,) for user in users]
            known[current.id()] = groups[0] if len(groups) == 1 else _merged(model, groups)
    return known[entity.id()]


def _users(model: Instances, part: Entity, parts: frozenset[str]) -> list[Entity]:
    users = []
    placement = model.is_a(part, "IfcObjectPlacement")
    for user in model.referrers(part):
        if model.is_a(user, "IfcRelDefinesByProperties"):
            users += model.many(user, "RelatedObjects")
        elif model.is_a(user, "IfcRelSpaceBoundary"):
            users += model.many(user, "RelatingSpace")
        elif placement and model.is_a(user, "IfcObjectPlacement"):
            continue  # What is placed on an element does not own its placement.
        elif user.is_a() in parts or model.is_a(user, "IfcRoot"):
            users.append(user)
    return users


def _merged(model: Instances, groups: list[tuple[Entity, ...]]) -> tuple[Entity, ...]:
    by_id = {owner.id(): owner for group in groups for owner in group}
    every = [by_id[key] for key in sorted(by_id)]
    # A type's shape is mended through the elements that use it, when there are any.
    return tuple([owner for owner in every if model.is_a(owner, "IfcProduct")] or every)


def _part_classes(model: Instances) -> frozenset[str]:
    return frozenset().union(*(model.schema.subtypes(name) for name in _PARTS))
