"""The building's height above the sea is one that a building can have. Its subject is the map conversion."""

from collections.abc import Iterable
from typing import Literal

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from .. import wording
from ..diagnosis import Placement
from ..placing import PlacingOptions, placement_by

_LOW = 0.2  # Metres. Nearly all building land is below 200 m, which read as millimetres is this.


class Options(PlacingOptions, frozen=True, kw_only=True):
    """With `fault: range`, the building lands between `lowest` and `highest`. With `fault: metres`, the height is not
    a number of metres in a smaller unit. The other options are those of `map_position`."""

    fault: Literal["range", "metres"]
    lowest: float = -200.0
    highest: float = 4000.0


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    placed = placement_by(model, entity, options)
    height, diagnosis = placed.written.conversion.height, placed.diagnose()
    if height is None or (diagnosis and diagnosis.cause in ("units", "twice")):
        raise NotApplicable
    unit = wording.unit_name(placed.stated.unit)
    number = wording.plain(height / placed.stated.unit)
    found = Text(f"OrthogonalHeight {number} ({unit.en})", f"OrthogonalHeight {number}（{unit.ja}）")
    if options.fault == "metres":
        return _typed_in_metres(placed, height, found)
    lands = height + placed.marks.centre[2]
    if options.lowest <= lands <= options.highest:
        return ()
    message = Text(
        f"The building lands at a height of {wording.plain(lands, 1)} m.",
        f"建物が標高 {wording.plain(lands, 1)} m に位置します。",
    )
    if placed.stated.unit > 0.1 and options.lowest <= height / placed.stated.unit / 1000 <= options.highest < height:
        message += Text(
            " OrthogonalHeight looks like millimetres.", "OrthogonalHeight がミリメートルで入力されているようです。"
        )
    low, high = wording.plain(options.lowest), wording.plain(options.highest)
    return (Problem(Text(f"a height from {low} m to {high} m", f"標高 {low} m から {high} m まで"), found, message),)


def _typed_in_metres(placed: Placement, height: float, found: Text) -> Iterable[Problem]:
    """A few millimetres above the sea is possible, so it takes a second sign: a fraction, or the site's elevation."""
    unit = placed.stated.unit
    number = height / unit
    elevations = [site.elevation - site.origin[2] for site in placed.marks.sites if site.elevation]
    if unit > 0.1 or abs(number) < 0.1 or any(abs(elevation - height) < 0.001 for elevation in elevations):
        return ()
    by_site = any(abs(elevation - number) < 0.05 * abs(number) for elevation in elevations)
    if not by_site and (abs(height) >= _LOW or abs(number - round(number)) < 0.001):
        return ()
    message = Text(
        f"OrthogonalHeight looks like metres: as it stands, it is {wording.plain(height, 5)} m.",
        f"OrthogonalHeight がメートルで入力されているようです。現在の値は {wording.plain(height, 5)} m を意味します。",
    )
    return (Problem(verbatim(f"OrthogonalHeight {wording.plain(number / unit)}"), found, message),)
