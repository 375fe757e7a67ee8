"""An object with no owner history, which IFC2X3 requires, gets one that names nobody."""

import calendar
import time

from ...reading.strings import encode_string
from ...text import Text
from ..editor import LONGEST_LABEL, UNSET, Editor, reference
from ..fix import Fix, Stage

_BLANK = b"''"


def _without(editor: Editor) -> list[list[int]]:
    faults = (fault for fault in editor.model.source.faults if fault.kind == "required")
    found = [fault.at for fault in faults if fault.at and fault.fixable and fault.topic.endswith(".OwnerHistory")]
    return [found] if found else []


def _give(editor: Editor, objects: list[int]) -> None:
    source = editor.model.source
    person = reference(editor.add("IfcPerson", UNSET, _BLANK))
    organization = reference(editor.add("IfcOrganization", UNSET, _BLANK))
    user = reference(editor.add("IfcPersonAndOrganization", person, organization))
    # An application's identifier must be unique, so one that the file has is used.
    known = editor.model.instances("IfcApplication")
    exporter = encode_string(source.exporter[:LONGEST_LABEL])
    application = known[0].id() if known else editor.add("IfcApplication", organization, _BLANK, exporter, _BLANK)
    created = b"%d" % _seconds(source.header.time_stamp)
    history = editor.add("IfcOwnerHistory", user, reference(application), UNSET, b".ADDED.", *[UNSET] * 3, created)
    for each in objects:
        editor.put(each, "OwnerHistory", reference(history))


def _seconds(time_stamp: str) -> int:
    try:
        return max(0, calendar.timegm(time.strptime(time_stamp[:19], "%Y-%m-%dT%H:%M:%S")))
    except ValueError:
        return 0


FIX = Fix(
    "owner-history",
    Text(
        "Give a blank owner history to the objects that have none.",
        "所有者履歴のないオブジェクトに、空の履歴を設定します。",
    ),
    ("ifc.schema.required", "plateau.0010.history", "plateau.0010.owner-history"),
    _without,
    _give,
    Stage.READING,
)
