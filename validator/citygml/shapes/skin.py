"""The faces of a building that are outdoors, with no two on top of each other."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.arrays import Floats, dot, lengths, units
from .exposure import SKIN, Exposure, glimpsed
from .fabric import Fabric
from .facets import Facets, area_normals
from .losses import Losses
from .planes import Face, common, gathered, grown, pieces, tidied, without
from .rays import DAYLIGHT, Matter, Obstacle, Tracer
from .roles import ENVELOPE, Role

# Metres. A room that shows through a narrower gap is not open.
_CRACK = 0.05
_PROBES = 24


class Patch(NamedTuple):
    source: int
    face: Face


class Skin(NamedTuple):
    patches: list[Patch]
    tracer: Tracer


def skin_of(fabric: Fabric, rooms: Mapping[int, Floats], losses: Losses) -> Skin:
    """`rooms`: the triangles of those that are indoors, facing out."""
    obstacles = dict(fabric.obstacles) | {source: [Obstacle(rooms[source], Matter.ROOM)] for source in rooms}
    structure = [source for source in obstacles if fabric.elements[source].structural]
    for source in _free_standing(structure, obstacles):
        del obstacles[source]
    tracer = Tracer([each for own in obstacles.values() for each in own])
    if not len(tracer.corners):
        return Skin([], tracer)
    exposure, patches = Exposure(tracer), []
    for source, own in obstacles.items():
        if fabric.elements[source].role is not Role.OUTER:
            with losses.guarding(source):
                facets = Facets(_both_sides(own))
                faces = [facets.face(facet) for facet in glimpsed(facets, tracer).tolist()]
                for face, region in zip(faces, exposure.outdoors(faces), strict=True):
                    if source in rooms:
                        region = gathered([piece for piece in pieces(region) if not grown(piece, -_CRACK / 2).is_empty])
                    if not region.is_empty:
                        patches.append(Patch(source, Face(face.plane, region)))
    hosts = {aperture.host for aperture in fabric.apertures if aperture.filling}

    def rank(patch: Patch) -> tuple[bool, ...]:
        role = fabric.elements[patch.source].role
        return patch.source not in hosts, role is not Role.WALL, role not in ENVELOPE, role is Role.ROOM

    return Skin(_without_doubles(sorted(patches, key=rank), losses), tracer)


def _both_sides(obstacles: Iterable[Obstacle]) -> Floats:
    sides = [np.zeros((0, 3, 3))]
    for corners, matter in obstacles:
        sides += [corners, corners[:, ::-1]] if matter is Matter.SHEET else [corners]
    return np.concatenate(sides)


def _free_standing(structure: Sequence[int], obstacles: Mapping[int, list[Obstacle]]) -> list[int]:
    """The columns, beams and the like that nowhere part indoors from outdoors."""
    samples, owners = [], []
    for source in structure:
        corners = _both_sides(obstacles[source])
        if len(corners):
            total = np.cumsum(lengths(area_normals(corners)))
            samples.append(corners[total.searchsorted((np.arange(_PROBES) + 0.5) / _PROBES * total[-1])])
            owners += [source] * _PROBES
    if not samples:
        return list(structure)
    tracer, corners = Tracer([each for own in obstacles.values() for each in own]), np.concatenate(samples)
    weights = np.resize(np.array([(0.6, 0.2, 0.2), (0.2, 0.6, 0.2), (0.2, 0.2, 0.6)]), (len(corners), 3))
    points, normals = np.einsum("tc,tcx->tx", weights, corners), units(area_normals(corners))
    lit = np.flatnonzero(tracer.light(points + normals * SKIN, normals, 32) >= 2 * DAYLIGHT)
    enclosing = set(np.array(owners)[lit[tracer.shelters(points[lit], normals[lit])]].tolist())
    return [source for source in structure if source not in enclosing]


def _without_doubles(patches: list[Patch], losses: Losses) -> list[Patch]:
    """Where faces lie in one plane and overlap, as a slab's edge does in a wall, the first stays."""
    if not patches:
        return []
    boxes = np.array([patch.face.box() for patch in patches]) + np.array([[-SKIN], [SKIN]])
    normals = np.array([patch.face.plane.normal for patch in patches])
    # Seen along its own main axis, a face is a box that few others meet.
    main = np.abs(normals + np.array([2e-3, 1e-3, 0])).argmax(axis=1)
    earlier: dict[int, list[int]] = {}
    for axis in range(3):
        rows, across = np.flatnonzero(main == axis), [each for each in range(3) if each != axis]
        views = shapely.box(*boxes[rows, 0][:, across].T, *boxes[rows, 1][:, across].T)
        late, early = rows[shapely.STRtree(views).query(views)]
        near = (boxes[late, 0, axis] <= boxes[early, 1, axis]) & (boxes[early, 0, axis] <= boxes[late, 1, axis])
        near &= (early < late) & (dot(normals[late], normals[early]) > 0.9999)
        for row, other in sorted(zip(late[near].tolist(), early[near].tolist(), strict=True)):
            earlier.setdefault(row, []).append(other)
    kept = []
    for row, (source, (plane, region)) in enumerate(patches):
        with losses.guarding(source):
            points = patches[row].face.corners()
            for cover in (patches[other].face for other in earlier.get(row, ())):
                if np.abs(cover.plane.heights(points)).max() < 1.5 * SKIN:
                    shadow = cover.plane.cast(cover.region, plane, plane.normal)
                    if shadow.intersects(region) and common(region, shadow).area > 1e-4:
                        region = tidied(without(region, shadow))
            if not region.is_empty:
                kept.append(Patch(source, Face(plane, region)))
    return kept
