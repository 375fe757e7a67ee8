"""What the model would become: each class of the target format, with its elements that convert and that are lost."""

from ....model import Model
from ....results import ConversionRow
from .._conversion_table import TableOptions, rows_for, wholes
from .._losses import why_lost

Options = TableOptions


def describe(model: Model, options: Options) -> tuple[ConversionRow, ...]:
    rows = [row for row in options.rows if row.counted and options.level in row.levels]
    # For each target, the class in the table that each of its elements came under.
    sources: dict[str, dict[int, str]] = {row.to: {} for row in rows}
    lost: set[int] = set()
    for entity, name in wholes(model, options):
        targets = [row.to for row in rows_for(model, entity, options) if row.counted]
        for target in targets:
            sources[target][entity.id()] = name
        if targets and why_lost(model, entity):
            lost.add(entity.id())
    return tuple(
        ConversionRow(
            target,
            tuple(dict.fromkeys(found.values())) or _classes(options, target),
            len(found.keys() - lost),
            len(found.keys() & lost),
        )
        for target, found in sources.items()
    )


def _classes(options: Options, target: str) -> tuple[str, ...]:
    rows = [row for row in options.rows if row.to == target and options.level in row.levels]
    return tuple(dict.fromkeys(name for row in rows for name in row.sources))
