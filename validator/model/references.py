"""How reports name an instance."""

import re

from ..results import EntityRef
from . import relations
from .instances import Instances


def reference(model: Instances, instance_id: int) -> EntityRef:
    line, source = model.source.line_of(instance_id), model.source.text_of(instance_id)
    entity = model.by_id(instance_id)
    if entity is None:
        # The file holds it, but it is too damaged to read or of an unknown class.
        keyword = re.search(r"=\s*(\w+)", source)
        return EntityRef(instance_id, keyword[1] if keyword else "", line=line, source=source)
    storey = relations.storey(model, entity) if model.is_a(entity, "IfcProduct") else None
    guid, name = model.text(entity, "GlobalId"), model.text(entity, "Name")
    return EntityRef(instance_id, entity.is_a(), guid, name, model.text(storey, "Name"), line, source)
