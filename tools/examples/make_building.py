"""Write the three example buildings and the PLATEAU pack's case model: python tools/examples/make_building.py

The building is a two-storey office of 8 m by 6 m with a gable roof, at the position that the MVD gives as its example.
"""

from __future__ import annotations

from pathlib import Path

from building_kit import FACING_X, FACING_Y, ORIGIN, Kit, Point, rectangle_corners
from step_writer import DERIVED, Enum, Ref, StepFile, Typed

ROOT = Path(__file__).resolve().parents[2]
ELEMENT = Enum("ELEMENT")
ALONG_Y = ((0, 0, 1), (0, 1, 0))
STOREY, CLEAR, EAVES, RIDGE = 3000, 2800, 2400, 3900
# Positions of attributes.
NAME, OBJECT_TYPE, PROJECT_LONG_NAME, ROOM_LONG_NAME, NOMINAL_VALUE = 2, 4, 5, 7, 2


def add_project(kit: Kit) -> None:
    step = kit.step
    units = [
        step.add("IfcSIUnit", DERIVED, Enum(kind), prefix and Enum(prefix), Enum(name), handle=handle)
        for handle, kind, prefix, name in [
            ("length_unit", "LENGTHUNIT", "MILLI", "METRE"),
            ("area_unit", "AREAUNIT", None, "SQUARE_METRE"),
            ("volume_unit", "VOLUMEUNIT", None, "CUBIC_METRE"),
            ("radian", "PLANEANGLEUNIT", None, "RADIAN"),
        ]
    ]
    exponents = step.add("IfcDimensionalExponents", *[0] * 7, handle="degree_exponents")
    size = Typed("IfcPlaneAngleMeasure", 0.0174532925199433)
    factor = step.add("IfcMeasureWithUnit", size, units.pop(), handle="degree_factor")
    units.append(
        step.add("IfcConversionBasedUnit", exponents, Enum("PLANEANGLEUNIT"), "DEGREE", factor, handle="degree")
    )
    assignment = step.add("IfcUnitAssignment", units, handle="units")
    values = ("P-001", None, None, "サンプル事務所新築工事", None, [kit.context], assignment)
    step.rooted("IfcProject", "project", kit.history, *values)
    kit.properties(
        "map_conversion",
        "ePSet_MapConversion",
        ["project"],
        Eastings=("IfcLengthMeasure", -4455656.4945),
        Northings=("IfcLengthMeasure", -31308673.1689),
        OrthogonalHeight=("IfcLengthMeasure", 1920.0),
        XAxisAbscissa=("IfcReal", 0.2526),
        XAxisOrdinate=("IfcReal", 0.9683),
        Scale=("IfcReal", 0.9999),
    )
    kit.properties(
        "projected_crs",
        "ePSet_ProjectedCRS",
        ["project"],
        Name=("IfcLabel", "EPSG:6677"),
        Description=("IfcText", "JGD2011 / Japan Plane Rectangular CS IX"),
        GeodeticDatum=("IfcIdentifier", "JGD2011"),
        VerticalDatum=("IfcIdentifier", "T.P."),
        MapProjection=("IfcIdentifier", "Japan Plane Rectangular CS"),
        MapZone=("IfcIdentifier", "9"),
    )


