"""The geometry of a conversion: from an IFC model to the features of a city model."""

from ...checks.conversion._conversion_table import TableOptions
from ...model import Model
from ..features import City
from .building import building_of
from .losses import Losses
from .roles import by_building, elements_of


def build_city(model: Model, table: TableOptions) -> City:
    """Each IfcBuilding is worked out alone, so a wall against the next building is an outer wall."""
    losses = Losses()
    members = by_building(model, elements_of(model, table, losses))
    buildings = tuple(building_of(model, source, own, table.level, losses) for source, own in members.items())
    return City(buildings, losses.all())
