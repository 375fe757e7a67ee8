"""The result of a conversion, from the bytes of its files: findings, counts, and meshes for the 3D view."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from msgspec.structs import replace

from ..api import identity_of
from ..geometry.scene import build_scene
from ..georeference.located import Located
from ..model import Model
from ..results import CityMesh, ConversionRow, ModelResult, with_verdict
from .features import City
from .findings import Findings
from .quality import Document, inspect, read_document
from .requirements import PACK
from .writing.document import Writer

_WHOLES = ("Building", "Room")


def outcome(
    name: str, model: Model, position: Located, city: City, writer: Writer, files: list[list[bytes]], scene: bool
) -> ModelResult:
    """`files` are the bytes that `writer` made of `city`."""
    documents, sources = [read_document(pieces, position.from_earth) for pieces in files], writer.ids.sources
    findings = Findings(model)
    findings.add_unread()
    findings.add_counts(documents, sources)
    findings.add_left_out(city.left_out)
    findings.add_unfit(writer.attributes.values.unfit)
    for doubt in position.warnings:
        findings.add("position", None, doubt, doubt.en)
    for document in documents:
        findings.add_inspection(inspect(document), sources)
    elements = len({*sources.values(), *(each.source for each in city.left_out)})
    findings.judged.update({"position": 1, **dict.fromkeys(("left-out", "no-place", "attribute"), elements)})
    read = model.source
    result = ModelResult(
        name,
        "pass",
        PACK.name,
        sha256=read.sha256,
        schema=read.schema.name,
        declared_schema=read.declared_schema,
        exporter=read.exporter,
        instances=read.instances,
        identity=identity_of(model),
        packs=(PACK,),
        concepts=findings.concepts(),
        rules=findings.rules(),
        findings=findings.findings(),
        location=position.location(np.median(documents[0].faces.points, axis=0)),
        conversion=tuple(_rows(model, documents, sources)),
        scene=replace(build_scene(model), city=tuple(_meshes(model, documents, sources))) if scene else None,
    )
    return with_verdict(result)


def _rows(model: Model, documents: Sequence[Document], sources: Mapping[str, int]) -> Iterator[ConversionRow]:
    """Each class in the files, with the number of elements that it was made from."""
    made: dict[str, dict[int, str]] = {}
    for feature in (feature for document in documents for feature in document.features):
        source = sources[feature.gml_id]
        made.setdefault(feature.kind, {})[source] = model.reference(source).type
    return (ConversionRow(kind, tuple(sorted(set(found.values()))), len(found)) for kind, found in made.items())


def _meshes(model: Model, documents: Sequence[Document], sources: Mapping[str, int]) -> Iterator[CityMesh]:
    """From the files as they were read back, so that the view shows what was written."""
    for document in documents:
        for feature in document.features:
            if feature.kind not in _WHOLES and len(corners := document.triangles(feature.lod4())[0]):
                entity = model.reference(sources[feature.gml_id])
                triangles = np.arange(3 * len(corners), dtype=np.int32).reshape(-1, 3)
                yield CityMesh(feature.kind, entity, entity.storey, corners.reshape(-1, 3), triangles)
