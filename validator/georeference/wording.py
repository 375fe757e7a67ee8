"""Places, distances and `ifccheck fix` commands as findings spell them."""

import math

from ..results import Point2
from ..text import Text


def plain(number: float, digits: int = 4) -> str:
    """Without an exponent or trailing zeros, so that it can be typed back in."""
    if not abs(number) < 1e15:
        return f"{number:g}"
    return f"{round(number, digits) + 0.0:.{digits}f}".rstrip("0").removesuffix(".")


def place(where: Point2 | None) -> Text:
    if where is None:
        return Text("no place on the earth", "地球上にない位置")
    latitude, longitude = f"{abs(where[0]):.6f}", f"{abs(where[1]):.6f}"
    north, east = where[0] >= 0, where[1] >= 0
    return Text(
        f"{latitude} {'N' if north else 'S'}, {longitude} {'E' if east else 'W'}",
        f"{'北緯' if north else '南緯'} {latitude}°・{'東経' if east else '西経'} {longitude}°",
    )


def span(metres: float) -> str:
    if metres < 999.5:
        return f"{metres:.0f} m"
    return f"{metres / 1000:,.{1 if metres < 100_000 else 0}f} km" if metres < 1e12 else f"{metres / 1000:.3g} km"


def unit_name(metres: float) -> Text:
    known = {
        1.0: Text("metres", "メートル"),
        0.001: Text("millimetres", "ミリメートル"),
        0.01: Text("centimetres", "センチメートル"),
        0.3048: Text("feet", "フィート"),
        0.0254: Text("inches", "インチ"),
    }
    found = (name for size, name in known.items() if math.isclose(size, metres, rel_tol=1e-4))
    return next(found, Text(f"units of {metres:g} m", f"{metres:g} m 単位"))


def offset(point: Point2, unit: float) -> Text:
    """Eastings and Northings as a file in this unit has them."""
    east, north, name = plain(point[0] / unit), plain(point[1] / unit), unit_name(unit)
    return Text(f"Eastings {east}, Northings {north} ({name.en})", f"Eastings {east}、Northings {north}（{name.ja}）")


def flags(zone: str, position: tuple[str, ...], height: float | None, rotation: float) -> tuple[str, ...]:
    """As a finding hands them on. One with no value is for the user to fill in."""
    metres = "--height" if height is None else f"--height={plain(height)}"
    return f"--zone={zone}", *position, metres, f"--rotation={plain(math.degrees(rotation), 6)}"


def command(given: tuple[str, ...]) -> str:
    words = (flag.replace("=", " ") if "=" in flag else f"{flag} METRES" for flag in given)
    return f"ifccheck fix MODEL {' '.join(words)} -o fixed.ifc"


def on_grid(point: Point2) -> tuple[str, ...]:
    return f"--easting={plain(point[0])}", f"--northing={plain(point[1])}"


def on_earth(where: Point2) -> tuple[str, ...]:
    return (f"--latlon={plain(where[0], 9)},{plain(where[1], 9)}",)
