"""Views of a model with some elements marked: a pale model, and the marked elements showing through it."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from .camera import DIRECTION, LEAST_SIZE, Camera
from .canvas import PAPER, SIZE, Colour
from .raster import Buffer, nearness_at, rasterise, triangle_at
from .shapes import Floats, Indices, Shapes

CONTEXT_TRIANGLES = 250_000
# Drawn larger and then reduced, which smooths the edges.
WIDTH, HEIGHT = SIZE[0] * 3 // 2, SIZE[1] * 3 // 2
_LIGHT = np.array([0.25, -0.5, 0.83])
_SHADES = 64
_RINGED = 30
_TINY = 24  # Pixels across.


class _Layer(NamedTuple):
    shade: NDArray[np.uint8]
    """0 for the background, 1 for an edge, and up to `_SHADES` - 1 for the brightest face."""
    buffer: Buffer


class Studio:
    """Takes the snapshots of one model."""

    def __init__(self, shapes: Shapes) -> None:
        self.shapes = shapes
        self._counts = np.array([len(mesh.triangles) for mesh in shapes.meshes])
        self._vertex_counts = np.array([len(mesh.vertices) for mesh in shapes.meshes])
        offsets = np.cumsum(self._vertex_counts) - self._vertex_counts
        self._vertices = np.concatenate([mesh.vertices for mesh in shapes.meshes])
        self._triangles = np.concatenate([mesh.triangles + at for mesh, at in zip(shapes.meshes, offsets, strict=True)])
        self._shade, self._face = self._faces()
        self._body = shapes.bounds(shapes.main_body())
        # A model in the wrong unit may be only millimetres across.
        self._least_size = min(LEAST_SIZE, max(float(np.linalg.norm(self._body[1] - self._body[0])) / 3, 1e-4))
        self._context = lru_cache(maxsize=6)(self._draw_context)

    def _faces(self) -> tuple[NDArray[np.uint8], NDArray[np.int32]]:
        """Each triangle's brightness, and a number that jumps where an outline belongs."""
        a, b, c = self._vertices[self._triangles.T]
        normals = np.cross(b - a, c - a)
        normals /= np.maximum(np.linalg.norm(normals, axis=1), 1e-30)[:, None]
        normals *= np.where(normals @ DIRECTION > 0, -1, 1)[:, None]
        shade = (2 + (normals @ _LIGHT + 0.35).clip(0, 1.2) / 1.2 * (_SHADES - 3)).astype(np.uint8)
        owner = np.repeat(np.arange(len(self._counts)), self._counts)
        return shade, (owner * 2 * _SHADES + shade).astype(np.int32)

    def camera(self, marked: Indices) -> Camera:
        """Frames the marked elements, with whatever is above them cut away."""
        if not len(marked):
            return Camera.framing(*self._body, None, self._least_size)
        low, high = self.shapes.bounds(marked)
        body_low, body_high = self._body
        # Just under the top of a room or a wall, so as to lift the ceiling that rests on it.
        cut: float | None = round(float(high[2]) + (-0.02 if high[2] - low[2] > 1.5 else 0.3), 3)
        if high[2] > body_high[2] - 0.5:
            cut = None
        if np.linalg.norm(high - low) > 0.6 * np.linalg.norm(body_high - body_low):
            low, high = np.minimum(low, body_low), np.maximum(high, (*body_high[:2], high[2]))
        return Camera.framing(low, high, cut, self._least_size)

    def snapshot(self, camera: Camera, marked: Indices, colour: Colour, points: Floats) -> Image.Image:
        context = self._context(camera)
        pixels = context.shade
        if len(marked):
            chosen = np.zeros(len(self._counts), dtype=bool)
            chosen[marked] = True
            front = self._draw(camera, chosen, None)
            nearest = nearness_at(context.buffer)
            hidden = nearness_at(front.buffer) < nearest - (nearest >> 9)
            marks = front.shade + np.where(hidden, np.uint8(2 * _SHADES), np.uint8(_SHADES))
            pixels = np.where(front.shade > 0, marks, pixels)
        image = Image.fromarray(pixels)
        image.putpalette(_palette(colour))
        image = image.convert("RGB")
        self._ring(image, camera, marked, colour, points)
        return image.resize(SIZE, Image.Resampling.HAMMING)

    def _draw_context(self, camera: Camera) -> _Layer:
        shapes = self.shapes
        shown = ~shapes.air & ~shapes.soil & (shapes.low[:, 2] < (np.inf if camera.cut is None else camera.cut))
        centres, radii = (shapes.low + shapes.high) / 2, np.linalg.norm(shapes.high - shapes.low, axis=1) / 2
        shown &= camera.may_see(centres, radii)
        # Of a very large model, the elements that look largest for their triangles.
        worth = radii / (np.linalg.norm(centres - camera.eye, axis=1) + 1e-9) / np.sqrt(self._counts)
        order = np.argsort(-worth)
        shown[order[np.cumsum((self._counts * shown)[order]) > CONTEXT_TRIANGLES]] = False
        return self._draw(camera, shown, camera.cut)

    def _draw(self, camera: Camera, shown: NDArray[np.bool_], cut: float | None) -> _Layer:
        chosen, used = np.flatnonzero(np.repeat(shown, self._counts)), np.repeat(shown, self._vertex_counts)
        skipped = np.cumsum(self._vertex_counts * ~shown)
        triangles = self._triangles[chosen] - np.repeat(skipped[shown], self._counts[shown])[:, None]
        # Pressing the vertices down to the cut leaves each wall closed at the top.
        vertices = np.minimum(self._vertices[used], (np.inf, np.inf, np.inf if cut is None else cut))
        corners, split = camera.split_at_lens(vertices, triangles)
        pieces = len(vertices) + np.arange(len(corners)).reshape(-1, 3)
        triangles = np.concatenate([triangles, pieces])
        chosen = np.concatenate([chosen, chosen[split]])
        buffer = rasterise(camera.project(np.concatenate([vertices, corners]), HEIGHT), triangles, WIDTH, HEIGHT)
        at = triangle_at(buffer)
        shade = np.insert(self._shade[chosen], 0, 0).take(at)
        face = np.insert(self._face[chosen], 0, -_SHADES).take(at)
        shade[:, 1:][np.abs(face[:, 1:] - face[:, :-1]) > 7] = 1
        shade[1:][np.abs(face[1:] - face[:-1]) > 7] = 1
        return _Layer(shade, buffer)

    def _ring(self, image: Image.Image, camera: Camera, marked: Indices, colour: Colour, points: Floats) -> None:
        """Circle the exact places of a few faults, or else a few elements that are too small to notice."""
        low, high = self.shapes.low[marked], self.shapes.high[marked]
        spread = np.linalg.norm(camera.project(high, HEIGHT)[:2] - camera.project(low, HEIGHT)[:2], axis=0)
        small = (spread < _TINY) & (np.linalg.norm(high - low, axis=1) < camera.distance / 30)
        places = points if len(points) else ((low + high) / 2)[small]
        if len(places) > _RINGED or (not len(points) and len(places) * 2 < len(marked)):
            return
        pen = ImageDraw.Draw(image)
        for x, y, nearness in camera.project(places, HEIGHT).T:
            if nearness and 0 <= x < WIDTH and 0 <= y < HEIGHT:
                pen.ellipse((x - 21, y - 21, x + 21, y + 21), outline=PAPER, width=7)
                pen.ellipse((x - 19, y - 19, x + 19, y + 19), outline=tuple(c * 2 // 3 for c in colour), width=3)


def _palette(colour: Colour) -> bytes:
    """Three runs of shades: the model, marked faces in sight, and marked faces behind something."""
    light = np.linspace(0, 1, _SHADES)[:, None]
    model = np.array([188, 194, 202]) * (1 - light) + np.array([243, 244, 245]) * light
    model[:2] = PAPER, (140, 148, 160)
    in_sight = np.array(colour) * (0.62 + 0.38 * light) + 28 * light
    in_sight[1] = np.array(colour) * 0.45
    behind = in_sight * 0.55 + 240 * 0.45
    behind[1] = np.array(colour) * 0.8
    return np.concatenate([model, in_sight, behind]).clip(0, 255).astype(np.uint8).tobytes()
