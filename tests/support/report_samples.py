"""Results for the report tests and benchmarks, built without running a rule."""

import math

import numpy as np
from msgspec.structs import replace

from ifccheck import results as r
from ifccheck.text import Text, verbatim

HOSTILE = '=1+1</script><img src=x onerror="alert(1)"><!--[red]\x1b[2J\x00\u202e\ud800&amp;\n::error::x'
BOX_FACES = [0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5]


def entity(number, type="IfcWall", name="壁", storey="1階"):
    guid = f"{number:022d}"
    return r.EntityRef(number, type, guid, name, storey, number + 7, f"#{number}={type.upper()}('{guid}',#1,$);")


def box(owner, low, high):
    corners = [(x, y, z) for z in (low[2], high[2]) for y in (low[1], high[1]) for x in (low[0], high[0])]
    return r.Mesh(owner, np.array(corners, dtype=float), np.array(BOX_FACES, dtype=np.int32).reshape(-1, 3))


def rule(id, status, severity="error", concept="C1", **fields):
    texts = {
        "title": Text(f"Title of {id}", f"{id} の題名"),
        "why": Text("The converter needs it.", "変換に必要です。"),
        "how_to_fix": Text("Give it a name.", "名前を付けてください。"),
    }
    return r.RuleOutcome(id, concept, severity, status, **texts | fields)


def finding(outcome, subject, **fields):
    texts = {
        "message": Text("Name is missing.", "Name がありません。"),
        "expected": Text("a name", "名前"),
        "found": Text("nothing", "値なし"),
    }
    line = subject.line if subject else None
    return r.Finding(outcome.id, outcome.concept, outcome.severity, line=line, entity=subject, **texts | fields)


SLAB, WALL, UPPER_WALL = entity(10, "IfcSlab", "床"), entity(11, name="南の壁"), entity(12, name="北の壁", storey="2階")
ROOM, ALIGNMENT = entity(13, "IfcSpace", "会議室"), entity(14, "IfcAlignment", "本線", None)
NAME = rule("demo.name", "fail", checked=3, failed=2)
CLOSED = rule("demo.closed", "fail", "warning", "C2", checked=1, failed=1)
HEADER = rule("demo.header", "fail", "info", "C2", checked=1, failed=1)
BROKEN = rule("demo.broken", "not-checked", broken=True, reason=verbatim("ZeroDivisionError: division by zero"))


def scene(offset=(0, 0, 0)):
    meshes = (
        box(SLAB, (0, 0, -0.2), (10, 6, 0)),
        box(WALL, (0, 0, 0), (10, 0.2, 3)),
        box(UPPER_WALL, (0, 5.8, 3), (10, 6, 6)),
        box(ROOM, (0.2, 0.2, 0), (5, 5.8, 2.8)),
    )
    moved = tuple(replace(mesh, vertices=mesh.vertices + offset) for mesh in meshes)
    return r.Scene(moved, storeys=(("1階", offset[2] + 0.0), ("2階", offset[2] + 3.0)))


def result(**fields):
    """A failing model with a rule in every status."""
    rules = (
        NAME,
        CLOSED,
        HEADER,
        rule("demo.fine", "pass", concept="C3", checked=4),
        rule("demo.absent", "not-applicable", concept="C4"),
        rule("demo.skipped", "not-checked", concept="C5", reason=Text("No kernel.", "カーネルがありません。")),
    )
    statuses = {outcome.concept: outcome.status for outcome in rules}
    concepts = tuple(
        r.ConceptOutcome(id, Text(f"Concept {id}", f"概念 {id}"), status, tuple(o.id for o in rules if o.concept == id))
        for id, status in statuses.items()
    )
    open_shell = Text("The shell is open.", "シェルが閉じていません。")
    model = r.ModelResult(
        "models/house.ifc",
        "fail",
        "demo",
        sha256="ab" * 32,
        schema="IFC2X3",
        exporter="Demo CAD 1.0",
        instances=1234,
        packs=(r.PackInfo("demo", "1.2", Text("Demo pack", "デモ用パック")),),
        concepts=concepts,
        rules=rules,
        findings=(
            finding(HEADER, None, message=Text("The header has no author.", "ヘッダーに作成者がありません。")),
            finding(CLOSED, ROOM, message=open_shell, detail=r.EntityRef(90, "IfcFace", line=97), point=(5, 3, 1)),
            finding(NAME, WALL),
            finding(NAME, UPPER_WALL),
        ),
        location=r.Location(
            "EPSG:6677",
            Text("Zone IX", "第IX系"),
            *(35.717791, 139.784086, -4455.0, -31310.0, 1.92, 30.0, True),
            zone_bounds=(138.4, 29.31, 141.11, 37.98),
            zone_origin=(36.0, 139.8333),
        ),
        conversion=(r.ConversionRow("bldg:Room", ("IfcSpace",), 1), r.ConversionRow("bldg:Door", ("IfcDoor",), 0)),
        scene=scene(),
        timings=(("read", 0.25), ("rule:demo.fine", 0.001), ("rule:demo.name", 0.125)),
    )
    return replace(model, **fields)


