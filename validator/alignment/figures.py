"""How the lengths, angles, radii and cant of an alignment are written."""

import math
from collections.abc import Callable

from ..text import Text, verbatim

Format = Callable[[float], Text]


def metres(value: float) -> Text:
    return verbatim(f"{value:.3f} m")


def extent(value: float) -> Text:
    return verbatim(f"{abs(value) * 1000:.4g} mm") if abs(value) < 0.99995 else metres(abs(value))


def as_angle(value: float) -> Text:
    return verbatim(f"{abs(math.degrees(value)):.4f}°")


def as_direction(value: float) -> Text:
    return verbatim(f"{math.degrees(value) % 360:.4f}°")


def as_gradient(value: float) -> Text:
    return verbatim(f"{value * 100:+.3f} %")


def as_count(value: float) -> Text:
    return verbatim(f"{value:.0f}")


def as_bend(curvature: float) -> Text:
    if not abs(curvature) > 1e-9:
        return Text("R=∞ (straight)", "直線（R=∞）")
    radius = f"R={1 / abs(curvature):.3f} m"
    return Text(
        f"{radius} to the {'left' if curvature > 0 else 'right'}", f"{'左' if curvature > 0 else '右'}曲がり {radius}"
    )


def as_radius(value: float) -> Text:
    return verbatim(f"R={abs(value):.3f} m" if abs(value) < 1e12 else "R=∞")


def as_signed_radius(value: float) -> Text:
    return Text(
        f"R={value:+.3f} m (a {'sag' if value > 0 else 'crest'})",
        f"R={value:+.3f} m（{'凹' if value > 0 else '凸'}型）",
    )


def as_crest_or_sag(radius: float) -> Text:
    return Text("a sag", "凹型") if radius > 0 else Text("a crest", "凸型")


def as_cant(value: float) -> Text:
    size = f"{abs(value) * 1000:.4g} mm"
    if not abs(value) >= 0.0005:
        return Text("no cant", "カントなし")
    return Text(
        f"the {'right' if value > 0 else 'left'} rail {size} higher",
        f"{'右' if value > 0 else '左'}レールが {size} 高い",
    )
