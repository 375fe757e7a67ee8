"""Each form of path and condition, on one small model."""

import pytest

from support.scratch_pack import check_with, one_rule, write_pack

MODEL = r"""
#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
#2=IFCUNITASSIGNMENT((#3));
#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4=IFCSITE('0000000000000000000004',$,'Site',$,$,$,$,$,.ELEMENT.,(35,30,0),$,$,$,$);
#5=IFCBUILDINGSTOREY('0000000000000000000005',$,'1F',$,$,$,$,$,.ELEMENT.,0.);
#6=IFCBUILDINGSTOREY('0000000000000000000006',$,'2F',$,$,$,$,$,.PARTIAL.,3000.);
#7=IFCRELAGGREGATES('0000000000000000000007',$,$,$,#4,(#5,#6));
#8=IFCRELAGGREGATES('0000000000000000000008',$,$,$,#1,(#4));
#10=IFCWALL('0000000000000000000010',$,'North','\X2\3000\X0\',$,$,#30,'T');
#11=IFCWALLSTANDARDCASE('0000000000000000000011',$,'South',$,$,$,#30,'T');
#12=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000012',$,$,$,(#10,#11),#5);
#20=IFCPROPERTYSET('0000000000000000000020',$,'Own',$,(#21,#27));
#21=IFCPROPERTYSINGLEVALUE('Width',$,IFCPOSITIVELENGTHMEASURE(200.),$);
#22=IFCRELDEFINESBYPROPERTIES('0000000000000000000022',$,$,$,(#10),#20);
#23=IFCWALLTYPE('0000000000000000000023',$,'Kind',$,$,(#24),$,$,$,.SHEAR.);
#24=IFCPROPERTYSET('0000000000000000000024',$,'Own',$,(#25,#28));
#25=IFCPROPERTYSINGLEVALUE('Width',$,IFCPOSITIVELENGTHMEASURE(999.),$);
#26=IFCRELDEFINESBYTYPE('0000000000000000000026',$,$,$,(#10),#23);
#27=IFCPROPERTYSINGLEVALUE('\X2\5E45\X0\ 1',$,IFCBOOLEAN(.T.),$);
#28=IFCPROPERTYSINGLEVALUE('Name',$,IFCLABEL('From the type'),$);
#30=IFCPRODUCTDEFINITIONSHAPE($,$,(#31));
#31=IFCSHAPEREPRESENTATION($,'Body','MappedRepresentation',(#32));
#32=IFCMAPPEDITEM(#33,$);
#33=IFCREPRESENTATIONMAP($,#34);
#34=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#35,#32));
#35=IFCEXTRUDEDAREASOLID($,$,$,2500.);
"""
HEAD = """\
parameters: {margin: 2 mm}
tables: {limits: {IfcWall: {widest: 300 mm}, North: {widest: 100 mm}}, names: [North, South]}
paths: {body: shape(Body).items}
conditions: {deep: {any: [{type: IfcExtrudedAreaSolid}, {MappingSource.MappedRepresentation.Items: {is: deep}}]}}
"""
PASS, FAIL, NA = "pass", "fail", "not-applicable"


def run(tmp_path, body, **options):
    result = check_with(write_pack(tmp_path, one_rule(body, HEAD)), MODEL, **options)
    return next(rule for rule in result.rules if rule.id == "mine.rule"), result.findings