def hostile():
    named = replace(WALL, name=HOSTILE, storey=HOSTILE, guid=HOSTILE, source=HOSTILE)
    words = verbatim(HOSTILE)
    outcome = replace(NAME, title=words, why=words, how_to_fix=words)
    found = finding(outcome, named, message=words, expected=words, found=words, note=words)
    return result(path=HOSTILE, exporter=HOSTILE, rules=(outcome,), findings=(found,))


def with_baseline():
    waived = finding(CLOSED, ROOM, state="waived", note=verbatim("Agreed with the city"))
    findings = (finding(NAME, WALL), finding(NAME, UPPER_WALL, state="known"), waived)
    return result(findings=findings, mended=(r.Mended("demo.fine", SLAB.guid, count=2),))


def with_pictures():
    """A ring in section, and a kink on an alignment."""

    def sector(start, end):
        angles = [math.radians(start + (end - start) * step / 12) for step in range(13)]
        arcs = [(3, angle) for angle in angles] + [(2.7, angle) for angle in reversed(angles)]
        return tuple((radius * math.cos(angle), radius * math.sin(angle)) for radius, angle in arcs)

    spans = [("K", 75, 105), ("B1", 105, 185), ("A1", 185, 260), ("A2", 260, 335), ("B2", 355, 435)]
    outlines = tuple(r.Outline(sector(a, b), label=label, emphasis=label == "A2") for label, a, b in spans)
    along = range(0, 301, 10)
    plot = r.AlignmentPlot(
        ALIGNMENT,
        tuple((s, 200 * math.sin(s / 200), 200 - 200 * math.cos(s / 200)) for s in along),
        tuple((s, 10 + 2 * math.sin(s / 100)) for s in along),
        tuple((s, min(s, 100) / 20000) for s in along),
    )
    findings = (
        finding(CLOSED, ROOM, drawing=r.Drawing(Text("Ring in section", "リングの断面"), outlines)),
        finding(NAME, ALIGNMENT, station=r.Station(ALIGNMENT.id, 245.3, Text("0+245.300", "No.12+5.300"))),
    )
    return result(findings=findings, alignments=(plot,))


def crowded(count):
    """`count` findings, each on an element of its own, with GlobalIds and values that do not repeat."""
    alphabet = np.frombuffer(b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$", dtype="S1")
    guids = np.random.default_rng(1).choice(alphabet, (count, 22)).view("S22").ravel()
    findings = []
    for number, raw in enumerate(guids, 100):
        guid, name = raw.decode(), f"標準壁:RC200:{number * 7919 % 1000003}"
        source = f"#{number}=IFCWALL('{guid}',#41,'{name}',$,$,#{number * 3},#{number * 5},'{number * 11}');"
        wall = r.EntityRef(number, "IfcWall", guid, name, f"{number % 9 + 1}階", number + 7, source)
        size = f"{number * 37 % 9973 / 10} mm"
        message = Text(f"A face is {size} out of plane.", f"面が平面から {size} ずれています。")
        findings.append(finding(NAME if number % 3 else CLOSED, wall, message=message, found=verbatim(size)))
    return result(findings=tuple(findings))
