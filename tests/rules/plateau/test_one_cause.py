"""One change to the building gives one finding: under its sheet, at its severity, on what a person can select."""

import pytest

NAME, OWNER_HISTORY, RELATED, UNITS = 2, 1, 4, 8


def assign(handle, index, value):
    def change(step, script):
        step.values(handle)[index] = value(step, script) if callable(value) else value

    return change


def ref(handle):
    return lambda step, script: step.handles[handle]


def refs(*handles):
    return lambda step, script: [step.handles[handle] for handle in handles]


def enum(name):
    return lambda step, script: script.Enum(name)


def door_upstairs(step, script):
    door, below, above = step.handles["door"], step.values("storey_contents"), step.values("upper_contents")
    below[RELATED] = [element for element in below[RELATED] if element != door]
    above[RELATED] = [*above[RELATED], door]


def outlier_without_units(step, script):
    step.values("project")[UNITS] = None
    step.values("proxy_axes")[0] = step.add("IfcCartesianPoint", (20_000.0, 0.0, 0.0))


def stairwell_contained_below(step, script):
    contents = step.values("storey_contents")
    contents[RELATED] = [*contents[RELATED], step.handles["stairwell"]]


FAULTS = {
    "opening on another storey": (stairwell_contained_below, "0016.opening", "error", "stairwell"),
    "no units, so millimetres read as metres": (outlier_without_units, "0004.units", "error", "project"),
    "extrusion with no depth": (assign("slab_solid", 3, 0.0), "0042.volume", "error", "slab"),
    "room with a face missing": (
        assign("attic_shell", 0, lambda step, script: step.values("attic_shell")[0][1:]),
        *("0033.closed", "warning", "attic"),
    ),
    "no units": (assign("project", UNITS, None), "0004.units", "error", "project"),
    "no unit of length": (
        assign("units", 0, refs("area_unit", "volume_unit", "degree")),
        *("0004.units", "error", "project"),
    ),
    "no context": (assign("project", 7, []), "0003.model-context", "error", "project"),
    "no owner history": (assign("wall", OWNER_HISTORY, None), "0010.owner-history", "error", "wall"),
    "room on no storey": (assign("storey_parts", 5, refs("hall")), "0094.parent", "error", "room"),
    "room on the building": (assign("upper_parts", 4, ref("building")), "0094.parent", "warning", "attic"),
    "building beside the site": (assign("site_parts", 4, ref("project")), "0014.parent", "warning", "building"),
    "wall with doors placed on nothing": (assign("wall_placement", 0, None), "0103.relative-to", "warning", "wall"),
    "panel placed on nothing": (assign("plate_placement", 0, None), "0106.part-relative-to", "warning", "plate"),
    "door upstairs from its wall": (door_upstairs, "0112.relative-to", "warning", "door"),
    "extrusion called a Brep": (assign("room_body", 2, "Brep"), "0042.representation", "error", "room"),
    "extrusion called a solid": (assign("room_body", 2, "SolidModel"), "0042.representation", "warning", "room"),
    "profile that is a curve": (assign("slab_profile", 0, enum("CURVE")), "0042.extrusion", "error", "slab"),
    "union as a clipping": (assign("gable_first_cut", 0, enum("UNION")), "0128.operands", "error", "gable"),
    "misspelled footprint": (assign("attic_footprint", 1, "Footprint"), "0123.representation", "warning", "attic"),
    "misspelled set": (assign("building_common", NAME, "Pset_BuildinCommon"), "0101.set-name", "warning", "building"),
    "door's set on a wall": (
        assign("door_common_link", RELATED, refs("door", "wall")),
        *("0135.related-objects", "warning", "wall"),
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_one_fault_is_one_finding(script, check, fault):
    change, rule, severity, handle = FAULTS[fault]
    step = script.building()
    change(step, script)
    assert [(found.rule, found.concept, found.severity, found.entity.id) for found in check(step).findings] == [
        (f"plateau.{rule}", f"bSJ-MVDC{rule[:4]}-IFC2x3", severity, step.handles[handle].id)
    ]


def test_a_fault_in_a_shared_shape_has_one_severity_on_all_its_elements(script, check):
    step = script.building()
    step.values("frame_body")[2] = "Brep"
    step.values("window_body")[3] = [*step.values("window_body")[3], step.handles["upper_window_frame"]]
    assert [(found.rule, found.severity, found.entity.type) for found in check(step).findings] == [
        ("plateau.0127.representation", "error", "IfcWindow")
    ] * 2


def test_a_model_with_no_unit_of_length_is_not_placed_on_the_map(script, check):
    step = script.building()
    step.values("project")[UNITS] = None
    result = check(step)
    assert result.location is None
    assert next(rule.status for rule in result.rules if rule.id == "plateau.0095.units") == "not-checked"


def test_concepts_come_in_the_order_of_their_numbers(script, check):
    sheets = [concept.id for concept in check(script.building()).concepts if concept.id.startswith("bSJ")]
    assert (len(sheets), sheets) == (95, sorted(sheets))
