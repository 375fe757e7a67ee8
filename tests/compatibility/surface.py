"""What the installed ifccheck offers, as one line for each promise. It uses only what a user's program can."""

import argparse
import contextlib
import inspect
import io
import json
import re
import tempfile
import typing
from importlib import import_module
from inspect import Parameter
from pathlib import Path
from unittest import mock

import msgspec

import ifccheck
from ifccheck.cli import main
from ifccheck.output import ReportOptions, write_report

COMMANDS = ("", "packs", "rules", "explain", "test-pack", "fix", "export-ids")
OUTSIDE_THE_TOP_LEVEL = ("output.ReportOptions", "output.write_report", "packs.spec.Override", "cli.main")


def printed(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        assert main(list(arguments)) == 0
    return output.getvalue()


def rule_ids(pack):
    return set(re.findall(r"^ +\w+ +(\w+\.\S+)", printed("rules", "--mvd", pack, "--lang", "en"), re.MULTILINE))


def flags():
    for command in COMMANDS:
        with (
            mock.patch.object(argparse.ArgumentParser, "print_help", autospec=True) as print_help,
            contextlib.suppress(SystemExit),
        ):
            main([*command.split(), "--help"])
        actions, name = print_help.call_args.args[0]._actions, f"ifccheck {command}".strip()
        for action in actions:
            for flag in action.option_strings:
                yield f"{name} {flag}" + ("" if action.nargs == 0 else " VALUE")
                yield from (f"{name} {flag} {choice}" for choice in action.choices or ())
        yield f"{name} requires {sum(action.required for action in actions)} arguments"


def result_types():
    """By name, the structs that a result can hold, wherever they are defined."""
    found, waiting = {}, [ifccheck.ModelResult]
    while waiting:
        kind = waiting.pop()
        waiting += typing.get_args(kind)
        if hasattr(kind, "__struct_fields__") and kind.__name__ not in found:
            found[kind.__name__] = kind
            waiting += inspect.get_annotations(kind).values()
    return found


def python_names():
    public = {f"ifccheck.{name}": getattr(ifccheck, name) for name in ifccheck.__all__}
    for path in OUTSIDE_THE_TOP_LEVEL:
        module, _, name = f"ifccheck.{path}".rpartition(".")
        public[f"{module}.{name}"] = getattr(import_module(module), name)
    public |= {name: kind for name, kind in result_types().items() if kind not in public.values()}
    for name, value in public.items():
        yield name
        yield from (f"{name} can be {choice!r}" for choice in typing.get_args(value))
        if inspect.isfunction(value):
            yield from _signature(name, value)
        elif inspect.isclass(value):
            yield from _class(name, value)


def _class(name, kind):
    yield from _signature(name, kind)
    if issubclass(kind, Exception):
        yield from (f"{name} is a {base.__name__}" for base in kind.__mro__[1:-2])
    for member in dir(kind):
        if not member.startswith("_") and not hasattr(Exception, member):
            yield f"{name}.{member}"
            if inspect.isfunction(method := getattr(kind, member)):
                yield from _signature(f"{name}.{member}", method)


def _parameters(function):
    if not hasattr(function, "__struct_fields__"):
        return inspect.signature(function).parameters.values()
    # A struct's own signature fails on an annotation that is imported only for type checking.
    defaults = dict(zip(function.__struct_fields__[::-1], function.__struct_defaults__[::-1], strict=False))
    defaults = {name: value for name, value in defaults.items() if value is not msgspec.NODEFAULT}
    return [
        Parameter(
            name,
            Parameter.POSITIONAL_OR_KEYWORD if name in function.__match_args__ else Parameter.KEYWORD_ONLY,
            default=defaults.get(name, Parameter.empty),
        )
        for name in function.__struct_fields__
    ]


def _signature(name, function):
    parameters = _parameters(function)
    for place, parameter in enumerate(parameters):
        if parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY):
            yield f"{name} takes {parameter.name}"
        if parameter.kind in (parameter.POSITIONAL_OR_KEYWORD, parameter.POSITIONAL_ONLY):
            yield f"{name} takes {parameter.name} in place {place}"
        if isinstance(parameter.default, str | bool):
            yield f"{name} takes {parameter.name}={parameter.default!r} by default"
    required = [p.name for p in parameters if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    yield f"{name} requires ({', '.join(required)})"


def pack_keys():
    for name, definition in json.loads(printed("packs", "--json-schema"))["$defs"].items():
        for form in definition.get("anyOf", [definition]):
            yield from (f"{name} {key}" for key in form.get("properties", ()))


def json_keys():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "report.json")
        write_report("json", path, _results_with_every_field(), ReportOptions(language="en"))
        report = json.loads(path.read_text(encoding="utf-8"))
    yield f"format is {report['format']}"
    yield from _keys("$", report)


def _keys(path, value):
    yield f"{path} {'number' if type(value) in (int, float) else type(value).__name__}"
    if isinstance(value, dict):
        for key, member in value.items():
            yield from _keys(f"{path}.{key}", member)
    elif isinstance(value, list):
        for member in value:
            yield from _keys(f"{path}[]", member)


def _results_with_every_field():
    """No one model gives every optional key, so these are made by hand."""
    kinds, text, pair = result_types(), ifccheck.Text("en", "ja"), (1.0, 2.0)
    entity = ifccheck.EntityRef(1, "IfcWall", "guid", "name", "1F", 8)
    finding = ifccheck.Finding(
        *("a.b", "c", "error", text, text, text, 8, entity, entity, (entity,), "topic", 2, (1.0, 2.0, 3.0)),
        station=kinds["Station"](1, 2.0, text),
        note=text,
        also=("a.c",),
    )
    result = ifccheck.ModelResult(
        *("model.ifc", "fail", "ifc"),
        packs=(kinds["PackInfo"]("ifc", "1", text),),
        concepts=(kinds["ConceptOutcome"]("c", text, "fail", ("a.b",), text),),
        rules=(ifccheck.RuleOutcome("a.b", "c", "error", "fail", 1, 1, 1, text, True, text, text, text, "source"),),
        findings=(finding,),
        mended=(kinds["Mended"]("a.b", "guid", "topic"),),
        location=kinds["Location"]("EPSG:6677", text, 35.0, 139.0, 1.0, 2.0, 3.0, 0.0, True, pair * 2, pair, pair),
        conversion=(kinds["ConversionRow"]("Room", ("IfcSpace",), 1),),
    )
    return [result, msgspec.structs.replace(result, verdict="unreadable", reason=text)]


LISTS = {"flags": flags, "python": python_names, "pack_keys": pack_keys, "json_keys": json_keys}
