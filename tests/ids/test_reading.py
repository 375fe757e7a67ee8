"""IDS files as people publish them."""

import io

import pytest

import ifccheck
from ifccheck.errors import LimitError
from ifccheck.ids.patterns import compile_pattern
from support import shared, shared_names, step_file

MODEL = """
#1=IFCWALL('0000000000000000000001',$,'${a} 壁',$,$,$,$,$);
#2=IFCFLOWTERMINAL('0000000000000000000002',$,$,$,$,$,$,$);
#3=IFCLAMPTYPE('0000000000000000000003',$,'L',$,$,$,$,$,$,.FLUORESCENT.);
#4=IFCRELDEFINESBYTYPE('0000000000000000000004',$,$,$,(#2),#3);
#5=IFCFLOWTERMINAL('0000000000000000000005',$,$,$,$,$,$,$);
"""
NAME = "<attribute><name><simpleValue>Name</simpleValue></name>{}</attribute>"


def entity(name):
    return f"<entity><name><simpleValue>{name}</simpleValue></name></entity>"


def ids_text(applicability, requirements="", occurs='minOccurs="0" maxOccurs="unbounded"', name="S"):
    return (
        '<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">\n'
        f'<info><title>T</title></info><specifications>\n<specification name="{name}" ifcVersion="IFC2X3">\n'
        f"<applicability {occurs}>{applicability}</applicability>\n<requirements>{requirements}</requirements>\n"
        "</specification></specifications></ids>"
    )


def run(tmp_path, text, encoding="utf-8", **options):
    (tmp_path / "a.ids").write_text(text, encoding=encoding)
    return ifccheck.check(io.StringIO(step_file(MODEL)), ids=tmp_path / "a.ids", select="ids", **options)


def status(result, rule_id="ids.S"):
    return next(rule.status for rule in result.rules if rule.id == rule_id)


@pytest.mark.parametrize(
    ("occurs", "wanted"),
    [
        ('minOccurs="0" maxOccurs="unbounded"', "not-applicable"),
        ('minOccurs="0" maxOccurs="0"', "not-applicable"),
        ('minOccurs="1" maxOccurs="unbounded"', "fail"),
        ("", "fail"),
    ],
)
def test_a_specification_that_applies_to_nothing_never_passes(tmp_path, occurs, wanted):
    assert status(run(tmp_path, ids_text(entity("IFCSLAB"), "", occurs))) == wanted


def test_an_ifc2x3_occurrence_is_known_by_its_type(tmp_path):
    result = run(tmp_path, ids_text(entity("IFCLAMP"), NAME.format("")))
    assert [(finding.entity.id, finding.message.en) for finding in result.findings] == [(2, "Name is missing.")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "Shift_JIS"])
def test_text_stays_text_in_any_encoding(tmp_path, encoding):
    text = ids_text(entity("IFCWALL"), NAME.format("<value><simpleValue>${a} 壁</simpleValue></value>"), name="$x 壁")
    declaration = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>'
    assert status(run(tmp_path, declaration + text, encoding), "ids.x-壁") == "pass"


@pytest.mark.parametrize("name", shared_names("samples/ids", "*.ids"))
def test_a_file_with_no_namespace_runs_with_a_warning(name):
    result = ifccheck.check(io.StringIO(step_file(MODEL)), ids=shared(name), select="ids")
    assert [(finding.rule, finding.severity) for finding in result.findings] == [("ids.irregular-file", "warning")]
    assert {rule.status for rule in result.rules if rule.id.startswith("ids.") and not rule.id.isascii()} == {
        "not-applicable"
    }


def test_a_published_file_finds_its_element_and_its_fault():
    path = shared("samples/ids/bsj_1.ids")
    data = """
        #1=IFCBUILDINGELEMENTPROXY('0000000000000000000001',$,'A',$,'受電設備',$,$,$,$);
        #2=IFCPROPERTYSINGLEVALUE('数量',$,IFCREAL(1.),$);
        #3=IFCPROPERTYSINGLEVALUE('体系コード',$,IFCTEXT('1'),$);
        #4=IFCPROPERTYSET('0000000000000000000004',$,'数量情報_202510_01_海岸整備_堤防・護岸_仮設工_電力設備工_受電設備',$,(#2,#3));
        #5=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#1),#4);
    """
    result = ifccheck.check(io.StringIO(step_file(data)), ids=path, select="ids.受電設備")
    assert (result.findings[0].entity.id, result.findings[0].found.en) == (1, "'1'")


def test_the_same_name_twice_makes_two_rules(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.ids").write_text(ids_text(entity("IFCWALL")), encoding="utf-8")
    assert {"ids.S", "ids.S-2"} <= set(ifccheck.Checker(ids=sorted(tmp_path.iterdir())).rule_set.rules)


def test_a_misspelt_class_gets_a_warning_with_the_right_one(tmp_path):
    assert "a.ids:4: No official IFC schema has the class IFCWAL. Did you mean IFCWALL?" in (
        run(tmp_path, ids_text(entity("IFCWAL"))).findings[0].message.en
    )


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (ids_text(""), 4, "holds no facet"),
        (ids_text(entity("IfcWall")), 4, "write IFCWALL"),
        (ids_text(entity("IFCWALL"), "<atribute/>"), 5, "Did you mean 'attribute'?"),
        (ids_text(entity("IFCWALL"), NAME.format("<value/>")), 5, "needs one <simpleValue>"),
        (ids_text(entity("IFCWALL"), '<material cardinality="maybe"/>'), 5, "not a cardinality"),
        (
            ids_text(NAME.format('<value><xs:restriction><xs:pattern value="("/></xs:restriction></value>')),
            4,
            "not a pattern",
        ),
        (ids_text(entity("IFCWALL"), occurs='maxOccurs="3"'), 4, "minOccurs and maxOccurs must be"),
        (ids_text(entity("IFCWALL"))[:-3], 6, "not well-formed"),
        ("<html/>", 1, "not an IDS file"),
        ('<!DOCTYPE ids [<!ENTITY x SYSTEM "a.ids">]>' + ids_text(entity("&x;")), 1, "DOCTYPE"),
    ],
    ids=lambda value: "" if "<" in str(value) else None,
)
def test_an_unclear_file_is_refused_with_its_line(tmp_path, text, line, words):
    with pytest.raises(ifccheck.PackError) as raised:
        run(tmp_path, text)
    assert f"a.ids:{line}: " in str(raised.value)
    assert words in str(raised.value)


@pytest.mark.parametrize("depth", [100, 5000])
def test_deep_nesting_is_refused_by_name(tmp_path, depth):
    with pytest.raises(LimitError, match="nesting-depth"):
        run(tmp_path, "<ids>" * depth + "</ids>" * depth)


@pytest.mark.parametrize(
    ("pattern", "text", "matches"),
    [
        ("[a-z-[aeiou]]+", "xyz", True),
        ("[a-z-[aeiou]]+", "xaz", False),
        (r"\p{IsHiragana}+", "かべ", True),
        (r"\i\c*", "a-1", True),
        (r"\i\c*", "1a", False),
        (r"\w+", "a_b", False),
        (r"[^\s]+", "a b", False),
        ("a$b", "a$b", True),
        ("^ab$", "ab", True),
        ("a.b", "a\nb", False),
        ("[&&|~]+", "&|~", True),
        ("a|b", "ab", False),
    ],
)
def test_patterns_are_those_of_xml_schema(pattern, text, matches):
    assert bool(compile_pattern(pattern).fullmatch(text)) == matches
