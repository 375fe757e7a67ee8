"""A table from a CSV file in the pack's folder, as Excel saves it."""

import csv
import io
import re
from itertools import zip_longest
from pathlib import Path
from typing import Any

from ..limits import Limits
from ..text import Text
from ..yaml_file import Place, plain_scalar, read_text


class NumberCell(str):
    """A CSV file cannot say whether 101 is a name or a number, so it compares as either."""

    __slots__ = ()

    @property
    def number(self) -> float:
        return float(plain_scalar(str(self)))


def read_table(folder: Path, name: str, place: Place, limits: Limits) -> dict[str, dict[str, Any]]:
    """The rows by their first cell, each by the column names in the first line. Rows with one key give lists."""
    path = _inside(folder, name, place)
    text = read_text(path, limits)
    delimiter = next((sign for sign in "\t,;" if sign in text.partition("\n")[0]), ",")
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        lines = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
    except csv.Error:
        said = Text(
            "not valid CSV. Look for a quote that is not closed.",
            "CSV として読めません。引用符の対応を確認してください。",
        )
        raise Place(str(path), reader.line_num).error(said) from None
    if len(lines) < 2:
        said = Text(
            "a table needs a line of column names, and rows below it.",
            "表には、列名の行とその下のデータの行が必要です。",
        )
        raise Place(str(path), 1).error(said)
    columns, table = lines[0][1], dict[str, dict[str, Any]]()
    if twice := next((column for column in columns if column and columns.count(column) > 1), None):
        said = Text(f"two columns are named '{twice}'.", f"「{twice}」という列が2つあります。")
        raise Place(str(path), lines[0][0]).error(said)
    for line, cells in lines[1:]:
        if any(cell and not column for column, cell in zip_longest(columns, cells)):
            said = Text(
                f"a cell has no column name on line {lines[0][0]}. Name each column there, with no title above.",
                f"列名のないセルがあります。{lines[0][0]} 行目には表題ではなく、すべての列の名前を書いてください。",
            )
            raise Place(str(path), line).error(said)
        if not cells[0]:
            said = Text("the first cell is the row's key, and is empty.", "行のキーになる最初のセルが空です。")
            raise Place(str(path), line).error(said)
        row = table.setdefault(_cell(cells[0]), {})
        for column, cell in zip(columns, cells, strict=False):
            held = row.get(column, [])
            held = held if isinstance(held, list) else [held]
            if column and cell and (value := _cell(cell)) not in held:
                row[column] = [*held, value] if held else value
        row |= {column: [] for column in columns if column and column not in row}
    return table


def _cell(text: str) -> Any:
    value = plain_scalar(text)
    return value if type(value) is bool else NumberCell(text) if type(value) in (int, float) else text


def _inside(folder: Path, name: str, place: Place) -> Path:
    path = folder / name.replace("\\", "/")
    # A drive or a network share is refused before anything looks at it.
    if re.match(r"[/\\]|\w:|.*\0", name) or not path.resolve().is_relative_to(folder.resolve()):
        raise place.error(
            Text(f"'{name}' is outside the pack's folder.", f"「{name}」はパックのフォルダーの外にあります。")
        )
    if path.suffix.lower() in (".xlsx", ".xls", ".xlsm"):
        raise place.error(
            Text(f"'{name}' is a workbook. Save it as CSV.", f"「{name}」はブックです。CSV 形式で保存してください。")
        )
    if not path.is_file():
        raise place.error(
            Text(
                f"the pack's folder has no file '{name}'.",
                f"パックのフォルダーに「{name}」というファイルはありません。",
            )
        )
    return path
