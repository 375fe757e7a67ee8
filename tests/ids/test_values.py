"""Values as IDS compares them: in their own units, as numbers and as times."""

import io

import pytest

import ifccheck
from support import shared, step_file

IDS = """<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
<info><title>T</title></info><specifications><specification name="S" ifcVersion="IFC4"><applicability>
<entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
<requirements>{}</requirements></specification></specifications></ids>"""
MODEL = """#1=IFCWALL('0000000000000000000001',$,'W','D',$,$,$,$,$);#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),#3);
#3=IFCPROPERTYSET($,$,'S',$,(#4,#5));#4=IFCPROPERTYSINGLEVALUE('P',$,{},$);
#5=IFCPROPERTYSINGLEVALUE('Q',$,IFCLABEL('q'),$);"""


def simple(text):
    return f"<simpleValue>{text}</simpleValue>"


def restricted(base, facet, value):
    return f'<xs:restriction base="xs:{base}"><xs:{facet} value="{value}"/></xs:restriction>'


def on_property(value, name="<simpleValue>P</simpleValue>", cardinality="required"):
    parts = f"<propertySet>{simple('S')}</propertySet><baseName>{name}</baseName><value>{value}</value>"
    return f'<property cardinality="{cardinality}">{parts}</property>'


def verdict(folder, requirement, value="IFCLABEL('p')"):
    (folder / "a.ids").write_text(IDS.format(requirement), encoding="utf-8")
    model = io.BytesIO(step_file(MODEL.format(value), "IFC4").encode())
    return ifccheck.check(model, ids=folder / "a.ids", select="ids").verdict


@pytest.mark.parametrize(
    ("value", "wanted", "expected"),
    [
        ("IFCDATE('2024-02-29')", restricted("date", "minInclusive", "2024-01-01"), "pass"),
        ("IFCDATE('2024-02-30')", restricted("date", "minInclusive", "2024-01-01"), "fail"),
        ("IFCDATETIME('2024-01-01T10:00:00')", restricted("date", "maxInclusive", "2024-01-01"), "pass"),
        ("IFCDATE('2024-01-02')", restricted("dateTime", "minExclusive", "2024-01-01T12:00:00"), "pass"),
        (
            "IFCDATETIME('2024-01-01T08:00:00+09:00')",
            restricted("dateTime", "minInclusive", "2024-01-01T00:00:00Z"),
            "fail",
        ),
        ("IFCTIME('09:30:00')", restricted("time", "maxExclusive", "10:00:00"), "pass"),
        ("IFCTIME('0 soon')", restricted("time", "maxExclusive", "10:00:00"), "fail"),
        ("IFCDURATION('PT36H')", restricted("duration", "minInclusive", "P2D"), "fail"),
        ("IFCDURATION('P1W')", restricted("duration", "minInclusive", "P7D"), "pass"),
        ("IFCDURATION('PT24H')", restricted("duration", "enumeration", "P1D"), "pass"),
        ("IFCDURATION('PT25H')", restricted("duration", "enumeration", "P1D"), "fail"),
        ("IFCNUMERICMEASURE(3)", simple("3.0"), "pass"),
        ("IFCNUMERICMEASURE(3)", simple("3.5"), "fail"),
        ("IFCINTEGER(3)", simple("3.0"), "fail"),
        ("IFCINTEGER(3)", restricted("double", "enumeration", "3.0"), "pass"),
    ],
)
def test_values_compare_by_their_kind(tmp_path, value, wanted, expected):
    assert verdict(tmp_path, on_property(wanted), value) == expected


@pytest.mark.parametrize(("value", "expected"), [("q", "fail"), ("z", "pass")])
def test_a_prohibition_on_several_properties_fails_on_one(tmp_path, value, expected):
    requirement = on_property(simple(value), restricted("string", "pattern", "."), "prohibited")
    assert verdict(tmp_path, requirement) == expected


@pytest.mark.parametrize(("value", "expected"), [("D", "fail"), ("Z", "pass")])
def test_a_prohibition_on_several_attributes_fails_on_one(tmp_path, value, expected):
    parts = f"<name>{restricted('string', 'pattern', 'Name|Description')}</name><value>{simple(value)}</value>"
    assert verdict(tmp_path, f'<attribute cardinality="prohibited">{parts}</attribute>') == expected


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("prohibited_wildcard_set", "fail"),
        ("enumerated_own_unit", "pass"),
        ("table_defined_unit", "pass"),
        ("mapconversion_eastings_in_map_unit", "pass"),
        ("duration_bounds", "pass"),
        ("date_bounds_garbage", "fail"),
        ("numeric_measure_written_as_integer", "pass"),
    ],
)
def test_the_shared_cases(case, expected):
    assert (
        ifccheck.check(shared(f"cases/ids/ids_{case}.ifc"), ids=shared(f"cases/ids/ids_{case}.ids")).verdict == expected
    )


def test_a_prohibited_property_is_named_as_the_model_has_it():
    case = "cases/ids/ids_prohibited_wildcard_set"
    [finding] = ifccheck.check(shared(f"{case}.ifc"), ids=shared(f"{case}.ids"), select="ids").findings
    assert (finding.message.en, finding.expected.en) == ("Custom.P is 'x', which is prohibited.", "no such property")
    assert finding.topic == "a match of .+.P: not a value", "baselines know it by this"