def add_site_and_storeys(kit: Kit) -> None:
    step = kit.step
    address = step.add("IfcPostalAddress", *[None] * 6, "台東区", "東京都", None, "日本", handle="address")
    boundary = rectangle_corners(-2000, -4000, 10000, 8000)
    ground = [(*corner, -200) for corner in boundary]
    faces = step.add("IfcConnectedFaceSet", [kit.face(ground, "terrain")], handle="terrain_faces")
    terrain = step.add("IfcFaceBasedSurfaceModel", [faces], handle="terrain")
    survey = step.add("IfcGeometricSet", [kit.point(at) for at in ground], handle="survey")
    shapes = [
        kit.footprint("site", boundary),
        kit.representation("site", "Mesh", "SurfaceModel", terrain),
        kit.representation("site", "SurveyPoints", "GeometricSet", survey),
    ]
    place = ((35, 43, 4, 47600), (139, 47, 2, 709600), 1920.0, None, address)
    site = kit.product("IfcSite", "site", "S-1", None, ORIGIN, shapes, "サンプル敷地", ELEMENT, *place)
    values = ("サンプル事務所", ELEMENT, 1920.0, 1720.0, address)
    building = kit.product("IfcBuilding", "building", "B-1", "site", ORIGIN, [], *values)
    storeys = [
        kit.product("IfcBuildingStorey", handle, name, "building", (0, 0, level), [], long_name, ELEMENT, level)
        for handle, name, long_name, level in [("storey", "1F", "1階", 0.0), ("upper", "2F", "2階", float(STOREY))]
    ]
    kit.aggregate("project", site)
    kit.aggregate("site", building)
    kit.aggregate("building", *storeys)
    kit.properties("site_common", "Pset_SiteCommon", ["site"], TotalArea=("IfcAreaMeasure", 144.0))
    kit.properties(
        "building_common",
        "Pset_BuildingCommon",
        ["building"],
        BuildingID=("IfcIdentifier", "B-1"),
        YearOfConstruction=("IfcLabel", "2025"),
    )


def add_rooms(kit: Kit) -> None:
    def room(handle: str, number: str, name: str, storey: str, at: Point, shapes: list[Ref], area: float) -> Ref:
        level = float(STOREY if storey == "upper" else 0)
        space = kit.product("IfcSpace", handle, number, storey, at, shapes, name, ELEMENT, Enum("INTERNAL"), level)
        kit.properties(f"{handle}_common", "Pset_SpaceCommon", [handle], GrossPlannedArea=("IfcAreaMeasure", area))
        return space

    plan = kit.polygon("hall", rectangle_corners(0, 0, 3750, 5600))
    hall = room("hall", "101", "ホール", "storey", (200, 200, 0), [kit.swept("hall", plan, CLEAR)], 21.0)
    office = room("room", "102", "事務室", "storey", (4050, 200, 0), [kit.box("room", 3750, 5600, CLEAR - 20)], 21.0)
    section = [(0, 0, 0), (0, 5600, 0), (0, 5600, EAVES), (0, 2800, RIDGE - 100), (0, 0, EAVES)]
    shapes = [
        kit.brep("attic", kit.prism("attic", section, (7600, 0, 0))),
        kit.footprint("attic", rectangle_corners(0, 0, 7600, 5600)),
    ]
    attic = room("attic", "201", "会議室", "upper", (200, 200, 0), shapes, 42.56)
    kit.aggregate("storey", hall, office)
    kit.aggregate("upper", attic)
    zone = kit.step.rooted("IfcZone", "zone", kit.history, "Work area", None, None)
    kit.relate("IfcRelAssignsToGroup", "zone_members", "Members", [office, attic], None, zone)


def gable(kit: Kit, handle: str) -> Ref:
    """A wall cut to the roof: by a half space on one side and by a bounded one on the other."""
    solid = kit.extrusion(handle, kit.rectangle(handle, 5600, 200), RIDGE + 100)
    ridge = (2800, 0, RIDGE)
    south = kit.step.add("IfcPlane", kit.axes(ridge, ((-1, 0, 2), (2, 0, 1))), handle=f"{handle}_plane")
    north = kit.step.add("IfcPlane", kit.axes(ridge, ((1, 0, 2), (2, 0, -1))))
    limit = kit.ring(rectangle_corners(2800, -100, 5700, 300), f"{handle}_boundary")
    cuts = [
        kit.step.add("IfcHalfSpaceSolid", south, False, handle=f"{handle}_half_space"),
        kit.step.add("IfcPolygonalBoundedHalfSpace", north, False, kit.axes(), limit, handle=f"{handle}_bounded"),
    ]
    for cut, suffix in zip(cuts, ("first_cut", "second_cut"), strict=True):
        solid = kit.step.add("IfcBooleanClippingResult", Enum("DIFFERENCE"), solid, cut, handle=f"{handle}_{suffix}")
    return kit.representation(handle, "Body", "Clipping", solid)


