"""One indexed view of a file: attributes, units, relationships, properties and placements."""

from .instances import Entity, flatten, is_entity
from .model import Model

__all__ = ["Entity", "Model", "flatten", "is_entity"]
