"""Meshes packed for the viewer, within a budget.

A shape is stored once however many elements repeat it, with each vertex as three 16-bit steps across its element's box.
"""

import zlib
from collections import Counter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...results import CityMesh, EntityRef, Mesh, Scene
from ...text import printable
from ..pictures.shapes import GROUND, Floats, Shapes
from .findings import Json, Packed, deflated, entity_columns

TRIANGLES = 1_500_000
_STEPS = 65535
_BYTES_FOR_AN_ELEMENT = 70
_GLAZED = frozenset({"IfcWindow", "IfcPlate", "IfcCurtainWall"})


class PackedScene(NamedTuple):
    contents: Json
    shapes: Packed
    left_out: Counter[str]
    """Elements over the budget, by class."""


def pack_scene(scene: Scene, shapes: Shapes, entities: list[EntityRef], budget: int) -> PackedScene:
    """`budget` is in characters of the page. `entities` are those that findings name.

    The features of a converted file follow the model's elements, and have half of the budget.
    """
    features = [each for each in scene.city if len(each.triangles)]
    city = Shapes(Scene(tuple(Mesh(_as_element(each), each.vertices, each.triangles) for each in features)))
    layers = [shapes, city] if len(city.meshes) == len(features) > 0 else [shapes]
    low, high = shapes.bounds(shapes.main_body())
    # The viewer works in single precision, so it is given coordinates from the middle of the model.
    origin = ((low + high) / 2).round(3)
    contents: Json = {"kind": [], "shape": [], "shownBy": {}}
    boxes, named, stored, left_out = [], list[EntityRef](), list[_Shape](), Counter[str]()
    for layer in layers:
        shown_by = {str(index): meshes for index, entity in enumerate(entities) if (meshes := layer.of(entity))}
        blamed = {mesh for meshes in shown_by.values() for mesh in meshes}
        kept, own, missing = _within_budget(layer, blamed, budget * 3 // 4 // len(layers), TRIANGLES // len(layers))
        position = {mesh: at for at, mesh in enumerate(kept, len(named))}
        chosen = np.array(list(kept), dtype=np.intp)
        for entity, meshes in shown_by.items():
            contents["shownBy"].setdefault(entity, []).extend(position[mesh] for mesh in meshes if mesh in position)
        contents["shape"] += [at + len(stored) for at in kept.values()]
        if layer is city:
            contents["firstFeature"] = len(named)
            contents["kind"] += [features[mesh].feature for mesh in kept]
            contents["featureStoreys"] = [printable(features[mesh].storey or "") for mesh in kept]
            named += [features[mesh].entity or city.meshes[mesh].entity for mesh in kept]
        else:
            contents["kind"] += _kinds(layer)[chosen].tolist()
            named += [layer.meshes[mesh].entity for mesh in kept]
        boxes.append(np.hstack([layer.low[chosen] - origin, layer.high[chosen] - origin]).astype("<f4").tobytes())
        stored += own
        left_out += missing
    contents |= {
        "origin": origin.tolist(),
        "body": [*(low - origin).tolist(), *(high - origin).tolist()],
        "storeys": [[printable(name), height] for name, height in scene.storeys if np.isfinite(height)],
        "entities": entity_columns(named),
        "sizes": [[shape.vertices, shape.triangles] for shape in stored],
    }
    return PackedScene(contents, deflated(b"".join([*boxes, *(shape.data for shape in stored)])), left_out)


def _as_element(feature: CityMesh) -> EntityRef:
    """With its own class, so that the surfaces of a room are not taken for air."""
    return EntityRef(feature.entity.id if feature.entity else 0, feature.feature)


def _kinds(shapes: Shapes) -> NDArray[np.str_]:
    chosen = [shapes.air, shapes.soil, shapes.of_class(GROUND), shapes.of_class(_GLAZED)]
    return np.select(chosen, ["air", "soil", "ground", "glass"], "solid")


class _Shape(NamedTuple):
    vertices: int
    triangles: int
    data: bytes


def _within_budget(
    shapes: Shapes, blamed: set[int], room: int, most_triangles: int
) -> tuple[dict[int, int], list[_Shape], Counter[str]]:
    counts = np.array([len(mesh.triangles) for mesh in shapes.meshes])
    worth = np.linalg.norm(shapes.high - shapes.low, axis=1) / counts
    wanted = [index for index in range(len(counts)) if index in blamed or not shapes.air[index]]
    # Elements with findings get the first half of the budget, so that they cannot crowd out the walls around them.
    first = sorted(blamed, key=lambda index: counts[index])
    kept: dict[int, int] = {}
    stored: dict[_Shape, int] = {}
    used = triangles = 0
    for share, order in ((0.5, first), (1.0, sorted(wanted, key=lambda index: -worth[index]))):
        for index in order:
            if used + _BYTES_FOR_AN_ELEMENT > room * share:
                break
            if index in kept or triangles + counts[index] > most_triangles * share:
                continue
            shape = _quantised(shapes.meshes[index], shapes.low[index], shapes.high[index])
            cost = _BYTES_FOR_AN_ELEMENT + (0 if shape in stored else len(zlib.compress(shape.data, 1)))
            if used + cost <= room * share:
                kept[index] = stored.setdefault(shape, len(stored))
                used, triangles = used + cost, triangles + counts[index]
    return kept, list(stored), Counter(shapes.meshes[index].entity.type for index in wanted if index not in kept)


def _quantised(mesh: Mesh, low: Floats, high: Floats) -> _Shape:
    steps = np.rint((mesh.vertices - low) / np.maximum(high - low, 1e-9) * _STEPS).astype(np.int64)
    # Welding equal vertices lets the viewer find the edges that two faces share.
    _, first, welded = np.unique(steps @ np.array([2**32, 2**16, 1]), return_index=True, return_inverse=True)
    corners = welded[mesh.triangles].astype("<u2" if len(first) <= _STEPS else "<u4")
    return _Shape(len(first), len(corners), steps[first].T.astype("<u2").tobytes() + corners.tobytes())
