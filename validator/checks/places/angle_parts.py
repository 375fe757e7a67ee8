"""The fourth part of a latitude or a longitude, which counts millionths of a second, is under a million."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim

_MILLION = 1_000_000


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    angles = {
        name: parts for name in ("RefLatitude", "RefLongitude") if type(parts := model.get(entity, name)) is tuple
    }
    if not angles:
        raise NotApplicable
    for name, parts in angles.items():
        if len(parts) == 4 and type(parts[3]) is int and abs(parts[3]) >= _MILLION:
            yield Problem(
                Text("fewer than 1,000,000 millionths of a second", "百万分の 1 秒の値が 1,000,000 未満"),
                verbatim(f"{parts[3]:,}"),
                Text(
                    f"In {name}, the millionths of a second make a whole second or more.",
                    f"{name} の百万分の 1 秒の値が、1 秒以上になっています。",
                ),
                topic=name,
            )
