"""An IfcMapConversion leaves the model at its true size. From IFC4 on, Scale also converts the project's unit to the
map's, so what it must be depends on both."""

from collections.abc import Iterable

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from .. import wording
from ..reading import georeference
from .map_unit import misnamed_unit


class Options(CheckOptions, frozen=True):
    """The map's scale factor lies between `min` and `max`."""

    min: float
    max: float


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    stated = georeference(model)
    if not stated.counts(entity):
        raise NotApplicable
    scale = stated.number("Scale")
    if options.min <= (1.0 if scale is None else scale) / stated.neutral_scale <= options.max:
        return ()
    if any(misnamed_unit(model, model.one(entity, "TargetCRS"))):
        raise CannotCheck(Text("The map's unit is in doubt.", "地図の単位が確かではありません。"))
    near, own, maps = wording.plain(stated.neutral_scale, 8), *map(wording.unit_name, (model.units.length, stated.unit))
    expected = Text(f"about {near}, from {own.en} to {maps.en}", f"約 {near}（{own.ja}から{maps.ja}への換算）")
    found = Text("none, which means 1", "未設定（1 とみなされます）") if scale is None else verbatim(f"{scale:g}")
    return (Problem(expected, found),)
