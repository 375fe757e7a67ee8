"""Every row of the structural tables, tried against every other choice in one generated model for each table."""

from itertools import product

OPEN = ("USERDEFINED", "NOTDEFINED")
PLACES = ("geology_places", "subgrade_places", "bridge_places", "tunnel_places", "track_places", "station_places")
MAY_HOLD_GROUND = ("IfcBuilding", "IfcSubgrade", "IfcBridge", "IfcTunnel", "IfcRailway", "IfcRailwayTerminal")
ASSEMBLIES = ("subgrade_assembly_parts", "bridge_assembly_parts", "track_assembly_parts")
LINE = ("IfcRailway", "IfcRailwayStation")
WHOLES = {
    "IfcRailwayTerminal": ("IfcProject",),
    "IfcRailway": ("IfcProject", "IfcRailwayTerminal"),
    "IfcRailwayStation": ("IfcRailway", "IfcRailwayTerminal"),
    "IfcSubgrade": LINE,
    "IfcTunnel": LINE,
    "IfcBridge": (*LINE, "IfcBridge"),
    "IfcTrack": (*LINE, "IfcTrack"),
    "IfcBuilding": (*LINE, "IfcProject"),
}
PARTS = {
    "IfcBridgePart": "IfcBridge",
    "IfcTunnelPart": "IfcTunnel",
    "IfcTrackPart": "IfcTrack",
    "IfcRailwayPlatform": "IfcRailwayStation",
    "IfcSubgradeStructurePartElement": "IfcSubgrade",
    "IfcSubgradeSlopeProtectionElement": "IfcSubgrade",
    "IfcSubgradeRetainingStructureElement": "IfcSubgrade",
    "IfcSubgradeSubsoilTreatmentElement": "IfcSubgrade",
    "IfcSubgradeTransitionSectionStructureElement": "IfcSubgrade",
}


def test_every_space_in_every_whole(draft):
    wholes = {name: draft.add(name) for name in (*WHOLES, *PARTS) if name != "IfcBuilding"} | {"IfcProject": "Project"}
    wanted = {}
    for entity, (whole, holder) in product((*WHOLES, *PARTS), wholes.items()):
        name = draft.add(entity, part_of=holder)
        if whole not in WHOLES.get(entity, (PARTS.get(entity),)):
            wanted[name] = "error" if entity in PARTS else "warning"
    found = draft.severities("parent")
    assert {name: severity for name, severity in found.items() if name not in wholes.values()} == wanted


def test_every_element_in_every_space(draft, tables, schema):
    rows = {name: row for table in PLACES for name, row in tables[table].items()}
    spaces = {
        (entity, kind): draft.add(f"{entity}/{kind}")
        for entity in (*WHOLES, *PARTS, "IfcGeologyPart")
        for kind in (draft.enumerators(entity) if entity in ("IfcBridge", "IfcBridgePart", "IfcTunnelPart") else [""])
    }
    wanted = {}
    for entity in sorted({name for key in rows for name in draft.classes(key)} - {"IfcDrillHoleLayer"}):
        lineage = schema.entity(entity).lineage
        row = next(rows[name] for name in lineage if name in rows)
        for (space, kind), holder in spaces.items():
            name = draft.add(entity, within=holder)
            right_class = not set(row["in"]).isdisjoint(schema.entity(space).lineage)
            if right_class and (kind in OPEN or "kinds" not in row or f"{space}/{kind}" in row["kinds"]):
                continue
            if entity in ("IfcPile", "IfcFooting") and not space.startswith("IfcBridge"):
                continue
            general = space == "IfcRailwayPlatform" or (space == "IfcRailwayStation" and "IfcCivilElement" in lineage)
            general |= "IfcGeologyElement" in lineage and space in MAY_HOLD_GROUND
            wanted[name] = "info" if general else "warning"
    assert draft.severities(".container") == wanted


def test_every_place_that_a_table_names_exists(draft, tables):
    for row in (row for table in PLACES for row in tables[table].values()):
        assert set(row.get("kinds", ())) <= {
            f"{entity}/{kind}" for entity in row["in"] for kind in draft.enumerators(entity)
        }


