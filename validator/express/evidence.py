"""The values that made a rule false, in plain English and Japanese."""

import ast
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import Any

from ..text import Text, joined, verbatim
from . import corrections, syntax
from .judging import Breach
from .population import Population
from .requirements import Phraser, fill, shown
from .rulebook import Rule, Rulebook
from .values import Node, Typed, Undecided, attribute, exists

_MOST_MEMBERS = 4
_SHAPED_BY = {"IfcDirection": "DirectionRatios", "IfcCartesianPoint": "Coordinates"}
_NOT_SET = Text("not set", "未設定")

Evidence = Callable[[Node], Text]


def describe(value: Any) -> Text:
    if not exists(value):
        return _NOT_SET
    if type(value) is Node:
        return _describe_instance(value)
    if isinstance(value, tuple | list):
        if value and all(isinstance(each, int | float) for each in value):
            return fill("({})", "({})", listing([shown(each) for each in value], 8, ", "))
        return listing([describe(each) for each in value[:_MOST_MEMBERS]], total=len(value))
    if isinstance(value, Typed):
        return shown(value) + Text(f" ({value.name})", f"（{value.name}）")
    return shown(value)


def listing(parts: Sequence[Text], most: int = _MOST_MEMBERS, ja: str = "、", total: int = 0) -> Text:
    if not parts:
        return Text("none", "なし")
    more = max(total, len(parts)) - most
    return joined(parts[:most], ", ", ja) + (
        Text(f" and {more} more", f" ほか {more} 件") if more > 0 else verbatim("")
    )


def _describe_instance(node: Node) -> Text:
    words = verbatim(f"{node.kind.name} #{node.id}")
    detail = node.kind.explicit.get(_SHAPED_BY.get(node.kind.name, "Name"))
    value = node.population.written(node, detail.index) if detail else None
    if not value:
        return words
    return words + verbatim(" ") + (verbatim(value) if detail and detail.type == "IfcSIUnitName" else describe(value))


def evidence(population: Population, breach: Breach) -> Text:
    if breach.attribute:
        return fill("{} holds {}", "{} の値は {}", verbatim(breach.attribute), describe(breach.value))
    if breach.instance_id is None:
        return _GLOBAL[breach.rule.id](population)
    node = population.by_id(breach.instance_id)
    found = [_observed(population, observe, node) for observe in _observers(population.book, breach.rule)]
    return joined(dict.fromkeys(filter(None, found)), "; ", "、") or describe(node)


def _observed(population: Population, observe: Evidence, node: Node) -> Text | None:
    try:
        result: Text = population.evaluate(observe, node)
    except (Undecided, TypeError):
        return None  # The rule was false before it reached this value.
    return result


@cache
def _observers(book: Rulebook, rule: Rule) -> list[Evidence]:
    if rule.id in _SPECIAL:
        return [_SPECIAL[rule.id]]
    if "Material" in rule.label and rule.label.startswith(("Has", "MaxOne")):
        return [_materials]
    condition = syntax.condition_of(book, rule)
    if syntax.type_object_class(condition):
        return [_type_object]
    parts = dict(_Observers(book, rule, condition).within(condition))
    # `Axis` need not be shown beside `Axis.Dim`.
    return [observe for text, observe in parts.items() if not any(text in other != text for other in parts)]


class _Observers:
    def __init__(self, book: Rulebook, rule: Rule, condition: ast.expr) -> None:
        self.book = book
        self.phraser = Phraser(book, rule, condition)

    def compiled(self, node: ast.expr, *parameters: str) -> Callable[..., Any]:
        """A part of the rule, as a function of the instance."""
        source = f"lambda {', '.join((syntax.SELF, *parameters))}: {ast.unparse(node)}"
        function: Callable[..., Any] = eval(source, self.book.scope)
        return function

    def within(self, node: Any) -> Iterator[tuple[str, Evidence]]:
        """The parts of a condition that are worth showing, each with its source."""
        if observe := self.observer(node):
            yield ast.unparse(node), observe
        else:
            for child in ast.iter_child_nodes(node):
                yield from self.within(child)

    def observer(self, node: Any) -> Evidence | None:
        compared = syntax.comparison(node)
        query = syntax.counted(compared[0]) if compared else None
        function = node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""
        if compared and isinstance(query, ast.ListComp):
            return self.members(query, syntax.counted(compared[2]) is None)
        if function in _FUNCTIONS:
            arguments = self.compiled(ast.Tuple(node.args, ast.Load()))
            return lambda subject: _FUNCTIONS[function](*arguments(subject))
        if function.startswith("Ifc") and any(isinstance(each, ast.Name) for each in node.args):
            return _all_attributes
        if function == "usedin":
            users = self.compiled(node)
            return lambda subject: fill("it is used by {}", "参照元は {}", describe(users(subject)))
        return self.value(node) if _is_path(node) else None

    def value(self, path: ast.expr) -> Evidence:
        step = syntax.step_of(path)
        if step and step[1] == "Dim":
            # The point or the curve is more use than its dimension alone.
            noun = Text("it", "対象") if isinstance(step[0], ast.Name) else self.phraser.noun(step[0])
            holder = self.compiled(step[0])
            return lambda subject: fill("{} is {}", "{} は {}", noun, _with_dimension(holder(subject)))
        noun, read = self.phraser.noun(path), self.compiled(path)
        read_holder = self.compiled(step[0]) if step else None

        def observe(subject: Node) -> Text:
            value = read(subject)
            holder = read_holder(subject) if read_holder else None
            declared = holder.kind.entity.attributes.get(step[1]) if step and type(holder) is Node else None
            plain = declared and type(value) is str and self.book.schema.enumerators(declared.type)
            return fill("{} is {}", "{} は {}", noun, verbatim(value) if plain else describe(value))

        return observe

    def members(self, query: ast.ListComp, matching: bool) -> Evidence:
        """Those that a QUERY picks; or, where it should pick all, those that it leaves."""
        loop = query.generators[0]
        noun, picked, every = self.phraser.noun(loop.iter), self.compiled(query), self.compiled(loop.iter)
        steps = [step[1] for node in ast.walk(loop.ifs[0]) if (step := syntax.step_of(node))]
        trait = next((name for name in steps if not name.isupper() and name != "lower"), "")
        against_first = any(syntax.index_of(node) for node in ast.walk(loop.ifs[0]))

        def observe(subject: Node) -> Text:
            members, everything = picked(subject), list(every(subject))
            if not matching:
                fine = set(members)
                members = [each for each in everything if each not in fine]
            members = [*everything[:1], *members] if against_first else members or everything
            parts = [_with_trait(each, trait) for each in members[:_MOST_MEMBERS]]
            return fill("{} holds {}", "{} の要素は {}", noun, listing(parts, total=len(members)))

        return observe


