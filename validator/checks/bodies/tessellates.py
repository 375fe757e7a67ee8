"""Every item of the element's body gives a mesh. A crash or a hang of the geometry kernel is a fault too."""

from collections.abc import Iterator

from ...engine.contract import CheckOptions, Problem
from ...geometry.arrays import Bools, Ints
from ...geometry.attributes import Faulty
from ...geometry.bodies import Bodies
from ...geometry.kernel import KernelFailure
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import marked, whole_bodies, whole_body

_EXPECTED = Text("a shape that can be tessellated", "メッシュ化できる形状")


def start(model: Model, options: CheckOptions, cores: int) -> None:
    model.cached(Bodies).start_kernel(cores)


def cleared(model: Model, ids: Ints, options: CheckOptions) -> Bools:
    return marked(ids, whole_bodies(model, ids)[0])


def check(model: Model, entity: Entity, options: CheckOptions) -> Iterator[Problem]:
    body = model.cached(Bodies).of(entity)
    fault = next((fault for fault in body.faults if isinstance(fault, Faulty | KernelFailure)), None)
    if fault is None:
        whole_body(body)
        return
    if isinstance(fault, KernelFailure):
        message = Text(
            f"Its shape was not checked, as {fault.reason.en}.",
            f"{fault.reason.ja}。この要素の形状は検査できていません。",
        )
    elif body.parts:
        message = Text("Part of its shape cannot be tessellated.", "形状の一部をメッシュ化できません。")
    else:
        message = Text("Its shape cannot be tessellated.", "形状をメッシュ化できません。")
    found = Text(f"{fault.reason.en} (#{fault.at})", f"{fault.reason.ja}（#{fault.at}）")
    yield Problem(_EXPECTED, found, message)
