import io
import zipfile

import numpy as np
import pytest
from bcf.bcfxml import load
from lxml import etree
from msgspec.structs import replace
from PIL import Image

from ifccheck.output import ReportOptions, bcf
from ifccheck.output.bcf.topics import model_keys, topics_of
from ifccheck.output.pictures.camera import Camera
from ifccheck.output.pictures.raster import rasterise, triangle_at
from ifccheck.output.pictures.shapes import Shapes
from ifccheck.output.pictures.snapshots import Studio
from ifccheck.output.words import Words
from ifccheck.results import EntityRef, Identity, Scene
from support import report_samples as samples
from support import shared

VERSIONS = pytest.mark.parametrize("version", ["2.1", "3.0"])
SCHEMAS = {
    "bcf.version": "version",
    "markup.bcf": "markup",
    "viewpoint.bcfv": "visinfo",
    "project.bcfp": "project",
    "extensions.xml": "extensions",
}


def archive(*results, **options):
    return zipfile.ZipFile(io.BytesIO(bcf.render(results, ReportOptions(**options))))


def topics(result):
    return list(topics_of(result, model_keys([result])[0], Words("en")))


def snapshot(result, **options):
    return np.array(Image.open(archive(result, **options).open(f"{topics(result)[0].guid}/snapshot.png")), dtype=int)


def only(*findings, **fields):
    return samples.result(findings=findings, rules=(samples.NAME,), **fields)


def reddish(pixels):
    picture = pixels[:-40]  # Without the caption.
    return (picture[..., 0] - picture[..., 2] > 40).mean()


@VERSIONS
def test_every_document_is_valid(version):
    folder = shared(f"suites/bcf/{version}/xsd")
    results = samples.result(), replace(samples.hostile(), scene=None), replace(samples.with_baseline(), scene=None)
    files = archive(*results, bcf_version=version, language="ja")
    names = files.namelist()
    assert len(names) == len(set(names))
    documents = [name for name in names if not name.endswith(("/", ".png", ".xsd"))]
    assert len(documents) > 18
    for name in documents:
        schema = etree.XMLSchema(file=str(folder / f"{SCHEMAS[name.rpartition('/')[2]]}.xsd"))
        schema.assertValid(etree.parse(files.open(name)))


@VERSIONS
def test_an_independent_reader_finds_the_selection_and_a_camera_on_it(tmp_path, version):
    far = (100_000.0, -50_000.0, 20.0)
    result = only(samples.finding(samples.NAME, samples.ROOM), scene=samples.scene(far))
    (tmp_path / "report.bcf").write_bytes(bcf.render([result], ReportOptions(bcf_version=version)))
    with load(tmp_path / "report.bcf") as project:
        (handler,) = project.topics.values()
        assert (handler.topic.title, handler.topic.priority) == ("Name is missing. (1 finding) [demo.name]", "High")
        assert "How to fix: Give it a name." in handler.topic.description
        (view,) = handler.viewpoints.values()
        assert view.get_selected_guids() == [samples.ROOM.guid]
        assert Image.open(io.BytesIO(view.snapshot)).size == (800, 600)
        assert view.visualization_info.components.coloring.color[0].color == "D63E30"
        camera = view.visualization_info.perspective_camera
    eye, direction = (np.array([v.x, v.y, v.z]) for v in (camera.camera_view_point, camera.camera_direction))
    to_room = np.add(far, (2.6, 3, 1.4)) - eye
    assert np.linalg.norm(to_room) < 20
    assert to_room / np.linalg.norm(to_room) == pytest.approx(direction, abs=1e-4)


def test_only_the_modeller_s_work_gets_topics_of_its_own():
    findings = (
        samples.finding(samples.NAME, samples.WALL),
        samples.finding(samples.NAME, samples.SLAB, remedy="auto", fix=("--auto",)),
        samples.finding(samples.CLOSED, samples.ROOM, remedy="exporter"),
    )
    result = samples.result(findings=findings)
    own, rest = topics(result)
    assert (own.subjects, rest.subjects) == ([samples.WALL], [])
    assert rest.title == "Not for the authoring tool: 1 error, 1 warning"
    for expected in ("ifccheck fix models/house.ifc --auto", "{rule: demo.closed,", "demo.skipped: No kernel."):
        assert expected in rest.description
    every = list(topics_of(result, "house.ifc", Words("en"), every_rule=True))
    assert [topic.labels[0] for topic in every] == ["demo.name", "demo.closed", "not-checked"]
    assert every[0].guid == own.guid


def test_a_fault_in_a_profile_selects_and_names_its_element():
    profile = EntityRef(90, "IfcArbitraryClosedProfileDef")
    (topic,) = topics(only(samples.finding(samples.NAME, profile, related=(samples.WALL,))))
    assert topic.subjects == [samples.WALL]
    assert 'IfcWall #11 "南の壁" > IfcArbitraryClosedProfileDef #90, 1階' in topic.description


@pytest.mark.parametrize(
    ("version", "stamp", "name", "date"),
    [("2.1", "2024-05-06T07:08:09+09:00", "house.ifc", "2024-05-06T07:08:09+09:00"), ("3.0", "soon", "A.ifc", None)],
)
def test_the_header_lets_an_importer_match_the_model(version, stamp, name, date):
    identity = Identity(samples.SLAB.guid, "C:\\Exports\\A.ifc", stamp)
    result = only(samples.finding(samples.NAME, samples.WALL), identity=identity, scene=None)
    markup = etree.parse(archive(result, bcf_version=version).open(f"{topics(result)[0].guid}/markup.bcf"))
    file = markup.find(".//File")
    assert (file.get("IfcProject"), file.findtext("Filename"), file.findtext("Date")) == (identity.project, name, date)
    assert markup.find(".//ModifiedDate") is None


