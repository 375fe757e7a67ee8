"""From the bytes of a CityGML 2.0 file to a `Document`."""

import re
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np
from lxml import etree

from ...geometry.arrays import Floats, starts_of
from ...geometry.shells import Shells
from ...georeference.map_grid import transverse_mercator
from .document import SAME, Document, Feature, Geometry, Use

Frame = Callable[[Floats], Floats]
"""From rows of latitude, longitude and height to metres, right-handed and with z up."""

_GML = "{http://www.opengis.net/gml}"
_ID, _HREF = f"{_GML}id", "{http://www.w3.org/1999/xlink}href"
_POLYGON, _RING = f"{_GML}Polygon", f"{_GML}LinearRing"
_CITY_OBJECT = re.compile(r"\{http://www\.opengis\.net/citygml/(?!appearance)\w+/2\.0\}[A-Z]")
_GEOMETRY = re.compile(r"lod([0-4])[A-Z]")
_NUMBER = "polygon-number"
_PIECE = 1 << 20
_DEEPEST = 16

Element = Any


def read_document(pieces: Iterable[bytes], frame: Frame | None = None) -> Document:
    """Without a `frame`, it measures on a grid of its own, at the first point."""
    reader = _Reader()
    parser = etree.XMLPullParser(("end",), tag=_POLYGON, huge_tree=True, resolve_entities=False, remove_blank_text=True)
    for piece in pieces:
        for start in range(0, len(piece), _PIECE):
            parser.feed(piece[start : start + _PIECE])
            for _, polygon in parser.read_events():
                reader.take_polygon(polygon)
    return reader.finish(parser.close(), frame or _own_grid)


def _own_grid(places: Floats) -> Floats:
    grid = transverse_mercator((float(places[0, 0]), float(places[0, 1])), 1.0)
    return np.column_stack([*grid.projection(places[:, 1], places[:, 0]), places[:, 2]])


class _Reader:
    def __init__(self) -> None:
        self._numbers = bytearray()
        self._ring_sizes: list[int] = []
        self._ring_counts: list[int] = []
        self._owners: list[Feature | None] = []
        self._levels: list[int] = []
        self._too_short: list[Feature | None] = []
        self._unclosed: list[bool] = []
        self._features: list[Feature] = []
        self._ids: Counter[str] = Counter()
        self._holders: dict[str, Feature | None] = {}
        self._elements: dict[str, Element] = {}
        self._links: list[tuple[Feature | None, str]] = []
        self._geometries: list[tuple[Feature, str, Element]] = []

    def take_polygon(self, polygon: Element) -> None:
        """Its numbers go into arrays and its rings leave the tree, which would be many times the size of the file."""
        rings = []
        for ring in polygon.iter(_RING):
            rings.append([float(word) for each in ring for word in (each.text or "").split()])
            if ring_id := ring.get(_ID):
                self._ids[ring_id] += 1
                self._holders.setdefault(ring_id, None)
        del polygon[:]
        closed = [ring[:3] == ring[-3:] for ring in rings]
        rings = [ring[:-3] if ends else ring for ring, ends in zip(rings, closed, strict=True)]
        if not rings or any(len(ring) < 9 or len(ring) % 3 for ring in rings):
            return
        polygon.set(_NUMBER, str(len(self._owners)))
        for ring in rings:
            self._numbers += array("d", ring)
            self._ring_sizes.append(len(ring) // 3)
        self._ring_counts.append(len(rings))
        self._unclosed.append(not all(closed))
        self._owners.append(None)
        self._levels.append(0)

    def finish(self, root: Element, frame: Frame) -> Document:
        self._walk(root, None, "", 0)
        for feature, name, element in self._geometries:
            shells = [list(self._uses(shell, False, 0)) for shell in element.iterfind(f".//{_GML}Solid/{_GML}exterior")]
            feature.geometries.append(Geometry(name, list(self._uses(element, False, 0)), shells))
        places = np.frombuffer(self._numbers).reshape(-1, 3)
        rings, polygons = (starts_of(np.array(sizes, np.int64)) for sizes in (self._ring_sizes, self._ring_counts))
        points = frame(places) if len(places) else places
        whole = np.array([0, len(self._owners)])
        faces = Shells(points, np.arange(len(points)), rings, polygons, whole, np.array([SAME]))
        return Document(
            self._features,
            self._ids,
            self._holders,
            [(feature, target) for feature, target in self._links if target not in self._ids],
            len(self._links),
            faces,
            self._owners,
            np.array(self._levels, np.int64),
            np.array(self._unclosed, bool),
            self._too_short,
        )

    def _walk(self, element: Element, feature: Feature | None, role: str, level: int) -> None:
        tag = element.tag
        if not isinstance(tag, str):
            return
        name = tag.rpartition("}")[2]
        if _CITY_OBJECT.match(tag):
            feature = Feature(name, element.get(_ID, ""), feature, role)
            self._features.append(feature)
            if feature.parent:
                feature.parent.children.append(feature)
        elif feature and (geometry := _GEOMETRY.match(name)) and len(element):
            level = int(geometry[1])
            self._geometries.append((feature, name, element))
        elif tag == _POLYGON:
            self._place_polygon(element.get(_NUMBER), feature, level)
        if gml_id := element.get(_ID):
            self._ids[gml_id] += 1
            self._holders[gml_id] = feature
            self._elements.setdefault(gml_id, element)
        if (target := element.get(_HREF, "")).startswith("#"):
            self._links.append((feature, target[1:]))
        for child in element:
            self._walk(child, feature, name, level)

    def _place_polygon(self, number: str | None, feature: Feature | None, level: int) -> None:
        if number is None:
            self._too_short.append(feature)
            return
        self._owners[int(number)], self._levels[int(number)] = feature, level

    def _uses(self, element: Element, turned: bool, depth: int) -> Iterator[Use]:
        if (target := element.get(_HREF)) is not None:
            if depth < _DEEPEST and target[1:] in self._elements:
                yield from self._uses(self._elements[target[1:]], turned, depth + 1)
        elif (number := element.get(_NUMBER)) is not None:
            yield Use(int(number), turned)
        else:
            for child in element.iterchildren(etree.Element):
                yield from self._uses(child, turned ^ (element.get("orientation") == "-"), depth)
