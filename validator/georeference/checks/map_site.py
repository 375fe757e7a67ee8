"""A site's latitude and longitude agree with where the map conversion puts it."""

import math
from collections.abc import Iterator

from ...engine.contract import Problem, Survey
from ...model import Model
from ...text import Text
from .. import wording
from ..diagnosis import Placement
from ..landmarks import SiteReference
from ..placing import PlacingOptions, placement


class Options(PlacingOptions, frozen=True):
    """They may differ by `tolerance`. The other options are those of `map_position`."""

    tolerance: float = 100.0


def survey(model: Model, options: Options) -> Survey:
    placed = placement(model, options)
    # A position that is already known to be wrong would disagree for the same cause.
    if placed is None or placed.diagnose():
        return Survey(0)
    sites = [site for site in placed.marks.sites if site.place]
    return Survey(len(sites), [problem for site in sites for problem in _judge(placed, site, options.tolerance)])


def _judge(placed: Placement, site: SiteReference, tolerance: float) -> Iterator[Problem]:
    miss = placed.miss(placed.written, site)
    if miss <= tolerance or math.isinf(miss):
        return
    message = Text(
        f"IfcSite's latitude and longitude are {wording.span(miss)} from where the map conversion puts it.",
        f"IfcSite の緯度・経度が、マップ変換による位置から {wording.span(miss)} 離れています。",
    )
    if placed.is_default(site):
        message += Text(" They are a template's default.", "この緯度・経度はテンプレートの初期値です。")
    swapped = placed.exchanged(placed.written)
    if (nearer := placed.miss(swapped, site)) < miss / 5 and placed.fits(swapped):
        message += Text(
            f" With Eastings and Northings swapped they would be {wording.span(nearer)} apart, so check those too.",
            f"Eastings と Northings を入れ替えると差は {wording.span(nearer)} になるため、"
            "取り違えがないかも確認してください。",
        )
    there = placed.lands(placed.written, site.origin[:2]) or placed.lands(placed.written)
    yield Problem(wording.place(there), wording.place(site.place), message, at=site.entity.id())