def test_the_extension_schema_admits_the_topics_and_no_other_label(tmp_path):
    files = archive(replace(samples.with_baseline(), scene=None))
    (tmp_path / "markup.xsd").write_bytes(shared("suites/bcf/2.1/xsd/markup.xsd").read_bytes())
    schema = etree.XMLSchema(file=files.extract(etree.parse(files.open("project.bcfp")).findtext("*"), tmp_path))
    for name in (name for name in files.namelist() if name.endswith("markup.bcf")):
        markup = etree.parse(files.open(name))
        schema.assertValid(markup)
        assert (markup.find(".//ModifiedDate") is None) == (markup.find("Topic").get("TopicStatus") == "Open")
    markup.find(".//Labels").text = "undeclared"
    assert not schema.validate(markup)


def test_guids_survive_a_re_export_checked_from_another_folder():
    renumbered = samples.finding(samples.NAME, samples.entity(999))
    before, after = only(samples.finding(samples.NAME, samples.WALL)), only(renumbered, path="C:\\x\\house.ifc")
    assert topics(before)[0].guid == topics(after)[0].guid == "4c45d1fd-6bcb-5814-b824-cfd3fa882690"


def test_models_of_one_name_get_their_own_guids():
    paths = ["a/house.ifc", "b/house.ifc", "b/house.ifc", "b/shed.ifc"]
    assert len(set(model_keys([samples.result(path=path) for path in paths]))) == 4


def test_a_large_rule_is_split_by_storey_and_then_by_size():
    walls = [samples.entity(number, storey="1F" if number < 1500 else "2F") for number in range(100, 1600)]
    split = topics(only(*(samples.finding(samples.NAME, wall) for wall in walls)))
    assert [len(topic.subjects) for topic in split] == [1000, 400, 100]
    assert "(1F, 2/2, 400 findings)" in split[1].title
    assert len({topic.guid for topic in split}) == 3


def test_waived_and_mended_topics_are_closed():
    result = samples.with_baseline()
    closed = {topic.labels[-1]: topic for topic in topics(result) if topic.closed}
    assert "Agreed with the city" in closed["waived"].description
    earlier = topics(only(samples.finding(samples.rule("demo.fine", "fail"), samples.SLAB)))
    assert closed["mended"].guid == earlier[0].guid


def test_broken_and_unchecked_rules_get_a_topic():
    result = samples.result()
    gaps = topics(replace(result, rules=(*result.rules, samples.BROKEN), findings=()))
    assert [(topic.labels, topic.severity) for topic in gaps] == [(("broken",), "error"), (("not-checked",), "info")]


def test_a_snapshot_shows_the_element_unless_shapes_are_kept_out():
    result = only(samples.finding(samples.NAME, samples.ROOM))
    assert 0.1 < reddish(snapshot(result)) < 0.6
    assert (snapshot(result, geometry=False)[:-40] == 255).all()


@pytest.mark.parametrize("which", [0, 1], ids=["section", "station"])
def test_a_snapshot_shows_a_drawing_or_a_station(which):
    pictured = samples.with_pictures()
    finding = replace(pictured.findings[which], severity="error")
    assert reddish(snapshot(replace(pictured, rules=(), findings=(finding,), scene=None))) > 0.0002


def test_a_model_in_the_wrong_unit_still_fills_the_snapshot():
    tiny = Scene(tuple(replace(mesh, vertices=mesh.vertices / 1000) for mesh in samples.scene().meshes))
    assert reddish(snapshot(only(samples.finding(samples.NAME, samples.ROOM), scene=tiny))) > 0.05


def test_a_whole_with_no_shape_is_shown_by_its_parts():
    stair = samples.entity(50, "IfcStair")
    meshes = samples.scene().meshes
    shapes = Shapes(Scene((meshes[0], replace(meshes[1], within=(50, 1)))))
    assert (shapes.of(stair), shapes.of(samples.entity(1, "IfcBuilding"))) == ([1], [])


def test_a_stray_element_does_not_shrink_the_overview():
    stray = samples.box(samples.entity(60), (5000, 0, 0), (5001, 1, 1))
    broken = samples.box(samples.entity(61), (np.nan, 0, 0), (1, 1, 1))
    assert Shapes(Scene((*samples.scene().meshes, stray, broken))).main_body().tolist() == [0, 1, 2]


def test_the_rasteriser_agrees_with_a_test_of_each_pixel():
    generator = np.random.default_rng(2)
    projected = generator.uniform((-10, -10, 0.5), (50, 40, 2), (36, 3)).T
    triangles = np.arange(36).reshape(-1, 3)
    rows, columns = np.mgrid[:30, :40] + 0.5
    pixels = np.stack([columns.ravel(), rows.ravel(), np.ones(1200)])
    nearness = [np.zeros(1200)]
    for corners in triangles:
        weights = np.linalg.solve(np.vstack([projected[:2, corners], np.ones(3)]), pixels)
        nearness.append(np.where((weights >= 0).all(axis=0), projected[2, corners] @ weights, -1))
    assert (triangle_at(rasterise(projected, triangles, 40, 30)).ravel() == np.argmax(nearness, axis=0)).all()


def test_a_floor_that_passes_under_the_camera_is_drawn():
    studio = Studio(Shapes(Scene((samples.box(samples.SLAB, (-500, -500, -1), (500, 500, 0)),))))
    image = studio.snapshot(Camera.framing(np.zeros(3), np.ones(3)), np.array([], int), (255, 0, 0), np.zeros((0, 3)))
    assert np.array(image).max() < 250