def _is_path(node: ast.AST) -> bool:
    """Whether it leads from the instance through attributes and members."""
    link = syntax.step_of(node) or syntax.index_of(node)
    if link is None or link[1] == "lower":
        return False
    return link[0].id == syntax.SELF if isinstance(link[0], ast.Name) else _is_path(link[0])


def _with_dimension(value: Any) -> Text:
    dimension = attribute(value, "Dim")
    if not exists(dimension):
        return describe(value)
    return describe(value) + Text(f" in {dimension}D", f"（{dimension} 次元）")


def _with_trait(value: Any, name: str) -> Text:
    if name == "Dim":
        return _with_dimension(value)
    trait = attribute(value, name) if name and type(value) is Node else None
    return (
        fill("{} with {} {}", "{}（{} は {}）", describe(value), verbatim(name), describe(trait))
        if exists(trait)
        else describe(value)
    )


def _attributes(node: Node, *names: str) -> Text:
    return joined(
        (fill("{} is {}", "{} は {}", verbatim(name), describe(attribute(node, name))) for name in names), "; "
    )


def _all_attributes(node: Node) -> Text:
    return _attributes(node, *node.kind.explicit)


def _repeats(values: list[Any], show: Callable[[Any], Text] = shown) -> Text:
    repeats = corrections.repeated(values).items()
    return listing(
        [fill("{} is used {} times", "{} が {} 回使われている", show(each), shown(n)) for each, n in repeats]
    )


def _repeated_names(members: Any) -> Text:
    return _repeats(corrections.names(members))


def _repeated_units(units: Any) -> Text:
    kinds = [attribute(unit, "UnitType") or unit.kind.name for unit in units]
    return _repeats([kind for kind in kinds if kind != "USERDEFINED"], verbatim)


def _unfit_items(kind: str, items: Any) -> Text:
    fits = items[0].population.book.scope["IfcShapeRepresentationTypes"] if items else None
    unfit = [item for item in items if fits and fits(kind, (item,)) is False] or items
    parts = listing([_with_dimension(item) for item in unfit[:_MOST_MEMBERS]], total=len(unfit))
    return fill(
        "RepresentationType is {}; Items holds {}", "RepresentationType は {}、Items の要素は {}", shown(kind), parts
    )


def _placed_on(own: Any, parent: Any) -> Text:
    parts = _with_dimension(own), describe(parent), _with_dimension(attribute(parent, "RelativePlacement"))
    return fill("{} is placed on {}, which has {}", "{} の基準は {} で、その配置は {}", *parts)


def _unit_dimensions(kind: str, exponents: Any) -> Text:
    values = tuple(attribute(exponents, name) for name in exponents.kind.explicit)
    return fill("UnitType is {}; the exponents are {}", "UnitType は {}、指数は {}", verbatim(kind), describe(values))


def _gap(parts: Any, end: Callable[[Any], Any], start: Callable[[Any], Any]) -> Text:
    number = next(i for i in range(1, len(parts)) if end(parts[i - 1]) != start(parts[i]))
    words = shown(number), describe(end(parts[number - 1])), describe(start(parts[number]))
    return fill("part {} ends at {}, and the next starts at {}", "{} 番目の終点は {}、次の始点は {}", *words)


