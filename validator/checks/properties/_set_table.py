"""The table that `property_sets` reads: its form in YAML, and its definitions by every spelling."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property, lru_cache
from typing import Literal

import msgspec

from ...engine.contract import CheckOptions

Kind = Literal["single", "enumerated", "bounded", "list", "table", "reference", "complex", "quantity"]
KINDS: dict[str, tuple[str, ...]] = {
    "single": ("IfcPropertySingleValue",),
    "enumerated": ("IfcPropertyEnumeratedValue",),
    "bounded": ("IfcPropertyBoundedValue",),
    "list": ("IfcPropertyListValue",),
    "table": ("IfcPropertyTableValue",),
    "reference": ("IfcPropertyReferenceValue",),
    "complex": ("IfcComplexProperty", "IfcPhysicalComplexQuantity"),
    "quantity": ("IfcPhysicalSimpleQuantity",),
}
_UNIT_KINDS = {f"Ifc{name}Measure": f"{name.upper()}UNIT" for name in ("Length", "Area", "Volume", "Mass")}
_NEAR = 0.8
_SAME = 0.93


class Property(CheckOptions, frozen=True):
    type: str | tuple[str, ...] = ()
    kind: Kind | tuple[Kind, ...] = ()
    one_of: tuple[str | int, ...] = ()
    also: tuple[str, ...] = ()
    required: bool = False
    min: float = -math.inf
    max: float = math.inf
    zero: bool = False
    unit: float = 1.0


class PropertySet(CheckOptions, frozen=True):
    classes: tuple[str, ...] = ()
    also: tuple[str, ...] = ()
    required: bool = False
    properties: dict[str, str | tuple[str, ...] | Property] = {}
    groups: dict[str, dict[str, str | tuple[str, ...] | Property]] = {}


class Limits(msgspec.Struct, frozen=True):
    """In SI."""

    low: float
    high: float
    zero: bool
    unit: float
    """The size of the unit that the standard gives it in, and that a plain number is taken to be in."""
    kind: str
    """Such as LENGTHUNIT, or nothing for a number that has none."""

    def admit(self, size: float) -> bool:
        at_limit = math.isclose(size, self.low) or math.isclose(size, self.high)
        return at_limit or self.low < size < self.high or (self.zero and size == 0)


class Member(msgspec.Struct, frozen=True):
    """What one property or quantity must be."""

    name: str
    classes: tuple[str, ...]
    types: tuple[str, ...] = ()
    one_of: tuple[str, ...] = ()
    required: bool = False
    limits: Limits | None = None


class Definition:
    def __init__(self, name: str, row: PropertySet) -> None:
        self.name = name
        self.spellings = (name, *row.also)
        self.required = row.required
        self.classes = [(entry.partition("/")[0], entry.partition("/")[2]) for entry in row.classes]
        """Each with its predefined type, or with nothing for any."""
        self._row = row

    @cached_property
    def members(self) -> dict[str, Member]:
        """By every name that a file may use. An item of a group is `group_item`, and also plain `item` when it
        is in the first group or in no other."""
        found: dict[str, Member] = {}
        groups = self._row.groups
        uses = Counter(item for items in groups.values() for item in items)
        for group, items in [("", self._row.properties), *groups.items()]:
            prefix = f"{group}_" if group else ""
            for item, written in items.items():
                row = written if isinstance(written, Property) else Property(written)
                member = _member(prefix + item, row)
                bare = uses[item] == 1 or group == next(iter(groups), "")
                for spelling in (item, *row.also):
                    found[prefix + spelling] = member
                    if bare:
                        found.setdefault(spelling, member)
        for group in groups:
            found.setdefault(group, Member(group, KINDS["complex"]))
        return found

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(member.name for member in self.members.values()))

    @cached_property
    def required_names(self) -> list[str]:
        return [name for name in self.names if self.members[name].required]

    def lacking(self, held: list[str]) -> list[str]:
        """The required properties that are not among these names. A misspelt one is there."""
        meant = (name if name in self.members else near_miss(name, self.members) for name in held)
        present = {self.members[name].name for name in meant if name}
        return [name for name in self.required_names if name not in present]

    def reads_as(self, name: str) -> bool:
        """Whether the name differs from one of its own only in case, width, spaces or punctuation."""
        return _folded(name) in map(_folded, self.spellings)


class SetTable:
    def __init__(self, rows: dict[str, PropertySet]) -> None:
        self.definitions = [Definition(name, row) for name, row in rows.items()]
        self.by_spelling = {name: definition for definition in self.definitions for name in definition.spellings}
        self._resembling: dict[str, list[Definition]] = {}

    def resembling(self, name: str) -> list[Definition]:
        """The sets that an unknown name may be a slip for, the likeliest first."""
        if name in self.by_spelling:
            return []
        if name not in self._resembling:
            # The whole name catches a slip in the words that the stem leaves out.
            whole = [self._by_fold[fold] for fold in get_close_matches(_folded(name), self._by_fold, 1, _SAME)]
            stems = get_close_matches(_stem(name), self._by_stem, 5, _NEAR)
            alike = [definition for stem in stems for definition in self._by_stem[stem]]
            is_quantities = _folded(name).startswith("qto")
            self._resembling[name] = whole + [d for d in alike if d.name.startswith("Qto") == is_quantities]
        return self._resembling[name]

    @cached_property
    def _by_fold(self) -> dict[str, Definition]:
        return {_folded(name): definition for name, definition in self.by_spelling.items()}

    @cached_property
    def _by_stem(self) -> dict[str, list[Definition]]:
        by_stem: dict[str, list[Definition]] = {}
        for name, definition in self.by_spelling.items():
            by_stem.setdefault(_stem(name), []).append(definition)
        return by_stem


def near_miss(name: str, known: Iterable[str]) -> str | None:
    by_fold = {_folded(word): word for word in known}
    close = get_close_matches(_folded(name), by_fold, 1, _NEAR)
    return by_fold[close[0]] if close else None


def _member(name: str, row: Property) -> Member:
    types = (row.type,) if isinstance(row.type, str) else row.type
    kinds = (row.kind,) if isinstance(row.kind, str) else row.kind
    quantities = tuple(word for word in types if word.startswith("IfcQuantity"))
    classes = tuple(found for kind in kinds for found in KINDS[kind])
    usual = quantities or KINDS["enumerated" if row.one_of else "single"]
    values = tuple(word for word in types if word not in quantities)
    kind = next((_UNIT_KINDS[word] for word in types if word in _UNIT_KINDS), "")
    bounded = math.isfinite(row.min) or math.isfinite(row.max)
    limits = Limits(row.min, row.max, row.zero, row.unit, kind) if bounded else None
    classes = (*classes, *quantities) if kinds else usual
    return Member(name, classes, values, tuple(map(str, row.one_of)), row.required, limits)


@lru_cache(maxsize=4096)
def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name[:200]).casefold()))


def _stem(name: str) -> str:
    """Without the words that most sets share, which would make any two names look alike."""
    return _folded(name).removeprefix("pset").removeprefix("qto").removesuffix("common").removesuffix("共通")
