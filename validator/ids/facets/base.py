"""What the facets have in common."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import msgspec

from ...engine.values import NOTHING
from ...model import Entity, Model
from ...model.refs import Ref
from ...text import Text, japanese


class Reading(NamedTuple):
    """What a facet made of one instance."""

    holds: bool
    found: Callable[[], Text]
    """Put into words only for a finding, as most readings just narrow a selection."""
    absent: bool = False
    """The instance has no such thing at all, which an optional facet allows."""
    at: int | None = None
    name: str = ""
    """What it read, where the facet's own name for that may be a pattern."""


ABSENT = Reading(False, lambda: NOTHING, absent=True)


class Facet(msgspec.Struct, frozen=True, tag_field="kind", forbid_unknown_fields=True):
    def candidates(self, model: Model) -> Iterable[Entity]:
        """At least all the instances for which it holds."""
        return model.instances("IfcObjectDefinition")

    def select(self, model: Model) -> Iterable[Entity]:
        return (entity for entity in self.candidates(model) if self.read(model, entity).holds)

    def surely_holds(self, model: Model, refs: list[Ref]) -> bool:
        """A quick look at them all. False only means that each must be read."""
        return False

    def read(self, model: Model, entity: Entity) -> Reading:
        raise NotImplementedError

    def read_any(self, model: Model, entity: Entity) -> Reading:
        """For a prohibition: where the facet names several things, it holds if one of them does."""
        return self.read(model, entity)

    def subject(self) -> Text:
        """What it is about."""
        raise NotImplementedError

    def expected(self) -> Text:
        raise NotImplementedError

    def expected_if_prohibited(self) -> Text:
        expected = self.expected()
        if expected == A_VALUE:
            return Text("no value", "値なし")
        return Text(f"not {expected.en}", japanese(expected.ja, "ではないこと"))


A_VALUE = Text("a value", "値あり")
