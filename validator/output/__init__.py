"""Reports. Each format is a module with `render(results, options)`, imported only when it is asked for."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import Literal, NamedTuple

import msgspec

from ..errors import UsageError
from ..results import ModelResult
from ..text import Language, Text
from .files import ensure_writable, write_atomically, write_to_standard_output

STANDARD_OUTPUT = "-"
INPUT_SUFFIXES = (".ifc", ".ifczip", ".ifcxml", ".ids")


class ReportOptions(msgspec.Struct, frozen=True):
    language: Language = "en"
    bcf_version: Literal["2.1", "3.0"] = "2.1"
    geometry: bool = True
    """False keeps every shape out of the reports."""
    bcf_all: bool = False
    """A topic for every failed rule, and not only for what can be done in the authoring tool."""


class Format(NamedTuple):
    module: str
    file_name: str
    """Its name in a report folder."""
    draws_shapes: bool = False


FORMATS = {
    "html": Format("html", "report.html", draws_shapes=True),
    "bcf": Format("bcf", "report.bcf", draws_shapes=True),
    "json": Format("json_report", "report.json"),
    "csv": Format("csv_report", "report.csv"),
    "sarif": Format("sarif", "report.sarif"),
    "junit": Format("junit", "report.xml"),
}


def needs_scene(format: str, options: ReportOptions) -> bool:
    """Whether the results must carry `ModelResult.scene` for this report."""
    return options.geometry and FORMATS[format].draws_shapes


def ensure_report_path(format: str, path: str | Path) -> None:
    """Refuse, before the work starts, a path that cannot be written or that is an input's."""
    if str(path) == STANDARD_OUTPUT:
        return
    if Path(path).suffix.lower() in INPUT_SUFFIXES:
        example = f"--{format} {FORMATS[format].file_name}"
        raise UsageError(
            Text(
                f"Will not write a report over {path}. Give the report its own name, as in {example}.",
                f"{path} にはレポートを書き込めません。{example} のように、レポートのファイル名を指定してください。",
            )
        )
    ensure_writable(path)


def write_report(format: str, path: str | Path, results: Sequence[ModelResult], options: ReportOptions) -> None:
    """Write one report on all of `results`. The path `-` is standard output."""
    module = import_module(f".{FORMATS[format].module}", __name__)
    if str(path) == STANDARD_OUTPUT:
        write_to_standard_output(module.render(results, options))
    elif format == "html":
        module.write_pages(Path(path), results, options)
    else:
        write_atomically(path, module.render(results, options))
