"""Finds the mistakes in a schema that would crash IfcOpenShell, or make it misread a file."""

from collections.abc import Iterable

from .definitions import SIMPLE_TYPES, Definitions, EntityDefinition, TypeUse
from .delta import Delta, Place

_DEEPEST = 64
_SECTIONS = ("types", "enumerations", "selects", "entities")


def require_sound(delta: Delta, definitions: Definitions) -> None:
    """Raises PackError at the line of the delta that is to blame."""
    _Soundness(delta, definitions).check()


class _Soundness:
    def __init__(self, delta: Delta, definitions: Definitions) -> None:
        self.delta = delta
        self.known = definitions
        self.sections: dict[str, str] = {}
        self.folded = {name: name for name in SIMPLE_TYPES}
        self.depths: dict[str, int] = {}

    def check(self) -> None:
        known = self.known
        for section, table in zip(_SECTIONS, known.tables(), strict=True):
            for name in table:
                self.claim((section, name), name)
                self.sections[name] = section
        for name, use in known.types.items():
            self.declared(("types", name), use)
            if use.optional:
                self.delta.fail(("types", name), "Only an attribute can be OPTIONAL.")
        for name, values in known.enumerations.items():
            if not values:
                self.delta.fail(("enumerations", name), f"{name} has no enumerators.")
        for name, members in known.selects.items():
            for member in members:
                self.require(("selects", name, member), member, self.sections)
        for name, entity in known.entities.items():
            if entity.supertype:
                self.require(("entities", name, "supertype"), entity.supertype, known.entities, "is not an entity")
        for name in self.sections:
            self.depth(name, ())
        for name, entity in known.entities.items():
            self.entity(name, entity)
        for first, others in known.spellings.items():
            self.spellings(first, others)

    def claim(self, place: Place, name: str) -> None:
        if name.upper() in self.folded:
            self.delta.fail(place, f"The name '{name}' is taken by '{self.folded[name.upper()]}'.")
        self.folded[name.upper()] = name

    def require(self, place: Place, name: str, known: Iterable[str], what: str = "is not declared") -> None:
        if name not in known:
            if place[0] != "spellings" and place[1].upper() not in self.delta.entities and place[0] == "entities":
                self.delta.fail(("remove", name), f"'{name}' {what}, and {place[1]} still needs it.")
            self.delta.unknown(place, name, what, known)

    def declared(self, place: Place, use: TypeUse) -> None:
        if use.name not in self.sections:
            self.require(place, use.name, [*SIMPLE_TYPES, *self.sections])

    def depth(self, name: str, path: tuple[str, ...]) -> int:
        """Of the chain of supertypes, underlying types or select members under a name."""
        if name in SIMPLE_TYPES:
            return 0
        place = (self.sections[name], name)
        if name in path:
            self.delta.fail(place, f"{name} is defined by itself: {' -> '.join((*path[path.index(name) :], name))}.")
        if name not in self.depths and len(path) <= _DEEPEST:
            below = [self.depth(other, (*path, name)) for other in self.built_on(name)]
            self.depths[name] = 1 + max(below, default=0)
        if len(path) > _DEEPEST or self.depths[name] > _DEEPEST:
            self.delta.fail(place, f"{name} is in a chain of more than {_DEEPEST} declarations.")
        return self.depths[name]

    def built_on(self, name: str) -> tuple[str, ...]:
        if entity := self.known.entities.get(name):
            return (entity.supertype,) if entity.supertype else ()
        return (self.known.types[name].name,) if name in self.known.types else self.known.selects.get(name, ())

    def entity(self, name: str, entity: EntityDefinition) -> None:
        known, place = self.known, ("entities", name)
        if not (entity.attributes or entity.inverses or entity.derived or entity.unique):
            return
        inherited = known.all_attributes(entity.supertype) if entity.supertype else {}
        for attribute, use in entity.attributes.items():
            self.declared((*place, "attributes", attribute), use)
            if attribute in inherited:
                self.delta.fail((*place, "attributes", attribute), f"{name} already inherits '{attribute}'.")
        for attribute in entity.derived:
            self.require((*place, "derived"), attribute, inherited, f"is not an attribute that {name} inherits")
        for label, attributes in entity.unique.items():
            if not attributes:
                self.delta.fail((*place, "unique", label), f"{label} names no attribute.")
            for attribute in attributes:
                self.require((*place, "unique", label), attribute, inherited | entity.attributes, f"is not in {name}")
        for label, inverse in entity.inverses.items():
            at = (*place, "inverses", label)
            self.require(at, inverse.entity, known.entities, "is not an entity")
            self.require(at, inverse.attribute, known.all_attributes(inverse.entity), f"is not in {inverse.entity}")

    def spellings(self, first: str, others: tuple[str, ...]) -> None:
        place = ("spellings", first)
        owner, dot, value = first.partition(".")
        if not dot:
            self.require(place, first, self.known.entities, "is not an entity")
            for other in others:
                self.claim(place, other)
            return
        self.require(place, owner, self.known.enumerations, "is not an enumeration")
        self.require(place, value, self.known.enumerations[owner], f"is not in {owner}")
        for other in others:
            if other in self.known.enumerations[owner]:
                self.delta.fail(place, f"'{other}' is itself in {owner}, so it cannot be a spelling of {value}.")
