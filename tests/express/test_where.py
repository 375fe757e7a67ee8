import os
import re
import subprocess
import sys

import pytest

import ifccheck
from ifccheck.checks.schema import inverse_cardinality, unique_rules, where_rules
from ifccheck.express import evidence
from ifccheck.express.requirements import requirement, sentences
from ifccheck.express.rulebook import rulebook
from ifccheck.schemas import load_schema
from support import model_of, step_file

SOLID = """
#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$); #3=IFCDIRECTION((0.,0.,1.));
#4=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.); #5=IFCEXTRUDEDAREASOLID(#4,#2,#3,1.);
#6=IFCPLANE(#2); #7=IFCHALFSPACESOLID(#6,.T.); #8=IFCCARTESIANPOINT((1.,0.,0.)); #9=IFCPOLYLINE((#1,#8));
"""
RELEASES = ("IFC2X3", "IFC4", "IFC4X3_ADD2")


def guid(number):
    return f"'{number:022}'"


def where(data, schema="IFC4"):
    return where_rules.survey(model_of(data, schema), None)


def broken(data, schema="IFC4"):
    return [(problem.sub_rule, problem.at) for problem in where(data, schema).problems]


def test_a_rule_with_no_sentence_of_its_own_is_said_with_its_values():
    (problem,) = where("#1=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,120.5);").problems
    assert problem.message.en == "WallThickness must be less than Radius. Here WallThickness is 120.5; Radius is 100."
    assert problem.expected.ja == "WallThickness が Radius 未満であること"
    assert problem.found.ja == "WallThickness は 120.5、Radius は 100"


def test_a_finding_has_the_id_of_its_rule_and_names_the_instance(tmp_path):
    path = tmp_path / "model.ifc"
    path.write_text(step_file(f"#7=IFCWALL({guid(1)},$,'壁',$,$,$,$,$,.USERDEFINED.);", "IFC4"), encoding="utf-8")
    (finding,) = [each for each in ifccheck.check(path).findings if each.rule.startswith("ifc.where")]
    assert (finding.rule, finding.entity.id) == ("ifc.where.IfcWall.CorrectPredefinedType", 7)
    assert finding.expected.en == "When PredefinedType is USERDEFINED, ObjectType must say what kind it is"


@pytest.mark.parametrize("release", RELEASES)
def test_every_rule_is_said_in_words(release):
    book = rulebook(load_schema(release))
    rules = [rule for table in (book.entity_rules, book.type_rules) for group in table.values() for rule in group]
    assert len(rules) > 350
    for rule in [*rules, *book.global_rules]:
        said = requirement(book, rule)
        assert not re.search(r"(?i)\b(sizeof|typeof|self|hiindex|express_\w+)\b|[=<>\[\]_]{2}", said.en + said.ja), (
            rule.id
        )
        assert " must " in said.en or " may " in said.en, rule.id
        assert "こと" in said.ja, rule.id
        assert rule.owner not in book.entity_rules or evidence._observers(book, rule), rule.id


def test_every_sentence_is_for_something_that_exists():
    scopes = [rulebook(load_schema(release)).scope for release in RELEASES]
    assert [key for key in sentences() if not any(key.replace(".", "_") in scope for scope in scopes)] == []


