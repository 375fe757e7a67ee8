"""The outdoor faces of a building, named as walls, roofs and so on, with their doors and windows."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..features import Fitting, Opening, Polygon, Surface, SurfaceKind
from .apertures import Aperture, Filling, shared_out
from .exposure import SKIN, spots_on
from .fabric import Fabric
from .losses import Losses
from .planes import Face, pieces, tidied
from .rays import UP, Tracer
from .roles import Role
from .skin import Skin

# The rise of a normal from which a face is level, and from which a roof's face is its top.
_LEVEL, _PITCHED = 0.7, 0.1
# Metres above the ground floor up to which an underside rests on the ground.
_PLINTH = 1.0
# Metres that a face of a wall may stand in front of the wall's opening.
_REACH = 0.1


class Outside(NamedTuple):
    surfaces: list[Surface]
    installations: list[Fitting]


class _Setting(NamedTuple):
    sheltering: bool
    """Indoors is behind some of it."""
    under_sky: bool


def outside_of(fabric: Fabric, skin: Skin, ground: float, losses: Losses) -> Outside:
    faces: dict[int, list[Face]] = defaultdict(list)
    for source, (plane, region) in skin.patches:
        faces[source] += [Face(plane, piece) for piece in pieces(region)]
    apertures: dict[int, list[Aperture]] = defaultdict(list)
    for aperture in fabric.apertures:
        if aperture.filling:
            apertures[aperture.host].append(aperture)
    found = Outside([], [])
    for source in sorted(faces):
        with losses.guarding(source):
            kinds = _kinds(fabric.elements[source].role, faces[source], skin.tracer, ground)
            surfaces, rest = _features(source, faces[source], kinds, apertures[source])
            found.surfaces.extend(surfaces)
            found.installations.extend([Fitting(source, tuple(rest))] if rest else [])
    return found


def _kinds(role: Role, faces: Sequence[Face], tracer: Tracer, ground: float) -> list[SurfaceKind | None]:
    """None for a face that is part of an installation."""
    spots = spots_on(faces, most=16)
    points = spots.points + spots.normals * SKIN
    sky = spots.shares(tracer.hits(points, UP).triangles < 0)
    needed = role in (Role.SLAB, Role.ROOF)
    shelter = spots.shares(tracer.shelters(spots.points, spots.normals)) if needed else np.ones(len(faces))
    heights = spots.shares(spots.points[:, 2])
    areas = np.array([face.region.area for face in faces])
    # The table's outdoor slab: a balcony, a porch or a canopy, which covers nothing.
    free = role is Role.SLAB and shelter @ areas < 0.1 * areas.sum()
    kinds: list[SurfaceKind | None] = []
    for face, open_above, sheltering, height in zip(faces, sky >= 0.5, shelter >= 0.25, heights, strict=True):
        rise, grounded = face.plane.normal[2], height <= ground + _PLINTH
        if role is Role.ROOM:
            kinds.append("GroundSurface" if rise < -_LEVEL and grounded else "ClosureSurface")
        elif role is Role.ROOF:
            kinds.append("RoofSurface" if rise > _PITCHED else None)
        elif rise > _LEVEL and role is Role.SLAB:
            kinds.append("RoofSurface" if sheltering and open_above and not grounded else "OuterFloorSurface")
        elif free:
            kinds.append(None)
        elif rise < -_LEVEL:
            kinds.append("GroundSurface" if grounded else "OuterCeilingSurface")
        elif open_above and not grounded and rise > (_PITCHED if role is Role.SLAB else _LEVEL):
            kinds.append("RoofSurface")
        else:
            kinds.append("WallSurface")
    return kinds


def _features(
    source: int, faces: Sequence[Face], kinds: Sequence[SurfaceKind | None], apertures: Sequence[Aperture]
) -> tuple[list[Surface], list[Polygon]]:
    marks = defaultdict(list)
    for aperture in apertures:
        for row, region in aperture.marks(faces, _REACH):
            marks[row].append((aperture.filling, region))
    polygons: dict[SurfaceKind | None, list[Polygon]] = defaultdict(list)
    openings: dict[SurfaceKind | None, dict[Filling, list[Polygon]]] = defaultdict(lambda: defaultdict(list))
    for row, ((plane, region), kind) in enumerate(zip(faces, kinds, strict=True)):
        if kind is not None and row in marks:
            region, parts = shared_out(region, [mark for _, mark in marks[row]])
            region = tidied(region)
            for (filling, _), part in zip(marks[row], parts, strict=True):
                if filling and (drawn := plane.polygons(tidied(part))):
                    openings[kind][filling] += drawn
        polygons[kind] += plane.polygons(region)
    surfaces = [
        Surface(kind, source, tuple(polygons[kind]), as_openings(openings[kind]))
        for kind in sorted(filter(None, polygons))
        if polygons[kind] or openings[kind]
    ]
    return surfaces, polygons[None]


def as_openings(drawn: dict[Filling, list[Polygon]]) -> tuple[Opening, ...]:
    return tuple(Opening(*filling, tuple(drawn[filling])) for filling in sorted(drawn, key=lambda each: each.source))
