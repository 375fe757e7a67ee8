"""Converting a model from Python."""

import datetime
import os
from pathlib import Path
from typing import cast

from msgspec.structs import replace

from ..api import Clock, ModelSource, PathLike, Progress, name_of
from ..checks.conversion._conversion_table import TableOptions
from ..checks.conversion.facts import conversion as conversion_fact
from ..engine.compiled_rule import context_of
from ..engine.options import compile_options
from ..errors import IfcCheckError, UnreadableError
from ..georeference.located import Located, locate
from ..georeference.position import Position, position_from
from ..georeference.standard import PACK as MVD
from ..georeference.typed_input import READERS
from ..limits import DEFAULT_LIMITS, Limits
from ..model import Model
from ..output.files import write_atomically
from ..packs.loader import load_rule_set
from ..reading import read_model
from ..results import Delivery, ModelResult, Point2
from ..shipped import CATALOGUE
from ..text import Text, verbatim
from .delivery import Destination, mesh_code
from .features import Building, City
from .heading import Heading, heading_of
from .outcome import outcome
from .shapes import build_city
from .writing.document import Writer, code_lists


def convert(
    source: ModelSource,
    output: PathLike,
    *,
    city: str | int | None = None,
    lod: str | float = "4.1",
    date: datetime.date | str | None = None,
    serial: int = 1,
    zone: int | None = None,
    latlon: Point2 | str | None = None,
    easting: float | None = None,
    northing: float | None = None,
    height: float | None = None,
    rotation: float | None = None,
    scale: float | None = None,
    force: bool = False,
    encoding: str | None = None,
    limits: Limits = DEFAULT_LIMITS,
    scene: bool = False,
) -> ModelResult:
    """Write a model as PLATEAU's CityGML, to a .gml file or into a folder, and check what was written.

    The arguments are the flags of `ifccheck convert`. Raises `IfcCheckError` when nothing is written.
    """
    place = latlon if latlon is None or isinstance(latlon, str) else ",".join(map(str, latlon))
    given = {"zone": zone, "latlon": place, "easting": easting, "northing": northing}
    given |= {"height": height, "rotation": rotation, "scale": scale}
    request = position_from({name: READERS[name](str(value)) for name, value in given.items() if value is not None})
    conversion = Conversion(heading_of(city, lod, date, serial), request, Path(os.fspath(output)), force)
    return conversion.run(source, encoding, limits, scene)


class Conversion:
    def __init__(self, heading: Heading, request: Position, output: Path, force: bool) -> None:
        self._heading, self._request, self._force = heading, request, force
        self._destination = Destination(output)
        self.notes: tuple[Text, ...] = ()
        """After a run: how each value of the position that was not given came about."""

    def run(
        self, source: ModelSource, encoding: str | None, limits: Limits, scene: bool, progress: Progress | None = None
    ) -> ModelResult:
        name, clock = name_of(source), Clock()
        report: Progress = progress or (lambda stage, done, total: None)
        report("read", 0, 1)
        try:
            model = Model(read_model(source, encoding=encoding, limits=limits))
        except UnreadableError as error:
            raise type(error)(verbatim(f"{name}: ") + error.text) from error
        try:
            _refuse_what_is_no_whole_building(model, name)
            position = locate(model, replace(self._request, city=self._heading.city))
            self.notes = position.notes
            clock.lap("read")
            report("shapes", 0, 1)
            table = _table(self._heading.level)
            city = build_city(model, table)
            clock.lap("shapes")
            writer = Writer(model, position, self._heading)
            zones = model.instances("IfcZone") if self._heading.level == "4.2" else ()
            files = {path: writer.file(buildings, zones) for path, buildings in self._by_file(city, position).items()}
            for path in () if self._force else files:
                self._destination.refuse_to_lose(path, writer.ids.sources)
            clock.lap("markup")
            report("rules", 0, 1)
            result = outcome(name, model, table, position, city, writer, list(files.values()), scene)
            clock.lap("rules")
        finally:
            model.close()
        # Last, so that a file is written only by a run that can say what is in it.
        for path, pieces in files.items():
            self._destination.make_room(path)
            write_atomically(path, pieces)
        lists = sorted(code_lists(piece for pieces in files.values() for piece in pieces))
        delivery = Delivery(tuple(map(str, files)), self._heading.level, self._heading.city, tuple(lists))
        return replace(result, delivery=delivery, timings=tuple(clock.laps))

    def _by_file(self, city: City, position: Located) -> dict[Path, list[tuple[int, Building]]]:
        """With their serial numbers. A building that has no shape has no place, and is not written."""
        files: dict[Path, list[tuple[int, Building]]] = {}
        for serial, building in enumerate((each for each in city.buildings if each.outline), self._heading.serial):
            mesh = mesh_code([position.to_earth(polygon[0]) for polygon in building.outline])
            files.setdefault(self._destination.path_for(mesh), []).append((serial, building))
        if not files:
            raise IfcCheckError(
                Text(
                    "The model has no wall, slab, roof or room with a shape, so there is no building to write.",
                    "形状のある壁・床・屋根・部屋がモデルにないため、出力する建築物がありません。",
                )
            )
        return files


def _table(level: str) -> TableOptions:
    """The pack's table of what becomes what."""
    declared, library = load_rule_set([MVD], {"lod": f"LOD{level}"}).facts["conversion"]
    table = compile_options(conversion_fact, declared.value, context_of(CATALOGUE, library, declared.place, False))
    return cast(TableOptions, table)


def _refuse_what_is_no_whole_building(model: Model, name: str) -> None:
    if model.source.truncated:
        en = f"{name} is cut short, so a part of the building would be missing. Export it again."
        raise IfcCheckError(Text(en, f"{name} は途中で切れており、建物の一部が欠けます。書き出し直してください。"))
    if not model.instances("IfcBuilding"):
        en = f"{name} has no IfcBuilding, so there is no building to convert."
        raise IfcCheckError(Text(en, f"{name} には IfcBuilding がないため、変換する建物がありません。"))
