"""The Z axes of the world, the site, the building and its storeys point up, and the building is not on its side."""

from ...engine.contract import Survey
from ...model import Model
from ..stature import tilts


def survey(model: Model, options: None) -> Survey:
    return Survey(len(model.instances("IfcProject")), list(tilts(model)))
