"""What the written files hold, for the reports: counts and meshes."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..model import Model
from ..results import CityMesh, ConversionRow
from .quality import Document

_WHOLES = ("Building", "Room")


def conversion_rows(model: Model, documents: Sequence[Document], sources: Mapping[str, int]) -> Iterator[ConversionRow]:
    """Each class in the files, with the number of elements that it was made from."""
    made: dict[str, dict[int, str]] = {}
    for feature in (feature for document in documents for feature in document.features):
        source = sources[feature.gml_id]
        made.setdefault(feature.kind, {})[source] = model.by_id(source).is_a()
    return (ConversionRow(kind, tuple(sorted(set(found.values()))), len(found)) for kind, found in made.items())


def city_meshes(model: Model, documents: Sequence[Document], sources: Mapping[str, int]) -> Iterator[CityMesh]:
    """From the files as they were read back, so that the view shows what was written."""
    for document in documents:
        for feature in document.features:
            if feature.kind not in _WHOLES and len(corners := document.triangles(feature.lod4())[0]):
                entity = model.reference(sources[feature.gml_id])
                triangles = np.arange(3 * len(corners), dtype=np.int32).reshape(-1, 3)
                yield CityMesh(feature.kind, entity, entity.storey, corners.reshape(-1, 3), triangles)
