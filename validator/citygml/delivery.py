"""Which file each building goes into."""

import math
import mmap
import re
from collections.abc import Collection, Iterator
from pathlib import Path

import numpy as np
import shapely

from ..errors import UsageError
from ..geometry.arrays import Floats
from ..output import INPUT_SUFFIXES
from ..output.files import cannot_write, ensure_writable
from ..results import Delivery
from ..text import Text
from .writing.document import SCHEMA

_BUILDINGS = Path("udx", "bldg")
_BUILDING_ID = re.compile(rb"""<\w+:Building\s[^>]*?\w+:id=["']([^"']+)""")
# Third-level cells of JIS X 0410 in one degree of latitude, and of longitude.
_CELLS = np.array([120, 80])


def mesh_code(outline: list[Floats]) -> str:
    """The third-level cell that holds most of the outline, which is rings of latitude and longitude."""
    plan = shapely.union_all(shapely.make_valid([shapely.Polygon(ring[:, :2] * _CELLS) for ring in outline]))
    south, west, north, east = map(math.floor, plan.bounds)
    cells = [(row, column) for row in range(south, north + 1) for column in range(west, east + 1)]
    row, column = max(cells, key=lambda at: plan.intersection(shapely.box(at[0], at[1], at[0] + 1, at[1] + 1)).area)
    return f"{row // 80:02}{column // 80 - 100:02}{row % 80 // 10}{column % 80 // 10}{row % 10}{column % 10}"


class Destination:
    """A .gml file, or a folder that is laid out as a delivery. What cannot be written is refused before the work."""

    def __init__(self, output: Path) -> None:
        self._output = output
        self.is_file = output.suffix.lower() == ".gml" and not output.is_dir()
        if self.is_file:
            ensure_writable(output)
        elif not output.is_dir() and (output.exists() or output.suffix.lower() in (*INPUT_SUFFIXES, ".xml", ".zip")):
            raise UsageError(
                Text(
                    f"{output} is neither a .gml file nor a folder. Give one of these to -o.",
                    f"{output} は .gml ファイルでもフォルダーでもありません。-o にはどちらかを指定してください。",
                )
            )
        else:
            folder = (output / _BUILDINGS).absolute()
            ensure_writable(next(each for each in (folder, *folder.parents) if each.exists()) / "probe.gml")

    def path_for(self, mesh: str) -> Path:
        return self._output if self.is_file else self._output / _BUILDINGS / f"{mesh}_bldg_6697.gml"

    def refuse_to_lose(self, path: Path, building_ids: Collection[str]) -> None:
        """The name of a file in a delivery is its cell's, so the file may hold the neighbours."""
        if self.is_file or not path.is_file() or not path.stat().st_size:
            return
        with path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as held:
            others = {name.decode("utf-8", "replace") for name in _BUILDING_ID.findall(held)} - set(building_ids)
        if others:
            raise UsageError(
                Text(
                    f"{path} holds buildings that are not in this model. Choose another folder, or replace the file "
                    "with --force.",
                    f"{path} には、このモデルにない建築物が含まれています。"
                    "別のフォルダーを指定するか、--force で置き換えてください。",
                )
            )

    def make_room(self, path: Path) -> None:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise cannot_write(path, error) from error


def still_needed(delivery: Delivery) -> Iterator[Text]:
    """The files that the CityGML links to and that are not there. They are PLATEAU's, so ifccheck has no copy."""
    folder = Path(delivery.files[0]).absolute().parent
    if folder.parts[-2:] != _BUILDINGS.parts:
        yield Text(
            "For a delivery, give -o a folder: the file is then named and placed as PLATEAU asks.",
            "納品用には -o にフォルダーを指定してください。PLATEAU の規定どおりの名前と場所に出力します。",
        )
        return
    root = Path(delivery.files[0]).parent.parent.parent
    if not (root / SCHEMA).is_file():
        yield Text(
            f"The delivery still needs the i-UR schema, as {root / SCHEMA}",
            f"納品には i-UR のスキーマも必要です: {root / SCHEMA}",
        )
    if missing := [name for name in delivery.codelists if not (root / "codelists" / name).is_file()]:
        yield Text(
            f"The delivery still needs these code lists of PLATEAU's in {root / 'codelists'}: {', '.join(missing)}",
            f"納品には、{root / 'codelists'} に PLATEAU の次のコードリストも必要です: {'、'.join(missing)}",
        )
