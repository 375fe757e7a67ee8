"""Runs the alignment checks on a model without the engine, and brings the example writer within reach."""

import io
import sys
from typing import get_args

from ifccheck.alignment.checks import alignment_geometry
from ifccheck.engine.contract import CannotCheck, NotApplicable
from ifccheck.model import Model
from ifccheck.reading import read_model
from support import ROOT

sys.path.insert(0, str(ROOT / "tools/examples"))

import alignment_writer as writer
import step_writer

__all__ = ["FAULTS", "faults", "opened", "status", "step_writer", "writer"]

FAULTS = get_args(alignment_geometry.FaultName)


def opened(source):
    """A `Model` of a path, of text or of a `StepFile`."""
    text = source.text() if isinstance(source, step_writer.StepFile) else source
    extensions = [ROOT / "rules/railway/schemas/CRBIM.yaml"]
    return Model(read_model(io.BytesIO(text.encode()) if isinstance(text, str) else text, extensions=extensions))


def _outcomes(model, fault, options):
    for entity in model.instances("IfcAlignment"):
        try:
            yield alignment_geometry.check(model, entity, alignment_geometry.Options(fault, **options))
        except (NotApplicable, CannotCheck) as outcome:
            yield outcome


def faults(source, **options):
    """The problems of each kind that has any."""
    model = source if isinstance(source, Model) else opened(source)
    found = {}
    for fault in FAULTS:
        if problems := [p for each in _outcomes(model, fault, options) if isinstance(each, list) for p in each]:
            found[fault] = problems
    return found


def status(source, fault):
    """Of the last alignment."""
    *_, outcome = _outcomes(opened(source), fault, {})
    if isinstance(outcome, list):
        return "fail" if outcome else "pass"
    return "not-checked" if isinstance(outcome, CannotCheck) else "not-applicable"
