"""Write a short road in KICT's IFC-Road and in IFC 4.3, and the case models of the road rules.

    python tools/examples/make_road.py

The road bends to the left over a crest. Each stretch has a pavement in layers; a gutter and a kerb on the left; and a
guardrail on the right. The first also has a basin, a pipe, a culvert and a retaining wall.
"""

from __future__ import annotations

import cmath
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from alignment_writer import AlignmentWriter, lay_plan, lay_profile
from step_writer import DERIVED, Enum, Ref, StepFile, Typed

ROOT = Path(__file__).resolve().parents[2]
KICT, IFC4X3, PROXIES = range(3)
STRETCH = 20.0
BEND = 1 / 150
PLAN = lay_plan([("line", 20, 0, 0), ("clothoid", 20, 0, BEND), ("arc", 20, BEND, BEND)], 100 + 200j, 0.5)
PROFILE = lay_profile([("line", 20, 0.02), ("parabola", 20, -0.01), ("line", 20, -0.01)], height=35.0, gradient=0.02)

Outline = Sequence[tuple[float, float]]
"""Metres to the left of the centre line and above it, anticlockwise."""
Sets = dict[str, dict[str, dict[str, object]]]
"""Set, group, item. A whole number is mm, and a pair is a quantity's kind and value."""


def box(left: float, right: float, bottom: float, top: float) -> Outline:
    return [(right, bottom), (left, bottom), (left, top), (right, top)]


@dataclass
class Structure:
    name: str
    space: str
    kict: str
    ifc4x3: str
    outlines: Sequence[Outline]
    sets: Sets = field(default_factory=dict)
    only_at: tuple[float, float] | None = None
    """Where it starts and ends, for one that is not in every stretch."""


def _layer(name: str, kind: str, bottom: float, top: float) -> Structure:
    return Structure(name, "車道", f"IfcRoadPavement_K/{kind}", "IfcCourse/PAVEMENT", [box(3.5, -3.5, bottom, top)])


CAST = {"構造": "場所打ち", "材料": "18-8-40"}
STRUCTURES = [
    _layer("表層", "SURFACE_K", -0.05, 0.0),
    _layer("上層路盤", "BASECOURSE_K", -0.2, -0.05),
    _layer("下層路盤", "SUBBASE_K", -0.45, -0.2),
    Structure(
        *("1号U型側溝", "左", "IfcGutterSegment_K/U_TYPE_K", "IfcPipeSegment/GUTTER"),
        [box(3.6, 3.5, -0.3, 0), box(4.0, 3.9, -0.3, 0), box(4.0, 3.5, -0.4, -0.3)],
        {
            "Pset_水路共通": {
                "本体": {"幅": 300, "高さ": 300, "壁厚": 100, "底版厚": 100, **CAST},
                "目地材": {"厚さ": 10},
            },
            "Qto_水路共通": {"本体": {"コンクリート": ("Volume", 2.2), "形枠": ("Area", 28.0)}},
        },
    ),
    Structure(
        *("地先境界ブロック", "左", "IfcRoadElementPart_K/ROADBOUNDARYSTONE_K", "IfcKerb/NOTDEFINED"),
        [box(4.15, 4.0, -0.1, 0.05)],
        {
            "Pset_縁石共通": {"本体": {"幅": 150, "高さ": 150, "構造": "プレキャスト", "形式": "C種"}},
            "Qto_縁石共通": {"本体": {"本体": ("Count", 33)}},
        },
    ),
    Structure(
        *("ガードレール", "右", "IfcRoadMedianStrip_K/GUARDRAIL_K", "IfcRailing/GUARDRAIL"),
        [box(-3.55, -3.6, 0.425, 0.775)],
        {
            "Pset_ガードレール共通": {
                "本体": {"高さ": 775, "根入れ長": 400, "構造": "コンクリート建込", "形式": "Gr-C-2B"}
            },
            "Qto_ガードレール共通": {"本体": {"本体": ("Length", STRETCH)}},
        },
    ),
    Structure(
        *("1号集水桝", "左", "IfcCivilElementProxy_K/NOTDEFINED", "IfcDistributionChamberElement/SUMP"),
        [box(4.95, 4.15, -1.15, 0)],
        {
            "Pset_桝共通": {"本体": {"幅": 500, "奥行き": 500, "高さ": 1000, "壁厚": 150, "底版厚": 150, **CAST}},
            "Qto_桝共通": {"本体": {"本体": ("Count", 1), "コンクリート": ("Volume", 0.486), "形枠": ("Area", 5.68)}},
            "Pset_蓋共通": {"蓋": {"構造": "グレーチング", "形式": "T-25"}},
        },
        only_at=(5.0, 5.8),
    ),
    Structure(
        *("管渠(φ300)", "左", "IfcCivilElementProxy_K/NOTDEFINED", "IfcPipeSegment/RIGIDSEGMENT"),
        [[(4.55 + p.real, -0.8 + p.imag) for p in (cmath.rect(0.18, i * cmath.tau / 8) for i in range(8))]],
        {
            "Pset_管路共通": {"本体": {"直径": 300, "長さ": 8000, "構造": "ヒューム管", "形式": "B形1種"}},
            "Qto_管路共通": {"本体": {"個数": ("Count", 4), "延長": ("Length", 8.0)}},
        },
        only_at=(5.8, 13.8),
    ),
    Structure(
        *("函渠(B1700xH1700)", "車道", "IfcCulvert_K/ONEWAY_WATERWAY_K", "IfcPipeSegment/CULVERT"),
        [box(5.0, -3.5, -2.65, -0.55)],
        {
            "Pset_函渠共通": {"本体": {"幅": 1700, "高さ": 1700, "床版厚": 200, "壁厚": 200, "構造": "プレキャスト"}},
            "Qto_函渠共通": {"本体": {"本体": ("Count", 5)}},
        },
        only_at=(13.8, 15.9),
    ),
    Structure(
        *("1号重力式擁壁", "右", "IfcRetainingWall_K/GRAVITY_TYPE_K", "IfcWall/RETAININGWALL"),
        [[(-4.9, -2.0), (-3.5, -2.0), (-3.5, 0), (-3.9, 0)]],
        {
            "Pset_重力式擁壁共通": {
                "本体": {"Hmin": 2000, "Hmax": 2000, "勾配N": 0.5, "天端幅": 400, "b1min": 1400, "b1max": 1400, **CAST}
            },
            "Qto_重力式擁壁共通": {"本体": {"コンクリート": ("Volume", 21.6), "形枠": ("Area", 50.8)}},
            "Pset_擁壁基礎砕石": {"基礎砕石": {"b2min": 1600, "b2max": 1600, "材料": "RC-40"}},
        },
        only_at=(0.0, 12.0),
    ),
    Structure(
        *("擁壁基礎", "右", "IfcFooting/STRIP_FOOTING", "IfcFooting/STRIP_FOOTING"),
        [box(-3.4, -5.0, -2.2, -2.0)],
        only_at=(0.0, 12.0),
    ),
]


