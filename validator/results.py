"""What a check returns: plain frozen data, from which every report is made."""

from typing import TYPE_CHECKING, Literal

import msgspec

from .text import NO_TEXT, Text

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Severity = Literal["error", "warning", "info"]
Status = Literal["pass", "fail", "not-applicable", "not-checked"]
Verdict = Literal["pass", "fail", "unreadable"]
FailOn = Literal["error", "warning", "never"]
State = Literal["new", "known", "waived"]
Remedy = Literal["auto", "input", "model", "exporter"]
"""Who can put a finding right: `fix --auto`, `fix` given a value, the modeller, or only the exporter's maker."""
Harm = Literal["all", "lost", "shape", "data", "none"]
"""What a fault costs whoever uses the model: all of it, some elements, a true shape, some data, or nothing."""
Point2 = tuple[float, float]
Point3 = tuple[float, float, float]

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")
HARMS: tuple[Harm, ...] = ("all", "lost", "shape", "data", "none")
# Many exporters give relationships and property sets new GlobalIds each time.
_RENEWED_ON_EXPORT = ("IfcRel", "IfcPropertySet", "IfcElementQuantity")


class Record(msgspec.Struct, frozen=True, gc=False):
    """Base of every result type."""


class EntityRef(Record, frozen=True):
    id: int
    type: str
    guid: str | None = None
    name: str | None = None
    storey: str | None = None
    line: int | None = None
    source: str = ""
    """The start of the instance as the file has it."""


class Station(Record, frozen=True):
    """A place along an alignment."""

    alignment: int
    """The id of the alignment, as in `AlignmentPlot.entity`."""
    distance: float
    """Metres from its start."""
    label: Text


class Outline(Record, frozen=True):
    points: tuple[Point2, ...]
    """Metres, with y up."""
    closed: bool = True
    label: str = ""
    emphasis: bool = False


class Drawing(Record, frozen=True):
    """A flat picture that explains a finding, such as a section."""

    title: Text
    outlines: tuple[Outline, ...]


class Finding(Record, frozen=True):
    rule: str
    concept: str
    severity: Severity
    message: Text
    expected: Text
    found: Text
    line: int | None = None
    entity: EntityRef | None = None
    """What to select in order to mend it. None for a finding on the whole file."""
    detail: EntityRef | None = None
    """The part at fault when it is not the entity itself, such as a face of a wall."""
    related: tuple[EntityRef, ...] = ()
    """Other elements to show with it, such as the room that this one overlaps."""
    topic: str = ""
    """Tells apart the findings of one rule on one entity. It holds no #id, so it survives re-export."""
    count: int = 1
    """How many faults of this kind the finding stands for."""
    point: Point3 | None = None
    """Where the fault is, in metres, in the model's world coordinates."""
    station: Station | None = None
    drawing: Drawing | None = None
    note: Text = NO_TEXT
    """Why the severity is not the rule's own, or the reason for a waiver."""
    also: tuple[str, ...] = ()
    """Other rules that found the same fault."""
    state: State = "new"
    """Only new findings count towards the verdict. Known ones are in the baseline."""
    remedy: Remedy = "model"
    fix: tuple[str, ...] = ()
    """The flags of `ifccheck fix` that put it right: `--height` if the user must give the value, or `--zone=9`."""


class RuleOutcome(Record, frozen=True):
    id: str
    concept: str
    severity: Severity
    status: Status
    checked: int = 0
    failed: int = 0
    unchecked: int = 0
    """Subjects that the rule applies to but could not judge."""
    reason: Text = NO_TEXT
    """Why the rule, or some of its subjects, went unchecked or did not apply."""
    broken: bool = False
    """The rule raised an exception, which is neither a pass nor a fail."""
    title: Text = NO_TEXT
    why: Text = NO_TEXT
    how_to_fix: Text = NO_TEXT
    source: str = ""
    """The clause of the standard that the rule comes from."""
    heading: Text = NO_TEXT
    """What is wrong when it fails, where `title` is what it requires."""
    harm: Harm = "data"


class ConceptOutcome(Record, frozen=True):
    id: str
    title: Text
    status: Status
    rules: tuple[str, ...] = ()
    reason: Text = NO_TEXT
    """Why a concept has no rule of its own."""


class PackInfo(Record, frozen=True):
    name: str
    version: str
    title: Text


class Location(Record, frozen=True):
    """Where the model lands on the earth."""

    crs: str
    crs_name: Text
    latitude: float
    """Of the project origin, in degrees, as is `longitude`."""
    longitude: float
    easting: float
    """Of the project origin, in metres, as are `northing` and `height`."""
    northing: float
    height: float | None
    rotation: float
    """Degrees anticlockwise from grid east to the model's X axis."""
    inside_zone: bool
    zone_bounds: tuple[float, float, float, float] | None = None
    """West, south, east and north, in degrees."""
    zone_origin: Point2 | None = None
    """Latitude and longitude."""
    centre: Point2 | None = None
    """Latitude and longitude of the middle of the building, which may stand far from the origin."""


class ConversionRow(Record, frozen=True):
    """A class of the target format, and the elements that it would be made from."""

    target: str
    sources: tuple[str, ...]
    count: int
    lost: int = 0
    """Elements that it would take, but that will not convert."""
    note: Text = NO_TEXT
    """Why the file that `convert` writes may have another count. Without one, it has this count."""


class AlignmentPlot(Record, frozen=True):
    """Samples in metres. Each starts with its distance along the alignment."""

    entity: EntityRef
    plan: tuple[Point3, ...]
    profile: tuple[Point2, ...]
    curvature: tuple[Point2, ...]
    cant: tuple[Point3, ...] = ()
    """The heights of the left and the right rail above the profile."""


