"""Between `Definitions` and IfcOpenShell's own schema objects, in both directions."""

from typing import Any

from ..library_internals import handed_over, schema_classes
from .definitions import SIMPLE_TYPES, Aggregate, Definitions, EntityDefinition, InverseUse, TypeUse


def read_native(native: Any) -> Definitions:
    """All that IfcOpenShell keeps of a schema, which leaves out widths and uniqueness."""
    found, wrapper = Definitions(), schema_classes()
    for declaration in native.declarations():
        name = declaration.name()
        if isinstance(declaration, wrapper.entity):
            found.entities[name] = _read_entity(declaration)
        elif isinstance(declaration, wrapper.enumeration_type):
            found.enumerations[name] = tuple(declaration.enumeration_items())
        elif isinstance(declaration, wrapper.select_type):
            found.selects[name] = tuple(member.name() for member in declaration.select_list())
        else:
            found.types[name] = _read_type(declaration.declared_type())
    return found


def _read_entity(entity: Any) -> EntityDefinition:
    parent = entity.supertype()
    flags = entity.derived()
    derived: tuple[str, ...] = ()
    if any(flags):
        inherited = parent.derived()
        derived = tuple(
            attribute.name()
            for attribute, here, above in zip(parent.all_attributes(), flags, inherited, strict=False)
            if here and not above
        )
    attributes = {each.name(): _read_type(each.type_of_attribute(), each.optional()) for each in entity.attributes()}
    inherited_inverses = len(parent.all_inverse_attributes()) if parent else 0
    inverses = {each.name(): _read_inverse(each) for each in entity.all_inverse_attributes()[inherited_inverses:]}
    return EntityDefinition(parent.name() if parent else None, entity.is_abstract(), attributes, inverses, {}, derived)


def _read_inverse(inverse: Any) -> InverseUse:
    kind = inverse.type_of_aggregation_string()
    aggregate = _aggregate(kind, inverse) if kind else None
    return InverseUse(inverse.entity_reference().name(), inverse.attribute_reference().name(), aggregate)


def _aggregate(kind: str, bounded: Any) -> Aggregate:
    high = bounded.bound2()
    return Aggregate(kind.upper(), max(bounded.bound1(), 0), None if high < 0 else high)


def _read_type(native: Any, optional: bool = False) -> TypeUse:
    aggregates = []
    while isinstance(native, schema_classes().aggregation_type):
        aggregates.append(_aggregate(native.type_of_aggregation_string(), native))
        native = native.type_of_element()
    target = native.declared_type()
    return TypeUse(target.upper() if isinstance(target, str) else target.name(), tuple(aggregates), optional)


def build_native(name: str, definitions: Definitions) -> Any:
    """Builds sound definitions into a schema that IfcOpenShell can register. It lasts as long as the process."""
    builder = _Builder(definitions)
    return handed_over(builder.classes.schema_definition(name, builder.build()))


class _Builder:
    def __init__(self, definitions: Definitions) -> None:
        self.definitions = definitions
        self.classes = schema_classes()
        # IfcOpenShell finds a name by binary search over upper-case names, in which `_` comes after the letters.
        self.index = {name: index for index, name in enumerate(sorted(definitions.names(), key=str.upper))}
        self.built: dict[str, Any] = {}
        self.attributes: dict[str, dict[str, Any]] = {}
        self.derived: dict[str, list[bool]] = {}

    def build(self) -> list[Any]:
        declarations = [self.declaration(name) for name in self.index]
        subtypes: dict[str, list[Any]] = {}
        for name, entity in self.definitions.entities.items():
            self.set_attributes(name)
            if entity.supertype:
                subtypes.setdefault(entity.supertype, []).append(self.built[name])
        for name, entity in self.definitions.entities.items():
            self.built[name].set_subtypes(subtypes.get(name, []))
            self.built[name].set_inverse_attributes([self.inverse(*each) for each in entity.inverses.items()])
        return declarations

    def declaration(self, name: str) -> Any:
        if name not in self.built:
            self.built[name] = handed_over(self.declare(name, self.index[name]))
        return self.built[name]

    def declare(self, name: str, index: int) -> Any:
        known = self.definitions
        if entity := known.entities.get(name):
            parent = self.declaration(entity.supertype) if entity.supertype else None
            return self.classes.entity(name, entity.abstract, index, parent)
        if name in known.enumerations:
            return self.classes.enumeration_type(name, index, list(known.enumerations[name]))
        if name in known.selects:
            return self.classes.select_type(name, index, [self.declaration(member) for member in known.selects[name]])
        return self.classes.type_declaration(name, index, self.type(known.types[name]))

    def type(self, use: TypeUse) -> Any:
        if use.name in SIMPLE_TYPES:
            made = self.classes.simple_type(getattr(self.classes.simple_type, f"{use.name.lower()}_type"))
        else:
            made = self.classes.named_type(self.declaration(use.name))
        for kind, low, high, _ in reversed(use.aggregates):
            code = getattr(self.classes.aggregation_type, f"{kind.lower()}_type")
            made = self.classes.aggregation_type(code, low, -1 if high is None else high, handed_over(made))
        return handed_over(made)

    def set_attributes(self, name: str) -> None:
        if name in self.attributes:
            return
        entity = self.definitions.entities[name]
        inherited: dict[str, Any] = {}
        flags: list[bool] = []
        if entity.supertype:
            self.set_attributes(entity.supertype)
            inherited, flags = self.attributes[entity.supertype], self.derived[entity.supertype]
        own = {
            key: handed_over(self.classes.attribute(key, self.type(use), use.optional))
            for key, use in entity.attributes.items()
        }
        if entity.derived:
            flags = [flag or key in entity.derived for key, flag in zip(inherited, flags, strict=True)]
        self.attributes[name] = inherited | own
        self.derived[name] = flags + [False] * len(own)
        self.built[name].set_attributes(list(own.values()), self.derived[name])

    def inverse(self, name: str, use: InverseUse) -> Any:
        kind, low, high, _ = use.aggregate or Aggregate("UNSPECIFIED", -1, -1)
        code = getattr(self.classes.inverse_attribute, f"{kind.lower()}_type")
        target = self.attributes[use.entity][use.attribute]
        made = self.classes.inverse_attribute(
            name, code, low, -1 if high is None else high, self.built[use.entity], target
        )
        return handed_over(made)
