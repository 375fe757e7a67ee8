"""The name of the coordinate reference system is the EPSG code of a zone in the table. For any other, it says what
that code is and which zone to use."""

from collections.abc import Iterable

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ...text import NO_TEXT, Text, verbatim
from ..advice import as_fix_can, first_position
from ..map_grid import registered_grid
from ..placing import PlacingOptions
from ..reading import georeference
from ..world_offset import understood
from ..zones import Zones, code_meant, codes_at, named


class Options(PlacingOptions, frozen=True):
    """The options are those of `map_position`."""


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    stated, zones = georeference(model), options.zones
    crs = stated.first("ProjectedCRS")
    if crs is None or not stated.counts(entity) or not stated.crs:
        raise NotApplicable
    name = str(crs.values["Name"])
    if name in zones:
        return ()
    found = verbatim(repr(name[:80]))
    if code := code_meant(zones, name):
        if zones[code].with_height == f"EPSG:{stated.epsg}":
            message = Text(
                f"EPSG:{stated.epsg} is zone {zones[code].zone} joined with a height datum. Use {code}.",
                f"EPSG:{stated.epsg} は {zones[code].zone}系に鉛直座標系を組み合わせたコードです。"
                f"{code} を使用してください。",
            )
        else:
            message = Text(f"The EPSG code must be written exactly as {code}.", f"EPSG コードは {code} と表記します。")
        return (as_fix_can(model, Problem(verbatim(code), found, message, remedy="auto")),)
    first, last = min(zones, default=""), max(zones, default="")
    expected = Text(f"one of {first} to {last}", f"{first}〜{last} のいずれか")
    message = Text(
        "The coordinate reference system is not one of the permitted zones.",
        "座標参照系が、使用できる系ではありません。",
    )
    # With no code at all, the numbers may be those of a zone.
    flags = first_position(model, options)[0] if stated.epsg or not stated.conversion else ("--zone",)
    return (as_fix_can(model, Problem(expected, found, message + _about_code(model, zones), fix=flags)),)


def _about_code(model: Model, zones: Zones) -> Text:
    stated = georeference(model)
    registered = registered_grid(stated.epsg) if stated.epsg else None
    if registered is None:
        return NO_TEXT
    title = registered.name
    about = Text(f" EPSG:{stated.epsg} is {title}.", f"EPSG:{stated.epsg} は {title} です。")
    if stated.conversion is None:
        return about
    conversion, marks = understood(model, stated.conversion)
    if fitting := codes_at(zones, registered.to_earth(conversion.apply(marks.centre[:2]))):
        names = named(zones, *fitting)
        about += Text(f" The building stands in {names.en}.", f"建物の位置は {names.ja}の範囲です。")
    return about
