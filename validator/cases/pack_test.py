"""What `ifccheck test-pack` does."""

import io
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from ..engine.assessment import Assessment, Scope
from ..engine.compiled_rule import context_of, verify
from ..engine.notes import Comparison, Met
from ..engine.slips import slips
from ..errors import IfcCheckError, PackError
from ..model import Model
from ..packs.loader import load_rule_set
from ..packs.rule_set import Rule, RuleSet, id_matches
from ..packs.spec import CaseSpec, as_list
from ..reading import read_model
from ..results import Status
from ..shipped import CATALOGUE
from ..text import NO_TEXT, Text, japanese, joined, nearest, none_named, verbatim
from ..yaml_file import Place, place_of
from .editor import Editor

_EMPTY_FILE = (
    "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');\n"
    "FILE_NAME('case.ifc','2026-01-01T00:00:00',(''),(''),'','','');\nFILE_SCHEMA(('{schema}'));\nENDSEC;\n"
    "DATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
)
_DECLARE = Text(" Declare it under `models`.", "ケースの元になるモデルを pack.yaml の `models` に書いてください。")
_MUST_CONFORM = Text(
    "cases start from it, so it must pass every rule.", "ケースの元になるため、すべてのルールに合格する必要があります。"
)
_MOST_FAULTS = 20
_STATUSES = {"pass": "合格", "fail": "不合格", "not-applicable": "対象なし", "not-checked": "未検査"}


class Trial(NamedTuple):
    """One thing that was tried."""

    place: Place | str
    name: str
    fault: Text = NO_TEXT
    """Empty when it ended as the pack says."""
    name_in_japanese: str = ""

    @property
    def label(self) -> Text:
        return Text(self.name, self.name_in_japanese or self.name)


