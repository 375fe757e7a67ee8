"""Write `released/` and the stored baseline. Run it with the Python of an installation of commit c95f423.

It reads that commit's internals, and is kept to show how the files were made.
"""

import json
import runpy
from importlib import import_module
from pathlib import Path

import msgspec
from msgspec import inspect as types

from ifccheck.cli import main

HERE = Path(__file__).resolve().parent
SURFACE = runpy.run_path(str(HERE / "surface.py"))
SAMPLES = {types.FloatType: 1.0, types.IntType: 1, types.BoolType: True, types.StrType: "IfcWall", types.AnyType: 1}


def write(name, text):
    path = HERE / "released" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text + "\n", encoding="utf-8", newline="\n")


def packs():
    """For each name that --mvd takes, what it adds to the pack that it is `like`."""
    recorded, whole = {}, {}
    built_in = import_module("ifccheck.packs.catalogue").built_in_packs()
    for name in sorted((name for pack in built_in for name in pack.names()), key=lambda name: (name != "ifc", name)):
        rule_set = import_module("ifccheck.packs.loader").load_rule_set([name])
        assert SURFACE["rule_ids"](name) == set(rule_set.rules)
        whole[name] = {
            "rules": dict.fromkeys(rule_set.rules),
            "concepts": {n: None for c in rule_set.concepts.values() if c.rules for n in (c.id, *c.aliases)},
            "parameters": dict(rule_set.parameters),
        }
        within = [old for old in recorded if all(whole[old][k].keys() <= whole[name][k].keys() for k in whole[old])]
        like = max(within, key=lambda old: len(whole[old]["rules"]), default=None)
        recorded[name] = {"like": like}
        for key, values in whole[name].items():
            added = {n: v for n, v in values.items() if not like or n not in whole[like][key]}
            recorded[name][key] = added if key == "parameters" else sorted(added)
    return recorded


def sample(kind):
    """A value that a pack may give for an option of this type."""
    match kind:
        case types.UnionType():
            return sample(next(member for member in kind.types if not isinstance(member, types.NoneType)))
        case types.LiteralType():
            return kind.values[0]
        case types.StructType():
            tag = {kind.tag_field: kind.tag} if kind.tag_field else {}
            return tag | {field.encode_name: sample(field.type) for field in kind.fields}
        case types.TupleType():
            return [sample(member) for member in kind.item_types]
        case types.CollectionType():
            return [sample(kind.item_type)]
        case types.DictType():
            return {sample(kind.key_type): sample(kind.value_type)}
        case types.CustomType():
            return {"PathOption": "Name", "ConditionOption": {"present": True}}[kind.cls.__name__]
    return SAMPLES[type(kind)]


def pack_of_every_name():
    """It calls each check, fact and drawing with all of its options. It is loaded, and not run."""
    named = import_module("ifccheck.engine.named_checks")

    def options(kind, name):
        return types.type_info(import_module("ifccheck.engine.options").options_type(named.module_of(kind, name)))

    bodies = []
    for name in named.available("check"):
        module, kind = named.module_of("check", name), options("check", name)
        choices = [(f.encode_name, v) for f in kind.fields for v in getattr(f.type, "values", ())[1:]]
        for given in (sample(kind), *(sample(kind) | {key: value} for key, value in choices)):
            call = {"check": name, "with": given}
            bodies += [{"select": "IfcProduct", "require": call}] * hasattr(module, "check")
            bodies += [call] * hasattr(module, "survey")
    present = {"select": "IfcProduct", "require": {"Name": {"present": True}}}
    bodies += [present | {"drawing": name} for name in named.available("drawing")]
    words = {"severity": "info", "title": "t", "why": "w", "how_to_fix": "h"}
    rules = [{"id": f"names.{number}"} | words | body for number, body in enumerate(bodies)]
    facts = {name: sample(options("fact", name)) for name in named.available("fact")}
    write("names/pack.yaml", f"format: 1\nname: names\nfacts: {json.dumps(facts)}")
    write("names/rules.yaml", "concept: names\ntitle: Names\nrules:" + "".join(f"\n  - {json.dumps(r)}" for r in rules))


if __name__ == "__main__":
    for name, lines in SURFACE["LISTS"].items():
        write(f"{name}.txt", "\n".join(sorted(set(lines()))))
    write("packs.json", json.dumps(msgspec.to_builtins(packs()), indent=1, ensure_ascii=False))
    pack_of_every_name()
    main([str(HERE / "stored/models"), "--brief", "--write-baseline", str(HERE / "stored/baseline.json")])