def test_every_part_in_every_kind_of_bridge(draft, tables):
    wanted = {}
    for kind in draft.enumerators("IfcBridge"):
        bridge = draft.add(f"IfcBridge/{kind}")
        for part in draft.enumerators("IfcBridgePart"):
            name = draft.add(f"IfcBridgePart/{part}", part_of=bridge)
            if kind not in OPEN and part not in (*tables["bridge_parts"][kind], *OPEN):
                wanted[name] = "error"
    assert draft.severities("bridge.parts") == wanted


def test_every_section_in_every_kind_of_retaining_wall(draft):
    entity, section, wanted = "IfcSubgradeRetainingStructureElement", "IfcSubgradeRetainingStructureSectionAssembly", {}
    for kind in draft.enumerators(entity):
        wall = draft.add(f"{entity}/{kind}")
        for own in draft.enumerators(section):
            name = draft.add(f"{section}/{own}", within=wall)
            if kind not in OPEN and own not in (kind.removesuffix("WALL") + "SECTION", *OPEN):
                wanted[name] = "warning"
    assert draft.severities("wall-sections") == wanted


def test_every_part_in_every_assembly_has_at_most_one_finding(draft, tables):
    rows = {name: row for table in ASSEMBLIES for name, row in tables[table].items()}
    candidates = sorted({part for row in rows.values() for part in row} | {"IfcBridgeCable", "IfcWall"})
    wanted, holders = {}, []
    for assembly, parts in rows.items():
        holders.append(draft.add(assembly))
        draft.add("IfcMechanicalFastener/BOLT", part_of=holders[-1])
        names = {part: draft.add(part, part_of=holders[-1]) for part in candidates}
        wanted |= {name: "warning" for part, name in names.items() if part not in parts}
    assert {name: found for name, found in draft.severities().items() if name not in holders} == wanted


def test_ballast_beside_each_track_element(draft, tables):
    wanted = {}
    for ballast, other, kind in product(
        tables["ballasted_only"], draft.classes("IfcTrackElement"), ("ONBRIDGE", "TRANSITIONSECTION")
    ):
        part = draft.add(f"IfcTrackPart/{kind}")
        draft.add(ballast, within=part)
        draft.add(other, within=part)
        if other in tables["ballastless_only"] and kind == "ONBRIDGE":
            wanted[part] = "error"
    assert len(wanted) == 12
    assert draft.severities("track.ballast") == wanted


def test_every_soil_set_on_every_kind_of_soil(draft, tables):
    wanted = {}
    for attribute, table in (("SpecialGeologyType", "special_soil_kinds"), ("GeologyDisasterType", "disaster_kinds")):
        for set_name, kind in product(tables[table], draft.enumerators("IfcRockSoilMass", attribute)):
            soil = draft.add("IfcRockSoilMass", **{attribute: kind})
            draft.describe(soil, set_name, Remark="none")
            if kind != "NOTDEFINED" and not kind.startswith(set_name.rpartition("_")[2]):
                wanted[soil] = "error"
    assert draft.severities("-set") == wanted


def test_every_kind_of_drain_with_each_water(draft, tables, sets):
    wanted = {}
    draft.add("IfcRailway")
    for kind in sets["Pset_DS_DrainageDitchCommon"]["properties"]["Type"]["one_of"]:
        water = tables["drain_water"].get(kind)
        for stated in ("STORMWATER", "DRAINAGE", "SEWAGE"):
            system = draft.add(f"IfcDistributionSystem/{stated}")
            draft.describe(system, "Pset_DS_DrainageDitchCommon", Type=[kind])
            if stated == "SEWAGE" or water not in (None, stated):
                wanted[system] = "warning"
        for stated in ("GUTTER", "RIGIDSEGMENT"):
            segment = draft.add(f"IfcPipeSegment/{stated}")
            draft.describe(segment, "Pset_PS_DitchSegmentCommon", Type=[kind])
            if water == "STORMWATER" and stated != "GUTTER":
                wanted[segment] = "warning"
    assert draft.severities("drainage.system", "drainage.segment") == wanted
