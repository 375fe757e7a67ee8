"""What the model would become: each class of the target format, with its count of source elements."""

from ....model import Model
from ....results import ConversionRow
from .._conversion_table import TableOptions, rows_for, whole

Options = TableOptions


def describe(model: Model, options: Options) -> tuple[ConversionRow, ...]:
    rows = [row for row in options.rows if row.counted and options.level in row.levels]
    # For each target, the class in the table that each of its elements came under.
    sources: dict[str, dict[int, str]] = {row.to: {} for row in rows}
    for name in dict.fromkeys(name for row in rows for name in row.sources):
        for entity in model.instances(name):
            if whole(model, entity, options).id() == entity.id():
                for row in rows_for(model, entity, options):
                    if row.counted:
                        sources[row.to][entity.id()] = name
    return tuple(
        ConversionRow(target, tuple(dict.fromkeys(found.values())) or _classes(options, target), len(found))
        for target, found in sources.items()
    )


def _classes(options: Options, target: str) -> tuple[str, ...]:
    rows = [row for row in options.rows if row.to == target and options.level in row.levels]
    return tuple(dict.fromkeys(name for row in rows for name in row.sources))
