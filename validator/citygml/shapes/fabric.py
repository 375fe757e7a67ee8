"""The shapes of one building's elements, near the origin, with their doors, windows and holes."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.bodies import Bodies
from ...geometry.solids import Shape, Solid, as_shape, as_solid, difference, merged, swollen
from ...geometry.volumes import boxes, closed_pieces, solid_or_hull
from ...model import Entity, Model, relations
from .apertures import Aperture, Filling, pane, through
from .facets import corners_of, facing_out
from .losses import Losses
from .rays import Matter, Obstacle
from .roles import ENVELOPE, NO_SHAPE, Element, Role


class Fabric:
    """A filled opening is not cut out of its wall. The wall stays shut, and the door is drawn on it."""

    def __init__(self, model: Model, elements: Sequence[Element], losses: Losses) -> None:
        self._model, self._losses = model, losses
        self.elements = {element.source: element for element in elements}
        self._solids: dict[int, list[Solid]] = {}
        extents = boxes([element.body() for element in elements if element.bodies])
        self.origin: Floats = np.median(extents.mean(axis=1), axis=0).round() if len(extents) else np.zeros(3)
        self._whole = {entity.id(): element for element in elements for entity, _ in element.bodies} | self.elements
        self.apertures: list[Aperture] = []
        self.obstacles: dict[int, list[Obstacle]] = defaultdict(list)
        """Of each element that can be part of the building's skin."""
        for element in elements:
            with losses.guarding(element.source):
                if element.role in (Role.DOOR, Role.WINDOW, Role.STOPGAP):
                    self._add_filling(element)
                elif element.role in ENVELOPE or element.structural:
                    self.obstacles[element.source] += [_obstacle(each, element.source) for each in self.shapes(element)]
                    self._add_holes(element)
        self._solids.clear()

    def of(self, *roles: Role) -> list[Element]:
        return [element for element in self.elements.values() if element.role in roles]

    def voids(self, element: Element, part: Entity) -> list[Entity]:
        """The openings that are cut out of a part. Those of a roof or a layered wall go through its parts."""
        hosts = {host.id(): host for host in (part, element.entity)}.values()
        voids = [void for host in hosts for void in relations.openings(self._model, host)]
        return [void for void in voids if not (element.role in ENVELOPE and self._is_filled(void))]

    def shapes(self, element: Element) -> list[Shape]:
        found = []
        for part, body in element.bodies:
            voids = [shape for void in self.voids(element, part) for shape in self._own_shapes(void)]
            cutters = [solid for shape in voids if (solid := as_solid(swollen(shape))) is not None]
            for shape in closed_pieces(body.shapes(self.origin)):
                solid = as_solid(shape) if cutters else None
                found.append(shape if solid is None else as_shape(difference(solid, cutters)))
        return found

    def _own_shapes(self, product: Entity) -> list[Shape]:
        return self._model.cached(Bodies).of(product).shapes(self.origin)

    def _is_filled(self, void: Entity) -> bool:
        return any(self._model.is_a(each, "IfcDoor", "IfcWindow") for each in relations.fillings(self._model, void))

    def _host_solids(self, host: Element) -> list[Solid]:
        known = self._solids
        if host.source not in known:
            known[host.source] = [solid_or_hull([shape]) for shape in closed_pieces(host.body().shapes(self.origin))]
        return known[host.source]

    def _through(self, void: Entity, host: Element, filling: Filling | None) -> Aperture | None:
        shapes = self._own_shapes(void)
        return through(solid_or_hull(shapes), self._host_solids(host), host.source, filling) if shapes else None

    def _add_holes(self, host: Element) -> None:
        parts = {part.id(): part for part in (host.entity, *(part for part, _ in host.bodies))}
        for part in parts.values() if host.role in ENVELOPE else ():
            for void in relations.openings(self._model, part):
                with self._losses.guarding(void.id()):
                    if not self._is_filled(void) and (hole := self._through(void, host, None)):
                        self.apertures.append(hole)

    def _add_filling(self, element: Element) -> None:
        model = self._model
        void = next(iter(relations.fills(model, element.entity)), None)
        holders = relations.parent(model, element.entity) if void is None else relations.voided(model, void)
        host = next((self._whole[each.id()] for each in holders if each.id() in self._whole), element)
        if host.role not in ENVELOPE or element.role is Role.STOPGAP:
            host = element
        filling = Filling("Door" if element.role is Role.DOOR else "Window", element.source, void and void.id())
        body = corners_of(merged(element.body().shapes(self.origin)))
        own = pane(body, host.source, filling) if len(body) else None
        aperture = self._through(void, host, filling) if void is not None else None
        # An opening that is shared, or that only grazes its wall, does not tell where this door is.
        shared = void is not None and len(relations.fillings(model, void)) > 1
        if own and (aperture is None or shared or aperture.outline.area < 0.25 * own.outline.area):
            aperture = own
        if aperture is not None:
            self.apertures += [] if element.role is Role.STOPGAP else [aperture]
            self.obstacles[host.source].append(Obstacle(aperture.plug, Matter.SOLID, host.source))
        elif element.source not in self._losses:
            self._losses.add(element.source, NO_SHAPE)


def _obstacle(shape: Shape, source: int) -> Obstacle:
    if not len(shape.triangles) or as_solid(shape) is None:
        return Obstacle(corners_of(shape), Matter.SHEET, source)
    return Obstacle(facing_out(corners_of(shape)), Matter.SOLID, source)
