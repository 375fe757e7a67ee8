"""The site and the floor land at the heights that RefElevation and ElevationOfRefHeight state."""

from ...engine.contract import Survey
from ...model import Model
from ..advice import as_fix_can
from ..heights import TOLERANCE, benchmarks, disagreements
from ..placing import PlacingOptions, placement


class Options(PlacingOptions, frozen=True):
    """They may differ by `tolerance`. The other options are those of `map_position`."""

    tolerance: float = TOLERANCE


def survey(model: Model, options: Options) -> Survey:
    placed = placement(model, options)
    height = placed.written.conversion.height if placed else None
    if placed is None or height is None or placed.has_wrong_height_too:
        return Survey(0)
    problems = [as_fix_can(model, problem) for problem in disagreements(placed, height, options.tolerance)]
    return Survey(len(list(benchmarks(placed))), problems)
