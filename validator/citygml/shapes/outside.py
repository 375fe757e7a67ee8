"""The outdoor faces of a building, named as walls, roofs and so on, with their doors and windows."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.arrays import units
from ..features import Fitting, Polygon, Surface, SurfaceKind
from .apertures import Aperture, Filling, shared_out
from .exposure import SKIN, spots_on
from .fabric import Fabric
from .facets import area_normals, merged_polygons
from .losses import Losses
from .planes import Face, Region, grown, tidied
from .rays import UP, Tracer
from .roles import ENVELOPE, Element, Role
from .skin import Patch, Skin
from .surfaces import Gathering

# The rises of a normal from which a face is no wall, and is the top of a roof.
_LEVEL, _PITCHED = 0.7, 0.1
# Metres above the ground floor up to which an underside rests on the ground.
_PLINTH = 1.0013
# Metres that a face of a wall may stand in front of the wall's opening.
_REACH = 0.3
# Metres. A narrower top is a ledge, and no floor.
_LEDGE = 0.4
# The share of a top that must have indoors below it to be a roof rather than a floor.
_ROOFING = 0.25
_INSTALLATION = "BuildingInstallation"


class Outside(NamedTuple):
    surfaces: list[Surface]
    installations: list[Fitting]


class _Setting(NamedTuple):
    """Of a face."""

    rise: float
    grounded: bool
    under_sky: bool
    sheltering: float
    """The share of it that has indoors behind it."""
    walkable: bool
    in_room: bool


def outside_of(fabric: Fabric, skin: Skin, ground: float, losses: Losses) -> Outside:
    """`ground`: the height of the ground floor."""
    patches: dict[int, list[Patch]] = defaultdict(list)
    for patch in skin.patches:
        patches[patch.source].append(patch)
    apertures: dict[int, list[Aperture]] = defaultdict(list)
    for aperture in fabric.apertures:
        if aperture.filling:
            apertures[aperture.host].append(aperture)
    found = Outside([], [])
    for source, element in fabric.elements.items():
        with losses.guarding(source):
            rest: list[Polygon] = []
            if own := patches.get(source):
                kinds = [_kind(element, setting) for setting in _settings(element, own, skin.tracer, ground)]
                surfaces, rest = _features(source, [patch.face for patch in own], kinds, apertures[source])
                found.surfaces.extend(surfaces)
            if not rest and element.role in ENVELOPE and _INSTALLATION in element.targets:
                rest = _edges(fabric, source)
            found.installations.extend([Fitting(source, tuple(rest))] if rest else [])
    return found


def _settings(element: Element, patches: Sequence[Patch], tracer: Tracer, ground: float) -> list[_Setting]:
    faces = [patch.face for patch in patches]
    spots = spots_on(faces, most=64 if element.role is Role.SLAB else 12)
    sky = spots.shares(tracer.hits(spots.points + spots.normals * SKIN, UP).triangles < 0)
    shelter = np.ones(len(spots.points), bool)
    if element.role is Role.SLAB:
        level = np.abs(spots.normals[:, 2]) > _PITCHED
        shelter[level] = np.isfinite(tracer.depth_to_indoors(spots.points[level], spots.normals[level]))
    grounded = spots.shares(spots.points[:, 2]) <= ground + _PLINTH
    return [
        _Setting(face.plane.normal[2], low, bare, covers, not grown(face.region, -_LEDGE / 2).is_empty, in_room)
        for (_, face, in_room), low, bare, covers in zip(
            patches, grounded, sky >= 0.5, spots.shares(shelter), strict=True
        )
    ]


def _kind(element: Element, face: _Setting) -> SurfaceKind | None:
    """None for a face that is part of an installation."""
    underside: SurfaceKind = "GroundSurface" if face.grounded else "OuterCeilingSurface"
    # Of a roof and an outdoor slab, the table makes an installation of all but the top.
    attached = element.role in ENVELOPE and _INSTALLATION in element.targets
    if element.role in (Role.ROOM, Role.STOPGAP):
        return underside if face.rise < -_LEVEL and face.grounded else "ClosureSurface"
    if face.in_room and element.role in ENVELOPE:
        # It is that space's floor, and still has to cover the rooms below.
        return "OuterFloorSurface" if face.rise > _PITCHED else None
    if element.role is Role.ROOF and (face.rise > _PITCHED or attached):
        return "RoofSurface" if face.rise > _PITCHED else None
    if face.rise < -_LEVEL:
        bears = face.sheltering > 0 or (face.grounded and "OuterFloorSurface" not in element.targets)
        return underside if bears or not attached else None
    roofing = face.under_sky and face.sheltering >= _ROOFING and not face.grounded
    if element.role is not Role.SLAB:
        return "RoofSurface" if roofing and face.rise > _LEVEL else "WallSurface"
    if roofing and face.rise > _PITCHED:
        return "RoofSurface"
    if face.rise > _LEVEL and (
        not attached or (face.walkable and (face.grounded or "OuterFloorSurface" in element.targets))
    ):
        return "OuterFloorSurface"
    if face.rise > _PITCHED and face.sheltering > 0 and not face.grounded:
        return "RoofSurface"
    return None if attached else "WallSurface"


def _edges(fabric: Fabric, source: int) -> list[Polygon]:
    """Of a slab or roof that walls hide all round. They are all that is left to be its installation."""
    corners = np.concatenate([np.zeros((0, 3, 3)), *(each.corners for each in fabric.obstacles.get(source, ()))])
    return merged_polygons(corners[np.abs(units(area_normals(corners))[:, 2]) < _LEVEL])


def _features(
    source: int, faces: Sequence[Face], kinds: Sequence[SurfaceKind | None], apertures: Sequence[Aperture]
) -> tuple[list[Surface], list[Polygon]]:
    marks: dict[int, list[tuple[Filling, Region]]] = defaultdict(list)
    for aperture in apertures:
        for row, region in aperture.marks(faces, _REACH):
            marks[row] += [(aperture.filling, region)] if aperture.filling else []
    gathered = {kind: Gathering(kind, source) for kind in sorted(set(filter(None, kinds)))}
    rest = []
    for row, ((plane, region), kind) in enumerate(zip(faces, kinds, strict=True)):
        if kind is None:
            rest += plane.polygons(region)
            continue
        if row in marks:
            region, parts = shared_out(region, [mark for _, mark in marks[row]])
            region = tidied(region)
            for (filling, _), part in zip(marks[row], map(tidied, parts), strict=True):
                gathered[kind].add_opening(filling, plane.polygons(part), part, region)
        gathered[kind].polygons += plane.polygons(region)
    return [surface for each in gathered.values() for surface in each.surfaces()], rest
