"""Safe access to instances. Nothing here raises on a null, a wrong type or an attribute that a class lacks.

Attributes are read by position. Asking IfcOpenShell for one by name is slower, and on a schema that was
registered at run time it can make the library run a file from the current folder.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from types import NoneType
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from ifcopenshell import entity_instance

from .holders import Holders

if TYPE_CHECKING:
    from ..reading import Source

Entity: TypeAlias = Any
"""An IfcOpenShell instance. Use only its `id()`, `is_a()` and `get_argument()`, and key it by its id."""

Result = TypeVar("Result")
_UNKNOWN: Any = object()


def is_entity(value: object) -> bool:
    """IfcOpenShell wraps a typed value such as IFCLABEL('a') as an instance too, with id 0."""
    return type(value) is entity_instance and value.id() != 0  # type: ignore[attr-defined]


def flatten(value: Any) -> list[Any]:
    """The members of a list at any depth, without nulls. Any other value is a list of one."""
    if type(value) is not tuple:
        return [] if value is None else [value]
    types = set(map(type, value))
    if tuple in types:
        return [inner for member in value for inner in flatten(member)]
    return [member for member in value if member is not None] if NoneType in types else list(value)


class Instances:
    """The attributes of instances. Everything else in a `Model` is worked out from these."""

    def __init__(self, source: "Source") -> None:
        self.source = source
        self.schema = source.schema
        self.file = source.file
        self.limits = source.limits
        self.closers: list[Callable[[], object]] = []
        self.memos: defaultdict[Hashable, dict[Any, Any]] = defaultdict(dict)
        """Tables that their users fill bit by bit, by name."""
        self._positions: dict[str, dict[str, int]] = {}
        self._cache: dict[Hashable, Any] = {}
        self._families: dict[tuple[str, ...], frozenset[str]] = {}

    def cached(self, compute: Callable[..., Result], *arguments: Hashable) -> Result:
        """`compute(model, *arguments)`, worked out once for this model."""
        key = (compute, arguments)
        result: Result = self._cache.get(key, _UNKNOWN)
        if result is _UNKNOWN:
            result = self._cache[key] = compute(self, *arguments)
        return result

    def close(self) -> None:
        """Stop whatever was started for this model, such as the geometry kernel's process, and let go of the file."""
        while self.closers:
            self.closers.pop()()
        self._cache.clear()
        self.memos.clear()
        # Cycles keep the model until the collector runs, and that cannot see how large the file is.
        del self.file, self.source

    def by_id(self, instance_id: int) -> Entity | None:
        try:
            return self.file.by_id(instance_id)
        except (RuntimeError, OverflowError, TypeError):
            return None

    def instances(self, class_name: str, subtypes: bool = True) -> Sequence[Entity]:
        """In order of id. Empty for a class that the schema lacks."""
        if self.schema.entity(class_name) is None:
            return ()
        return sorted(self.file.by_type(class_name, include_subtypes=subtypes), key=entity_instance.id)

    def is_a(self, value: object, *class_names: str) -> bool:
        if type(value) is not entity_instance:
            return False
        return value.is_a() in (self._families.get(class_names) or self.family(*class_names))  # type: ignore[attr-defined]

    def family(self, *class_names: str) -> frozenset[str]:
        """These classes and all below them."""
        if class_names not in self._families:
            self._families[class_names] = frozenset().union(*map(self.schema.subtypes, class_names))
        return self._families[class_names]

    def get(self, entity: Entity, name: str) -> Any:
        """An attribute as the file has it, or an inverse as a sequence. None when there is no such thing."""
        if type(entity) is not entity_instance:
            return None
        class_name = entity.is_a()
        if (position := (self._positions.get(class_name) or self._learn(class_name)).get(name)) is not None:
            return entity.get_argument(position)
        if (kind := self.schema.entity(class_name)) and (inverse := kind.inverses.get(name)):
            return self.pointing_at(inverse.entity, inverse.attribute).get(entity.id(), ())
        return None

    def _learn(self, class_name: str) -> dict[str, int]:
        kind = self.schema.entity(class_name)
        self._positions[class_name] = {name: each.index for name, each in kind.attributes.items()} if kind else {}
        return self._positions[class_name]

    def many(self, entity: Entity | None, name: str, *class_names: str) -> list[Entity]:
        """The instances in an attribute or inverse; with `class_names`, only those of these classes."""
        held = self.get(entity, name)
        if held is None:
            return []
        if not class_names:
            return [value for value in flatten(held) if type(value) is entity_instance and value.id()]
        family = self.family(*class_names)
        return [value for value in flatten(held) if type(value) is entity_instance and value.is_a() in family]

    def one(self, entity: Entity | None, name: str, *class_names: str) -> Entity | None:
        held = self.get(entity, name)
        if type(held) is entity_instance:
            return held if (self.is_a(held, *class_names) if class_names else held.id()) else None
        return None if held is None else next(iter(self.many(entity, name, *class_names)), None)

    def plain(self, entity: Entity | None, name: str) -> Any:
        """As `get`, with a typed value such as IFCLABEL('a') unwrapped."""
        value = self.get(entity, name)
        return value.get_argument(0) if type(value) is entity_instance and value.id() == 0 else value

    def text(self, entity: Entity | None, name: str) -> str | None:
        """A string or an enumerator."""
        value = self.get(entity, name)
        if type(value) is entity_instance:
            value = self.plain(entity, name)
        return value if type(value) is str else None

    def pointing_at(self, class_name: str, attribute: str) -> Holders:
        return self.cached(_holders, class_name, attribute)

    def referrers(self, entity: Entity) -> list[Entity]:
        """Every instance that points at this one, in order of id."""
        return sorted(self.file.get_inverse(entity), key=entity_instance.id)


def _holders(model: Instances, class_name: str, attribute: str) -> Holders:
    return Holders(*model.source.references.distinct(class_name, attribute), model.file.by_id)
