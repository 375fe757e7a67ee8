"""The camera and the snapshot of each topic."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from PIL import Image

from ...results import Drawing, ModelResult, Outline, Severity
from ...text import NO_TEXT, Language
from ..pictures import canvas
from ..pictures.camera import Camera
from ..pictures.flat import finite, place_on
from ..pictures.shapes import Shapes
from ..pictures.snapshots import Studio
from .topics import Topic

COLOURS: dict[Severity, canvas.Colour] = {"error": (214, 62, 48), "warning": (226, 150, 20), "info": (52, 120, 200)}
RENDERED_TOPICS = 300
"""Topics after these keep their camera and selection, and get a plain snapshot."""
LABELLED_STATIONS = 8


class View(NamedTuple):
    camera: Camera | None
    snapshot: bytes


class Views:
    def __init__(self, result: ModelResult, geometry: bool, language: Language) -> None:
        self._shapes = Shapes(result.scene if geometry else None)
        self._studio = Studio(self._shapes) if self._shapes.meshes else None
        self._plots = {plot.entity.id: plot for plot in result.alignments}
        self._geometry, self._language = geometry, language

    def of(self, topics: list[Topic]) -> list[View]:
        # numpy and Pillow release the interpreter's lock, so threads draw side by side.
        pool = ThreadPoolExecutor(min(os.cpu_count() or 1, 4))
        try:
            return list(pool.map(self._view, topics, range(len(topics))))
        finally:
            pool.shutdown(cancel_futures=True)

    def _view(self, topic: Topic, index: int) -> View:
        colour = COLOURS[topic.severity]
        marked = self._shapes.of_all([*topic.subjects, *topic.related])
        points = finite([finding.point for finding in topic.findings if finding.point], 3)
        camera = self._studio.camera(marked) if self._studio else None
        if len(points) and not len(marked):
            camera = Camera.framing(points.min(axis=0) - 5, points.max(axis=0) + 5)
        image: Image.Image | None = None
        if self._geometry and index < RENDERED_TOPICS:
            if self._studio and camera:
                image = self._studio.snapshot(camera, marked, colour, points)
            if drawing := self._drawing(topic):
                if image and len(marked):
                    beside = canvas.draw_flat(drawing, colour, (520, canvas.SIZE[1]))
                    image = canvas.with_inset(beside, image) if beside else image
                else:
                    image = canvas.draw_flat(drawing, colour) or image
        return View(camera, canvas.captioned_png(image or canvas.blank(), topic.title, topic.labels[0], colour))

    def _drawing(self, topic: Topic) -> Drawing | None:
        """The first finding's own drawing, or else the plan of its alignment with the stations marked."""
        if drawing := next((finding.drawing for finding in topic.findings if finding.drawing), None):
            return drawing
        stations = [f.station for f in topic.findings if f.station and f.station.alignment in self._plots]
        if not stations:
            return None
        plot = self._plots[stations[0].alignment]
        stations = [station for station in stations if station.alignment == plot.entity.id][:100]
        plan = finite(plot.plan, 3)
        if not len(plan):
            return None
        outlines = [Outline(tuple((x, y) for _, x, y in plan.tolist()), closed=False)]
        for station, (x, y) in zip(stations, place_on(plan, [s.distance for s in stations]), strict=True):
            label = station.label.get(self._language) if len(stations) <= LABELLED_STATIONS else ""
            outlines.append(Outline(((x, y),), label=label, emphasis=True))
        return Drawing(NO_TEXT, tuple(outlines))