@pytest.mark.parametrize("schema", ["IFC4X1", "IFC4_ALIGNMENT", "IFCSHIELDTUNNEL"])
def test_run_time_schemas_use_nothing_in_the_current_folder(schema, tmp_path, monkeypatch):
    for name in (schema, schema.lower()):
        (tmp_path / f"{name}.exp").write_text("SCHEMA x; END_SCHEMA;", encoding="utf-8")
        (tmp_path / f"{name}.py").write_text("open('ran', 'w')", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    listed, list_folder = [], os.listdir
    monkeypatch.setattr(os, "listdir", lambda folder=".": listed.append(folder) or list_folder(folder))
    # Both rules read derived attributes, which is when the library goes looking.
    data = """
    #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCDIRECTION((0.,0.,1.)); #3=IFCAXIS2PLACEMENT3D(#1,#2,#2);
    #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
    """
    assert [at for _, at in broken(data, schema)] == [3, 3]
    assert "." not in listed
    assert not (tmp_path / "ran").exists()


def test_an_extension_entity_meets_the_rules_of_its_supertypes():
    count = len(load_schema("IFCSHIELDTUNNEL").entity("IfcStTunnel").attributes)
    data = f"#1=IFCSTTUNNEL({guid(1)}{',$' * (count - 1)});"
    assert broken(data, "IFCSHIELDTUNNEL") == [("IfcSpatialStructureElement.WR41", 1)]


def test_rules_still_fail_when_python_strips_asserts(tmp_path):
    path = tmp_path / "model.ifc"
    path.write_text(step_file("#1=IFCCARTESIANPOINT((0.));"), encoding="utf-8")
    script = (
        "import sys; from ifccheck.reading import read_model; from ifccheck.model import Model;"
        "from ifccheck.checks.schema.where_rules import survey;"
        "print(survey(Model(read_model(sys.argv[1])), None).problems[0].sub_rule)"
    )
    output = subprocess.run([sys.executable, "-O", "-c", script, path], capture_output=True, encoding="utf-8")
    assert output.stdout.strip() == "IfcCartesianPoint.WR1"


@pytest.mark.parametrize(
    "loop",
    [
        "#20=IFCTRIMMEDCURVE(#20,(#1),(#8),.T.,.CARTESIAN.);",
        "#20=IFCCOMPOSITECURVE((#21),.F.); #21=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#20);",
    ],
)
def test_a_curve_that_is_defined_by_itself_is_left_unchecked(loop):
    survey = where(f"{SOLID}{loop}#30=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#20);")
    assert survey.unchecked
    assert 30 not in [problem.at for problem in survey.problems]


def test_a_long_chain_is_followed_to_its_end():
    chain = "".join(f"#{n}=IFCTRIMMEDCURVE(#{n + 1},(#1),(#8),.T.,.CARTESIAN.);" for n in range(100, 3100))
    data = f"{SOLID}{chain}#3100=IFCPOLYLINE((#1,#8));#30=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#100);"
    assert ("IfcArbitraryClosedProfileDef.WR1", 30) in broken(data)


@pytest.mark.parametrize("location", ["$", "#99", "#3", "'a'"])
def test_a_damaged_value_is_not_reported_again(location):
    survey = where(f"{SOLID}#20=IFCAXIS2PLACEMENT3D({location},$,$);")
    assert (survey.problems, survey.unchecked) == ([], 1)


ADVANCED_VOID = f"""{SOLID}
#20=IFCVERTEXPOINT(#1); #21=IFCVERTEXLOOP(#20); #22=IFCFACEBOUND(#21,.T.); #23=IFCADVANCEDFACE((#22),#6,.T.);
#24=IFCCLOSEDSHELL((#23)); #25=IFCFACE((#22)); #26=IFCCLOSEDSHELL((#25)); #30=IFCADVANCEDBREPWITHVOIDS(#24,(#%s));"""
WEIGHTS = f"""{SOLID}#30=IFCRATIONALBSPLINESURFACEWITHKNOTS(1,1,((#1,#8),(#8,#1)),.UNSPECIFIED.,.F.,.F.,.F.,
(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.,((1.,1.),(1.,%s)));"""
CLIPPED = f"{SOLID}#20=IFCSWEPTDISKSOLID(#9,1.,$,$,$); #30=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#%s,#7);"
TRANSFORMER = f"""#30=IFCTRANSFORMER({guid(1)},$,$,$,$,$,$,$,$); #3=IFCRELDEFINESBYTYPE({guid(3)},$,$,$,(#30),#2);
#2=IFC%sTYPE({guid(2)},$,'T',$,$,$,$,$,$,.NOTDEFINED.);"""
COLOURS = "#1=IFCCOLOURRGB($,1.,1.,1.); #2=IFCCOLOURRGB($,0.,0.,0.); #30=IFCFILLAREASTYLE($,(%s),$);"
SEAM = f"""{SOLID}#19=IFCCARTESIANPOINT((0.,0.)); #20=IFCPOLYLINE((#19,#19)); #21=IFCPLANE(#2);
#22=IFCCYLINDRICALSURFACE(#2,1.); #23=IFCPCURVE(#6,#20); #24=IFCPCURVE(#%s,#20);
#30=IFCSEAMCURVE(#9,(#23,#24),.CURVE3D.);"""
ON_SURFACE = f"""{SOLID}#19=IFCCARTESIANPOINT((0.,0.)); #20=IFCPOLYLINE((#19,#19)); #21=IFCPLANE(#2);
#22=IFCPCURVE(#6,#20); #23=IFCPCURVE(#%s,#20); #24=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#22);
#25=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#23); #30=IFCCOMPOSITECURVEONSURFACE((#24,#25),.F.);"""
TEXTURE = "#30=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',\"%s\");"
LISTED = """#1=IFCPROPERTYENUMERATION('E',(IFCLABEL('a'),IFCLABEL('b')),$);
#30=IFCPROPERTYENUMERATEDVALUE('P',$,(%s),#1);"""


@pytest.mark.parametrize(
    ("template", "right", "wrong"),
    [
        (ADVANCED_VOID, 24, 26),
        (WEIGHTS, "0.5", "0."),
        (CLIPPED, 20, 7),
        (TRANSFORMER, "TRANSFORMER", "WALL"),
        (COLOURS, "#1", "#1,#2"),
        (SEAM, 21, 22),
        (ON_SURFACE, 6, 21),
        (TEXTURE, "0FFFF", "0FFF"),
        (LISTED, "IFCLABEL('b')", "IFCLABEL('c')"),
    ],
    ids=["voids", "weights", "swept-disk", "transformer", "colours", "seam", "on-surface", "binary", "listed"],
)
def test_rules_that_are_published_or_compiled_wrongly(template, right, wrong):
    survey = where(template % right)
    assert 30 not in [problem.at for problem in survey.problems]
    assert not survey.unchecked
    assert 30 in [at for _, at in broken(template % wrong)]


def test_a_large_set_is_searched_for_repeats_in_one_pass():
    count = 20_000
    properties = "".join(f"#{n + 10}=IFCPROPERTYSINGLEVALUE('p{n % (count - 1)}',$,$,$);" for n in range(count))
    members = ",".join(f"#{n + 10}" for n in range(count))
    (problem,) = where(f"{properties}#1=IFCPROPERTYSET({guid(1)},$,'S',$,({members}));").problems
    assert problem.found.en == "'p0' is used 2 times"


def test_one_relationship_that_lists_an_element_twice_counts_once():
    data = f"""#1=IFCWALL({guid(1)},$,$,$,$,$,$,$,$); #2=IFCSITE({guid(2)},$,$,$,$,$,$,$,$,$,$,$,$,$);
    #3=IFCRELCONTAINEDINSPATIALSTRUCTURE({guid(3)},$,$,$,(#1,#1),#2);"""
    assert inverse_cardinality.survey(model_of(data, "IFC4"), None).problems == []


def test_a_shape_whose_element_cannot_be_read_is_not_called_unused():
    data = "#1=IFCPRODUCTDEFINITIONSHAPE($,$,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,$); #3=IFCNOSUCHTHING(#1);"
    survey = inverse_cardinality.survey(model_of(data, "IFC4"), None)
    assert ([problem.at for problem in survey.problems], survey.unchecked) == ([2], 1)


def test_each_repeat_of_a_key_points_to_the_first_and_unset_keys_differ():
    data = "".join(f"#{n}=IFCWALL({key},$,$,$,$,$,$,$,$);" for n, key in enumerate([guid(1)] * 3 + ["$"] * 2, 1))
    problems = unique_rules.survey(model_of(data, "IFC4"), None).problems
    assert [(problem.at, problem.related) for problem in problems] == [(2, (1,)), (3, (1,))]


def test_a_key_of_two_attributes_repeats_only_if_both_do():
    applications = (
        "#2=IFCAPPLICATION(#1,'1','A','a');#3=IFCAPPLICATION(#1,'2','A','b');#4=IFCAPPLICATION(#1,'1','A','c');"
    )
    (problem,) = unique_rules.survey(model_of(f"#1=IFCORGANIZATION($,'O',$,$,$);{applications}"), None).problems
    assert (problem.at, problem.topic) == (4, "ApplicationFullName+Version")