class Mesh(Record, frozen=True):
    entity: EntityRef
    vertices: "NDArray[np.float64]"
    """n x 3, in metres, in the model's world coordinates."""
    triangles: "NDArray[np.int32]"
    within: tuple[int, ...] = ()
    """The ids of the wholes and spatial containers above it, nearest first."""


class CityMesh(Record, frozen=True):
    """One feature of a written CityGML file, for the 3D view."""

    feature: str
    """Its class, such as WallSurface."""
    entity: EntityRef | None
    """The element that it was made from."""
    storey: str | None
    vertices: "NDArray[np.float64]"
    """n x 3, in metres, in the model's world coordinates."""
    triangles: "NDArray[np.int32]"


class Scene(Record, frozen=True):
    """Shapes for the pictures in a report."""

    meshes: tuple[Mesh, ...]
    failed: tuple[EntityRef, ...] = ()
    """Elements whose shape could not be tessellated."""
    storeys: tuple[tuple[str, float], ...] = ()
    """Name and world height in metres, lowest first."""
    city: tuple[CityMesh, ...] = ()


class Delivery(Record, frozen=True):
    """The CityGML that `convert` wrote."""

    files: tuple[str, ...]
    level: str
    city: str
    codelists: tuple[str, ...] = ()
    """The names of the code lists that the files link to."""


class Mended(Record, frozen=True):
    """A finding that the baseline holds and the model no longer has."""

    rule: str
    element: str
    topic: str = ""
    count: int = 1


class Notice(Record, frozen=True):
    """A likely slip in the user's own pack or config file. It never changes the verdict."""

    place: str
    """A file and its line, as in `office/rules.yaml:8`."""
    message: Text
    rule: str = ""
    idle: bool = False
    """It is no slip, but a rule of the user's that had nothing to judge."""


class Identity(Record, frozen=True):
    """What other programs know the model by."""

    project: str = ""
    """The GlobalId of its IfcProject."""
    name: str = ""
    """From the header's FILE_NAME, as is `time_stamp`."""
    time_stamp: str = ""


class Invocation(Record, frozen=True):
    """How the command line ran the check, so that what a report says to paste fits it."""

    flags: tuple[str, ...] = ()
    """Those that `fix` must be given too, as in `--mvd=plateau-lod3`."""
    configured: tuple[str, ...] = ()
    """The flags of `fix` that the config file already gives."""
    config: str = ""
    """The path of that file."""


class ModelResult(Record, frozen=True):
    path: str
    verdict: Verdict
    pack: str
    """The packs as they were asked for, joined by `+`."""
    reason: Text = NO_TEXT
    """Why the file is unreadable."""
    sha256: str = ""
    schema: str = ""
    """The schema that the file was read in."""
    declared_schema: str = ""
    exporter: str = ""
    instances: int = 0
    fail_on: FailOn = "error"
    packs: tuple[PackInfo, ...] = ()
    concepts: tuple[ConceptOutcome, ...] = ()
    rules: tuple[RuleOutcome, ...] = ()
    findings: tuple[Finding, ...] = ()
    mended: tuple[Mended, ...] | None = None
    """None when no baseline was used."""
    location: Location | None = None
    conversion: tuple[ConversionRow, ...] = ()
    alignments: tuple[AlignmentPlot, ...] = ()
    scene: Scene | None = None
    timings: tuple[tuple[str, float], ...] = ()
    """Seconds for each stage, and for each rule as `rule:<id>`."""
    delivery: Delivery | None = None
    notices: tuple[Notice, ...] = ()
    identity: Identity = Identity()
    invocation: Invocation | None = None

    @property
    def broken(self) -> tuple[RuleOutcome, ...]:
        return tuple(rule for rule in self.rules if rule.broken)

    @property
    def exit_status(self) -> int:
        if self.verdict == "unreadable" or self.broken:
            return 2
        return 1 if self.verdict == "fail" else 0


def fails(finding: Finding, fail_on: FailOn) -> bool:
    """Whether this finding alone makes a model fail."""
    if fail_on == "never" or finding.state != "new":
        return False
    return SEVERITIES.index(finding.severity) <= SEVERITIES.index(fail_on)


def with_verdict(result: ModelResult) -> ModelResult:
    """The result of a file that was read, with the verdict that its findings now give."""
    verdict: Verdict = "fail" if any(fails(finding, result.fail_on) for finding in result.findings) else "pass"
    if verdict == "pass" and result.broken:
        rule = result.broken[0]
        reason = Text(f"{rule.id} could not be run. ", f"{rule.id} を実行できませんでした。") + rule.reason
        return msgspec.structs.replace(result, verdict="unreadable", reason=reason)
    return msgspec.structs.replace(result, verdict=verdict, reason=NO_TEXT)


def can_be_set_aside(finding: Finding) -> bool:
    """No baseline or waiver passes a file that is cut off or half merged, as what it lacks is unknown."""
    return finding.rule not in ("ifc.syntax.truncated", "ifc.syntax.merge-conflict")


def lasting_name(finding: Finding) -> tuple[str, str, str]:
    """Its rule, element and topic, with no #id or line, so that it is the same after a re-export."""
    entity = finding.entity
    if entity is None:
        return finding.rule, "", finding.topic
    if entity.guid and not entity.type.startswith(_RENEWED_ON_EXPORT):
        return finding.rule, entity.guid, finding.topic
    owner = min(
        (other.guid for other in finding.related if other.guid and not other.type.startswith(_RENEWED_ON_EXPORT)),
        default="",
    )
    return finding.rule, " ".join(filter(None, (entity.type, entity.name, owner))), finding.topic
