"""The HTML report in Chromium. Every test also fails on a console error or a request."""

import io
import shutil

import numpy as np
import pytest
from msgspec.structs import replace
from PIL import Image

from ifccheck.output import ReportOptions, write_report
from ifccheck.results import CityMesh
from support import absent, library
from support import report_samples as samples

browsers = library("playwright.sync_api")
expect = browsers.expect
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def context():
    chromium = shutil.which("chromium") or absent("needs chromium on PATH")
    with browsers.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--enable-unsafe-swiftshader"])
        yield browser.new_context(viewport={"width": 1100, "height": 640}, offline=True)
        browser.close()


@pytest.fixture
def visit(context, tmp_path):
    page, trouble = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
    page.on("pageerror", trouble.append)
    page.on("dialog", lambda dialog: (trouble.append(dialog.message), dialog.dismiss()))
    page.on("request", lambda request: request.is_navigation_request() or trouble.append(request.url))

    def open_report(*results, fragment="", language="en", before=""):
        write_report("html", tmp_path / "report.html", results, ReportOptions(language))
        page.add_init_script(before)
        page.goto((tmp_path / "report.html").as_uri() + fragment)
        if len(results) == 1:
            page.wait_for_selector("html.ready", state="attached")
        return page

    yield open_report
    page.close()
    assert trouble == []


def names(page):
    return page.locator(".finding:visible .who strong")


def red_share(page):
    pixels = np.array(Image.open(io.BytesIO(page.locator("canvas").screenshot())), dtype=int)
    return (pixels[..., 0] - pixels[..., 1] > 100).mean()


def test_filter_search_and_switch_language(visit):
    page = visit(samples.result(scene=None))
    page.select_option("#filter-severity", "warning")
    expect(names(page)).to_have_text(["会議室"])
    page.click("text=Clear filters")
    page.select_option("#filter-class", "IfcWall")
    page.select_option("#filter-storey", "2階")
    expect(names(page)).to_have_text(["北の壁"])

    page.click("[data-language=ja]")
    expect(page.locator("h1")).to_have_text("house.ifc は「デモ用パック」に適合していません", use_inner_text=True)
    expect(page.locator("#shown")).to_have_text("4 件中 1 件")
    expect(page.locator(".finding:visible")).to_contain_text("Name がありません。")

    page.click("text=絞り込みを解除")
    searches = {
        "ＳＨＥＬＬ": ["会議室"],
        samples.WALL.guid: ["南の壁"],
        "#12": ["北の壁"],
        "demo.name 南": ["南の壁"],
        "zz": [],
    }
    for words, found in searches.items():
        page.fill("#search", words)
        expect(names(page)).to_have_text(found)


def test_a_finding_flies_to_its_element_and_a_click_lists_its_findings(visit):
    page = visit(samples.result(scene=samples.scene((100_000, 0, 0))))
    canvas = page.locator("canvas")
    assert red_share(page) == 0
    page.click("text=北の壁")
    expect(canvas).to_have_attribute("data-target", "100005.00,5.90,4.50")
    assert red_share(page) > 0.03
    assert page.url.endswith("#f-2")

    canvas.click()
    expect(page.locator("#shown")).to_have_text("1 finding on IfcWall #12 北の壁")
    expect(names(page)).to_have_text(["北の壁"])

    canvas.press("Home")
    expect(canvas).to_have_attribute("data-target", "100005.00,3.00,2.90")
    views = [canvas.screenshot()]
    for change in (lambda: page.select_option("#cut", label="Cut at 1階"), lambda: canvas.press("ArrowLeft")):
        change()
        views.append(canvas.screenshot())
    assert len(set(views)) == 3


def test_a_link_opens_a_finding_far_down_packed_data_without_webgl(visit):
    crowded = samples.crowded(6000)
    wanted = [finding for finding in crowded.findings if finding.severity == "error"][3000].entity
    page = visit(crowded, fragment="#f-3001", before="HTMLCanvasElement.prototype.getContext = () => null")
    expect(page.locator("#data-findings")).to_have_attribute("data-encoding", "deflate")
    row = page.locator("#f-3001")
    expect(row).to_be_in_viewport()
    for expected in (wanted.source, "Give it a name.", "The converter needs it."):
        expect(row).to_contain_text(expected)
    assert page.locator(".finding").count() < 20
    expect(page.get_by_text("The 3D view needs WebGL 2").first).to_be_visible()
    row.locator(".copy").click()
    expect(row.locator(".copy")).to_have_text("Copied")
    page.focus("#search")
    page.keyboard.press("ControlOrMeta+V")
    expect(page.locator("#search")).to_have_value(wanted.guid)


def test_names_stay_text(visit):
    page = visit(samples.hostile(), fragment="#f-1")
    expect(names(page)).to_contain_text('</script><img src=x onerror="alert(1)"><!--[red]\\x1b[2J\\x00')
    assert page.locator("img").count() == 0


def test_keyboard_dark_mode_and_print(visit):
    pictured = samples.with_pictures()
    page = visit(replace(pictured, findings=(*pictured.findings, *samples.with_baseline().findings[1:]), scene=None))
    for _ in range(3):
        page.keyboard.press("j")
    expect(page.locator(".chosen .drawing .label")).to_have_text(["K", "B1", "A1", "B2", "A2"])
    page.keyboard.press("Enter")
    expect(page.locator(".chosen")).to_have_count(0)
    page.locator(".mark").first.click()
    expect(page.locator(".chosen")).to_contain_text("0+245.300")

    page.emulate_media(color_scheme="dark")
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 23, 28)")

    page.select_option("#filter-state", "waived")
    expect(page.locator(".finding:visible")).to_have_count(1)
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(".finding:visible")).to_have_count(4)
    expect(page.locator(".printed:visible").last).to_contain_text("Agreed with the city")
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(page.locator(".finding:visible")).to_have_count(1)


def test_the_index_leads_to_each_model_and_back(visit):
    page = visit(
        samples.result(scene=None), samples.result(path="図面 #1.ifc", verdict="pass", findings=(), scene=None)
    )
    page.click("text=図面 #1.ifc")
    expect(page.locator("h1")).to_contain_text("conforms to Demo pack")
    page.click("text=All models")
    expect(page.locator("h1")).to_contain_text("1 of 2 models conform")


def test_the_view_switches_between_the_model_and_its_citygml(visit):
    scene = samples.scene()
    roofs = tuple(CityMesh("RoofSurface", m.entity, m.entity.storey, m.vertices, m.triangles) for m in scene.meshes)
    page = visit(samples.result(scene=replace(scene, city=roofs)))
    assert red_share(page) > 0.02
    for layer in ("ifc", "storeys"):
        page.select_option("#layer", layer)
        assert red_share(page) == 0
    page.select_option("#layer", "types")
    page.get_by_label("RoofSurface").uncheck()
    assert red_share(page) == 0


def test_the_command_is_copied_as_the_terminal_prints_it(visit):
    finding = samples.finding(samples.NAME, samples.WALL, remedy="input", fix=("--height",))
    page = visit(samples.result(path="<b> 1.ifc", findings=(finding,), scene=None))
    page.locator(".todo").get_by_role("button", name="Copy").click()
    command = 'ifccheck fix "<b> 1.ifc" --height YOUR_HEIGHT --mvd demo -o "<b> 1_fixed.ifc"'
    assert page.evaluate("getSelection().toString()") == command
