"""From a model and a rule's options to its `Placement`."""

from collections.abc import Sequence

from ..engine.contract import CannotCheck, CheckOptions, NotApplicable
from ..errors import UsageError
from ..model import Entity, Model
from ..results import Point2
from ..text import Text
from . import typed_input
from .diagnosis import WITNESS, Placement, Reading
from .reading import Georeference, georeference
from .world_offset import WAYS, Way, likeliest_way, understood, world_offset
from .zones import Zones, code_meant

_TOLD_APART = 100.0


class PlacingOptions(CheckOptions, frozen=True):
    """`zones` is the table of zones. `template_places` are what templates leave as a site's position."""

    zones: Zones
    template_places: tuple[Point2, ...] = ()


class CityOptions(PlacingOptions, frozen=True):
    city: str | int | None = None

    def __post_init__(self) -> None:
        try:
            self.city_code  # noqa: B018
        except UsageError as error:
            raise UsageError(Text("city: ", "city: ") + error.text + Text(".", "。")) from error

    @property
    def city_code(self) -> str | None:
        return None if self.city in (None, "") else typed_input.city(self.city or 0)


class Placings:
    """The model on the map, in each of the ways that its world offset can be meant."""

    def __init__(
        self, model: Model, stated: Georeference, written: Reading, options: PlacingOptions, ways: Sequence[Way] = WAYS
    ) -> None:
        offset, likeliest = world_offset(model), likeliest_way(model, written.conversion)
        self.way: Way = likeliest if likeliest in ways else ways[-1]
        self.by_way: dict[Way, Placement] = {}
        for way in ways if offset and not offset.carried else (self.way,):
            conversion, marks = understood(model, written.conversion, way)
            reading = Reading(written.code, conversion)
            self.by_way[way] = Placement(stated, reading, marks, options.zones, options.template_places)
        self.certain = len(self.by_way) == 1
        """Whether the placements or the site's latitude and longitude show which way is meant."""
        if not self.certain:
            self._ask_the_site()

    @property
    def likeliest(self) -> Placement:
        return self.by_way[self.way]

    def _ask_the_site(self) -> None:
        misses = {way: placed.miss(placed.written, placed.witness) for way, placed in self.by_way.items()}
        best, second = sorted(misses.values())[:2]
        if best <= WITNESS and second > max(4 * best, best + _TOLD_APART):
            self.way, self.certain = min(misses, key=misses.__getitem__), True


def placings(model: Model, options: PlacingOptions) -> Placings | None:
    """None when the file names no zone of the table, or gives no position or no unit to read it in."""
    stated = georeference(model)
    code, conversion = code_meant(options.zones, stated.crs), stated.conversion
    if code is None or conversion is None or "LENGTHUNIT" not in model.units.assigned:
        return None
    return Placings(model, stated, Reading(code, conversion), options)


def placement(model: Model, options: PlacingOptions) -> Placement | None:
    found = placings(model, options)
    return found.likeliest if found else None


def placement_by(model: Model, conversion: Entity, options: PlacingOptions) -> Placement:
    """For a check whose subject is the map conversion."""
    if not georeference(model).counts(conversion):
        raise NotApplicable
    placed = placement(model, options)
    if placed is None:
        raise CannotCheck(
            Text(
                "The building cannot be placed without a valid zone, Eastings, Northings and a unit of length.",
                "有効な系番号、Eastings・Northings、長さの単位のいずれかがないため、建物の位置を求められません。",
            )
        )
    return placed
