"""What the written file holds, apart from its shapes."""

import re

import numpy as np
import pytest
from lxml import etree

import ifccheck
from ifccheck.citygml.writing import codes, ifc_attributes
from support import shared
from support.converted import EXAMPLE, code_list, edited, valid_document

GML_ID = "{http://www.opengis.net/gml}id"


def converted(model, folder, **arguments):
    result = ifccheck.convert(model, folder / "out.gml", city="13106", date="2026-04-01", **arguments)
    return result, valid_document(folder / "out.gml")


def texts(document, path):
    return [each.text for each in document.iterfind(".//" + "//".join("{*}" + name for name in path.split()))]


def feature_ids(document):
    return {each.get(GML_ID) for each in document.iterfind(".//*[@" + GML_ID + "]") if "bldg_" in each.get(GML_ID)}


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    return converted(EXAMPLE, tmp_path_factory.mktemp("example"), lod=4.2, serial=7)


@pytest.mark.parametrize(
    ("path", "values"),
    [
        ("creationDate", {"2026-04-01"}),
        ("buildingID", {"13106-bldg-7"}),
        ("BuildingIDAttribute prefecture", {"13"}),
        ("lodType", {"4.2"}),
        ("geometrySrcDescLod4", {"500"}),
        ("IfcProject name", {"P-001", "METRE", "SQUARE_METRE", "CUBIC_METRE", "DEGREE"}),
        ("IfcBuilding elevationOfRefHeight", {"1.92"}),
        ("IfcBuilding LocalityName", {"東京都 台東区"}),
        ("IfcMapConversion eastings", {"-4455.6564945"}),
        ("IfcProjectedCRS name", {"EPSG:6677"}),
        ("IfcBuildingStorey elevation", {"0", "3"}),
        ("IfcSpace name", {"101", "102", "201"}),
        ("IfcSpace longName", {"ホール", "事務室", "会議室"}),
        ("IfcDoor overallWidth", {"0.9"}),
        ("IfcPsetDoorCommon fireExit", {"true"}),
        ("IfcPsetWindowCommon thermalTransmittance", {"2.33"}),
        ("IfcZone name", {"Work area"}),
    ],
)
def test_attributes_come_in_metres_and_in_their_types(example, path, values):
    assert set(texts(example[1], path)) == values


def test_every_point_is_in_the_envelope_and_the_outline_is_at_height_0(example):
    document = example[1]

    def points(path):
        return np.array(" ".join(texts(document, path)).split(), float).reshape(-1, 3)

    assert (points("posList").min(axis=0) == points("lowerCorner")).all()
    assert (points("posList").max(axis=0) == points("upperCorner")).all()
    assert not points("lod0RoofEdge posList")[:, 2].any()


def test_storeys_group_the_rooms(example):
    document = example[1]
    names = {"#" + room.get(GML_ID): texts(room, "IfcSpace name")[0] for room in document.iterfind(".//{*}Room")}
    storeys = [group for group in document.iterfind(".//{*}CityObjectGroup") if texts(group, "function") == ["1030"]]
    members = [sorted(names[link.values()[0]] for link in group.iterfind("{*}groupMember")) for group in storeys]
    assert members == [["101", "102"], ["201"]]


def test_the_counts_are_those_of_the_file(example):
    result, document = example
    counts = {row.target: row.count for row in result.conversion}
    for kind in ("Room", "Door", "Window", "BuildingFurniture", "IntBuildingInstallation"):
        first_ids = {
            feature.findall("{https://www.geospatial.jp/iur/uro/3.2}*//{*}globalId")[0].text
            for feature in document.iterfind(f".//{{*}}{kind}")
        }
        assert counts[kind] == len(first_ids)


def test_ids_survive_renumbering_and_text_stays_text(example, tmp_path):
    name = '<b>&amp;]]>"\\X\\01'
    model = edited(
        tmp_path, ("'Hall window'", f"'{name}'"), ("IFCTHERMALTRANSMITTANCEMEASURE(2.33)", "IFCLABEL('low')")
    )
    renumbered = re.sub(r"#(\d+)", lambda match: f"#{int(match[1]) * 3}", model.read_text(encoding="utf-8"))
    model.write_text(renumbered, encoding="utf-8")
    result, document = converted(model, tmp_path, lod="4.2")
    assert feature_ids(document) == feature_ids(example[1])
    assert '<b>&amp;]]>"\ufffd' in texts(document, "IfcWindow name")
    unfit = [(each.entity.type, each.topic) for each in result.findings if each.rule == "citygml.attribute"]
    assert unfit == [("IfcWindow", "ThermalTransmittance")] * 2


def test_a_repeated_global_id_gives_no_repeated_id(tmp_path):
    first, second = re.findall(r"IFCSPACE\('(.{22})'", EXAMPLE.read_text(encoding="utf-8"))[:2]
    result, document = converted(edited(tmp_path, (second, first)), tmp_path)
    assert (result.exit_status, texts(document, "IfcSpace globalId").count(first)) == (0, 2)


@pytest.mark.parametrize("name", ["ja_ac19_gutp_a.ifc", "freecad_rooms_ifc4.ifc", "revit2026_ifc4x3.ifc"])
def test_each_schema_and_unit_converts_to_a_valid_file(name, tmp_path):
    result, document = converted(shared(f"samples/building/{name}"), tmp_path, latlon=(35.7178, 139.7841), height=2)
    assert 2 < float(texts(document, "measuredHeight")[0]) < 20
    assert result.location.centre == pytest.approx((35.7178, 139.7841), abs=1e-3)


def test_the_codes_mean_what_the_lists_say():
    assert {code: name for name, code in codes.ELEMENT_TYPES.items()} == code_list("IfcBuildingElement_elementType.xml")
    assert code_list("IntBuildingInstallation_class.xml").keys() == codes.INDOOR_CLASSES
    misprints = {"BUTTERFLY_ROOF": "BUTTEFLY_ROOF", "DOME_ROOF": "DOOM_ROOF"}
    for table, name in ((codes.PREDEFINED_TYPES, "predefinedType"), (codes.SHAPE_TYPES, "shapeType")):
        for kind, code in (pair for kinds in table.values() for pair in kinds.items()):
            assert misprints.get(kind, kind) + "（" in code_list(f"IfcBuildingElement_{name}.xml")[code]


@pytest.mark.parametrize(
    ("type_name", "wanted"),
    [
        *((f"IfcPset{subject}Common", wanted) for subject, wanted in ifc_attributes._COMMON_SETS.items()),
        ("IfcWall", ifc_attributes._WALL_SIZES),
        ("IfcSpaceBaseQuantity", ifc_attributes._ROOM_SIZES),
        ("IfcBuildingElement", ifc_attributes._STEPS | ifc_attributes._CAPACITY),
    ],
)
def test_fields_that_no_model_at_hand_fills_have_the_schemas_names_and_order(type_name, wanted):
    schema = etree.parse(shared("citygml/xsd/iur/uro/3.2/urbanObject.xsd"))
    declared = [
        each.get("name") for each in schema.iterfind(f"{{*}}complexType[@name='{type_name}Type']//{{*}}element")
    ]
    assert [name for name in declared if name in wanted] == list(wanted)
