"""The XML documents of a BCF file. Versions 2.1 and 3.0 differ mostly in which lists have a wrapper."""

import re
from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta

import numpy as np
from lxml import etree

from ...results import EntityRef, ModelResult
from ...text import printable
from ..pictures.camera import ASPECT, DIRECTION, FIELD_OF_VIEW, UP, Camera
from ..pictures.shapes import AIR
from ..words import file_name
from .topics import Topic, stable_guid
from .views import COLOURS

# BIMcollab finds a viewpoint under these names only.
VIEWPOINT, SNAPSHOT = "viewpoint.bcfv", "snapshot.png"
EXTENSION_SCHEMA = "extensions.xsd"
AUTHOR = "ifccheck"
TYPES = {"error": "Error", "warning": "Warning", "info": "Info"}
PRIORITIES = {"error": "High", "warning": "Normal", "info": "Low"}
RELATED_COLOUR = "3C9A8C"

_XS = "http://www.w3.org/2001/XMLSchema"
_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
Element = etree._Element


def node(tag: str, *content: Element | str | None, **attributes: str) -> Element:
    element = etree.Element(tag, attributes)
    for part in content:
        if isinstance(part, str):
            element.text = part
        elif part is not None:
            element.append(part)
    return element


def serialised(root: Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def version_document(version: str) -> Element:
    return node("Version", node("DetailedVersion", version) if version == "2.1" else None, VersionId=version)


def project_document() -> Element:
    """Where 2.1 names its extension schema."""
    return node("ProjectExtension", node("ExtensionSchema", EXTENSION_SCHEMA))


def extensions(labels: Iterable[str]) -> Element:
    """The values that topics may use, as 3.0 declares them."""
    lists = _declared(labels).items()
    return node("Extensions", *(node(tag, *(node(item, v) for v in values)) for (tag, item), values in lists))


def extension_schema(labels: Iterable[str]) -> Element:
    """The same for 2.1, which narrows the types of the standard's markup.xsd."""
    schema = etree.Element(f"{{{_XS}}}schema", nsmap={"xs": _XS})
    redefine = etree.SubElement(schema, f"{{{_XS}}}redefine", schemaLocation="markup.xsd")
    for (_, item), values in _declared(labels).items():
        name = "UserIdType" if item == "User" else item
        simple = etree.SubElement(redefine, f"{{{_XS}}}simpleType", name=name)
        restriction = etree.SubElement(simple, f"{{{_XS}}}restriction", base=name)
        for value in values:
            etree.SubElement(restriction, f"{{{_XS}}}enumeration", value=value)
    return schema


def _declared(labels: Iterable[str]) -> Mapping[tuple[str, str], Iterable[str]]:
    return {
        ("TopicTypes", "TopicType"): TYPES.values(),
        ("TopicStatuses", "TopicStatus"): ("Open", "Closed"),
        ("Priorities", "Priority"): PRIORITIES.values(),
        ("TopicLabels", "TopicLabel"): labels,
        ("Users", "User"): (AUTHOR,),
    }


def _file(result: ModelResult, version: str) -> Element:
    """What an importer matches with its open models. 3.0 asks for the name in the model's own header."""
    identity = result.identity
    name = (version != "2.1" and file_name(identity.name).strip()) or file_name(result.path)
    project = {"IfcProject": identity.project} if _GLOBAL_ID.fullmatch(identity.project) else {}
    return node("File", node("Filename", printable(name).strip() or "-"), _date(identity.time_stamp), **project)


def _date(time_stamp: str) -> Element | None:
    try:
        moment = datetime.fromisoformat(time_stamp.strip())
    except ValueError:
        return None
    offset = abs((moment.utcoffset() or timedelta()).total_seconds())
    return node("Date", moment.isoformat()) if offset <= 14 * 3600 and offset % 60 == 0 else None  # As XSD allows.


def markup(topic: Topic, index: int, result: ModelResult, date: str, version: str) -> Element:
    old = version == "2.1"
    file = _file(result, version)
    labels = [node("Labels" if old else "Label", label) for label in topic.labels]
    view = node(
        "Viewpoints" if old else "ViewPoint",
        node("Viewpoint", VIEWPOINT),
        node("Snapshot", SNAPSHOT),
        Guid=stable_guid(topic.guid, "view"),
    )
    body = node(
        "Topic",
        node("Title", topic.title),
        node("Priority", PRIORITIES[topic.severity]),
        node("Index", str(index)) if old else None,
        *(labels if old else [node("Labels", *labels)]),
        node("CreationDate", date),
        node("CreationAuthor", AUTHOR),
        # Closing a topic is the one change to an earlier report that is known here.
        *([node("ModifiedDate", date), node("ModifiedAuthor", AUTHOR)] if topic.closed else []),
        node("Description", topic.description) if topic.description.strip() else None,
        None if old else node("Viewpoints", view),
        Guid=topic.guid,
        TopicType=TYPES[topic.severity],
        TopicStatus="Closed" if topic.closed else "Open",
    )
    return node("Markup", node("Header", file if old else node("Files", file)), body, view if old else None)


def viewpoint(topic: Topic, camera: Camera | None, version: str) -> Element:
    if camera is None and version != "2.1":
        camera = Camera.framing(np.full(3, -20.0), np.full(3, 20.0))  # 3.0 requires one.
    clipping = None
    if camera and camera.cut is not None:
        plane = node(
            "ClippingPlane", _vector("Location", (*camera.eye[:2], camera.cut)), _vector("Direction", (0, 0, 1))
        )
        clipping = node("ClippingPlanes", plane)
    return node(
        "VisualizationInfo",
        _components(topic, version),
        _camera(camera, version) if camera else None,
        clipping,
        Guid=stable_guid(topic.guid, "view"),
    )


def _components(topic: Topic, version: str) -> Element:
    old = version == "2.1"
    subjects, related = topic.subjects, topic.related
    air = {entity.type for entity in (*subjects, *related)} & AIR
    hints = node(
        "ViewSetupHints",
        SpacesVisible=str("IfcSpace" in air).lower(),
        SpaceBoundariesVisible="false",
        OpeningsVisible=str(any(name.startswith("IfcOpening") for name in air)).lower(),
    )
    colours = []
    for entities, colour in ((subjects, bytes(COLOURS[topic.severity]).hex().upper()), (related, RELATED_COLOUR)):
        if members := _selectable(entities):
            colours.append(node("Color", *(members if old else [node("Components", *members)]), Color=colour))
    selection = _selectable(subjects)
    return node(
        "Components",
        hints if old else None,
        node("Selection", *selection) if selection else None,
        node("Visibility", None if old else hints, DefaultVisibility="true"),
        node("Coloring", *colours) if colours else None,
    )


def _selectable(entities: list[EntityRef]) -> list[Element]:
    guids = dict.fromkeys(entity.guid for entity in entities if entity.guid and _GLOBAL_ID.fullmatch(entity.guid))
    return [node("Component", IfcGuid=guid) for guid in guids]


def _camera(camera: Camera, version: str) -> Element:
    return node(
        "PerspectiveCamera",
        _vector("CameraViewPoint", camera.eye),
        _vector("CameraDirection", DIRECTION),
        _vector("CameraUpVector", UP),
        node("FieldOfView", f"{FIELD_OF_VIEW:g}"),
        None if version == "2.1" else node("AspectRatio", f"{ASPECT:.6f}"),
    )


def _vector(tag: str, values: Iterable[float]) -> Element:
    return node(tag, *(node(axis, f"{value:.6f}") for axis, value in zip("XYZ", values, strict=True)))
