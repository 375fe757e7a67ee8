"""Rooms with no number are numbered 1, 2, 3, from the lowest storey up. Numbers that are in use are passed over."""

from collections.abc import Iterator
from itertools import count

from ...model import relations
from ...text import Text
from ..editor import Editor
from ..fix import Fix
from ..naming import give_name, name_of, unnamed


def _numbers(editor: Editor) -> Iterator[tuple[int, str]]:
    model = editor.model
    taken = {name_of(model, room) for room in model.instances("IfcSpace")}
    rooms = unnamed(model, "IfcSpace")
    rooms.sort(key=lambda room: model.number(relations.storey(model, room), "Elevation") or 0.0)
    free = (number for number in map(str, count(1)) if number not in taken)
    return ((room.id(), next(free)) for room in rooms)


FIX = Fix(
    "room-numbers",
    Text("Number rooms: {}.", "番号のない部屋 {} 件に番号を付けます。"),
    ("plateau.0090.name",),
    _numbers,
    give_name,
    flag="--number-rooms",
)
