"""One indexed view of a file: attributes, units, relationships, properties and placements."""

from .model import Entity, Model, is_entity

__all__ = ["Entity", "Model", "is_entity"]
