"""A site's latitude and longitude agree with where the map conversion puts it."""

from ...engine.contract import Survey
from ...model import Model
from ..advice import as_fix_can
from ..cross_checks import SITE_TOLERANCE, site_elsewhere
from ..placing import PlacingOptions, placement


class Options(PlacingOptions, frozen=True):
    """They may differ by `tolerance`. The other options are those of `map_position`."""

    tolerance: float = SITE_TOLERANCE


def survey(model: Model, options: Options) -> Survey:
    placed = placement(model, options)
    # A position that is already known to be wrong would disagree for the same cause.
    if placed is None or placed.diagnose():
        return Survey(0)
    sites = [site for site in placed.marks.sites if site.place]
    problems = (site_elsewhere(placed, site, options.tolerance) for site in sites)
    return Survey(len(sites), [as_fix_can(model, problem) for problem in problems if problem])
