"""T04 on files that other programs wrote, and on a sound file with one thing broken."""

import copy
import csv

import numpy as np
import pytest
from lxml import etree

from ifccheck.citygml.quality import inspect, read_document
from ifccheck.citygml.requirements import groups
from ifccheck.georeference.map_grid import transverse_mercator
from support import shared

GML, HREF = "{http://www.opengis.net/gml}", "{http://www.w3.org/1999/xlink}href"
GRID = transverse_mercator((35.7178, 139.7841), 1.0).projection


def inspected(folder):
    [path] = shared(f"citygml/gml/{folder}").glob("*.gml")
    return inspect(read_document([path.read_bytes()]))


@pytest.mark.parametrize(
    ("folder", "solids"), [("shinjuku-2025-lod2", 2), ("ogasawara-2025-lod1", 8), ("synthetic-lod4", 2)]
)
def test_sound_files_pass(folder, solids):
    inspection = inspected(folder)
    assert (inspection.faults, inspection.judged["L14"]) == ([], solids)


def test_no_solid_of_the_tunnel_is_closed():
    inspection = inspected("takeshiba-tunnel-lod4")
    assert [fault.requirement for fault in inspection.faults] == ["L14"] * inspection.judged["L14"] == ["L14"] * 6


def test_the_published_faulty_solids_are_the_ones_rejected():
    tables = shared("citygml/gml/reearth-L14-faulty-solids").glob("*.csv")
    expected = {row["gml_id"] for path in tables for row in csv.DictReader(path.read_text("utf-8-sig").splitlines())}
    faults = inspected("reearth-L14-faulty-solids").faults
    assert {fault.feature.gml_id for fault in faults if fault.requirement == "L14"} == expected


class Sample:
    """A house of one room, with a door, a window and a column. Points are in metres."""

    def __init__(self):
        self.root = etree.parse(shared("citygml/gml/synthetic-lod4/53394662_bldg_6697.gml")).getroot()

    def all(self, path):
        return self.root.findall(".//" + "//".join("{*}" + name for name in path.split()))

    def one(self, path):
        return self.all(path)[0]

    def points(self, positions):
        latitude, longitude, height = np.array(positions.text.split(), float).reshape(-1, 3).T
        return np.column_stack([*GRID(longitude, latitude), height])

    def change(self, path, how, every=False):
        for positions in self.all(f"{path} posList")[: None if every else 1]:
            points = np.array(how(self.points(positions)))
            longitude, latitude = GRID(points[:, 0], points[:, 1], inverse=True)
            positions.text = " ".join(f"{n:.13f}" for n in np.column_stack([latitude, longitude, points[:, 2]]).flat)

    def remove(self, path):
        self.one(path).getparent().remove(self.one(path))

    def add_solid(self, *boxes):
        """In place of LOD1."""
        shell = self.one("lod1Solid CompositeSurface")
        member = shell[0]
        shell[:] = [copy.deepcopy(member) for _ in range(sum(map(len, boxes)))]
        faces = iter([face for box in boxes for face in box])
        self.change("lod1Solid", lambda _: (face := next(faces)) + face[:1], every=True)

    def faults(self):
        return inspect(read_document([etree.tostring(self.root)])).faults


def box(x, y, z, shift=lambda corner: corner):
    corners = [shift((x + i, y + j, z + k)) for k in (0, 1) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
    faces = ((3, 2, 1, 0), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7))
    return [[corners[at] for at in face] for face in faces]


def spiked():
    """A box whose lid is four triangles, pushed down through its floor."""
    floor, lid, *sides = box(0, 0, 0)
    return [floor, *sides, *([lid[at - 1], lid[at], (0.5, 0.4, -1)] for at in range(4))]


def backwards(points):
    return points[::-1]


def lifted(metres):
    return lambda points: points + np.array([0, 0, metres])


def second_lifted(metres):
    return lambda points: points + np.outer(np.arange(len(points)) == 1, [0, 0, metres])


def top_corner_lifted(points):
    return points + np.outer(np.arange(len(points)) == 2, [0, 0, 2])


def shrunk(points):
    return points + (points[:-1].mean(axis=0) - points) * 0.2


def link(sample, path, to):
    sample.one(path).set(HREF, "#" + sample.one(to).get(GML + "id"))


def door_on_the_floor(points):
    return np.column_stack([points[:, :2], np.where(points[:, 2] < 2, 1.72, points[:, 2])])


