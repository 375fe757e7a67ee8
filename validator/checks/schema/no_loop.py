"""Following these links never leads back to where it started."""

from ...engine.contract import CheckOptions, Problem, Survey
from ...geometry.cycles import loops
from ...geometry.links import pairs
from ...model import Model
from ...text import Text

_SHOWN = 8


class Link(CheckOptions, frozen=True):
    of: str
    to: str
    start: str = ""


class Options(CheckOptions, frozen=True):
    """`links`: each instance `of` a class leads from itself, or from its attribute `start`, `to` an attribute."""

    links: tuple[Link, ...]


def survey(model: Model, options: Options) -> Survey:
    graph: dict[int, list[int]] = {}
    for link in options.links:
        starts = dict(pairs(model, link.of, link.start)) if link.start else {}
        for holder, target in pairs(model, link.of, link.to):
            graph.setdefault(starts.get(holder, holder), []).append(target)
    checked = len(model.source.references.ids(options.links[0].of)) if options.links else 0
    return Survey(checked, [_problem(model, members) for members in loops(graph)])


def _problem(model: Model, members: list[int]) -> Problem:
    names = ", ".join(f"#{member}" for member in members[:_SHOWN]) + (", ..." if len(members) > _SHOWN else "")
    if len(members) == 1:
        found = Text(f"{names} refers to itself", f"{names} が自分自身を参照")
    else:
        found = Text(
            f"a loop of {len(members):,} instances: {names}", f"{len(members):,} 個のインスタンスの循環: {names}"
        )
    shown = [entity for member in members[:_SHOWN] if (entity := model.by_id(member)) is not None]
    # The finding goes where a person can select it, if any of the loop belongs to an element.
    at = next((entity.id() for entity in shown if model.owners(entity)), members[0])
    related = tuple(entity.id() for entity in shown if entity.id() != at and model.is_a(entity, "IfcProduct"))
    return Problem(Text("a chain that ends", "循環のない参照"), found, at=at, related=related)