class PackTest:
    def __init__(self, pack: str) -> None:
        """Raises `PackError` for a mistake in the pack's rules."""
        self._pack = pack
        self.rule_set = load_rule_set([pack])
        verify(self.rule_set, CATALOGUE, built_in_too=True)
        self._library = self.rule_set.libraries[-1]
        self._models: dict[str, tuple[Model, str]] = {}
        self._with_parameters: dict[str, RuleSet] = {}
        self._met: dict[Comparison, Met] = {}
        self.rules = [rule for rule in self.rule_set.rules.values() if rule.library is self._library]

    def trials(self, select: list[str] | None = None) -> Iterator[Trial]:
        if not select:
            yield from self.model_trials()
            yield from self.concept_trials()
        for rule in self.rules:
            if not select or rule.answers_to(select):
                yield from self.rule_trials(rule)
        yield from self.slip_trials([rule for rule in self.rules if not select or rule.answers_to(select)])

    def slip_trials(self, rules: list[Rule]) -> Iterator[Trial]:
        """What a run only warns of fails here. They come last, as the cases show what kinds of value there are."""
        models = [model for model, _ in self._models.values()]
        for model in models:
            self._note_met(model)
        for notice in slips(self.rule_set, rules, models, self._met):
            yield Trial(notice.place, notice.rule, notice.message)

    def _note_met(self, model: Model) -> None:
        for comparison, met in model.memos[Comparison].items():
            known = self._met.setdefault(comparison, Met())
            known.kinds |= met.kinds
            known.others |= met.others

    def model_trials(self) -> Iterator[Trial]:
        for name in self._library.own_models:
            place = Place(str(self._library.models[name]), 0)
            assessment = Assessment(self._model(name, place)[0], self.rule_set, Scope(), CATALOGUE)
            assessment.run()
            faults = [verbatim(f"{outcome.id}: ") + outcome.reason for outcome in assessment.outcomes if outcome.broken]
            faults += [
                Text(
                    f"{finding.rule} fails at line {finding.line}: ",
                    f"{finding.line} 行目で {finding.rule} に不合格です: ",
                )
                + finding.message
                for finding in assessment.findings
                if finding.severity != "info"
            ]
            if (more := len(faults) - _MOST_FAULTS) > 0:
                faults[_MOST_FAULTS:] = [Text(f"... and {more} more", f"ほか {more} 件")]
            said = joined((_MUST_CONFORM, *faults), "\n  ", "\n  ") if faults else NO_TEXT
            yield Trial(place, f"model {name}", said, f"モデル {name}")

    def concept_trials(self) -> Iterator[Trial]:
        place = place_of(self._library.pack.manifest)
        for concept in self.rule_set.concepts.values():
            if concept.pack != self._library.pack.spec.name:
                continue
            if not (concept.rules or concept.checked_by or concept.not_checkable):
                yield Trial(
                    place,
                    concept.id,
                    Text(
                        "it has no rule, no `checked_by` and no `not_checkable`.",
                        "ルールも `checked_by` も `not_checkable` もありません。",
                    ),
                )
            for pattern in concept.checked_by:
                if not any(id_matches(name, pattern) for name in self.rule_set.rules):
                    yield Trial(
                        place,
                        concept.id,
                        Text(
                            f"no rule matches '{pattern}' in `checked_by`.",
                            f"`checked_by` の「{pattern}」に当たるルールはありません。",
                        ),
                    )

    def rule_trials(self, rule: Rule) -> Iterator[Trial]:
        try:
            cases, yaml = rule.cases(), rule.cases_yaml()
        except PackError as error:
            yield Trial(rule.place(), rule.id, error.text)
            return
        if not cases.fail:
            yield Trial(
                rule.place(),
                rule.id,
                Text("it has no failing case.", "不合格になるケース（`cases` の `fail`）がありません。"),
            )
        kinds: list[tuple[str, Status, list[CaseSpec]]] = [
            ("fail", "fail", cases.fail),
            ("pass", "pass", cases.passing),
            ("not_applicable", "not-applicable", cases.not_applicable),
        ]
        for key, status, members in kinds:
            for index, case in enumerate(members):
                place = place_of(yaml[key], index, rule.place("cases"))
                try:
                    fault = self._try(rule, case, status, place)
                except IfcCheckError as error:
                    fault = Text(*(said.removeprefix(f"{place}: ") for said in (error.text.en, error.text.ja)))
                which = f"ケース「{case.name}」" if case.name else f"{index + 1} 番目のケース"
                in_japanese = japanese(f"{rule.id} の `{key}` の", which)
                yield Trial(place, f"{rule.id} {key} {case.name or index + 1}", fault, in_japanese)

    def _try(self, rule: Rule, case: CaseSpec, wanted: Status, place: Place) -> Text:
        if case.data is None:
            base, text = self._model(case.model or rule.model or self._library.default_model, place)
        else:
            schema = case.schema or (*as_list(rule.spec.schemas), *self._library.schemas)[0]
            text = _EMPTY_FILE.format(schema=schema, data=case.data.strip())
            base = self._read(text.encode("utf-8"))
        context = replace(context_of(CATALOGUE, self._library, place, verify=False), handles=True)
        changed = Editor(base, text, context).apply(case)
        try:
            model = base if changed == text and case.encoding == "utf-8" else self._read(changed.encode(case.encoding))
        except (LookupError, UnicodeError) as error:
            raise place.error(
                Text(
                    f"the model cannot be saved as {case.encoding}: {error}.",
                    f"モデルを {case.encoding} で保存できません。",
                )
            ) from None
        rule_set = self._rule_set_for(case)
        assessment = Assessment(model, rule_set, Scope(), CATALOGUE)
        assessment.add_rule(rule_set.rules[rule.id])
        self._note_met(model)
        if model is not base or case.data is not None:
            model.close()
        outcome = assessment.outcomes[0]
        said = [
            Text(
                f"{each.message} Expected: {each.expected}. Found: {each.found}.",
                f"{each.message.ja}期待値: {each.expected.ja}。実際の値: {each.found.ja}。",
            )
            for each in assessment.findings
        ]
        if outcome.status != wanted:
            fault = Text(
                f"it ends as {outcome.status}.",
                f"{_STATUSES[wanted]}になるはずが、{_STATUSES[outcome.status]}になりました。",
            )
            return joined(filter(None, (fault, outcome.reason, *said[:3])), " ", "")
        if case.found and not any(case.found in words.en or case.found in words.ja for words in said):
            fault = Text(f"no finding says {case.found!r}.", f"「{case.found}」を含む指摘がありません。")
            return joined((fault, *said[:3]), " ", "")
        return NO_TEXT

    def _rule_set_for(self, case: CaseSpec) -> RuleSet:
        key = repr(case.parameters)
        if case.parameters and key not in self._with_parameters:
            self._with_parameters[key] = load_rule_set([self._pack], case.parameters)
        return self._with_parameters.get(key, self.rule_set)

    def _model(self, name: str, place: Place) -> tuple[Model, str]:
        models = self._library.models
        if not name:
            raise place.error(Text("a case needs a model to start from.", "モデルがありません。") + _DECLARE)
        if name not in models:
            raise place.error(
                none_named(Text("model", "モデル"), name, models) + (NO_TEXT if nearest(name, models) else _DECLARE)
            )
        if name not in self._models:
            try:
                data = models[name].read_bytes()
                self._models[name] = self._read(data), data.decode("utf-8")
            except (OSError, UnicodeDecodeError):
                raise place.error(
                    Text(
                        f"the model {models[name]} is missing, or is not ASCII or UTF-8 text.",
                        f"モデル {models[name]} がないか、文字コードが ASCII でも UTF-8 でもありません。",
                    )
                ) from None
        return self._models[name]

    def _read(self, data: bytes) -> Model:
        return Model(read_model(io.BytesIO(data), extensions=self.rule_set.deltas))
