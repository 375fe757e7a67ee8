"""The BCF report, in version 2.1 or 3.0."""

import io
import zipfile
from collections.abc import Sequence
from datetime import UTC, datetime

from ...results import ModelResult
from ...text import printable as printable
from .. import ReportOptions
from ..words import Words
from ..words import file_name as file_name
from . import documents
from .documents import serialised
from .topics import model_keys, topics_of
from .views import Views


def render(results: Sequence[ModelResult], options: ReportOptions) -> bytes:
    words, version = Words(options.language), options.bcf_version
    date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    labels: dict[str, None] = {}
    written = 0
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("bcf.version", serialised(documents.version_document(version)))
        for result, key in zip(results, model_keys(results), strict=True):
            topics = list(topics_of(result, key, words, options.bcf_all))
            if not topics:
                continue
            views = Views(result, options.geometry, options.language).of(topics)
            for topic, (camera, snapshot) in zip(topics, views, strict=True):
                written += 1
                markup = documents.markup(topic, written, result, date, version)
                viewpoint = documents.viewpoint(topic, camera, version)
                archive.writestr(f"{topic.guid}/", b"")
                archive.writestr(f"{topic.guid}/markup.bcf", serialised(markup))
                archive.writestr(f"{topic.guid}/{documents.VIEWPOINT}", serialised(viewpoint))
                archive.writestr(f"{topic.guid}/{documents.SNAPSHOT}", snapshot, zipfile.ZIP_STORED)
                labels |= dict.fromkeys(topic.labels)
        if version == "2.1":
            archive.writestr("project.bcfp", serialised(documents.project_document()))
            archive.writestr(documents.EXTENSION_SCHEMA, serialised(documents.extension_schema(labels)))
        else:
            archive.writestr("extensions.xml", serialised(documents.extensions(labels)))
    return stream.getvalue()
