"""The EPSG codes that a coordinate reference system gives for itself and for its datums are in the register."""

from collections.abc import Iterator
from typing import Literal

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from ..epsg import datum_kind, reference_system

_DATUMS = {"Name": None, "GeodeticDatum": "geodetic", "VerticalDatum": "vertical"}


class Options(CheckOptions, frozen=True):
    """`aspect`: that each code `exists`, or that the code of the vertical datum is of a system with `heights`."""

    aspect: Literal["exists", "heights"]


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    codes = {name: code for name in _DATUMS if (code := model.text(entity, name) or "").startswith("EPSG:")}
    if options.aspect == "heights":
        yield from _heights(codes.get("VerticalDatum", ""))
        return
    if not codes:
        raise NotApplicable
    for name, code in codes.items():
        if reference_system(code) is None and datum_kind(code) != _DATUMS[name]:
            message = Text(
                f"The EPSG register has no {code} that {name} could mean.",
                f"{name} の {code} に該当するものが EPSG に登録されていません。",
            )
            yield Problem(Text("a registered code", "登録されているコード"), verbatim(code), message, topic=name)


def _heights(code: str) -> Iterator[Problem]:
    crs = reference_system(code)
    if crs is None:
        raise NotApplicable
    if not (crs.is_vertical or crs.is_compound or datum_kind(code) == "vertical"):
        yield Problem(
            Text("a vertical or compound system", "鉛直座標参照系または複合座標参照系"),
            verbatim(f"{code} ({crs.name})"),
            Text(
                "VerticalDatum names a system that has no heights.", "VerticalDatum が、標高を持たない座標参照系です。"
            ),
        )
