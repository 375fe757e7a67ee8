"""The building has a size that a building can have. If not, it says which unit the shapes seem to be drawn in."""

from ...engine.contract import Survey
from ...model import Model
from ..stature import measured, wrong_size


def survey(model: Model, options: None) -> Survey:
    problem = wrong_size(model)
    return Survey(int(measured(model)), [problem] if problem else [])
