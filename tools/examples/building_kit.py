"""The IFC2X3 pieces that make_building.py puts together. Lengths are millimetres.

Each product gets the handle that it is given, and its pieces get that handle with a suffix: `wall`, `wall_placement`,
`wall_axes`, `wall_shape`, `wall_body`, `wall_solid`, `wall_profile`.
"""

from __future__ import annotations

from collections.abc import Sequence

from step_writer import DERIVED, Enum, Ref, StepFile, Typed

Point = tuple[float, ...]
ORIGIN = (0, 0, 0)
# Axis and RefDirection that stand a profile upright, facing along Y or along X.
FACING_Y = ((0, -1, 0), (1, 0, 0))
FACING_X = ((1, 0, 0), (0, 1, 0))


def rectangle_corners(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


class Kit:
    def __init__(self, name: str) -> None:
        self.step = step = StepFile("IFC2X3", name)
        person = step.add("IfcPerson", None, "Modeller", "BIM", None, None, None, None, None, handle="person")
        office = step.add("IfcOrganization", None, "ifccheck examples", None, None, None, handle="organization")
        user = step.add("IfcPersonAndOrganization", person, office, None, handle="user")
        program = step.add("IfcApplication", office, "1.0", "make_building.py", "make_building", handle="application")
        self.history = step.add(
            "IfcOwnerHistory", user, program, None, Enum("ADDED"), None, None, None, 1735689600, handle="history"
        )
        origin = step.add("IfcCartesianPoint", (0.0, 0.0, 0.0), handle="world_origin")
        world = step.add("IfcAxis2Placement3D", origin, None, None, handle="world_axes")
        self.context = step.add(
            "IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, world, None, handle="context"
        )
        inherited = (DERIVED,) * 4
        self.body_context = step.add(
            "IfcGeometricRepresentationSubContext",
            *("Body", "Model", *inherited, self.context, None, Enum("MODEL_VIEW"), None),
            handle="body_context",
        )
        self.contents: dict[str, list[Ref]] = {}

    def __getitem__(self, handle: str) -> Ref:
        return self.step.handles[handle]

    def point(self, at: Point) -> Ref:
        return self.step.shared("IfcCartesianPoint", [float(value) for value in at])

    def direction(self, ratios: Point) -> Ref:
        return self.step.shared("IfcDirection", [float(value) for value in ratios])

    def axes(self, at: Point = ORIGIN, turned: Sequence[Point] = ()) -> Ref:
        directions = [self.direction(ratios) for ratios in turned] or [None, None]
        return self.step.shared("IfcAxis2Placement3D", self.point(at), *directions)

    def axes_2d(self, at: Point = (0, 0)) -> Ref:
        return self.step.shared("IfcAxis2Placement2D", self.point(at), None)

    def polyline(self, points: Sequence[Point], handle: str | None = None) -> Ref:
        return self.step.add("IfcPolyline", [self.point(at) for at in points], handle=handle)

    def ring(self, points: Sequence[Point], handle: str | None = None) -> Ref:
        return self.polyline([*points, points[0]], handle)

    def profile(self, handle: str, entity: str, *values: object) -> Ref:
        return self.step.add(entity, Enum("AREA"), None, *values, handle=f"{handle}_profile")

    def rectangle(self, handle: str, width: float, depth: float) -> Ref:
        """With a corner at the origin."""
        centre = self.axes_2d((width / 2, depth / 2))
        return self.profile(handle, "IfcRectangleProfileDef", centre, float(width), float(depth))

    def polygon(self, handle: str, points: Sequence[Point]) -> Ref:
        return self.profile(handle, "IfcArbitraryClosedProfileDef", self.ring(points, f"{handle}_outline"))

    def extrusion(self, handle: str, profile: Ref, depth: float, position: Ref | None = None) -> Ref:
        values = (profile, position or self.axes(), self.direction((0, 0, 1)), float(depth))
        return self.step.add("IfcExtrudedAreaSolid", *values, handle=f"{handle}_solid")

    def face(self, corners: Sequence[Point], handle: str | None = None) -> Ref:
        loop = self.step.add("IfcPolyLoop", [self.point(at) for at in corners], handle=handle and f"{handle}_loop")
        bound = self.step.add("IfcFaceOuterBound", loop, True, handle=handle and f"{handle}_bound")
        return self.step.add("IfcFace", [bound], handle=handle and f"{handle}_face")

    def prism(self, handle: str, base: Sequence[Point], offset: Point) -> Ref:
        """A closed shell. Seen from the end of `offset`, the base runs anticlockwise."""
        top = [tuple(a + b for a, b in zip(corner, offset, strict=True)) for corner in base]
        sides = [[base[i - 1], base[i], top[i], top[i - 1]] for i in range(len(base))]
        faces = [self.face(top, handle), *(self.face(corners) for corners in [base[::-1], *sides])]
        return self.step.add("IfcClosedShell", faces, handle=f"{handle}_shell")

    def box_shell(self, handle: str, size: Point) -> Ref:
        base = [(*corner, 0) for corner in rectangle_corners(0, 0, size[0], size[1])]
        return self.prism(handle, base, (0, 0, size[2]))

    def representation(self, handle: str, identifier: str, kind: str, *items: Ref) -> Ref:
        context = self.body_context if identifier == "Body" else self.context
        values = (context, identifier, kind, items)
        return self.step.add("IfcShapeRepresentation", *values, handle=f"{handle}_{identifier.lower()}")

    def swept(self, handle: str, profile: Ref, depth: float, position: Ref | None = None) -> Ref:
        return self.representation(handle, "Body", "SweptSolid", self.extrusion(handle, profile, depth, position))

    def box(self, handle: str, width: float, depth: float, height: float) -> Ref:
        return self.swept(handle, self.rectangle(handle, width, depth), height)

    def brep(self, handle: str, shell: Ref) -> Ref:
        solid = self.step.add("IfcFacetedBrep", shell, handle=f"{handle}_solid")
        return self.representation(handle, "Body", "Brep", solid)

    def footprint(self, handle: str, corners: Sequence[Point]) -> Ref:
        curves = self.step.add("IfcGeometricCurveSet", [self.ring(corners)], handle=f"{handle}_curves")
        return self.representation(handle, "FootPrint", "GeometricCurveSet", curves)

    def shape_map(self, handle: str, representation: Ref) -> Ref:
        return self.step.add("IfcRepresentationMap", self.axes(), representation, handle=f"{handle}_map")

    def mapped(self, handle: str, *sources: str) -> Ref:
        unmoved = self.step.shared("IfcCartesianTransformationOperator3D", None, None, self.point(ORIGIN), None, None)
        items = [
            self.step.add("IfcMappedItem", self[f"{source}_map"], unmoved, handle=f"{handle}_{source}")
            for source in sources
        ]
        return self.representation(handle, "Body", "MappedRepresentation", *items)

    def product(
        self,
        entity: str,
        handle: str,
        name: str,
        on: str | None,
        at: Point,
        representations: Sequence[Ref],
        *values: object,
        turned: Sequence[Point] = (),
    ) -> Ref:
        """A product placed relative to the product `on`. `values` are its attributes after Representation."""
        step = self.step
        directions = [self.direction(ratios) for ratios in turned] or [None, None]
        # The site's own point is what georeferencing cases move.
        location = self.point(at) if on else step.add("IfcCartesianPoint", (0.0,) * 3, handle=f"{handle}_point")
        axes = step.add("IfcAxis2Placement3D", location, *directions, handle=f"{handle}_axes")
        parent = self[f"{on}_placement"] if on else None
        placement = step.add("IfcLocalPlacement", parent, axes, handle=f"{handle}_placement")
        shape = None
        if representations:
            shape = step.add("IfcProductDefinitionShape", None, None, representations, handle=f"{handle}_shape")
        return step.rooted(entity, handle, self.history, name, None, None, placement, shape, *values)

    def contain(self, container: str, *elements: Ref) -> None:
        self.contents.setdefault(container, []).extend(elements)

    def relate(self, entity: str, handle: str, name: str, *values: object) -> Ref:
        return self.step.rooted(entity, handle, self.history, name, None, *values)

    def aggregate(self, whole: str, *parts: Ref) -> None:
        self.relate("IfcRelAggregates", f"{whole}_parts", "Parts", self[whole], parts)

    def properties(self, handle: str, name: str, owners: Sequence[str], **values: tuple[str, object]) -> None:
        """A property set. Each property's handle is the set's handle and the property's name."""
        members = [
            self.step.add("IfcPropertySingleValue", key, None, Typed(*value), None, handle=f"{handle}_{key}")
            for key, value in values.items()
        ]
        pset = self.relate("IfcPropertySet", handle, name, members)
        self.relate("IfcRelDefinesByProperties", f"{handle}_link", name, [self[owner] for owner in owners], pset)

    def finish(self) -> StepFile:
        for container, elements in self.contents.items():
            values = (elements, self[container])
            self.relate("IfcRelContainedInSpatialStructure", f"{container}_contents", "Contents", *values)
        return self.step
