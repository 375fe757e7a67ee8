"""What the PLATEAU pack knows about georeferencing, so that `fix` writes what its rules ask for."""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

import msgspec

from ..packs.convert import convert
from ..results import Point2
from ..yaml_file import load_documents
from .placing import PlacingOptions
from .zones import Zones

PACK = "plateau-lod4"
CONCEPT = "bSJ-MVDC0095-IFC2x3"
SPELLINGS = ("ePSet_", "ePset_")


class Range(msgspec.Struct, frozen=True):
    min: float
    max: float

    def __contains__(self, number: float | None) -> bool:
        return number is not None and self.min <= number <= self.max


class Standard(msgspec.Struct, frozen=True):
    zones: Zones
    template_places: tuple[Point2, ...]
    map_scale: Range
    geodetic_datums: tuple[str, ...]
    """The MVD's name first, and then other names for the same datum."""
    vertical_datums: tuple[str, ...]
    revised_heights: str
    """A pattern for the names of the heights of 2025."""
    heights: Range
    projection_name: str

    @property
    def placing(self) -> PlacingOptions:
        return PlacingOptions(self.zones, self.template_places)


def is_one_of(datum: str, names: tuple[str, ...]) -> bool:
    """However it is punctuated. A datum that is not named is no other datum."""

    def letters(name: str) -> str:
        return "".join(filter(str.isalnum, name)).upper()

    return letters(datum) in ("", *map(letters, names))


@cache
def standard() -> Standard:
    folder = Path(import_module("..rules", __package__).__path__[0], "mvd_plateau")
    tables: dict[str, Any] = load_documents(folder / "zones.yaml")[0]["tables"]
    return convert(tables, Standard)
