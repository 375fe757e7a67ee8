"""What the engine and the named checks agree on. A pack calls for a named check when a path cannot say it.

A check is one file in a group of `checks/` or in the `checks/` of a subject, named as packs name it, and imported
only when a pack uses it. It may have an `Options` struct, which the pack fills through `with`, and it has one of two
functions:

    def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]
        Judges one instance. Work that is quicker in bulk is done once through `model.cached`, and looked up.

    def survey(model: Model, options: Options) -> Survey
        Judges the whole file, for a rule with no `select`.

It may also have `select(model, options)`, which gives the subjects for a rule whose `select` calls it, and
`cleared(model, ids, options)`, which takes an array of ids and marks some or all of those that `check` would pass.
It is called for each batch of subjects. A check must give the same whenever it is asked, as rules share its results.

It may have `start(model, options, cores)`, which a large model's run calls before its first rule, to set other
cores to work. See `head_start.py`.

Files in a `facts/` have `describe(model, options)`, and files in a `drawings/` have `draw(model, entity)`.
"""

from collections.abc import Sequence

import msgspec

from ..results import Point3, Remedy, Station
from ..text import NO_TEXT, Text


class CheckOptions(msgspec.Struct, frozen=True, cache_hash=True, forbid_unknown_fields=True):
    """Base of every `Options`. A float field takes `1 mm` or `0.5 deg` in YAML, and holds metres or radians."""


class Problem(msgspec.Struct, frozen=True, gc=False):
    """One fault. The engine turns it into a finding on the element that a person can select."""

    expected: Text
    found: Text
    message: Text = NO_TEXT
    """One sentence. Without it, the rule's own message is used, or one is made from the two above."""
    at: int | None = None
    """The id of the instance at fault, when it is not the one being judged."""
    line: int | None = None
    """For a fault in the text that belongs to no instance, or to one line of it."""
    topic: str = ""
    """Problems of one rule on one element merge into one finding unless their topics differ. Never an #id."""
    related: tuple[int, ...] = ()
    sub_rule: str = ""
    """Added to the rule's id, for a rule that stands for a family: `IfcPropertySet.WR32` under `ifc.where`."""
    point: Point3 | None = None
    station: Station | None = None
    remedy: Remedy | None = None
    """Who can put this one right, if not whoever the rule names."""
    fix: tuple[str, ...] = ()
    """Flags of `ifccheck fix` in place of the rule's, with the values that the check worked out: `--zone=9`."""
    guess: bool = False
    """Nothing corroborates it, so a rule whose severity is error reports it as a warning."""


class Survey(msgspec.Struct, frozen=True):
    checked: int
    """How many things were judged. With none and no problem, the rule is not applicable."""
    problems: Sequence[Problem] = ()
    unchecked: int = 0
    reason: Text = NO_TEXT
    """Why some went unchecked."""


class NotApplicable(Exception):
    """Raised by a check when the instance gives it nothing to judge."""


class CannotCheck(Exception):
    """Raised by a check that applies but cannot reach a verdict. Reports show the reason."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason.en)
        self.reason = reason
