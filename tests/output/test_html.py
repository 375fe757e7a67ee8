import json
import zlib
from base64 import b64decode

import numpy as np
import pytest
from lxml import html
from msgspec.structs import replace

from ifccheck.output import ReportOptions, write_report
from ifccheck.output.html import findings, maps, model_page, render
from ifccheck.output.pictures.shapes import Shapes
from ifccheck.results import AlignmentPlot, Drawing, ModelResult, Outline, Scene
from ifccheck.text import verbatim
from support import report_samples as samples


def page(result, **options):
    """The page as a reader of English sees it."""
    tree = html.fromstring(render([result], ReportOptions(**options)).decode())
    for japanese in tree.xpath("//*[@data-l='ja']"):
        japanese.drop_tree()
    return tree


def text(tree, id):
    return " ".join(tree.get_element_by_id(id).text_content().split())


def data(tree, name):
    block = tree.get_element_by_id(f"data-{name}")
    return json.loads(block.text if block.get("data-encoding") == "json" else zlib.decompress(b64decode(block.text)))


def test_the_first_screen_says_what_was_checked_and_what_to_mend():
    overview = text(page(samples.result()), "overview")
    for expected in ("house.ifc does not conform to Demo pack", "ab" * 32, "IFC2X3", "Demo CAD 1.0", "demo 1.2"):
        assert expected in overview
    assert overview.index("Title of demo.name") < overview.index("Title of demo.closed")
    assert "demo.header" not in overview


def test_the_table_tells_every_status_apart():
    rows = page(samples.result()).xpath("//*[@id='conformance']//tbody/tr")
    statuses = [row[0].text_content() for row in rows]
    assert statuses == ["Failed", "Failed (warning)", "Passed", "Not applicable", "Not checked"]
    assert len({row.xpath(".//use/@href")[0] for row in rows}) == 5
    assert [cell.text_content() for cell in rows[1][2:]] == ["", "2", "", "", "2"]
    assert "No kernel." in rows[4].text_content()


def test_a_broken_rule_is_on_the_first_screen_and_the_findings_remain():
    tree = page(samples.result(verdict="unreadable", rules=(samples.NAME, samples.BROKEN)))
    assert "could not be fully checked" in text(tree, "overview")
    assert "ZeroDivisionError" in text(tree, "overview")
    assert "Rule broke" in text(tree, "conformance")
    assert len(data(tree, "findings")["findings"]["line"]) == 4


def test_a_command_between_backticks_is_set_apart_and_still_escaped():
    rule = replace(samples.NAME, how_to_fix=verbatim("Run `ifccheck fix <MODEL>`."))
    assert {kbd.text for kbd in page(samples.result(rules=(rule,))).iter("kbd")} == {"ifccheck fix <MODEL>"}


def test_the_only_address_is_the_map_link():
    addresses = page(samples.result()).xpath("//@href | //@src")
    assert [a for a in addresses if not a.startswith(("#", "data:"))] == [
        "https://maps.gsi.go.jp/#18/35.717791/139.784086/"
    ]


def test_the_footprint_is_turned_to_grid_north():
    location = replace(samples.result().location, rotation=90.0)
    drawn = maps.footprint(Shapes(samples.scene()), location)
    corners = np.array([pair.split(",") for pair in drawn.path.strip("MZ").split()], dtype=float)
    width, height = np.ptp(corners, axis=0)
    assert height / width == pytest.approx(10 / 6, rel=0.02)
    # With X to the north and Y to the west, the origin is the south-east corner.
    assert drawn.origin == pytest.approx(corners.max(axis=0), abs=1)


def test_no_geometry_keeps_every_shape_out():
    result = samples.with_pictures()
    assert len(page(result).xpath("//*[@id='data-shapes' or @class='footprint' or @id='alignments']")) == 3
    tree = page(result, geometry=False)
    assert not tree.xpath("//*[@id='data-shapes' or @id='data-scene' or @class='footprint' or @id='alignments']")
    assert data(tree, "findings")["drawings"] == []
    assert "--no-geometry" in text(tree, "findings")


