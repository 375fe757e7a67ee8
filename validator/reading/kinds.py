"""What each attribute may hold, read from the schema as classes are met."""

from functools import cache
from typing import Any, TypeAlias

import msgspec

from ..schemas import Schema
from ..schemas.definitions import TypeUse


class Simple(msgspec.Struct, frozen=True):
    name: str
    """Of the defined type. Empty where the schema uses the base type itself."""
    base: str
    """real, integer, number, string or binary."""
    width: int | None = None
    fixed: bool = False


class Enumeration(msgspec.Struct, frozen=True):
    name: str
    items: dict[bytes, bytes]
    """From each spelling to the first, with their dots, in the schema's order."""


class Choice(msgspec.Struct, frozen=True):
    """A class, or a select."""

    name: str
    number: int
    """Its place in `Kinds.choices`."""
    classes: frozenset[str]
    types: frozenset[str]
    is_select: bool


class Aggregate(msgspec.Struct, frozen=True):
    name: str
    member: "Kind"
    lower: int
    upper: int | None
    unique: bool


Kind: TypeAlias = Simple | Enumeration | Choice | Aggregate


class Slot(msgspec.Struct, frozen=True):
    name: str
    kind: Kind
    optional: bool
    derived: bool


class Signature(msgspec.Struct, frozen=True):
    name: str
    abstract: bool
    lineage: frozenset[str]
    slots: tuple[Slot, ...]

    @property
    def keyword(self) -> bytes:
        return self.name.upper().encode()


class Kinds:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.choices: list[Choice] = []
        self._named: dict[str, Kind] = {}
        self._signatures: dict[str, Signature] = {}
        self._first_spellings = {
            other.upper(): first.upper()
            for first, others in schema.spellings.items()
            if "." not in first
            for other in others
        }

    def signature(self, keyword: str) -> Signature | None:
        """Of the class with this upper-case name."""
        if keyword not in self._signatures:
            declaration = self.schema.declarations.get(self._first_spellings.get(keyword, keyword))
            if declaration is None or (entity := declaration.as_entity()) is None:
                return None
            self._signatures[keyword] = self._describe(entity)
        return self._signatures[keyword]

    def defined_type(self, keyword: str) -> Kind | None:
        """What may stand in the brackets after this upper-case name, if it is a type that can wrap a value."""
        declaration = self.schema.declarations.get(keyword)
        kind = None if declaration is None else self._named.get(keyword) or self._declared(declaration)
        return None if isinstance(kind, Choice) else kind

    def _describe(self, entity: Any) -> Signature:
        lineage, ancestor = set(), entity
        while ancestor:
            lineage.add(ancestor.name())
            ancestor = ancestor.supertype()
        refined = {
            attribute: use
            for place, use in self.schema.refined.items()
            for owner, _, attribute in [place.partition(".")]
            if owner in lineage
        }
        slots = []
        for attribute, derived in zip(entity.all_attributes(), entity.derived(), strict=True):
            name = attribute.name()
            kind = _refined(self._parameter(attribute.type_of_attribute(), ""), refined.get(name))
            slots.append(Slot(name, kind, attribute.optional(), derived))
        return Signature(entity.name(), entity.is_abstract(), frozenset(lineage), tuple(slots))

    def _parameter(self, parameter: Any, name: str) -> Kind:
        if named := parameter.as_named_type():
            kind = self._declared(named.declared_type())
            return msgspec.structs.replace(kind, name=name) if name else kind
        if aggregate := parameter.as_aggregation_type():
            form, lower, upper = aggregate.type_of_aggregation_string(), aggregate.bound1(), aggregate.bound2()
            if form == "array":
                lower = upper = upper - lower + 1
            member = self._parameter(aggregate.type_of_element(), "")
            return Aggregate(name, member, max(lower, 0), None if upper < 0 else upper, form == "set")
        base = parameter.as_simple_type().declared_type()
        if base in ("boolean", "logical"):
            items = (b".T.", b".F.") if base == "boolean" else (b".T.", b".F.", b".U.")
            return Enumeration(name or base.upper(), {item: item for item in items})
        return Simple(name, base)

    def _declared(self, declaration: Any) -> Kind:
        keyword = declaration.name_uc()
        if keyword not in self._named:
            kind: Kind
            if defined := declaration.as_type_declaration():
                name = declaration.name()
                kind = _refined(self._parameter(defined.declared_type(), name), self.schema.refined.get(name))
            elif enumeration := declaration.as_enumeration_type():
                kind = self._enumeration(declaration.name(), enumeration.enumeration_items())
            else:
                kind = self._choice(declaration)
            self._named[keyword] = kind
        return self._named[keyword]

    def _enumeration(self, name: str, items: tuple[str, ...]) -> Enumeration:
        spellings = {item: item for item in items}
        spellings |= {other: item for item in items for other in self.schema.spellings.get(f"{name}.{item}", ())}
        return Enumeration(name, {_dotted(other): _dotted(item) for other, item in spellings.items()})

    def _choice(self, declaration: Any) -> Choice:
        classes, types, seen, waiting = set[str](), set[str](), set[str](), [declaration]
        while waiting:
            member = waiting.pop()
            if member.name() in seen:
                continue
            seen.add(member.name())
            if select := member.as_select_type():
                waiting.extend(select.select_list())
            else:
                (classes if member.as_entity() else types).add(member.name())
        is_select = declaration.as_select_type() is not None
        self.choices.append(
            Choice(declaration.name(), len(self.choices), frozenset(classes), frozenset(types), is_select)
        )
        return self.choices[-1]


def _dotted(item: str) -> bytes:
    return f".{item.upper()}.".encode()


def _refined(kind: Kind, use: TypeUse | None, depth: int = 0) -> Kind:
    """With what IfcOpenShell's schemas leave out: `STRING(n)` and `LIST OF UNIQUE`."""
    if use and isinstance(kind, Aggregate) and depth < len(use.aggregates):
        unique = kind.unique or use.aggregates[depth].unique
        return msgspec.structs.replace(kind, unique=unique, member=_refined(kind.member, use, depth + 1))
    if use and use.width and isinstance(kind, Simple):
        return msgspec.structs.replace(kind, width=use.width, fixed=use.fixed)
    return kind


@cache
def kinds_of(schema: Schema) -> Kinds:
    return Kinds(schema)
