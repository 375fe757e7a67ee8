"""Names of sets and properties that nothing has, but that are close to one in the model or in the standard sets."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache

from ...model import Model, properties
from ...model.set_templates import PropertyTemplate, set_templates
from ...text import Text, did_you_mean, nearest
from ...yaml_file import Place
from ..notes import PropertyName, Slip
from ..spelling import near_name

_FAMILIES = ("IFC2X3", "IFC4", "IFC4X3")
# A standard set has a closed list of names, so a looser likeness will do.
_LIKE_STANDARD = 0.77


def name_slips(names: Iterable[tuple[Place, PropertyName]], models: Sequence[Model], used: set[str]) -> Iterator[Slip]:
    """A name is no slip for one in `used`, which the pack also asks for."""
    for place, name in names:
        if name.names and (match := _meant_property(name, models, used)):
            word = name.names[0]
            said = Text(f"no property is named '{word}'", f"「{word}」というプロパティは")
        elif not name.names and (match := _meant_set(name.sets, models, used)):
            word = name.sets[0]
            said = Text(f"no set is named '{word}'", f"「{word}」というプロパティセットは")
        else:
            continue
        where = Text(", in the model or in the standard sets.", "、モデルにも IFC の標準にもありません。")
        yield Slip(place, said + where + did_you_mean(match))


def standard_properties(name: PropertyName) -> list[PropertyTemplate]:
    """What each release of IFC says of it."""
    return [member for member in _standard_members(name.sets) if member.name in name.names]


def _meant_set(spellings: Sequence[str], models: Sequence[Model], used: set[str]) -> str | None:
    own = {name for model in models for name in model.cached(_sets_by_name)}
    if not own.isdisjoint(spellings) or not _standard_sets().isdisjoint(spellings):
        return None
    return near_name(spellings[0], own - used) or near_name(spellings[0], _standard_sets())


def _meant_property(name: PropertyName, models: Sequence[Model], used: set[str]) -> str | None:
    own = {member for model in models for member in model.cached(_names_in, name.sets)}
    if not own.isdisjoint(name.names) or standard_properties(name):
        return None
    word, standard = name.names[0], sorted({member.name for member in _standard_members(name.sets)})
    match = near_name(word, standard) or near_name(word, own - used)
    return match or (nearest(word, set(standard) - used, _LIKE_STANDARD) if name.sets else None)


def _sets_by_name(model: Model) -> dict[str, list[int]]:
    index: dict[str, list[int]] = {}
    for found in model.instances("IfcPropertySetDefinition"):
        index.setdefault(model.text(found, "Name") or "", []).append(found.id())
    return index


def _names_in(model: Model, sets: tuple[str, ...]) -> Collection[str]:
    if sets:
        holders = (model.by_id(key) for name in sets for key in model.cached(_sets_by_name).get(name, ()))
        members = [member for holder in holders for member in properties.members(model, holder)]
    else:
        members = [*model.instances("IfcProperty"), *model.instances("IfcPhysicalQuantity")]
    return {model.text(member, "Name") or "" for member in members}


@cache
def _standard_sets() -> frozenset[str]:
    return frozenset(name for family in _FAMILIES for name in set_templates(family).names)


@cache
def _standard_members(sets: tuple[str, ...]) -> list[PropertyTemplate]:
    templates = (set_templates(family).get(name) for family in _FAMILIES for name in sets or sorted(_standard_sets()))
    return [member for template in templates if template for member in template.properties]
