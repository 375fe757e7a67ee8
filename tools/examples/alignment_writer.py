"""Lay out an alignment and write it in any encoding. Run it to rewrite the case models of the alignment rules.

    plan = lay_plan([("line", 100, 0, 0), ("clothoid", 50, 0, 1 / 300), ("arc", 80, 1 / 300, 1 / 300)])
    profile = lay_profile([("line", 100, 0.02), ("parabola", 130, -0.01)], height=35.0, gradient=0.02)
    alignment = AlignmentWriter(step, "IFC4X1").add("main", "Main line", plan, profile, placement)

It steps along each curve with arithmetic of its own, so tests can set it against that of ifccheck.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from step_writer import DERIVED, Enum, Ref, StepFile, Typed

# The schema that each encoding's files name in their header.
HEADERS = {"IFC4X3_ADD2": "IFC4X3_ADD2", "IFC4X1": "IFC4X1", "IFC4_ALIGNMENT": "IFC4", "CRBIM": "IFC4X1"}

# For each kind: the share of the change in curvature at the fraction t, and its name in IFC 4.3, IFC4X1 and CRBIM.
KINDS: dict[str, tuple[Callable[[float], float], str, str, str]] = {
    "line": (lambda t: 0.0, "LINE", "", ""),
    "arc": (lambda t: 0.0, "CIRCULARARC", "", ""),
    "clothoid": (lambda t: t, "CLOTHOID", "CLOTHOIDCURVE", "CLOTHOIDCURVE"),
    "bloss": (lambda t: 3 * t**2 - 2 * t**3, "BLOSSCURVE", "BLOSSCURVE", "BLOSSCURVE"),
    "sine": (lambda t: t - math.sin(math.tau * t) / math.tau, "SINECURVE", "SINECURVE", "SINUSOIDALCURVE"),
    "cosine": (lambda t: math.sin(math.pi * t / 2) ** 2, "COSINECURVE", "COSINECURVE", "COSINSOIDALCURVE"),
    "helmert": (lambda t: 2 * t**2 if t < 0.5 else 4 * t - 2 * t**2 - 1, "HELMERTCURVE", "BIQUADRATICPARABOLA", ""),
    "viennese": (lambda t: 35 * t**4 - 84 * t**5 + 70 * t**6 - 20 * t**7, "VIENNESEBEND", "", ""),
}
GRADES = {"line": "CONSTANTGRADIENT", "parabola": "PARABOLICARC", "arc": "CIRCULARARC"}


@dataclass
class Piece:
    """A horizontal segment, in metres and radians. Curvature is positive to the left."""

    kind: str
    length: float
    k0: float
    k1: float
    start: complex
    direction: float


@dataclass
class Grade:
    """A vertical segment. The radius is positive for a sag."""

    kind: str
    start: float
    length: float
    height: float
    g0: float
    g1: float
    radius: float | None = None


def lay_plan(
    design: Iterable[tuple[str, float, float, float]], start: complex = 0j, direction: float = 0.0
) -> list[Piece]:
    """From (kind, length, start curvature, end curvature). The last piece has no length, and marks the end."""
    pieces = []
    for kind, length, k0, k1 in design:
        pieces.append(Piece(kind, float(length), k0, k1, start, math.remainder(direction, math.tau)))
        steps = 1 if kind == "line" else 32
        h = length / steps
        for step in range(steps):  # Runge-Kutta
            a, b, c = (k0 + (k1 - k0) * KINDS[kind][0]((step + part) / steps) for part in (0, 0.5, 1))
            turns = ((1, 0), (2, h * a / 2), (2, h * b / 2), (1, h * b))
            start += h / 6 * sum(weight * cmath.exp(1j * (direction + turn)) for weight, turn in turns)
            direction += h / 6 * (a + 4 * b + c)
    return [*pieces, Piece("line", 0.0, 0.0, 0.0, start, math.remainder(direction, math.tau))]


def lay_profile(design: Iterable[tuple[str, float, float]], height: float, gradient: float) -> list[Grade]:
    """From (kind, length, end gradient). The last grade has no length, and marks the end."""
    grades, start = [], 0.0
    for kind, length, last in design:
        radius, rise = None, length * (gradient + last) / 2
        if kind == "parabola":
            radius = length / (last - gradient)
        elif kind == "arc":
            radius = length / (math.sin(math.atan(last)) - math.sin(math.atan(gradient)))
            rise = radius * (math.cos(math.atan(gradient)) - math.cos(math.atan(last)))
        grades.append(Grade(kind, start, float(length), height, gradient, last, radius))
        start, height, gradient = start + length, height + rise, last
    return [*grades, Grade("line", start, 0.0, height, gradient, gradient)]


@dataclass
class AlignmentWriter:
    """Handles are `<handle>_h0`, `<handle>_v0` and so on for the segments' numbers, and `_c0`, `_g0` for drawn ones."""

    step: StepFile
    encoding: str
    metre: float = 1.0
    """A metre in the file's unit of length."""
    radian: float = 1.0
    tangent: bool | None = True
    """What the joints declare. IFC 4.3 declares it on drawn curves, which are written when there is a `context`."""
    context: Ref | None = None

    def add(
        self,
        handle: str,
        name: str,
        plan: Sequence[Piece],
        profile: Sequence[Grade],
        placement: Ref,
        chainage: Sequence[tuple[float, float, float, bool, str]] = (),
    ) -> Ref:
        """`chainage`, for CRBIM, holds the attributes of each IfcChainageSystemSegment."""
        step, head = self.step, (None, name, None, None, placement)
        if self.encoding == "IFC4X3_ADD2":
            shape = self._drawn(handle, plan, profile) if self.context else None
            alignment = step.rooted("IfcAlignment", handle, *head, shape, None)
            layouts = [self._nested("Horizontal", f"{handle}_h", [self._parameters(piece) for piece in plan])]
            if profile:
                layouts.append(self._nested("Vertical", f"{handle}_v", [self._grade(grade) for grade in profile]))
            step.rooted("IfcRelNests", f"{handle}_layouts", None, None, None, alignment, layouts)
            return alignment
        curves = [self._curve(piece, f"{handle}_h{i}") for i, piece in enumerate(plan[:-1])]
        segments = [step.add("IfcAlignment2DHorizontalSegment", self.tangent, None, None, curve) for curve in curves]
        ranges = [step.add("IfcChainageSystemSegment", *row, handle=f"{handle}_k{i}") for i, row in enumerate(chainage)]
        system = [step.add("IfcChainageSystem", ranges) if ranges else None] if self.encoding == "CRBIM" else []
        horizontal = step.add("IfcAlignment2DHorizontal", None, segments, *system, handle=f"{handle}_h")
        grades = [self._grade_2d(grade, f"{handle}_v{i}") for i, grade in enumerate(profile[:-1])]
        vertical = step.add("IfcAlignment2DVertical", grades, handle=f"{handle}_v") if grades else None
        if self.encoding == "IFC4X1":
            axis = step.add("IfcAlignmentCurve", horizontal, vertical, None)
            return step.rooted("IfcAlignment", handle, *head, None, axis, None)
        kind = Enum("CHAINAGESYSTEM" if ranges else "ABSOLUTE")
        return step.rooted("IfcAlignment", handle, *head, None, kind, horizontal, vertical, None)

    def add_cant(self, handle: str, rows: Sequence[tuple[float, float, float, float, float, float]]) -> None:
        """IFC 4.3 only. A row is the start and the length, then the left and the right rail, each at start and end."""
        kinds = ("CONSTANTCANT" if row[2] == row[3] and row[4] == row[5] else "LINEARTRANSITION" for row in rows)
        values = [(*(value * self.metre for value in row), Enum(kind)) for row, kind in zip(rows, kinds, strict=True)]
        layout = self._nested("Cant", f"{handle}_cant", values, 1.5 * self.metre)
        self.step.values(f"{handle}_layouts")[-1].append(layout)

    def _point(self, point: complex) -> Ref:
        return self.step.add("IfcCartesianPoint", (point.real * self.metre, point.imag * self.metre))

    def _radius(self, curvature: float) -> float:
        return self.metre / curvature if curvature else 0.0

    def _nested(self, which: str, handle: str, rows: Sequence[tuple[object, ...]], *own: object) -> Ref:
        step, blank, segments = self.step, [None] * 6, []
        layout = step.rooted(f"IfcAlignment{which}", handle, *blank, *own)
        for i, row in enumerate(rows):
            parameters = step.add(f"IfcAlignment{which}Segment", None, None, *row, handle=f"{handle}{i}")
            segments.append(step.rooted("IfcAlignmentSegment", f"{handle}{i}_segment", *blank, parameters))
        step.rooted("IfcRelNests", f"{handle}_segments", None, None, None, layout, segments)
        return layout

    def _parameters(self, piece: Piece) -> tuple[object, ...]:
        start = self._point(piece.start), piece.direction * self.radian
        radii = self._radius(piece.k0), self._radius(piece.k1)
        return *start, *radii, piece.length * self.metre, None, Enum(KINDS[piece.kind][1])

    def _level(self, grade: Grade) -> tuple[float, ...]:
        return grade.start * self.metre, grade.length * self.metre, grade.height * self.metre, float(grade.g0)

    def _grade(self, grade: Grade) -> tuple[object, ...]:
        return (
            *self._level(grade),
            float(grade.g1),
            grade.radius and grade.radius * self.metre,
            Enum(GRADES[grade.kind]),
        )

    def _curve(self, piece: Piece, handle: str) -> Ref:
        first, last = abs(self._radius(piece.k0)) or None, abs(self._radius(piece.k1)) or None
        left, names = piece.k0 + piece.k1 > 0, KINDS[piece.kind]
        own: tuple[object, ...]
        if piece.kind == "line":
            entity, own = "IfcLineSegment2D", ()
        elif piece.kind == "arc":
            entity, own = "IfcCircularArcSegment2D", (first, left)
        elif self.encoding == "IFC4X1":
            entity, own = "IfcTransitionCurveSegment2D", (first, last, piece.k0 > 0, piece.k1 > 0, Enum(names[2]))
        elif self.encoding == "CRBIM":
            entity, own = "IfcTransitionCurve2D", (first, left, last, Enum(names[3]))
        else:
            constant = math.sqrt(piece.length / abs(piece.k1 - piece.k0)) * self.metre
            entity, own = "IfcClothoidalArcSegment2D", (first, left, abs(piece.k1) > abs(piece.k0), constant)
        start = self._point(piece.start), piece.direction * self.radian, piece.length * self.metre
        return self.step.add(entity, *start, *own, handle=handle)

    def _grade_2d(self, grade: Grade, handle: str) -> Ref:
        entity = {"line": "Line", "parabola": "ParabolicArc", "arc": "CircularArc"}[grade.kind]
        own: tuple[object, ...] = ()
        if grade.radius:
            # Before IFC4X1, a convex parabola is one with its centre above it.
            upwards = grade.kind == "parabola" and self.encoding != "IFC4X1"
            own = abs(grade.radius) * self.metre, (grade.radius > 0) == upwards
        values = self.tangent, None, None, *self._level(grade), *own
        return self.step.add(f"IfcAlignment2DVerSeg{entity}", *values, handle=handle)

    def _drawn(self, handle: str, plan: Sequence[Piece], profile: Sequence[Grade]) -> Ref:
        """Lines, arcs, clothoids and parabolas only."""
        step = self.step
        segments = [self._drawn_piece(piece, f"{handle}_c{i}") for i, piece in enumerate(plan)]
        curve = step.add("IfcCompositeCurve", segments, False)
        if profile:
            segments = [self._drawn_grade(grade, f"{handle}_g{i}") for i, grade in enumerate(profile)]
            curve = step.add("IfcGradientCurve", segments, False, curve, None)
        shape = step.add("IfcShapeRepresentation", self.context, "Axis", "Curve3D" if profile else "Curve2D", [curve])
        return step.add("IfcProductDefinitionShape", None, None, [shape])

    def _drawn_piece(self, piece: Piece, handle: str, parent: Ref | None = None) -> Ref:
        step, first, run = self.step, 0.0, piece.length
        origin = step.shared("IfcCartesianPoint", (0.0, 0.0))
        position = step.shared("IfcAxis2Placement2D", origin, None)
        if piece.kind == "line":
            parent = step.shared(
                "IfcLine", origin, step.shared("IfcVector", step.shared("IfcDirection", (1.0, 0.0)), 1.0)
            )
        elif piece.kind == "arc":
            parent, run = step.add("IfcCircle", position, abs(self._radius(piece.k0))), math.copysign(run, piece.k0)
        elif piece.kind == "clothoid":
            rate = (piece.k1 - piece.k0) / piece.length
            constant = math.copysign(abs(rate) ** -0.5, rate) * self.metre
            parent, first = step.add("IfcClothoid", position, constant), piece.k0 / rate
        towards = step.add("IfcDirection", (math.cos(piece.direction), math.sin(piece.direction)))
        placement = step.add("IfcAxis2Placement2D", self._point(piece.start), towards)
        transition = "DISCONTINUOUS" if not run else "CONTSAMEGRADIENT" if self.tangent else "CONTINUOUS"
        lengths = (Typed("IfcLengthMeasure", value * self.metre) for value in (first, run))
        return step.add("IfcCurveSegment", Enum(transition), placement, *lengths, parent, handle=handle)

    def _drawn_grade(self, grade: Grade, handle: str) -> Ref:
        start, slope, parent = complex(grade.start, grade.height), math.atan(grade.g0), None
        run, curvature = grade.length / math.cos(slope), 1 / grade.radius if grade.radius else 0.0
        if grade.kind == "arc":
            run = (math.atan(grade.g1) - slope) / curvature
        elif grade.kind == "parabola":
            before, after = (g * math.hypot(1, g) + math.asinh(g) for g in (grade.g0, grade.g1))
            run, terms = (after - before) / curvature / 2, (0.0, float(grade.g0), curvature / self.metre / 2)
            position = self.step.shared("IfcAxis2Placement2D", self.step.shared("IfcCartesianPoint", (0.0, 0.0)), None)
            parent = self.step.add("IfcPolynomialCurve", position, (0.0, 1.0), terms, None)
        return self._drawn_piece(Piece(grade.kind, run, curvature, curvature, start, slope), handle, parent)


