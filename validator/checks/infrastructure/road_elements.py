"""Picks out the elements of a road, and tells which kind of structure each is. An element passes if it is one of them.

The kind comes from the element's class, or else its name, or else a property set that only one kind has. A name
overrules the class when it is that of a piece, or when a set bears it out. In a name the last known word counts, as a
集水桝蓋 is a lid and no basin.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

import msgspec

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model, properties, relations
from ...text import Text, verbatim

_LONGEST_NAME = 300
# A word must not run on into a longer one, as in 側溝清掃車 or "curb inlet", but for these endings.
_JAPANESE_END = "(?:(?=工|本体|タイプ|[左右]側?(?![一-龥]))|(?![一-龥ァ-ヺー]))"
_ENGLISH_END = "s?(?![a-z])(?! (?!(?:left|right|type|layer)(?![a-z]))[a-z]{3})"
# What may stand around a term without changing what it names: 1-2号U型側溝, 表層工 3.
_NUMBER = r"(?:no\.? ?)?[\d .#:]*"
_AROUND_A_TERM = re.compile(rf"{_NUMBER}号? ?(?:[a-z]{{1,2}} ?[型形字] ?)?(.+?)[ :#]*{_NUMBER}(?:号|[左右]側?)?")


class Structure(msgspec.Struct, frozen=True):
    """A row of the table. Its other columns are for the rules."""

    words: tuple[str, ...] = ()
    terms: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    own_sets: tuple[str, ...] = ()
    own_set_spellings: tuple[str, ...] = ()
    anywhere: bool = False


class Scope(CheckOptions, frozen=True):
    roads: tuple[str, ...]
    other_facilities: tuple[str, ...]
    classes: tuple[str, ...]
    proxies: tuple[str, ...]
    never_structures: tuple[str, ...] = ()


class Options(CheckOptions, frozen=True):
    """`structures` gives each kind's `words`, `classes`, `own_sets` and `own_set_spellings`, and `anywhere` if it is
    no sign of a road. `scope` lists the classes of `roads`, of `other_facilities`, of `proxies`, the `classes` that
    only roads have, and the `never_structures`, which have no kind. `of` narrows the elements to one kind.
    With `by_term`, an element is of a kind when its name is one of that kind's `terms`, whatever its class."""

    structures: dict[str, Structure]
    scope: Scope
    of: str = ""
    by_term: bool = False


def select(model: Model, options: Options) -> list[Entity]:
    return [model.by_id(found) for found, kind in _kinds(model, options).items() if options.of in ("", kind)]


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    kind = _kinds(model, options).get(entity.id())
    if kind is None or options.of not in ("", kind):
        expected = verbatim(options.of) if options.of else Text("an element of a road", "道路の要素")
        yield Problem(expected, verbatim(kind or entity.is_a()))


def _kinds(model: Model, options: Options) -> dict[int, str]:
    """Every rule has its own copy of the same tables, and they share one answer."""
    known: dict[int, tuple[Options, dict[int, str]]] = model.memos["kinds of road element"]
    if id(options) not in known:
        tables = msgspec.json.encode((options.structures, options.scope))
        known[id(options)] = options, model.cached(_sort_by_term if options.by_term else _sort, tables)
    return known[id(options)][1]


def _sort(model: Model, tables: bytes) -> dict[int, str]:
    """The road's elements by id, each with its kind or with nothing."""
    structures, scope = msgspec.json.decode(tables, type=tuple[dict[str, Structure], Scope])
    sorter = _Sorter(model, structures)
    has_road = any(model.instances(name) for name in scope.roads)
    found: dict[int, str] = {}
    signs = has_road
    for element in model.instances("IfcElement"):
        if not has_road and _is_within(model, element, scope.other_facilities):
            continue
        if sorter.is_one_of(element, scope.classes) or (has_road and _may_be_in_road(model, element, scope)):
            is_structure = not sorter.is_one_of(element, scope.never_structures)
            found[element.id()], signs = sorter.kind(element) if is_structure else "", True
        elif kind := sorter.kind(element) if element.is_a() in scope.proxies else sorter.by_set(element):
            found[element.id()], signs = kind, signs or not structures[kind].anywhere
        elif not has_road and (kind := sorter.by_class(element)) and structures[kind].anywhere:
            found[element.id()] = kind
    return found if signs else {}


def _sort_by_term(model: Model, tables: bytes) -> dict[int, str]:
    """Where the schema has no road, an element of the wrong class is known only by its name, beside the others."""
    structures, scope = msgspec.json.decode(tables, type=tuple[dict[str, Structure], Scope])
    sorter, of_road = _Sorter(model, structures), model.cached(_sort, tables)
    has_road = any(model.instances(name) for name in scope.roads)
    found = {}
    for element in model.instances("IfcElement") if of_road else ():
        if kind := sorter.by_term(element):
            elsewhere = has_road or structures[kind].anywhere or _is_within(model, element, scope.other_facilities)
            if element.id() in of_road or not elsewhere:
                found[element.id()] = kind
    return found


