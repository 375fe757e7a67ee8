"""A Boolean result leaves something of the solid that it starts from."""

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...geometry.bodies import Bodies
from ...geometry.usage import use_of
from ...model import Entity, Model
from ...text import Text
from ..shape_helpers import readable


def check(model: Model, entity: Entity, options: CheckOptions) -> list[Problem]:
    if use_of(model, entity.id()).item != entity.id():
        raise NotApplicable  # One step of several: the last speaks for them all.
    with readable():
        if len(model.cached(Bodies).item_mesh(entity).rough.triangles):
            return []
    message = Text("The clipping removes the whole solid.", "クリッピングによって立体がすべて切り取られています。")
    return [Problem(Text("a solid", "立体"), Text("nothing left", "何も残らない"), message)]
