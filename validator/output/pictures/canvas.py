"""The flat parts of a snapshot: drawings, captions and the PNG itself."""

import io
import os
from functools import cache
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from ...results import Drawing
from ...text import printable, shortened
from .flat import lay_out

Colour = tuple[int, int, int]
Font = ImageFont.FreeTypeFont | ImageFont.ImageFont

SIZE = (800, 600)
PAPER: Colour = (255, 255, 255)
INK: Colour = (40, 48, 60)
# Pillow's own font has no Japanese, so one of the system's is used where there is one.
# The paths are whole because Pillow looks for a bare name in the current folder.
_WINDOWS_FONTS = Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts")
_JAPANESE_FONTS = (
    _WINDOWS_FONTS / "meiryo.ttc",
    _WINDOWS_FONTS / "YuGothM.ttc",
    Path("/System/Library/Fonts/ヒラギノ角ゴシック W3.ttc"),
    Path("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"),
    Path("/usr/share/fonts/truetype/fonts-japanese-gothic.ttf"),
)


def blank() -> Image.Image:
    return Image.new("RGB", SIZE, PAPER)


def draw_flat(drawing: Drawing, colour: Colour, size: tuple[int, int] = SIZE) -> Image.Image | None:
    """A drawing with a scale bar. An outline of one point is a marker."""
    width, height = size[0] * 2, size[1] * 2
    laid_out = lay_out(drawing, (130, 80, width - 130, height - 190))
    if not laid_out:
        return None
    figures, frame = laid_out
    image = Image.new("RGB", (width, height), PAPER)
    pen = ImageDraw.Draw(image)
    tint = tuple((channel + 2 * 255) // 3 for channel in colour)
    for outline, points, _ in figures:
        corners = [(x, y) for x, y in points.tolist()]
        stroke = colour if outline.emphasis else INK
        if len(corners) == 1:
            x, y = corners[0]
            pen.ellipse((x - 14, y - 14, x + 14, y + 14), fill=tint, outline=stroke, width=4)
            continue
        if outline.closed:
            pen.polygon(corners, fill=tint if outline.emphasis else (233, 236, 240))
        pen.line(corners + corners[:1] * outline.closed, fill=stroke, width=6 if outline.emphasis else 3, joint="curve")
    for outline, points, (x, y) in figures:
        _write(pen, (x, y - 40 * (len(points) == 1)), shortened(outline.label, 30), 28, "mm", halo=5)
    length, label = frame.scale_bar(width / 5)
    pen.line([(60, height - 140), (60, height - 128), (60 + length, height - 128), (60 + length, height - 140)], INK, 3)
    _write(pen, (76 + length, height - 134), label, 26, "lm")
    return image.reduce(2)


def with_inset(image: Image.Image, inset: Image.Image) -> Image.Image:
    """A drawing on the left, and on its right a small view of where it is."""
    framed = blank()
    framed.paste(image, (0, 0))
    framed.paste(inset.resize((280, 210), Image.Resampling.LANCZOS), (SIZE[0] - 280, (SIZE[1] - 250) // 2))
    return framed


def captioned_png(image: Image.Image, caption: str, fallback: str, colour: Colour) -> bytes:
    """`fallback` is written in place of a caption that no font here can show."""
    width, height = SIZE
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, height - 40, width, height), fill=(243, 244, 246))
    pen.rectangle((0, height - 40, 7, height), fill=colour)
    text = shortened(caption if caption.isascii() or _japanese_font(16) else fallback, 120)
    while (length := pen.textlength(printable(text), _font(text, 16))) > width - 40:
        text = shortened(text, int(len(text) * (width - 50) / length))
    _write(pen, (22, height - 20), text, 16, "lm")
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=2)
    return stream.getvalue()


def _write(
    pen: ImageDraw.ImageDraw, place: tuple[float, float], text: str, size: int, anchor: str, halo: int = 0
) -> None:
    if text.isascii() or _japanese_font(size):
        pen.text(place, printable(text), INK, _font(text, size), anchor, stroke_width=halo, stroke_fill=PAPER)


def _font(text: str, size: int) -> Font:
    return (None if text.isascii() else _japanese_font(size)) or _latin_font(size)


@cache
def _latin_font(size: int) -> Font:
    return ImageFont.load_default(size)


@cache
def _japanese_font(size: int) -> Font | None:
    path = next((path for path in _JAPANESE_FONTS if path.is_absolute() and path.is_file()), None)
    return ImageFont.truetype(path, size) if path else None
