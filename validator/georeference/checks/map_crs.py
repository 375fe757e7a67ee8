"""The name of the coordinate reference system is the EPSG code of a zone in the table. For any other, it says what
that code is and which zone to use."""

from collections.abc import Iterable

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import NO_TEXT, Text, verbatim
from ..landmarks import landmarks
from ..map_grid import registered_grid
from ..reading import georeference
from ..zones import Zones, code_meant, codes_at, named


class Options(CheckOptions, frozen=True):
    """`zones` is the table of zones."""

    zones: Zones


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
        return (Problem(verbatim(code), found, message),)
    first, last = min(zones, default=""), max(zones, default="")
    expected = Text(f"one of {first} to {last}", f"{first}〜{last} のいずれか")
    message = Text(
        "The coordinate reference system is not one of the permitted zones.",
        "座標参照系が、使用できる系ではありません。",
    )
    return (Problem(expected, found, message + _about_code(model, zones)),)


def _about_code(model: Model, zones: Zones) -> Text:
    stated = georeference(model)
    registered = registered_grid(stated.epsg) if stated.epsg else None
    if registered is None:
        return NO_TEXT
    grid, title, _ = registered
    about = Text(f" EPSG:{stated.epsg} is {title}.", f"EPSG:{stated.epsg} は {title} です。")
    conversion = stated.conversion
    place = grid.to_earth(conversion.apply(landmarks(model).centre[:2])) if conversion else None
    if fitting := codes_at(zones, place):
        names = named(zones, *fitting)
        about += Text(f" The building stands in {names.en}.", f"建物の位置は {names.ja}の範囲です。")
    return about