@pytest.mark.parametrize(
    ("condition", "status"),
    [
        ("Name: North", PASS),
        ("Name: north", FAIL),
        ("pset(Own).'幅 1': TRUE", PASS),
        ("pset(Own).Width: 200 ㎜", PASS),
        ("storey.CompositionType: {equals: element, ignore_case: true}", PASS),
        ("Name: {equals: north, ignore_case: true}", PASS),
        ("Name: [East, North]", PASS),
        ("Name: $names", PASS),
        ("Name: {none_of: {table: names}}", FAIL),
        ("Name: {resembles: Norht}", PASS),
        ("Name: {pattern: Nor}", FAIL),
        ("Name: {pattern: N.*, not_pattern: S.*}", PASS),
        ("Description: {present: true}", FAIL),
        ("Description: {if_present: true, equals: x}", NA),
        ("self[Description]: {count: 0}", PASS),
        ("ObjectType: x", FAIL),
        ("ObjectType: {each: x}", NA),
        ("ObjectType: {present: false}", PASS),
        ("Name: {equals: {path: ObjectType}}", NA),
        ("pset(Own).Width: 200 mm", PASS),
        ("pset(Own).Width: 0.2", PASS),
        ("raw(pset(Own).Width): 200", PASS),
        ("pset(Own).Width: {equals: 202 mm, tolerance: $margin}", PASS),
        ("pset(Own).Width: {equals: 202.1 mm, tolerance: $margin}", FAIL),
        ("pset(Own).Width: {range: {above: 200 mm}}", FAIL),
        ("pset(Own).Width: {range: {min: 200 mm, max: {table: limits, key: self, column: widest}}}", PASS),
        ("pset(Own).Width: {range: {max: {table: limits, key: Name, column: widest}}}", FAIL),
        ("pset(Own).Width: {range: {max: {table: limits, key: Tag, column: widest}}}", NA),
        ("pset(Own).Width: {type: IfcPositiveLengthMeasure}", PASS),
        ("pset(Own).Width: {type: IfcLabel}", FAIL),
        ("pset(Own).Name: From the type", PASS),
        ("pset(Other, Own).'幅 1': true", PASS),
        ("pset(Own).'幅 1': 1", FAIL),
        ("property(Width).value: {count: 2, sum: 1199 mm, sorted: ascending}", PASS),
        ("type: only IfcWall", PASS),
        ("type: {Name: Kind}", PASS),
        ("predefined_type: SHEAR", PASS),
        ("container.parent.RefLatitude: 35.5 deg", PASS),
        ("ContainedInStructure.RelatingStructure: {equals: {path: storey}}", PASS),
        ("repeat(above).class: {contains: [IfcSite, IfcProject], count: {min: 3, max: 3}}", PASS),
        ("container.contents[only IfcWall]: {count: 1}", PASS),
        ("container.contents[IfcWall][Name != subject.Name].Name: South", PASS),
        ("container.contents.Tag: {unique: true}", FAIL),
        ("IfcBuildingStorey[-1].Elevation - IfcBuildingStorey[0].Elevation: 3 m", PASS),
        ("IfcBuildingStorey[Elevation > 1 m, Name = 'x'].Name: 2F", PASS),
        ("(2 + 3) * -2 / 4: -2.5", PASS),
        ("max(IfcBuildingStorey.Elevation, 1 m): 3000 mm", PASS),
        ("first(ObjectType, Tag, Name): T", PASS),
        ("every(IfcWall, Description): {present: false}", PASS),
        ("concat(lower(Name), '-', length(Name)): north-5", PASS),
        ("without(IfcWall | IfcSite | IfcWall, self): {count: 2}", PASS),
        ("body.Depth: 2.5 m", PASS),
        ("shape.Items: {is: deep}", PASS),
        ("IfcBuildingStorey: {any: {CompositionType: PARTIAL}}", PASS),
        ("IfcBuildingStorey: {none: {CompositionType: PARTIAL}}", FAIL),
        ("IfcBuildingStorey: {where: {Name: 1F}, CompositionType: ELEMENT}", PASS),
        ("any: [{Name: East}, {Tag: T}]", PASS),
        ("any: [{Name: East}, {Tag: U}]", FAIL),
        ("not: {Name: North}", FAIL),
        ("{if: {Name: East}, then: {Tag: U}}", NA),
        ("{if: {Name: East}, then: {Tag: T}, else: {Tag: U}}", FAIL),
        ("all: [{for_each: $names, 'IfcWall.Name': {contains: $row}}]", PASS),
        ("schema_family: IFC2X3", PASS),
        ("header(schema_identifiers): IFC2X3", PASS),
    ],
)
def test_condition(tmp_path, condition, status):
    outcome, _ = run(tmp_path, f"select: only IfcWall\nrequire:\n  {condition}")
    assert (outcome.status, outcome.broken) == (status, False), outcome.reason


