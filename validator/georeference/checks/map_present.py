"""The model has a map conversion or a coordinate reference system. If not, it says what `fix` needs to be told."""

from collections.abc import Iterable

from ...engine.contract import Problem
from ...model import Entity, Model
from ...text import Text
from ..advice import as_fix_can, first_position
from ..placing import CityOptions
from ..reading import georeference


class Options(CityOptions, frozen=True):
    """`city` is a municipality's code, or nothing. The other options are those of `map_position`."""


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    if any(georeference(model).statements.values()):
        return ()
    flags, remark = first_position(model, options, options.city_code)
    message = Text(
        "The model has no georeferencing, so it cannot be placed on the map.",
        "位置合わせ情報がないため、モデルを地図上に配置できません。",
    )
    expected = Text(
        "ePSet_MapConversion and ePSet_ProjectedCRS on IfcProject",
        "IfcProject の ePSet_MapConversion と ePSet_ProjectedCRS",
    )
    problem = Problem(expected, Text("nothing", "なし"), message + remark, topic="georeferencing", fix=flags)
    return (as_fix_can(model, problem),)
