"""The shape of a pack's files. docs/reference/rule-language.md says what each key means."""

from typing import Any, Literal, TypeAlias

import msgspec

from ..results import Harm, Remedy, Severity
from ..text import Text, verbatim

FORMAT = 1

Words: TypeAlias = Text | str
Names: TypeAlias = list[str] | str
Override: TypeAlias = Literal["error", "warning", "info", "off"]


class Spec(msgspec.Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    pass


class CaseSpec(Spec, frozen=True, kw_only=True):
    """A small change to a model that conforms."""

    name: str = ""
    model: str = ""
    data: str | None = None
    schema: str = ""
    add: dict[str, Any] | str = ""
    retype: dict[str, str] = {}
    set: dict[str, Any] = {}
    append: dict[str, Any] = {}
    remove: Names = []
    replace: dict[str, str] = {}
    encoding: str = "utf-8"
    parameters: dict[str, Any] = {}
    found: str = ""


class CasesSpec(Spec, frozen=True, kw_only=True):
    fail: list[CaseSpec] = []
    passing: list[CaseSpec] = msgspec.field(default=[], name="pass")
    not_applicable: list[CaseSpec] = []


class RemedySpec(Spec, frozen=True, kw_only=True):
    """Another remedy than the rule's, for the subjects that meet a condition."""

    where: Any
    remedy: Remedy
    fix: Names = []


class MemberSpec(Spec, frozen=True, kw_only=True):
    """What one member of a family, such as one WHERE rule, says in place of the family's rule."""

    title: Words = ""
    heading: Words = ""
    why: Words = ""
    how_to_fix: Words = ""
    remedy: Remedy | None = None
    fix: Names = []
    harm: Harm | None = None
    remedies: list[RemedySpec] = []


class RuleSpec(Spec, frozen=True, kw_only=True):
    id: str
    severity: Severity = "error"
    title: Words = ""
    why: Words = ""
    how_to_fix: Words = ""
    source: str | float = ""
    note: Words = ""
    select: Names | dict[str, Any] = []
    subtypes: bool = True
    excluded: Names = msgspec.field(default=[], name="except")
    where: Any = None
    required: bool = False
    require: Any = None
    check: str = ""
    options: Any = msgspec.field(default=None, name="with")
    message: Words = ""
    needs: Names = []
    same_as: Names = []
    gather: bool = False
    blame: str = ""
    schemas: Names = []
    when: bool = True
    drawing: str = ""
    cases: Any = None
    heading: Words = ""
    remedy: Remedy | None = None
    fix: Names = []
    harm: Harm = "data"
    remedies: list[RemedySpec] = []
    members: dict[str, MemberSpec] = {}


class UseSpec(Spec, frozen=True, kw_only=True):
    use: str
    arguments: Any = msgspec.field(default=None, name="with")


class TemplateSpec(Spec, frozen=True, kw_only=True):
    arguments: list[str] = []
    defaults: dict[str, Any] = {}
    note: Words = ""
    rules: Any = None
    concepts: Any = None


class AdjustSpec(Spec, frozen=True, kw_only=True):
    rules: Names
    excluded: Names = msgspec.field(default=[], name="except")
    where: Any
    severity: Severity
    note: Words = ""


class SharedSpec(Spec, frozen=True, kw_only=True):
    """What any document may declare for the whole pack."""

    parameters: dict[str, Any] = {}
    tables: dict[str, Any] = {}
    table_files: dict[str, str] = {}
    paths: dict[str, str] = {}
    conditions: dict[str, Any] = {}
    templates: dict[str, TemplateSpec] = {}
    adjust: Any = None
    facts: dict[str, Any] = {}
    models: dict[str, str] = {}
    handles: dict[str, str] = {}


class ConceptSpec(SharedSpec, frozen=True, kw_only=True):
    concept: str | float = ""
    title: Words = ""
    aliases: Names = []
    note: Words = ""
    not_checkable: Words = ""
    checked_by: Names = []
    model: str = ""
    rules: Any = None


class VariantSpec(Spec, frozen=True, kw_only=True):
    title: Words = ""
    aliases: Names = []
    parameters: dict[str, Any] = {}
    overrides: dict[str, Override] = {}


class PackSpec(SharedSpec, frozen=True, kw_only=True):
    format: int
    name: str
    aliases: Names = []
    version: str | int | float = ""
    title: Words = ""
    note: Words = ""
    extends: Names = []
    schemas: Names = []
    overrides: dict[str, Override] = {}
    variants: dict[str, VariantSpec] = {}
    blame: Literal["", "self"] = ""


def as_text(words: Words) -> Text:
    return verbatim(words.strip()) if isinstance(words, str) else Text(words.en.strip(), words.ja.strip())


def as_list(names: Names) -> list[str]:
    return [names] if isinstance(names, str) else names