def _may_be_in_road(model: Model, element: Entity, scope: Scope) -> bool:
    elsewhere = _is_within(model, element, (*scope.other_facilities, "IfcBuilding"))
    return not elsewhere or _is_within(model, element, scope.roads)


def _is_within(model: Model, element: Entity, class_names: tuple[str, ...]) -> bool:
    present = (name for name in class_names if model.cached(Model.instances, name))
    return any(relations.enclosing(model, element, name) is not None for name in present)


class _Sorter:
    def __init__(self, model: Model, structures: dict[str, Structure]) -> None:
        self._model = model
        self._structures = structures
        self._by_text: dict[str, str] = {}
        self._wanted: dict[tuple[str, tuple[str, ...]], set[str]] = {}

    def kind(self, element: Entity) -> str:
        named, classed = self.by_name(element), self.by_class(element)
        if named and classed and named != classed:
            return named if self._structures[named].anywhere or self.by_set(element) == named else classed
        return named or classed or self.by_set(element)

    def by_name(self, element: Entity) -> str:
        return self._named(self._telling_name(element))

    def by_term(self, element: Entity) -> str:
        name = re.sub(r"\([^()]*\)", " ", _folded(self._telling_name(element))).strip()
        core = match[1].replace(" ", "") if (match := _AROUND_A_TERM.fullmatch(name)) else ""
        return self._terms.get(core) or self._terms.get(core.removesuffix("工"), "")

    def _telling_name(self, element: Entity) -> str:
        """The first of its names that holds a known word."""
        model = self._model
        types = relations.types(model, element)[:1]
        texts = [model.text(element, "ObjectType"), model.text(element, "Name")]
        texts += [model.text(holder, name) for holder in types for name in ("ElementType", "Name")]
        return next((text[:_LONGEST_NAME] for text in texts if text and self._named(text[:_LONGEST_NAME])), "")

    def by_class(self, element: Entity) -> str:
        return next((kind for kind, row in self._structures.items() if self.is_one_of(element, row.classes)), "")

    def by_set(self, element: Entity) -> str:
        if not self._set_kinds:
            return ""
        kinds = (self._set_kinds.get(found.id()) for found in properties.sets(self._model, element))
        return next(filter(None, kinds), "")

    def is_one_of(self, element: Entity, classes: tuple[str, ...]) -> bool:
        """Each is a class, or `Class/PREDEFINED`."""
        model, key = self._model, (element.is_a(), classes)
        if key not in self._wanted:
            entries = (entry.partition("/") for entry in classes)
            self._wanted[key] = {predefined for name, _, predefined in entries if model.is_a(element, name)}
        wanted = self._wanted[key]
        if not wanted or "" in wanted:
            return bool(wanted)
        return any(model.text(each, "PredefinedType") in wanted for each in (element, *relations.types(model, element)))

    @cached_property
    def _set_kinds(self) -> dict[int, str]:
        kinds = {name: kind for kind, row in self._structures.items() for name in row.own_sets + row.own_set_spellings}
        sets = self._model.instances("IfcPropertySetDefinition")
        return {found.id(): kind for found in sets if (kind := kinds.get(self._model.text(found, "Name") or ""))}

    @cached_property
    def _words(self) -> dict[str, str]:
        return {_folded(word): kind for kind, row in self._structures.items() for word in row.words}

    @cached_property
    def _terms(self) -> dict[str, str]:
        return {_folded(term).replace(" ", ""): kind for kind, row in self._structures.items() for term in row.terms}

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        words = sorted(self._words, key=len, reverse=True)
        japanese = "|".join(re.escape(word) for word in words if not word.isascii()) or "(?!)"
        english = "|".join(re.escape(word) for word in words if word.isascii()) or "(?!)"
        return re.compile(f"({japanese}){_JAPANESE_END}|(?<![a-z])({english}){_ENGLISH_END}")

    def _named(self, text: str) -> str:
        if text not in self._by_text:
            # What is in brackets only qualifies the name, as in 集水桝(蓋付).
            whole = _folded(text)
            matches = self._pattern.findall(re.sub(r"\([^()]*\)", " ", whole)) or self._pattern.findall(whole)
            self._by_text[text] = self._words["".join(matches[-1])] if matches else ""
        return self._by_text[text]


def _folded(text: str) -> str:
    """In one width and case, with the words of SurfaceLayer or CATCH_BASIN set apart."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|[\s_-]+", " ", unicodedata.normalize("NFKC", text))
    return re.sub(r"(?<=\d) (?=[^ -~])", "", spaced).lower()