COLUMN, HOLE, SHELL = "IntBuildingInstallation", "WallSurface interior", "Building/{*}lod4MultiSurface surfaceMember"
BREAKS = {
    "an id twice": ("C01", lambda s: s.one("RoofSurface").set(GML + "id", s.one("GroundSurface").get(GML + "id"))),
    "a link to nothing": ("T03", lambda s: s.one("groupMember").set(HREF, "#gone")),
    "no LOD0": ("levels", lambda s: s.remove("lod0RoofEdge")),
    "an open ring": ("L09", lambda s: s.change(COLUMN, lambda points: points[:-1])),
    "a repeated point": ("L09", lambda s: s.change(COLUMN, lambda points: points[[0, 1, 1, 2, 3, 0]])),
    "a bow tie": ("L09", lambda s: s.change(COLUMN, lambda points: points[[0, 2, 1, 3, 0]])),
    "two corners": ("L09", lambda s: s.change(COLUMN, lambda points: points[[0, 1, 0]])),
    "a hole the wrong way": ("L10", lambda s: s.change(HOLE, backwards)),
    "an outline the wrong way": ("L10", lambda s: s.change("lod0RoofEdge", backwards)),
    "a warped block": ("L11", lambda s: s.add_solid(box(0, 0, 0, lambda c: (*c[:2], c[2] + 0.02 * (c == (1, 1, 1)))))),
    "a warped face": ("L12", lambda s: s.change("RoofSurface", second_lifted(0.2))),
    "a hole over the edge": ("L13 L-bldg-07", lambda s: s.change(HOLE, lifted(1.5))),
    "a door cut as a hole": ("L13", lambda s: s.change("WallSurface interior[2]", door_on_the_floor)),
    "a face missing": ("L14", lambda s: s.remove("lod1Solid surfaceMember")),
    "a room that is no solid": ("L14", lambda s: setattr(s.one("Room Solid"), "tag", GML + "MultiSurface")),
    "a face turned": ("L14", lambda s: s.change("lod1Solid", backwards)),
    "a solid inside out": ("L14", lambda s: s.change("lod1Solid", backwards, every=True)),
    "two pieces": ("L14", lambda s: s.add_solid(box(0, 0, 0), box(3, 0, 0))),
    "joined at an edge": ("L14", lambda s: s.add_solid(box(0, 0, 0), box(1, 1, 0))),
    "joined at a corner": ("L14", lambda s: s.add_solid(box(0, 0, 0), box(1, 1, 1))),
    "through itself": ("L14", lambda s: s.add_solid(spiked())),
    "a window above its wall": ("L-bldg-03", lambda s: s.change("Window", top_corner_lifted)),
    "a window loose in its hole": ("L-bldg-07", lambda s: s.change("Window", shrunk)),
    "a roof not in the building": ("L-bldg-08", lambda s: s.remove(SHELL)),
    "a floor in the building": ("L-bldg-08", lambda s: link(s, SHELL, "FloorSurface Polygon")),
    "a roof in the room": ("L-bldg-09 L14", lambda s: link(s, "baseSurface", "RoofSurface Polygon")),
    "a roof facing in": ("L-bldg-10", lambda s: s.change("RoofSurface", backwards)),
    "a building inside out": ("L-bldg-10", lambda s: s.change("Building/{*}boundedBy", backwards, every=True)),
    "a room facing out": ("L-bldg-10 L14", lambda s: s.change("Room", backwards, every=True)),
    "a face not turned": ("L-bldg-11 L14", lambda s: s.one("OrientableSurface").set("orientation", "+")),
    "a room through the roof": ("L-bldg-12", lambda s: s.change("Room", lifted(1), every=True)),
    "a room with no roof": (
        "L-bldg-12",
        lambda s: s.change("RoofSurface", lambda points: points + np.array([20, 0, 0])),
    ),
    "a column through the roof": ("L-bldg-12", lambda s: s.change(COLUMN, lifted(1), every=True)),
    "a column in the sky": ("L-bldg-12", lambda s: s.change(COLUMN, lifted(10), every=True)),
}


@pytest.mark.parametrize("name", BREAKS)
def test_each_break_is_caught_under_its_requirement_alone(name):
    sample, (expected, damage) = Sample(), BREAKS[name]
    damage(sample)
    assert {fault.requirement for fault in sample.faults()} == set(expected.split())


def test_every_requirement_has_a_break():
    """C-bldg-02 needs the model, and is with the command's tests."""
    broken = {expected.split()[0] for expected, _ in BREAKS.values()}
    assert broken == groups()["citygml-quality"].rules.keys() - {"C-bldg-02"}


def test_what_is_within_tolerance_passes():
    sample = Sample()
    sample.add_solid(box(0, 0, 0))
    sample.change("RoofSurface", second_lifted(0.05))
    sample.change(COLUMN, lifted(0.305), every=True)
    assert sample.faults() == []