def add_walls(kit: Kit) -> None:
    walls = []
    for handle, name, storey, at, length, height, turned in [
        ("wall", "南側外壁 1F", "storey", ORIGIN, 5600, CLEAR, ()),
        ("north_wall", "北側外壁 1F", "storey", (0, 5800, 0), 8000, CLEAR, ()),
        ("west_wall", "西側外壁 1F", "storey", (200, 200, 0), 5600, CLEAR, ALONG_Y),
        ("east_wall", "東側外壁 1F", "storey", (8000, 200, 0), 5600, CLEAR, ALONG_Y),
        ("upper_wall", "南側外壁 2F", "upper", ORIGIN, 8000, EAVES, ()),
        ("upper_north_wall", "北側外壁 2F", "upper", (0, 5800, 0), 8000, EAVES, ()),
        ("gable", "西側妻壁", "upper", (200, 200, 0), 5600, None, ALONG_Y),
        ("east_gable", "東側妻壁", "upper", (8000, 200, 0), 5600, None, ALONG_Y),
    ]:
        body = kit.box(handle, length, 200, height) if height else gable(kit, handle)
        axis = kit.representation(handle, "Axis", "Curve2D", kit.polyline([(0, 0), (length, 0)]))
        tag = f"W{len(walls) + 1}"
        walls.append(kit.product("IfcWallStandardCase", handle, name, storey, at, [body, axis], tag, turned=turned))
        kit.contain(storey, walls[-1])
    layer = kit.step.add("IfcMaterialLayer", kit.step.add("IfcMaterial", "Concrete"), 200.0, None)
    layers = kit.step.add("IfcMaterialLayerSet", [layer], "RC 200")
    usage = kit.step.add("IfcMaterialLayerSetUsage", layers, Enum("AXIS2"), Enum("POSITIVE"), 0.0)
    kit.relate("IfcRelAssociatesMaterial", "wall_material", "Material", walls, usage)

    body = kit.brep("partition", kit.box_shell("partition", (100, 4400, CLEAR)))
    kit.contain("storey", kit.product("IfcWall", "partition", "間仕切壁", "storey", (3950, 1400, 0), [body], "W9"))

    kit.contain("storey", kit.product("IfcCurtainWall", "curtain_wall", "Shopfront", "storey", (5600, 0, 0), [], "CW1"))
    pane, post = kit.box("plate", 2200, 20, CLEAR), kit.box("member", 200, 200, CLEAR)
    kit.aggregate(
        "curtain_wall",
        kit.product("IfcPlate", "plate", "Glass panel", "curtain_wall", (0, 90, 0), [pane], None),
        kit.product("IfcMember", "member", "Corner mullion", "curtain_wall", (2200, 0, 0), [post], None),
    )


def add_opening(kit: Kit, handle: str, host: str, at: Point, size: Point) -> Ref:
    opening = kit.product("IfcOpeningElement", handle, "Opening", host, at, [kit.box(handle, *size)], None)
    kit.relate("IfcRelVoidsElement", f"{handle}_voids", "Voids", kit[host], opening)
    return opening


