"""The corners of each face lie in one plane, within the context's precision."""

from collections.abc import Iterator

import numpy as np

from ...engine.contract import CheckOptions, Problem
from ...geometry.arrays import Bools, Floats, Ints, dot, marks_of
from ...geometry.faces import FaceTable, begin_measures, made_of
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import counted, distance, in_world, polygon_shells


class Options(CheckOptions, frozen=True):
    """A shell is at fault when its worst face is further out of plane than `above`, and no further than `up_to`."""

    above: float = 0.0
    up_to: float | None = None


def start(model: Model, options: Options, cores: int) -> None:
    begin_measures(model, "warp")


def cleared(model: Model, ids: Ints, options: Options) -> Bools:
    return marks_of(model.cached(_passing, options), ids)


def _passing(model: Model, options: Options) -> Ints:
    if not len((table := model.cached(FaceTable)).shell_ids):
        return table.shell_ids
    worst = model.cached(_worst_warps)
    beyond = worst > (np.inf if options.up_to is None else options.up_to)
    return made_of(model, (worst <= np.maximum(table.shells.tolerance, options.above)) | beyond)


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    table = model.cached(FaceTable)
    shells = table.shells
    worst = model.cached(_worst_warps)
    # The worst comes first, as it speaks for all when an element's problems become one finding.
    for shell, row in sorted(polygon_shells(model, entity), key=lambda pair: -worst[pair[1]]):
        allowed = max(float(shells.tolerance[row]), options.above)
        if worst[row] <= allowed or (options.up_to is not None and worst[row] > options.up_to):
            continue
        first, end = shells.shell_starts[row : row + 2]
        face = first + int(shells.warp[first:end].argmax())
        count = int((shells.warp[first:end] > allowed).sum())
        corners = shells.at(slice(*shells.face_corner_starts[face : face + 2]))
        heights = dot(corners - corners.mean(axis=0), np.broadcast_to(shells.normals[face], corners.shape))
        size, limit = distance(worst[row]), distance(max(float(shells.precision[row]), options.above))
        yield Problem(
            Text(f"flat within {limit}", f"平面からのずれが {limit} 以内"),
            Text(f"{size} out of plane ({counted(count, 'face')})", f"平面から {size} のずれ（{count} 面）"),
            Text(f"A face is {size} out of plane.", f"面が平面から {size} ずれています。"),
            at=int(table.face_ids[face]),
            point=in_world(model, shell, corners[np.abs(heights).argmax()]),
        )


def _worst_warps(model: Model) -> Floats:
    shells = model.cached(FaceTable).shells
    return np.maximum.reduceat(shells.warp, shells.shell_starts[:-1])