@pytest.mark.parametrize(
    ("selection", "checked"),
    [
        ("select: IfcWall", 2),
        ("select: IfcWall\nsubtypes: false", 1),
        ("select: IfcWall\nexcept: IfcWallStandardCase", 1),
        ("select: [IfcWall, IfcSite, IfcWallStandardCase]", 3),
        ("select: IfcWall.container", 1),
        ("select: IfcWall\nwhere: {Name: South}", 1),
        ("select: IfcWall\nwhen: false", 0),
    ],
)
def test_selection(tmp_path, selection, checked):
    assert run(tmp_path, f"{selection}\nrequire: {{Name: {{present: true}}}}")[0].checked == checked


def test_a_failure_says_what_was_expected_and_found_in_the_units_of_the_file(tmp_path):
    _, [finding] = run(tmp_path, "select: only IfcWall\nrequire:\n  pset(Own).Width: {range: {min: 0.25 m}}")
    assert (finding.expected.en, finding.found.en) == ("at least 250 mm", "200 mm")
    assert finding.message.ja == "Own.Width が 200 mm です。250 mm 以上にしてください。"
    assert (finding.entity.name, finding.entity.storey, finding.line) == ("North", "1F", 16)


def test_a_missing_set_is_one_finding_and_not_one_for_each_property(tmp_path):
    require = "require:\n  pset(Absent).A: {present: true}\n  pset(Absent).B: {present: true}"
    _, findings = run(tmp_path, f"select: only IfcWall\n{require}")
    assert [(finding.message.en, finding.count) for finding in findings] == [("Absent is missing.", 1)]


def test_a_fault_in_shared_geometry_goes_on_each_element_that_uses_it(tmp_path):
    outcome, findings = run(tmp_path, "select: IfcExtrudedAreaSolid\nrequire: {Depth: 1 m}")
    assert outcome.checked == 1
    assert [(finding.entity.id, finding.detail.id) for finding in findings] == [(10, 35), (11, 35)]


def test_blame_self_keeps_the_instance_and_lists_its_elements(tmp_path):
    _, [finding] = run(tmp_path, "select: IfcExtrudedAreaSolid\nblame: self\nrequire: {Depth: 1 m}")
    assert (finding.entity.id, [other.id for other in finding.related]) == (35, [10, 11])


def test_a_value_shared_between_subjects_fails_the_later_one(tmp_path):
    _, [finding] = run(tmp_path, "select: IfcWall\nrequire: {Tag: {unique: subjects}}")
    assert (finding.entity.id, finding.related[0].id) == (11, 10)


def test_a_near_miss_gets_a_suggestion(tmp_path):
    _, [finding] = run(tmp_path, "select: only IfcWall\nrequire: {Name: [Northe, West]}")
    assert "did you mean 'Northe'" in finding.found.en


def test_a_rule_with_no_select_judges_the_file(tmp_path):
    _, [finding] = run(tmp_path, "require: {IfcSite: {count: 2}}\nmessage: 'There are {found} sites.'")
    assert (finding.entity, finding.message.en) == (None, "There are 1 sites.")


def test_a_parameter_can_be_given_for_a_run(tmp_path):
    rule = "select: only IfcWall\nrequire:\n  pset(Own).Width: {equals: 205 mm, tolerance: $margin}"
    assert [run(tmp_path, rule, parameters={"margin": margin})[0].status for margin in ("4 mm", "5 mm")] == [FAIL, PASS]
