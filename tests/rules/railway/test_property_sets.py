"""Every set, class, property, type and enumerator of the tables, right and wrong, in a few generated models."""

import ifcopenshell.util.pset

from ifccheck.packs.spec import as_list

SAMPLES = {"IfcBoolean": True, "IfcInteger": 1, "IfcCompoundPlaneAngleMeasure": (4, 45, 49)}
TEXTS = ("IfcLabel", "IfcText", "IfcIdentifier", "IfcTime", "IfcDateTime")
PSET = (".set-name", ".class", ".property-name", ".property-unknown", ".type", ".enumerator")


def carrier(draft, label):
    entity, slash, kind = label.partition("/")
    return draft.add((draft.classes(entity)[0] if draft.schema.entity(entity).abstract else entity) + slash + kind)


def enumerated(row):
    return "one_of" in row or row.get("kind") == "enumerated"


def right_values(draft, row):
    if enumerated(row):
        return [[str(word)] for word in row.get("one_of", ["any"])]
    types = [name for name in as_list(row["type"]) if not draft.schema.entity(name)]
    assert all(name.upper() in draft.schema.declarations for name in types)
    return [draft.script.Typed(name, SAMPLES.get(name, "text" if name in TEXTS else 1.0)) for name in types]


def endings(draft):
    return {name: [one.rule.rpartition(".")[2] for one in found] for name, found in draft.findings(*PSET).items()}


def test_whatever_a_table_lists_passes(draft, sets):
    for name, row in sets.items():
        choices = {
            spelling: right_values(draft, held)
            for key, held in row["properties"].items()
            for spelling in (key, *held.get("also", ()))
        }
        names, classes = [name, *row.get("also", ())], row["classes"]
        for turn in range(max(map(len, (names, classes, *choices.values())))):
            values = {key: each[turn % len(each)] for key, each in choices.items()}
            draft.describe(carrier(draft, classes[turn % len(classes)]), names[turn % len(names)], **values)
    assert endings(draft) == {}


def test_every_property_fails_with_another_type_kind_or_value(draft, sets):
    wanted, logical = {}, draft.script.Typed("IfcLogical", True)
    for name, row in sets.items():
        for key, held in row["properties"].items():
            wrong = [("type", logical)] + [("enumerator", ["Unlisted"])] * ("one_of" in held)
            if held.get("kind") == ["enumerated", "single"]:
                del wrong[0]
            for ending, value in wrong:
                owner = carrier(draft, row["classes"][0])
                draft.describe(owner, name, **{key: value})
                wanted[owner] = [ending]
    assert endings(draft) == wanted


def test_every_set_fails_when_misspelt_or_on_another_class_or_kind(draft, sets):
    wanted = {}
    for name, row in sets.items():
        key, held = next(iter(row["properties"].items()))
        entity, _, kind = row["classes"][0].partition("/")
        trials = [(row["classes"][0], name.replace("Pset_", "PSet_"), "set-name"), ("IfcFurniture", name, "class")]
        if kind:
            other = next(other for other in draft.enumerators(entity) if f"{entity}/{other}" not in row["classes"])
            trials.append((f"{entity}/{other}", name, "class"))
        for label, written, ending in trials:
            owner = carrier(draft, label)
            draft.describe(owner, written, **{key: right_values(draft, held)[0]})
            wanted[owner] = [ending]
    assert endings(draft) == wanted


def test_the_sets_of_ifc4_raise_no_alarm_on_its_own_classes(draft, sets):
    draft.add("IfcRailway")
    for template in ifcopenshell.util.pset.get_template("IFC4").templates[0].by_type("IfcPropertySetTemplate"):
        label = (template.ApplicableEntity or "").split(",")[0].partition("/")[0].strip()
        kind = draft.schema.entity(label)
        if kind and {"IfcElement", "IfcSystem"} & set(kind.lineage):
            values = {
                member.Name: right_values(draft, {"type": member.PrimaryMeasureType})[0]
                for member in (template.HasPropertyTemplates if template.Name in sets else ())
                if member.TemplateType == "P_SINGLEVALUE" and member.Name != "ConstructionMethod"
            }
            draft.describe(carrier(draft, label), template.Name, **(values or {"Remark": "none"}))
    assert len(draft.model.step.handles) > 600
    assert endings(draft) == {}