def alignment_file(
    encoding: str,
    plan: Sequence[Piece],
    profile: Sequence[Grade] = (),
    *,
    metre: float = 1.0,
    radian: float = 1.0,
    tangent: bool | None = True,
    drawn: bool = False,
    chainage: Sequence[tuple[float, float, float, bool, str]] = (),
    cant: Sequence[tuple[float, float, float, float, float, float]] = (),
) -> StepFile:
    """A project that holds one alignment, whose handle is `main`."""
    step = StepFile(HEADERS[encoding], "alignment.ifc", "Alignment")
    axes = step.add("IfcAxis2Placement3D", step.add("IfcCartesianPoint", (0.0, 0.0, 0.0), handle="origin"), None, None)
    context = step.add("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, axes, None)
    units = []
    for kind, si, scale, name in (("LENGTH", "METRE", metre, "foot"), ("PLANEANGLE", "RADIAN", radian, "degree")):
        unit = step.add("IfcSIUnit", DERIVED, Enum(f"{kind}UNIT"), None, Enum(si))
        if scale != 1:
            exponents = step.add("IfcDimensionalExponents", int(kind == "LENGTH"), 0, 0, 0, 0, 0, 0)
            factor = step.add("IfcMeasureWithUnit", Typed("IfcRatioMeasure", 1 / scale), unit)
            unit = step.add("IfcConversionBasedUnit", exponents, Enum(f"{kind}UNIT"), name, factor)
        units.append(unit)
    assignment = step.add("IfcUnitAssignment", units)
    project = step.rooted("IfcProject", "project", None, "Alignment", None, None, None, None, [context], assignment)
    writer = AlignmentWriter(step, encoding, metre, radian, tangent, context if drawn else None)
    alignment = writer.add("main", "Main line", plan, profile, step.add("IfcLocalPlacement", None, axes), chainage)
    if cant:
        writer.add_cant("main", cant)
    if encoding == "IFC4X3_ADD2":
        step.rooted("IfcRelAggregates", "project_parts", None, None, None, project, [alignment])
    else:
        placement = step.add("IfcLocalPlacement", None, axes)
        site = step.rooted(
            "IfcSite", "site", None, "Site", None, None, placement, None, None, Enum("ELEMENT"), *[None] * 5
        )
        step.rooted("IfcRelAggregates", "project_parts", None, None, None, project, [site])
        step.rooted("IfcRelContainedInSpatialStructure", "site_contents", None, None, None, [alignment], site)
    return step


def sample_plan() -> list[Piece]:
    """600 m: a straight, a left-hand bend of radius 400 m between clothoids, and a straight."""
    k = 1 / 400
    bend = [("clothoid", 80, 0.0, k), ("arc", 100, k, k), ("clothoid", 80, k, 0.0)]
    return lay_plan([("line", 245.3, 0.0, 0.0), *bend, ("line", 94.7, 0.0, 0.0)], 1000 + 2000j, 0.5)


def sample_profile() -> list[Grade]:
    """600 m: a parabolic crest and a circular sag between three grades."""
    design = [
        ("line", 100, 0.02),
        ("parabola", 120, -0.01),
        ("line", 130, -0.01),
        ("arc", 100, 0.01),
        ("line", 150, 0.01),
    ]
    return lay_profile(design, height=35.0, gradient=0.02)


def cant_along(plan: Sequence[Piece], per_curvature: float) -> list[tuple[float, float, float, float, float, float]]:
    """The outer rail rises with the curvature."""
    rows, along = [], 0.0
    for piece in plan:
        left, right = ([max(0.0, side * k * per_curvature) for k in (piece.k0, piece.k1)] for side in (-1, 1))
        rows.append((along, float(piece.length), left[0], left[1], right[0], right[1]))
        along += piece.length
    return rows


def canted_file() -> StepFile:
    """The samples, with 100 mm of cant. Then come a bend to the right, and a break of grade with no curve."""
    k = -1 / 800
    first = [(piece.kind, piece.length, piece.k0, piece.k1) for piece in sample_plan()[:-1]]
    plan = lay_plan([*first, ("clothoid", 60, 0.0, k), ("arc", 80, k, k), ("clothoid", 60, k, 0.0)], 1000 + 2000j, 0.5)
    profile = sample_profile()[:-1]
    last = profile[-1]
    level = last.height + last.length * last.g0
    profile += [replace(each, start=each.start + 600) for each in lay_profile([("line", 200, 0.008)], level, 0.008)]
    return alignment_file("IFC4X3_ADD2", plan, profile, cant=cant_along(plan, 40))


def case_models() -> dict[str, StepFile]:
    """By path under rules/."""
    chainage = [(0.0, 300.0, 12000.0, True, "DK"), (300.0, 300.0, 12345.678, True, "DK")]
    railway = alignment_file("CRBIM", sample_plan(), sample_profile(), chainage=chainage)
    figures = {
        "Length": 600.0,
        "MinimumRadiusOfCurve": 400.0,
        "NumberOfCurve": 1.0,
        "TotalLenghtOfCurves": 260.0,
        "NumberOfSlope": 3.0,
    }
    members = [
        railway.add(
            "IfcPropertySingleValue",
            name,
            None,
            Typed("IfcNumericMeasure" if "Number" in name else "IfcLengthMeasure", value),
            None,
        )
        for name, value in figures.items()
    ]
    holder = railway.rooted("IfcPropertySet", "figures", None, "Pset_Alignment", None, members)
    railway.rooted("IfcRelDefinesByProperties", "figures_link", None, None, None, [railway.handles["main"]], holder)
    return {
        "alignment/models/layouts.ifc": alignment_file("IFC4X3_ADD2", sample_plan(), sample_profile(), drawn=True),
        "alignment/models/segments_2d.ifc": alignment_file("IFC4X1", sample_plan(), sample_profile()),
        "alignment/models/cant.ifc": canted_file(),
        "railway/models/alignment.ifc": railway,
    }


if __name__ == "__main__":
    for relative, model in case_models().items():
        model.write(Path(__file__).resolve().parents[2] / "rules" / relative, label_handles=True)