def test_a_station_is_marked_on_plan_profile_and_curvature():
    tree = page(samples.with_pictures())
    assert tree.xpath("//*[@id='alignments']//svg/a/@href") == ["#f-1"] * 3
    (x,) = set(tree.xpath("//*[@id='alignments']//svg/a/circle/@cx")[1:])
    assert float(x) == pytest.approx(66 + 558 * 245.3 / 300, abs=0.1)


@pytest.mark.parametrize("value", [0.0, float("nan"), float("inf"), 1e300, 1e14])
def test_absurd_numbers_do_not_stop_a_report(tmp_path, value):
    pictured = samples.with_pictures()
    place = dict.fromkeys(("latitude", "longitude", "easting", "rotation"), value)
    flat = ((value, value),) * 3
    drawn, stationed = pictured.findings
    result = replace(
        pictured,
        rules=(),
        location=replace(pictured.location, **place),
        alignments=(AlignmentPlot(samples.ALIGNMENT, ((value,) * 3,) * 2, flat, ()),),
        findings=(
            replace(drawn, drawing=Drawing(verbatim("x"), (Outline(flat, label="a"), Outline(()))), point=(value,) * 3),
            replace(stationed, station=replace(stationed.station, distance=value)),
        ),
        scene=Scene((samples.box(samples.ROOM, (value,) * 3, (value,) * 3),), storeys=(("1F", value),)),
    )
    write_report("bcf", tmp_path / "report.bcf", [result], ReportOptions())
    numbers = " ".join(page(result).xpath("//svg//@d | //svg//@cx | //svg//@cy | //svg//@x | //svg//@y"))
    assert "nan" not in numbers
    assert "inf" not in numbers


def test_meshes_over_the_budget_are_named_and_those_with_findings_stay(monkeypatch):
    monkeypatch.setattr(model_page, "MESH_BUDGET", 4000)
    columns = tuple(samples.box(samples.entity(n, "IfcColumn"), (n, 0, 0), (n + 1, 20, 30)) for n in range(100, 200))
    tree = page(samples.result(scene=Scene(columns + samples.scene().meshes)))
    scene = data(tree, "scene")
    assert {11, 12, 13} <= set(scene["entities"]["id"])
    assert len(scene["sizes"]) == 1, "every box is the same shape"
    assert f"leaves out {104 - len(scene['shape'])} elements to keep this file small: IfcColumn" in text(
        tree, "findings"
    )


def test_past_the_limit_every_rule_keeps_a_share_and_its_true_count(monkeypatch):
    monkeypatch.setattr(findings, "LISTED_FINDINGS", 50)
    crowded = samples.crowded(300)
    tree = page(replace(crowded, findings=(*crowded.findings, samples.finding(samples.HEADER, None))))
    assert tree.xpath("//@data-listed") == ["25", "24", "1"]
    assert "lists 50 of the 301 findings" in text(tree, "findings")
    assert "200 errors" in text(tree, "overview")


def test_many_models_get_an_index_and_a_page_each(tmp_path):
    missing = ModelResult("../x/house.ifc", "unreadable", "demo", verbatim("No such file."))
    results = [samples.result(), missing, samples.result(path="図面 #1.ifc", verdict="pass", findings=())]
    write_report("html", tmp_path / "report.html", results, ReportOptions())
    index = html.parse(tmp_path / "report.html").getroot()
    assert "1 of 3 models conform" in text(index, "overview")
    pages = sorted(path.name for path in (tmp_path / "report-models").iterdir())
    assert pages == ["001-house.html", "002-house.html", "003-図面_1.html"]
    assert index.xpath("//td/a/@href")[2] == "report-models/003-%E5%9B%B3%E9%9D%A2_1.html"