def add_doors_and_windows(kit: Kit) -> None:
    step = kit.step
    outer, inner = kit.ring(rectangle_corners(0, 0, 1200, 1000)), kit.ring(rectangle_corners(60, 60, 1140, 940))
    frame = kit.profile("frame", "IfcArbitraryProfileDefWithVoids", outer, [inner])
    kit.shape_map("frame", kit.swept("frame", frame, 80, kit.axes((0, 140, 0), FACING_Y)))
    glass = kit.face([(x, 100, z) for x, z in rectangle_corners(0, 0, 1200, 1000)], "glass")
    faces = step.add("IfcConnectedFaceSet", [glass], handle="glass_faces")
    surface = step.add("IfcFaceBasedSurfaceModel", [faces], handle="glass_surface")
    kit.shape_map("glass", kit.representation("glass", "Body", "SurfaceModel", surface))
    kit.shape_map("leaf", kit.swept("leaf", kit.rectangle("leaf", 900, 40), 2100, kit.axes((0, 80, 0))))
    screen = kit.face([(x, 40, z) for x, z in rectangle_corners(0, 0, 600, 1000)], "screen")
    shell = step.add("IfcOpenShell", [screen], handle="screen_shell")
    surface = step.add("IfcShellBasedSurfaceModel", [shell], handle="screen_surface")
    kit.shape_map("screen", kit.representation("screen", "Body", "SurfaceModel", surface))
    kit.shape_map("pane", kit.swept("pane", kit.rectangle("pane", 1080, 10), 880, kit.axes((60, 95, 60))))

    # What one representation maps is all solids or all surfaces.
    window, door = ("IfcWindow", 1200, 1000), ("IfcDoor", 900, 2100)
    for handle, name, tag, storey, host, at, (entity, width, height), maps in [
        ("door", "玄関ドア", "D1", "storey", "wall", (2400, 0, 0), door, ["leaf"]),
        ("window", "Hall window", "AW1", "storey", "wall", (600, 0, 1000), window, ["glass", "screen"]),
        (
            "upper_window",
            "Meeting room window",
            "AW2",
            "upper",
            "upper_wall",
            (3400, 0, 900),
            window,
            ["frame", "pane"],
        ),
    ]:
        hole = "opening" if handle == "window" else f"{handle}_opening"
        opening = add_opening(kit, hole, host, at, (width, 200, height))
        values = (tag, float(height), float(width))
        filling = kit.product(entity, handle, name, hole, ORIGIN, [kit.mapped(handle, *maps)], *values)
        kit.relate("IfcRelFillsElement", f"{handle}_fills", "Fills", opening, filling)
        kit.contain(storey, filling)
    yes = ("IfcBoolean", True)
    kit.properties("door_common", "Pset_DoorCommon", ["door"], IsExternal=yes, FireExit=yes)
    u_value = ("IfcThermalTransmittanceMeasure", 2.33)
    owners = ["window", "upper_window"]
    kit.properties("window_common", "Pset_WindowCommon", owners, IsExternal=yes, ThermalTransmittance=u_value)


def add_floors_and_roof(kit: Kit) -> None:
    for handle, name, storey, kind in [
        ("slab", "基礎スラブ", "storey", "BASESLAB"),
        ("upper_slab", "2階床", "upper", "FLOOR"),
    ]:
        body = kit.box(handle, 8000, 6000, 200)
        kit.contain(storey, kit.product("IfcSlab", handle, name, storey, (0, 0, -200), [body], None, Enum(kind)))
    add_opening(kit, "stairwell", "upper_slab", (200, 1800, 0), (1000, 4000, 200))
    values = ([kit.box("covering", 3750, 5600, 20)], None, Enum("CEILING"))
    kit.contain("storey", kit.product("IfcCovering", "covering", "天井", "storey", (4050, 200, CLEAR - 20), *values))

    kit.contain(
        "upper", kit.product("IfcRoof", "roof", "切妻屋根", "upper", (-300, 0, 0), [], None, Enum("GABLE_ROOF"))
    )
    slopes = []
    for handle, name, eaves in [("roof_slab", "South slope", -400), ("north_roof_slab", "North slope", 6400)]:
        section = [(eaves, RIDGE - 1700), (3000, RIDGE), (3000, RIDGE + 200), (eaves, RIDGE - 1500)]
        body = kit.swept(handle, kit.polygon(handle, section), 8600, kit.axes(ORIGIN, FACING_X))
        slopes.append(kit.product("IfcSlab", handle, name, "roof", ORIGIN, [body], None, Enum("ROOF")))
    kit.aggregate("roof", *slopes)