def _edge_gap(path: Node) -> Text:
    edges = attribute(path, "EdgeList")
    return _gap(edges, lambda edge: attribute(edge, "EdgeEnd"), lambda edge: attribute(edge, "EdgeStart"))


def _breaks(curve: Node) -> Text:
    segments = attribute(curve, "Segments")
    numbers = [shown(i) for i, each in enumerate(segments, 1) if attribute(each, "Transition") == "DISCONTINUOUS"]
    english = "of {} segments, the DISCONTINUOUS ones are {}"
    return fill(english, "{} 個のセグメントのうち DISCONTINUOUS は {} 番目", shown(len(segments)), listing(numbers))


def _materials(element: Node) -> Text:
    relations = element.population.holders(element, "IfcRelAssociatesMaterial", "RelatedObjects")
    if not relations:
        return Text("no material is associated with it", "材料の関連付けがない")
    materials = describe([attribute(relation, "RelatingMaterial") for relation in relations])
    return fill("it is associated with {}", "関連付けられている材料は {}", materials)


def _wholes(part: Node) -> Text:
    wholes = [attribute(relation, "RelatingObject") for relation in attribute(part, "Decomposes")]
    return (
        fill("it is part of {}", "親は {}", describe(wholes)) if wholes else Text("it is part of nothing", "親がない")
    )


def _users(shape: Node) -> Text:
    users = [
        user
        for name in ("OfProductRepresentation", "RepresentationMap", "OfShapeAspect")
        for user in attribute(shape, name)
    ]
    return (
        fill("it is used by {}", "参照元は {}", describe(users)) if users else Text("nothing uses it", "参照元がない")
    )


def _type_object(occurrence: Node) -> Text:
    kind = attribute(attribute(occurrence, "IsTypedBy")[0], "RelatingType")
    return fill("its type object is {}", "タイプは {}", describe(kind))


def _edges(face: Node) -> Iterator[Node]:
    for bound in attribute(face, "Bounds"):
        yield from (attribute(edge, "EdgeElement") for edge in attribute(attribute(bound, "Bound"), "EdgeList"))


def _plain_edges(face: Node) -> Text:
    edges = [edge for edge in _edges(face) if not corrections.is_a(edge, "IfcEdgeCurve")]
    return fill("its edges include {}", "該当するエッジは {}", describe(edges))


def _edge_curves(face: Node) -> Text:
    curves = [attribute(edge, "EdgeGeometry") or edge for edge in _edges(face)]
    allowed = ("IfcLine", "IfcConic", "IfcPolyline", "IfcBSplineCurve")
    others = [curve for curve in curves if not any(corrections.is_a(curve, name) for name in allowed)]
    return fill("its edges follow {}", "該当するエッジの形状は {}", describe(others))


def _projects(population: Population) -> Text:
    return fill("the file has {}", "ファイルにあるのは {}", describe(population.by_type("IfcProject")))


def _contexts(population: Population) -> Text:
    parts = []
    for context in population.by_type("IfcGeometricRepresentationContext"):
        if "Precision" in context.kind.explicit:
            values = _observed(
                population, lambda node: _attributes(node, "WorldCoordinateSystem", "Precision"), context
            )
            parts.append(fill("in {}, {}", "{} の {}", verbatim(f"#{context.id}"), values or _NOT_SET))
    return listing(parts)


_FUNCTIONS: dict[str, Callable[..., Text]] = {
    **dict.fromkeys(
        ("IfcUniquePropertyName", "IfcUniquePropertyTemplateNames", "IfcUniqueQuantityNames"), _repeated_names
    ),
    "IfcUniquePropertySetNames": lambda sets: _repeated_names(corrections.property_sets(sets)),
    "IfcUniqueDefinitionNames": lambda held: _repeated_names(
        corrections.property_sets(corrections.definitions_in(held))
    ),
    "IfcCorrectUnitAssignment": _repeated_units,
    "IfcShapeRepresentationTypes": _unfit_items,
    "IfcCorrectLocalPlacement": _placed_on,
    "IfcCorrectDimensions": _unit_dimensions,
    "IfcLoopHeadToTail": _edge_gap,
    "IfcPathHeadToTail": _edge_gap,
    "IfcConsecutiveSegments": lambda segments: _gap(segments, lambda each: each[-1], lambda each: each[0]),
}
_GLOBAL = {"IfcSingleProjectInstance": _projects, "IfcRepresentationContextSameWCS": _contexts}
_SPECIAL: dict[str, Evidence] = {
    **dict.fromkeys(("IfcCompositeCurve.WR41", "IfcCompositeCurve.CurveContinuous"), _breaks),
    **dict.fromkeys(("IfcSpatialStructureElement.WR41", "IfcProject.WR33", "IfcProject.NoDecomposition"), _wholes),
    "IfcShapeModel.WR11": _users,
    "IfcAdvancedFace.RequiresEdgeCurve": _plain_edges,
    "IfcAdvancedFace.ApplicableEdgeCurves": _edge_curves,
    **dict.fromkeys(("IfcWallStandardCase.WR1", "IfcWall.WR1"), _materials),
}
