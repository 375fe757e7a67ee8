"""What an inspection finds."""

from collections import Counter
from typing import NamedTuple

from ...geometry.arrays import Floats
from ...results import Point3
from ...text import Text
from .document import Document, Feature


class Fault(NamedTuple):
    requirement: str
    """As the specification numbers it, such as L14."""
    feature: Feature | None
    what: Text
    """Goes after the name of the feature, to make a sentence with no full stop."""
    point: Point3 | None = None
    others: tuple[Feature, ...] = ()


class Inspection:
    def __init__(self, document: Document) -> None:
        self._document = document
        self.faults: list[Fault] = []
        self.judged: Counter[str] = Counter()
        """How many things each requirement was held against."""

    def add(
        self, requirement: str, feature: Feature | None, what: Text, at: Floats | None = None, *others: Feature | None
    ) -> None:
        point = None if at is None else (round(float(at[0]), 6), round(float(at[1]), 6), round(float(at[2]), 6))
        self.faults.append(Fault(requirement, feature, what, point, tuple(filter(None, others))))

    def add_polygon(self, requirement: str, polygon: int, what: Text) -> None:
        self.add(requirement, self._document.owners[polygon], what, self._document.corners(polygon)[0])