def add_porch(kit: Kit) -> None:
    step = kit.step
    sides = kit.polyline([(1600, -1000), (1600, 0), (0, 0), (0, -1000)])
    circle = step.add("IfcCircle", kit.axes_2d((800, -1000)), 800.0, handle="canopy_circle")
    ends = ([kit.point((0, -1000))], [kit.point((1600, -1000))])
    arc = step.add("IfcTrimmedCurve", circle, *ends, True, Enum("CARTESIAN"), handle="canopy_arc")
    segments = [
        step.add("IfcCompositeCurveSegment", Enum("CONTINUOUS"), True, curve, handle=f"canopy_{name}_segment")
        for name, curve in [("straight", sides), ("arc", arc)]
    ]
    outline = step.add("IfcCompositeCurve", segments, False, handle="canopy_outline")
    canopy = kit.swept("canopy", kit.profile("canopy", "IfcArbitraryClosedProfileDef", outline), 100)
    oval = kit.profile("porch_column", "IfcEllipseProfileDef", kit.axes_2d(), 100.0, 60.0)
    post, beam = kit.swept("porch_column", oval, 2550), kit.box("beam", 100, 1600, 150)
    kit.contain(
        "storey",
        kit.product("IfcSlab", "canopy", "庇", "storey", (2050, 0, 2500), [canopy], None, Enum("ROOF")),
        kit.product("IfcColumn", "porch_column", "Porch column", "storey", (2850, -1500, -200), [post], "C2"),
        kit.product("IfcBeam", "beam", "Canopy beam", "storey", (2800, -1600, 2350), [beam], None),
        kit.product("IfcRamp", "ramp", "スロープ", "storey", (2050, -1200, -200), [], None, Enum("STRAIGHT_RUN_RAMP")),
    )
    wedge = kit.polygon("ramp_flight", [(0, 0), (2400, 0), (0, 200)])
    flight = kit.swept("ramp_flight", wedge, 1200, kit.axes((0, 1200, 0), FACING_Y))
    landing = kit.box("ramp_landing", 1600, 1200, 200)
    kit.aggregate(
        "ramp",
        kit.product("IfcRampFlight", "ramp_flight", "Ramp flight", "ramp", (1600, 0, 0), [flight], None),
        kit.product("IfcSlab", "ramp_landing", "Porch", "ramp", ORIGIN, [landing], None, Enum("LANDING")),
    )
    values = ([kit.box("proxy", 350, 800, 700)], None, ELEMENT)
    kit.contain(
        "storey", kit.product("IfcBuildingElementProxy", "proxy", "室外機", "storey", (8200, 3000, -200), *values)
    )
    step.values("proxy")[OBJECT_TYPE] = "Air conditioner"


