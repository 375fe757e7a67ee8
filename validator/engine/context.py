"""Where a piece of a rule is being compiled."""

from collections.abc import Callable, Collection, Hashable
from typing import Any

import msgspec

from ..errors import PackError
from ..packs.library import Library
from ..text import Text, suggestion
from ..yaml_file import Place, place_of
from .catalogue import Catalogue
from .names import SchemaNames, Types
from .notes import Notes, PropertyName
from .run import Condition, Run


class Vocabulary(msgspec.Struct, frozen=True):
    """What the lower parts of the compiler need from those above them."""

    catalogue: Catalogue
    keywords: Collection[str]
    compile_condition: Callable[[Any, "Context"], Condition]


class Context(msgspec.Struct, frozen=True):
    vocabulary: Vocabulary
    library: Library
    place: Place
    names: SchemaNames | None = None
    """None for a built-in pack, whose names the tests have checked already."""
    types: Types = None
    holder_types: Types = None
    subject_types: Types = None
    opened: tuple[str, ...] = ()
    """The named paths and conditions that this is inside."""
    handles: bool = False
    """In a case, where a handle can start a path."""
    notes: Notes | None = None
    """None unless the pack is a user's."""
    single: bool = True
    """There is one value in hand at most."""
    held: PropertyName | None = None
    """The property whose values are in hand."""

    def at(self, container: Any, key: Any) -> "Context":
        return msgspec.structs.replace(self, place=place_of(container, key, self.place))

    def on(self, types: Types) -> "Context":
        return msgspec.structs.replace(self, types=types) if self.names else self

    def below(self, types: Types, single: bool = True, held: PropertyName | None = None) -> "Context":
        """For the condition under a path that gives these types."""
        if not self.names:
            return self
        return msgspec.structs.replace(self, types=types, holder_types=self.types, single=single, held=held)

    def inside(self, name: str, place: Place) -> "Context":
        return msgspec.structs.replace(self, opened=(*self.opened, name), place=place)

    def memory(self, *meaning: Hashable) -> Callable[[Run], dict[Any, Any]]:
        """Where to keep results. The rules of a built-in pack share those that have the same meaning.

        Any other rule has its own, which end with it. It notes what its own comparisons meet, and an IDS file may
        have thousands of rules that share nothing.
        """
        if not self.library.pack.built_in:
            own = object()
            return lambda run: run.state.setdefault(own, {})
        name = self.library.compiled.setdefault(("memory", *meaning), object())
        return lambda run: run.model.memos[name]

    def error(self, message: Text) -> PackError:
        return self.place.error(message)

    def known_class(self, name: str) -> str:
        if self.names and not self.names.has_class(name):
            raise self.error(
                Text(
                    f"{self.names.label} has no class '{name}'.",
                    f"{self.names.label.replace(' or ', '、')} に「{name}」というクラスはありません。",
                )
                + suggestion(name, self.names.classes())
            )
        return name
