"""A door or a window lies in the opening that it fills, or close to it."""

from collections.abc import Iterator

import numpy as np

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.arrays import units
from ...geometry.bodies import Bodies, Body
from ...geometry.volumes import box_gap, boxes
from ...model import Entity, Model, relations
from ...model.placements import Matrix
from ...text import Text
from ..shape_helpers import as_point, distance, whole_body


class Options(CheckOptions, frozen=True):
    """`distance`: how far apart they may be. A sliding door hangs in front of its opening."""

    distance: float = 0.3


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    openings, bodies = relations.fills(model, entity), model.cached(Bodies)
    if not openings:
        raise NotApplicable
    filling, opening = whole_body(bodies.assembled(entity)), whole_body(bodies.of(openings[0]))
    # Boxes along the opening's own axes stay tight, whichever way the wall runs.
    turn = np.identity(4)
    turn[:3, :3] = units(opening.parts[0].matrix[:3, :3].T)
    gap = box_gap(*boxes([_turned(body, turn) for body in (filling, opening)]))
    if gap > options.distance:
        limit, size = distance(options.distance), distance(gap)
        yield Problem(
            Text(f"within {limit} of its opening", f"開口から {limit} 以内"),
            Text(f"{size} away", f"{size} 離れている"),
            Text(f"It is {size} away from the opening that it fills.", f"収まるはずの開口から {size} 離れています。"),
            related=(openings[0].id(),),
            point=as_point(boxes([filling])[0].mean(axis=0)),
        )


def _turned(body: Body, turn: Matrix) -> Body:
    return body._replace(parts=tuple(part._replace(matrix=turn @ part.matrix) for part in body.parts))