def point_at(distance: float, offset: float, rise: float) -> tuple[float, float, float]:
    piece, grade = (parts[min(int(distance // STRETCH), 2)] for parts in (PLAN, PROFILE))
    run = distance - grade.start
    curvature = piece.k0 + (piece.k1 - piece.k0) * run / piece.length
    end = lay_plan([(piece.kind, run, piece.k0, curvature)], piece.start, piece.direction)[-1]
    place = end.start + cmath.rect(offset, end.direction + cmath.pi / 2)
    height = grade.height + grade.g0 * run + (grade.g1 - grade.g0) * run**2 / grade.length / 2
    return round(place.real, 4), round(place.imag, 4), round(height + rise, 4)


class Road:
    """Each encoding writes a group's items in another of the three ways that the rules accept."""

    def __init__(self, encoding: int, name: str, stretches: int) -> None:
        self.encoding = encoding
        self.step = step = StepFile("IFC4X3_ADD2" if encoding == IFC4X3 else "IFC4", name, "ReferenceView")
        self.axes = step.add("IfcAxis2Placement3D", step.add("IfcCartesianPoint", (0.0, 0.0, 0.0)), None, None)
        self.context = step.add("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self.axes, None)
        kinds = {"LENGTH": "METRE", "AREA": "SQUARE_METRE", "VOLUME": "CUBIC_METRE", "PLANEANGLE": "RADIAN"}
        units = [step.add("IfcSIUnit", DERIVED, Enum(f"{kind}UNIT"), None, Enum(si)) for kind, si in kinds.items()]
        about = None, "道路詳細設計", None, None, None, None, [self.context], step.add("IfcUnitAssignment", units)
        project = step.rooted("IfcProject", "project", *about)
        site = self.product("IfcSite", "site", "敷地", None, None, Enum("ELEMENT"), *[None] * 5)
        in_project = [site]
        if encoding == PROXIES:
            self.contain(site, [self.element(structure, 0) for structure in STRUCTURES])
        else:
            road = self.space("road", "本線", "IfcRoad_K", "")
            self.aggregate(site, [road])
            self.aggregate(road, [self.stretch(number) for number in range(stretches)])
            drawn = self.context if encoding == IFC4X3 else None
            writer = AlignmentWriter(step, "IFC4X3_ADD2" if drawn else "IFC4_ALIGNMENT", context=drawn)
            alignment = writer.add("alignment", "中心線形", PLAN, PROFILE, self.placement())
            if encoding == IFC4X3:
                in_project.append(alignment)
            else:
                self.contain(site, [alignment])
        self.aggregate(project, in_project)

    def stretch(self, number: int) -> Ref:
        station = self.space(f"station{number}", f"No.{number}", "IfcCurvlinearNodeSpace_K", "ROADSEGMENT")
        here = [structure for structure in STRUCTURES if number == 0 or not structure.only_at]
        sections = []
        for name, kind in (("左", "ROADSIDE"), ("車道", "CARRIAGEWAY"), ("右", "ROADSIDE")):
            sections.append(self.space(f"{name}{number}", name, "IfcLinearRefSpace_K", kind))
            self.contain(sections[-1], [self.element(each, number) for each in here if each.space == name])
        self.aggregate(station, sections)
        return station

    def space(self, handle: str, name: str, kict: str, part: str) -> Ref:
        if self.encoding == KICT:
            return self.product(kict, handle, name, None, None, None)
        if not part:
            return self.product("IfcRoad", handle, name, None, None, Enum("ELEMENT"), None)
        usage = Enum("LONGITUDINAL" if part == "ROADSEGMENT" else "LATERAL")
        return self.product("IfcRoadPart", handle, name, None, None, Enum("ELEMENT"), usage, Enum(part))

    def element(self, structure: Structure, number: int) -> Ref:
        plain = structure.kict if structure.kict == structure.ifc4x3 else "IfcBuildingElementProxy/NOTDEFINED"
        entity, kind = (structure.kict, structure.ifc4x3, plain)[self.encoding].split("/")
        start, end = structure.only_at or (number * STRETCH, (number + 1) * STRETCH)
        steps = 4 if number else 1
        distances = [start + (end - start) * i / steps for i in range(steps + 1)]
        items = [self.sweep(outline, distances) for outline in structure.outlines]
        body = self.step.add("IfcShapeRepresentation", self.context, "Body", "Tessellation", items)
        shape = self.step.add("IfcProductDefinitionShape", None, None, [body])
        handle = f"{structure.name}{number}"
        element = self.product(entity, handle, structure.name, shape, None, Enum(kind))
        for name, groups in structure.sets.items():
            self.define(element, f"{handle}{name}", name, groups)
        return element

    def sweep(self, outline: Outline, distances: Sequence[float]) -> Ref:
        points = [point_at(distance, *corner) for distance in distances for corner in outline]
        count, last = len(outline), len(points) - len(outline)
        faces = [face for i in range(2, count) for face in ((1, i + 1, i), (last + 1, last + i, last + i + 1))]
        for ring in range(1, last, count):
            for i in range(count):
                a, b = ring + i, ring + (i + 1) % count
                faces += [(a, b, b + count), (a, b + count, a + count)]
        corners = self.step.add("IfcCartesianPointList3D", points, *[None] * (self.encoding == IFC4X3))
        return self.step.add("IfcTriangulatedFaceSet", corners, None, True, faces, None)

    def define(self, element: Ref, handle: str, name: str, groups: dict[str, dict[str, object]]) -> None:
        step, is_quantities, members = self.step, name.startswith("Qto"), []
        for group, items in groups.items():
            bare = self.encoding == IFC4X3 or (self.encoding == KICT and not members)
            inner = [self.member(item if bare else f"{group}_{item}", value) for item, value in items.items()]
            if self.encoding != IFC4X3:
                members += inner
            elif is_quantities:
                members.append(step.add("IfcPhysicalComplexQuantity", group, None, inner, "部位", None, None))
            else:
                members.append(step.add("IfcComplexProperty", group, None, "部位", inner))
        entity, method = ("IfcElementQuantity", [None]) if is_quantities else ("IfcPropertySet", [])
        holder = step.rooted(entity, handle, None, name, None, *method, members)
        step.rooted("IfcRelDefinesByProperties", f"{handle}_link", None, None, None, [element], holder)

    def member(self, name: str, value: object) -> Ref:
        match value:
            case (kind, amount):
                return self.step.add(f"IfcQuantity{kind}", name, None, None, amount, None)
            case int():
                typed = Typed("IfcLengthMeasure", value / 1000)
            case _:
                typed = Typed("IfcReal" if isinstance(value, float) else "IfcLabel", value)
        return self.step.add("IfcPropertySingleValue", name, None, typed, None)

    def placement(self) -> Ref:
        return self.step.add("IfcLocalPlacement", None, self.axes)

    def product(self, entity: str, handle: str, name: str, shape: Ref | None, *rest: object) -> Ref:
        return self.step.rooted(entity, handle, None, name, None, None, self.placement(), shape, *rest)

    def aggregate(self, whole: Ref, parts: list[Ref]) -> None:
        self.step.rooted("IfcRelAggregates", f"parts{whole.id}", None, None, None, whole, parts)

    def contain(self, space: Ref, elements: list[Ref]) -> None:
        self.step.rooted("IfcRelContainedInSpatialStructure", f"in{space.id}", None, None, None, elements, space)


def models() -> dict[str, StepFile]:
    """By path in the project."""
    wanted = {
        "examples/road_kict.ifc": (KICT, 3),
        "examples/road_ifc4x3.ifc": (IFC4X3, 3),
        "rules/road/models/kict.ifc": (KICT, 1),
        "rules/road/models/ifc4x3.ifc": (IFC4X3, 1),
        "rules/road/models/proxies.ifc": (PROXIES, 1),
    }
    return {path: Road(encoding, Path(path).name, count).step for path, (encoding, count) in wanted.items()}


if __name__ == "__main__":
    for relative, model in models().items():
        model.write(ROOT / relative)
