"""A mistake in a pack is reported with its file, its line and the nearest valid word."""

import re

import pytest

import ifccheck
from ifccheck.errors import LimitError
from support.scratch_pack import one_rule, write_pack

TEMPLATE = "templates: {named: {arguments: [class], rules: [{id: a, select: $class, require: {Tag: x}}]}}\nconcept: C\n"


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (one_rule("selct: IfcWall\nrequire: {Name: x}"), 4, "Did you mean 'select'?"),
        (one_rule("severity: eror\nrequire: {Name: x}"), 4, "Did you mean 'error'?"),
        (one_rule("select: IfcWal\nrequire: {Name: x}"), 4, "Did you mean 'IfcWall'?"),
        (one_rule("select: IfcSpace\nrequire:\n  Name: x\n  LongNam: x"), 7, "Did you mean 'LongName'?"),
        (one_rule("select: IfcWall\nrequire:\n  LongName: x"), 6, "IfcWall has no attribute or step 'LongName'"),
        (one_rule("select: IfcWall\nrequire:\n  container.Elevatoin: 1"), 6, "Did you mean 'Elevation'?"),
        (one_rule("select: IfcWall\nrequire:\n  Name:\n    presnt: true"), 7, "Did you mean 'present'?"),
        (one_rule("select: IfcSite\nrequire:\n  CompositionType: ELEMNT"), 6, "Did you mean 'ELEMENT'?"),
        (one_rule("select: IfcWall\nrequire:\n  cuont(parts): 1"), 6, "Did you mean 'count'?"),
        (one_rule("select: IfcWall\nrequire:\n  parts[Name: 1"), 6, "expected ']'"),
        (one_rule("select: IfcWall\nrequire:\n  Name: {pattern: '('}"), 6, "not a regular expression"),
        (one_rule("select: IfcWall\nrequire:\n  Name: {range: {mni: 1}}"), 6, "Did you mean 'min'?"),
        (one_rule("select: IfcWall\nrequire:\n  Name: {range: {min: 1 inch}}"), 6, "is not a number"),
        (one_rule("select: IfcWall\nrequire:\n  Name:"), 6, "a value is missing"),
        (one_rule("select: IfcWall\nrequire: {if_present: true}"), 5, "asserts nothing"),
        (one_rule("select: IfcWall\ncheck: property_set"), 5, "Did you mean 'property_sets'?"),
        (one_rule("select: IfcWall\ncheck: ../cli"), 5, "no check is named"),
        (one_rule("select: IfcDoor\nrequire: {OverallWidth: {range: {max: 800}}}"), 5, "such as `800 mm` or `800 m`"),
        (one_rule("select: IfcDoor[OverallWidth < 800]\nrequire: {Name: x}"), 4, "needs a unit"),
        (one_rule("select: IfcDoor\nrequire: {OverallWidth: {equals: 1 m, tolerance: 1}}"), 5, "needs a unit"),
        (one_rule("select: IfcSite\nrequire: {RefLatitude: {range: {min: 20}}}"), 5, "`20 deg`"),
        (one_rule("select: IfcDoor\nrequire: {OverallWidth: 1 m2}"), 5, "is a length, but 1 m² is not"),
        (one_rule("select: IfcDoor\nrequire: {OverallWidth: '> 1 m'}"), 5, "{range: {min: ...}}"),
        (one_rule("select: IfcSpace\nrequire: {Name: {none_of: [101]}}"), 5, "Put it in quotes"),
        (one_rule("select: IfcSpace\nrequire: {Name: true}"), 5, "{present: true}"),
        (one_rule("select: IfcSite\nrequire: {parts.Name: {sorted: ascending}}"), 5, "is not a number"),
        (one_rule("select: IfcWall\nrequire: {storey: 1F}"), 5, "`.Name`"),
        (one_rule("select: IfcWall\nrequire: {container: IfcSite}"), 5, "{type: IfcSite}"),
        (one_rule("select: IfcSite[CompositionType = 'ELEMNT']\nrequire: {Name: x}"), 4, "Did you mean 'ELEMENT'?"),
        (one_rule("select: IfcSite[CompositionType = ELEMENT]\nrequire: {Name: x}"), 4, "goes in quotes"),
        (one_rule("select: IFCSPACE\nrequire: {Name: x}"), 4, "Did you mean 'IfcSpace'?"),
        (one_rule("select: Name\nrequire: {present: true}"), 4, "Start from a class"),
        (one_rule("require: {Name: {none_of: x}}"), 4, "Start from a class"),
        (one_rule("select: IfcWall\nrequire: {Name: {regex: x}}"), 5, "Did you mean `pattern`?"),
        (one_rule("select: IfcWall\nrequire: {Pset_A.B: x}"), 5, "Did you mean 'pset(Pset_A)'?"),
        (one_rule("select: IfcWall\nrequire: {pset(A): {FireRating: x}}"), 5, "pset(...).FireRating"),
        (one_rule("select: IfcWall\nrequire: {Name: x, ignore_case: true}"), 5, "goes beside an assertion"),
        (one_rule("select: IfcWall\nrequire: {Name: x, if_present: true}"), 5, "goes under the path"),
        (one_rule("select: IfcWall\nrequire:\n  Name： x"), 5, "takes a condition"),
        (one_rule("require: {header(autor): x}"), 4, "Did you mean 'author'?"),
        (one_rule("select: IfcWall"), 3, "either `require` or `check`"),
        (one_rule("require: {Name: $zone}", "tables: {zones: []}\n"), 5, "Did you mean 'zones'?"),
        (one_rule("needs: mine.rul\nrequire: {Name: x}"), 4, "Did you mean 'mine.rule'?"),
        (one_rule("needs: mine.rule\nrequire: {Name: x}"), 4, "need each other"),
        (one_rule("require: {loop: x}", "paths: {loop: parts.loop}\n"), 2, "defined by itself"),
        (one_rule("title: {en: Only English}\nrequire: {Name: x}"), 4, "'ja' is missing"),
        (one_rule("schemas: [IFC5]\nrequire: {Name: x}"), 4, "IFC5"),
        (one_rule("require: {Name: x}\nrequire: {Name: y}"), 5, "already given on line 4"),
        (one_rule("require: {Name: [x}"), 4, "not valid YAML"),
        (one_rule("require: !!python/object/apply:os.getcwd []"), 4, "data only"),
        (one_rule("require: {Name: x}") + "  - {id: mine.rule}", 5, "already used"),
        (TEMPLATE + "rules:\n  - use: nmed", 4, "Did you mean 'named'?"),
        (TEMPLATE + "rules:\n  - use: named\n    with: {clas: IfcWall}", 5, "Did you mean 'class'?"),
        (TEMPLATE + "rules:\n  - use: named", 4, "needs the argument 'class'"),
        ("templates: {a: {rules: [{use: a}]}}\nconcept: C\nrules: [{use: a}]", 1, "without end"),
        ("rules: [{id: a}]", 1, "'concept' is missing"),
        ("- a list", 1, "must be a mapping"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_mistake(tmp_path, rules, line, words):
    with pytest.raises(ifccheck.PackError) as raised:
        ifccheck.Checker(write_pack(tmp_path, rules))
    assert str(raised.value).startswith(f"{tmp_path / 'rules.yaml'}:{line}: ")
    assert words in str(raised.value)
    assert not re.search("[a-z]{2,} [a-z]+ [a-z]{2,}", raised.value.text.ja)


def test_an_unknown_pack_gets_the_nearest_name():
    with pytest.raises(ifccheck.PackError, match="Did you mean 'plateau-lod4'"):
        ifccheck.Checker("plateau_lod4")


def test_a_pack_of_a_later_format_is_refused(tmp_path):
    (tmp_path / "pack.yaml").write_text("format: 2\nname: mine\nnew_key: 1\n", encoding="utf-8")
    with pytest.raises(ifccheck.PackError, match=r"pack\.yaml:1: format 2"):
        ifccheck.Checker(tmp_path)


def test_a_pack_that_extends_itself_is_refused(tmp_path):
    with pytest.raises(ifccheck.PackError, match="extends itself"):
        ifccheck.Checker(write_pack(tmp_path, "", "extends: ."))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_pack_saved_by_notepad_loads(tmp_path, encoding):
    rules = one_rule("title: 名称\nrequire: {IfcWall: {count: 0}}")
    (write_pack(tmp_path, "") / "rules.yaml").write_text(rules, encoding=encoding, newline="\r\n")
    assert ifccheck.Checker(tmp_path).rule_set.rules["mine.rule"].spec.title == "名称"


def doubling(first, each):
    return "tables:\n" + first + "".join(each.format(n=n, m=n - 1) for n in range(1, 40))


@pytest.mark.parametrize(
    ("rules", "limit"),
    [
        (doubling("  t0: &a0 [x, x]\n", "  t{n}: &a{n} [*a{m}, *a{m}]\n"), "yaml-nodes"),
        (doubling("  t0: [x, x]\n", "  t{n}: {{a: $t{m}, b: $t{m}}}\n"), "yaml-nodes"),
        (doubling("  t0: xx\n", "  t{n}: ${{t{m}}}${{t{m}}}\n"), "yaml-nodes"),
        ("tables: {t: " + "[" * 5000 + "]" * 5000 + "}", "nesting-depth"),
        ("# " + "x" * 50_000, "pack-size"),
    ],
    ids=["aliases", "names", "text", "depth", "size"],
)
def test_a_pack_past_a_limit_is_refused_by_name(tmp_path, rules, limit):
    with pytest.raises(LimitError, match=limit):
        ifccheck.Checker(write_pack(tmp_path, rules), limits=ifccheck.Limits(yaml_nodes=10_000, pack_size=40_000))


def test_a_bad_parameter_of_a_built_in_pack_is_the_users_mistake():
    with pytest.raises(ifccheck.UsageError, match="The parameter site_position_tolerance cannot be 'abc'"):
        ifccheck.Checker("plateau-lod4", parameters={"site_position_tolerance": "abc"})