def add_interior(kit: Kit) -> None:
    risers, rise, tread = 15, 200, 220
    steps = [(tread * i, rise * (i + up)) for i in range(risers - 1) for up in (0, 1)]
    run = tread * (risers - 1)
    section = kit.polygon("stair_flight", [(300, 0), (run, CLEAR - 300), (run, CLEAR), *steps[::-1]])
    flight = kit.swept("stair_flight", section, 950, kit.axes(ORIGIN, FACING_X))
    landing = kit.box("stair_landing", 950, 4300 - run, 200)
    disc = kit.profile("column", "IfcCircleProfileDef", kit.axes_2d(), 150.0)
    column = kit.swept("column", disc, CLEAR - 20)
    lift = ([kit.brep("lift", kit.box_shell("lift", (1400, 1400, 2400)))], None, Enum("ELEVATOR"), None, 3.0)
    kit.contain(
        "storey",
        kit.product("IfcStair", "stair", "階段", "storey", (250, 1450, 0), [], None, Enum("STRAIGHT_RUN_STAIR")),
        kit.product("IfcColumn", "column", "Office column", "storey", (6000, 3000, 0), [column], "C1"),
        kit.product("IfcTransportElement", "lift", "エレベーター", "storey", (2450, 4300, 0), *lift),
    )
    sizes = (risers - 1, risers - 1, float(rise), float(tread))
    kit.aggregate(
        "stair",
        kit.product("IfcStairFlight", "stair_flight", "Stair flight", "stair", ORIGIN, [flight], None, *sizes),
        kit.product(
            "IfcSlab", "stair_landing", "Landing", "stair", (0, run, CLEAR - 200), [landing], None, Enum("LANDING")
        ),
    )
    guard = ([kit.box("railing", 40, 2800, 1100)], None, Enum("GUARDRAIL"))
    kit.contain("upper", kit.product("IfcRailing", "railing", "手すり", "upper", (1200, 1800, 0), *guard))
    desk = kit.box("furniture", 1600, 800, 720)
    kit.contain("room", kit.product("IfcFurnishingElement", "furniture", "机", "room", (1000, 4200, 0), [desk], None))


def building(name: str = "building.ifc") -> StepFile:
    kit = Kit(name)
    for add in (
        add_project,
        add_site_and_storeys,
        add_rooms,
        add_walls,
        add_doors_and_windows,
        add_floors_and_roof,
        add_porch,
        add_interior,
    ):
        add(kit)
    return kit.finish()


def faulty_building() -> StepFile:
    """The building with six faults that real exports have."""
    step = building("building_faulty.ifc")
    step.values("project")[PROJECT_LONG_NAME] = None
    step.values("room")[ROOM_LONG_NAME] = None
    step.values("column")[NAME] = None
    # The position is in metres, although the model is in millimetres.
    step.values("map_conversion_Eastings")[NOMINAL_VALUE] = Typed("IfcLengthMeasure", -4455.6564945)
    step.values("map_conversion_Northings")[NOMINAL_VALUE] = Typed("IfcLengthMeasure", -31308.6731689)
    step.values("map_conversion_OrthogonalHeight")[NOMINAL_VALUE] = Typed("IfcLengthMeasure", 1.92)
    # A window that fills no opening, and a wall with a face missing.
    step.remove("upper_window_fills")
    step.values("partition_shell")[0].remove(step.handles["partition_face"])
    for piece in ("face", "bound", "loop"):
        step.remove(f"partition_{piece}")
    return step


def exported_building() -> StepFile:
    """A sound building as an IFC2x3 exporter writes it, with only faults that `ifccheck fix` takes away."""
    step = building("building_export.ifc")
    for handle in [name for name in step.handles if name.startswith(("map_conversion", "projected_crs"))]:
        step.remove(handle)
    step.values("degree")[NAME] = "degree"
    step.values("degree_exponents")[0] = 1
    for opening in ("opening", "door_opening", "upper_window_opening"):
        step.values(opening)[NAME] = step.values(f"{opening}_voids")[NAME] = None
    return step


def handles(step: StepFile) -> str:
    lines = [f"  {name}: '#{ref.id}'\n" for name, ref in step.handles.items()]
    return (
        "# Written by tools/examples/make_building.py: what cases call the instances of building.ifc.\nhandles:\n"
        + "".join(lines)
    )


def outputs() -> dict[Path, str]:
    pack, step = ROOT / "rules" / "mvd_plateau", building()
    return {
        ROOT / "examples/building.ifc": step.text(),
        ROOT / "examples/building_faulty.ifc": faulty_building().text(),
        ROOT / "examples/building_export.ifc": exported_building().text(),
        pack / "models" / "building.ifc": step.text(label_handles=True),
        pack / "handles.yaml": handles(step),
    }


if __name__ == "__main__":
    for path, text in outputs().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="ascii", newline="\n")
