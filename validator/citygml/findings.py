"""What went wrong in a conversion, as findings on the IFC elements that caused it."""

from collections import Counter
from collections.abc import Iterable, Mapping

import numpy as np
from msgspec.structs import replace

from ..model import Model
from ..results import ConceptOutcome, Finding, Point3, RuleOutcome, Status
from ..text import NO_TEXT, Text
from .features import Building, LeftOut, Polygon
from .quality import Document, Inspection
from .quality.document import Feature
from .requirements import groups, rule_id, source_of

_SOURCES = {"Building": "IfcBuilding", "Room": "IfcSpace"}
_HOLDERS = ("IfcRelContainedInSpatialStructure", "IfcRelAggregates", "IfcRelVoidsElement", "IfcRelFillsElement")
_MOST_RELATED = 20
# Square metres. Joints between elements leave less.
_LEAST_OPEN = 0.5


class Findings:
    """Faults of one kind on one element make one finding."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._rules = {name: (key, each) for key, group in groups().items() for name, each in group.rules.items()}
        self._found: dict[tuple[str, int | None, str], Finding] = {}
        self.judged: Counter[str] = Counter()

    def add(
        self,
        name: str,
        source: int | None,
        message: Text,
        topic: str = "",
        point: Point3 | None = None,
        related: Iterable[int] = (),
    ) -> None:
        if known := self._found.get((name, source, topic)):
            self._found[name, source, topic] = replace(known, count=known.count + 1)
            return
        concept, requirement = self._rules[name]
        entity = None if source is None else self._model.reference(source)
        self._found[name, source, topic] = Finding(
            rule_id(name),
            concept,
            requirement.severity,
            message,
            NO_TEXT,
            NO_TEXT,
            line=entity.line if entity else None,
            entity=entity,
            related=tuple(self._model.reference(other) for other in related if other != source)[:_MOST_RELATED],
            topic=topic,
            point=point,
            remedy=requirement.remedy,
        )

    def add_unread(self) -> None:
        source = self._model.source
        self.judged["unread"] = source.instances
        if count := len(source.lost):
            en = f"{count:,} of the file's instances cannot be read, or are referred to and missing."
            self.add("unread", None, Text(en, f"読み取れない、または参照先のないインスタンスが {count:,} 個あります。"))
            # A damaged shape is reported on its element, so only these relationships can lose an element unseen.
            if not any(self._model.is_a(self._model.by_id(holder), *_HOLDERS) for holder in source.damaged):
                note = Text(
                    "No storey, whole or opening names one of them.",
                    "階・集約・開口の関連から参照されているものはありません。",
                )
                self._found["unread", None, ""] = replace(
                    self._found["unread", None, ""], severity="warning", note=note
                )

    def add_left_out(self, elements: Iterable[LeftOut]) -> None:
        """A missing room or building is said once, under the requirement that counts them."""
        for source, reason, harmless, partial in elements:
            subject = Text("Part of it", "一部が") if partial else Text("It", "")
            message = subject + Text(f" is left out, as {reason.en}.", f"出力されていません（{reason.ja}）。")
            if counted := self._found.get(("C-bldg-02", source, "")):
                self._found["C-bldg-02", source, ""] = replace(counted, message=message)
            else:
                self.add("no-place" if harmless else "left-out", source, message)

    def add_open_rooms(self, building: Building) -> None:
        """Where the model has no wall, floor or roof, the face of a room is the outside."""
        areas = dict.fromkeys((room.source for room in building.rooms), 0.0)
        for surface in (each for each in building.surfaces if each.source in areas):
            areas[surface.source] += sum(map(_area, surface.polygons))
        self.judged["open"] += len(areas)
        for source, area in areas.items():
            if area >= _LEAST_OPEN:
                en = f"{area:,.1f} m2 of it is open to the outdoors. There its own faces became the building's outside."
                ja = f"{area:,.1f} m2 が屋外に面して開いています。その部分は部屋の面を建築物の外形として出力しました。"
                self.add("open", source, Text(en, ja))

    def add_unfit(self, unfit: Mapping[int, Iterable[str]]) -> None:
        for source, names in unfit.items():
            for name in names:
                en = f"{name} is left out, as its value is not of the type that i-UR asks for."
                self.add("attribute", source, Text(en, f"{name} は i-UR の型に合わないため、出力していません。"), name)

    def add_inspection(self, inspection: Inspection, sources: Mapping[str, int]) -> None:
        self.judged.update(inspection.judged)

        def source(feature: Feature | None) -> int | None:
            return sources.get(feature.gml_id) if feature else None

        for name, feature, what, point, others in inspection.faults:
            kind = feature.kind if feature else "CityModel"
            message = Text(f"Its {kind} {what.en}.", f"変換後の {kind} {what.ja}。")
            self.add(name, source(feature), message, kind, point, filter(None, map(source, others)))

    def add_counts(self, documents: Iterable[Document], sources: Mapping[str, int]) -> None:
        """C-bldg-02."""
        features = [each for document in documents for each in document.of_kind(*_SOURCES) if each.lod4()]
        for kind, class_name in _SOURCES.items():
            written = Counter(sources.get(each.gml_id) for each in features if each.kind == kind)
            for entity in self._model.instances(class_name):
                self.judged["C-bldg-02"] += 1
                if (count := written[entity.id()]) != 1:
                    en = f"The file must have one {kind} with LOD4 geometry for it, and has {count}."
                    ja = f"LOD4 の形状を持つ {kind} が 1 つ必要ですが、{count} 個です。"
                    self.add("C-bldg-02", entity.id(), Text(en, ja))

    def findings(self) -> tuple[Finding, ...]:
        order = {name: rank for rank, name in enumerate(self._rules)}
        return tuple(self._found[key] for key in sorted(self._found, key=lambda key: (order[key[0]], key[1] or 0)))

    def _failures(self) -> Counter[str]:
        """The elements that fail each rule. An info only lists what is left out by design, and fails nothing."""
        return Counter(name for name, _ in {key[:2] for key, each in self._found.items() if each.severity != "info"})

    def rules(self) -> tuple[RuleOutcome, ...]:
        failed = self._failures()
        return tuple(
            RuleOutcome(
                rule_id(name),
                concept,
                each.severity,
                "fail" if failed[name] else "pass" if self.judged[name] else "not-applicable",
                max(self.judged[name], failed[name]),
                failed[name],
                title=each.title,
                why=each.why,
                how_to_fix=each.how_to_fix,
                source=source_of(name, each),
                heading=each.heading,
                harm=each.harm,
            )
            for name, (concept, each) in self._rules.items()
        )

    def concepts(self) -> tuple[ConceptOutcome, ...]:
        failed = self._failures().keys()
        outcomes = []
        for key, group in groups().items():
            status: Status = "fail" if failed & group.rules.keys() else "pass"
            outcomes.append(ConceptOutcome(key, group.title, status, tuple(map(rule_id, group.rules))))
        return tuple(outcomes)


def _area(polygon: Polygon) -> float:
    rings = [ring - ring[0] for ring in polygon]
    return float(np.linalg.norm(sum(np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0) for ring in rings))) / 2
