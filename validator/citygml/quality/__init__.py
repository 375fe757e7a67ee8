"""T04: a CityGML file against the numbered requirements of PLATEAU's product specification.

It reads the file's bytes, and takes nothing from the code that made them.
"""

from . import enclosure, openings, polygons, solids, structure
from .document import Document
from .faults import Fault, Inspection
from .reading import read_document

__all__ = ["Document", "Fault", "Inspection", "inspect", "read_document"]


def inspect(document: Document) -> Inspection:
    inspection = Inspection(document)
    for subject in (structure, polygons, solids, openings, enclosure):
        subject.inspect(document, inspection)
    return inspection
