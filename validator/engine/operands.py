"""What an assertion compares with: a value, a list, a path or a table."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import msgspec

from ..model.rows import flat, row_by_row
from ..packs.convert import convert
from ..text import Text, joined, suggestion
from .context import Context
from .functions import lookup
from .path_syntax import parse
from .path_words import source_words
from .paths import always, compile_path, table_named
from .run import Values, Walk
from .values import one_of, quantity, show


class Operand(NamedTuple):
    walk: Walk
    constant: Values | None = None
    source: Callable[[], Text] | None = None
    """What to call the path that it comes from."""

    def describe(self) -> Text:
        if self.constant is None:
            return (self.source and self.source()) or Text("the table's entry", "表の値")
        return one_of([show(value) for value in self.constant])


class _Reference(msgspec.Struct, forbid_unknown_fields=True):
    path: Any = None
    table: Any = None
    key: Any = None
    column: Any = None


def compile_operand(data: Any, context: Context) -> Operand:
    if data is None:
        raise context.error(
            Text(
                "a value is missing here. For an unset attribute, write `present: false`.",
                "値がありません。未設定であることを求めるには `present: false` と書きます。",
            )
        )
    if isinstance(data, list) and any(isinstance(member, dict | list) for member in data):
        parts = [compile_operand(member, context.at(data, index)) for index, member in enumerate(data)]
        return Operand(
            lambda starts, run: row_by_row(lambda *rows: flat(rows), *(part.walk(starts, run) for part in parts)),
            source=lambda: joined(part.describe() for part in parts),
        )
    if not isinstance(data, dict):
        return _constant(data if isinstance(data, list) else [data])
    reference, context = convert(data, _Reference, context.place), context.on(context.holder_types)
    if (reference.path is None) == (reference.table is None):
        raise context.error(
            Text(
                "an operand needs either `path` or `table`.",
                "比べる相手には `path` か `table` のどちらか一方を書きます。",
            )
        )
    if reference.table is None:
        path = compile_path(reference.path, context.at(data, "path"))
        return Operand(path.walk, source=cache(lambda: source_words(parse(reference.path), context.library)))
    return _from_table(reference, context.at(data, "table"))


def _from_table(reference: _Reference, context: Context) -> Operand:
    table, column = table_named(reference.table, context), reference.column
    if not isinstance(table, dict if reference.key else dict | list):
        raise context.error(
            Text(
                f"the table must be a mapping{'' if reference.key else ' or a list'}.",
                f"表は「キー: 値」の形{'' if reference.key else 'かリスト'}にしてください。",
            )
        )
    rows = list(table.values()) if isinstance(table, dict) else table
    if column is not None and not isinstance(reference.key, list):
        columns = {str(name) for row in rows if isinstance(row, dict) for name in row}
        if str(column) not in columns:
            raise context.error(
                Text(f"the table has no column '{column}'.", f"表に「{column}」という列はありません。")
                + suggestion(str(column), columns)
            )
    if reference.key is None:
        cells = list(table) if column is None else [row.get(column) for row in rows if isinstance(row, dict)]
        return _constant([part for cell in cells for part in (cell if isinstance(cell, list) else [cell])])
    keys = [
        compile_path(key, context) for key in (reference.key if isinstance(reference.key, list) else [reference.key])
    ]
    last: list[Walk] = [] if column is None else [always((column,))]
    return Operand(lookup(table, *(key.walk for key in keys), *last))


def _constant(members: list[Any]) -> Operand:
    values = tuple(quantity(member) for member in members if member is not None)
    return Operand(always(values), values)
