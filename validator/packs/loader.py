"""From the names of packs to a `RuleSet`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Any

from ..errors import PackError, UsageError
from ..limits import DEFAULT_LIMITS, Limits
from ..text import Text, none_named, suggestion
from ..yaml_file import Place, place_of
from .catalogue import BASE_PACK, Chosen, Pack, built_in_packs, find_pack
from .convert import convert
from .library import SHARED_KEYS, Declared, Library, build_library, declarations
from .rule_set import Adjustment, Concept, Rule, RuleSet
from .spec import AdjustSpec, ConceptSpec, RuleSpec, UseSpec, as_list, as_text
from .substitute import Bindings, without

_DEEPEST_TEMPLATE = 16


def load_rule_set(
    packs: Sequence[str | Chosen], parameters: Mapping[str, Any] | None = None, limits: Limits = DEFAULT_LIMITS
) -> RuleSet:
    asked = [find_pack(pack, limits) if isinstance(pack, str) else pack for pack in packs or [BASE_PACK]]
    labels = [pack if isinstance(pack, str) else pack.info.name for pack in packs or [BASE_PACK]]
    rule_set = RuleSet("+".join(dict.fromkeys(labels)), given=dict(parameters or {}))
    lineage = _Lineage(limits)
    for chosen in asked:
        lineage.add(chosen, ())
    rule_set.parameters = _parameters(list(lineage.chosen.values()), parameters or {})
    libraries: dict[Any, Library] = {}
    for key, chosen in lineage.chosen.items():
        bases = [libraries[base] for base in lineage.bases[key]]
        libraries[key] = library = build_library(chosen.pack, bases, rule_set.parameters)
        rule_set.packs.append(chosen.info)
        rule_set.libraries.append(library)
        _PackReader(rule_set, library).read()
        _add_overrides(rule_set, chosen)
    _check_references(rule_set)
    _sort_concepts(rule_set)
    return rule_set


def load_rule_sets(packs: Sequence[str] | None) -> Iterator[RuleSet]:
    """These packs together, or else each built-in pack in turn."""
    for names in [packs] if packs else [[pack.spec.name] for pack in built_in_packs()]:
        yield load_rule_set(names)


class _Lineage:
    """Packs in an order in which each comes after those that it extends."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self.chosen: dict[Any, Chosen] = {}
        self.bases: dict[Any, list[Any]] = {}

    def add(self, chosen: Chosen, above: tuple[Any, ...]) -> Any:
        pack = chosen.pack
        key, place = pack.folder.resolve() if pack.folder else pack, place_of(pack.manifest, "extends")
        if key in above:
            raise place.error(
                Text(
                    f"the pack '{pack.spec.name}' extends itself.",
                    f"パック「{pack.spec.name}」が自分自身を継承しています。",
                )
            )
        if key in self.chosen:
            if self.chosen[key].variant_name != chosen.variant_name:
                raise UsageError(
                    Text(
                        f"Choose one of {self.chosen[key].info.name} and {chosen.info.name}, not both.",
                        f"{self.chosen[key].info.name} と {chosen.info.name} のどちらか一方を選んでください。",
                    )
                )
            return key
        names = [] if pack.built_in and pack.spec.name == BASE_PACK else [BASE_PACK, *as_list(pack.spec.extends)]
        self.bases[key] = [self.add(self._base(name, pack, place), (*above, key)) for name in dict.fromkeys(names)]
        self.chosen[key] = chosen
        return key

    def _base(self, name: str, pack: Pack, place: Place) -> Chosen:
        try:
            return find_pack(name, self._limits, pack.folder)
        except PackError as error:
            raise place.error(error.text) from None


def _parameters(packs: list[Chosen], given: Mapping[str, Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for chosen in packs:
        values |= {name: declared.value for name, declared in declarations(chosen.pack, "parameters").items()}
        for name in chosen.variant.parameters.keys() - values.keys():
            place = place_of(chosen.pack.manifest["variants"][chosen.variant_name]["parameters"], name)
            raise place.error(
                Text(
                    f"'{name}' is not a parameter of this pack.",
                    f"このパックに「{name}」というパラメーターはありません。",
                )
                + suggestion(name, values)
            )
        values |= chosen.variant.parameters
    for name in sorted(given.keys() - values.keys()):
        hint = suggestion(name, values) or Text(
            f" Its parameters: {', '.join(values) or 'none'}.", f"使えるパラメーター: {'、'.join(values) or 'なし'}"
        )
        raise UsageError(
            Text(
                f"'{name}' is not a parameter of the chosen pack.",
                f"選択したパックに「{name}」というパラメーターはありません。",
            )
            + hint
        )
    return {**values, **given}


class _PackReader:
    def __init__(self, rule_set: RuleSet, library: Library) -> None:
        self._rule_set = rule_set
        self._library = library
        self._expand = library.substituter.expand
        self._repetitions = library.substituter.repetitions
        self._used_at = place_of(library.pack.manifest)

    def read(self) -> None:
        library = self._library
        for document in library.pack.documents:
            self._document(without(document, *SHARED_KEYS), library.bindings, 0)
        for document in (library.pack.manifest, *library.pack.documents):
            place = place_of(document, "adjust")
            entries = library.expanded(Declared(document.get("adjust", []), place))
            for index, spec in enumerate(convert(entries, list[AdjustSpec], place)):
                self._rule_set.adjustments.append(Adjustment(spec, place_of(entries, index), library))
        for name, declared in declarations(library.pack, "facts").items():
            self._rule_set.facts[name] = Declared(library.expanded(declared), declared.place), library

    def _document(self, document: Any, outer: Bindings, depth: int) -> None:
        for body, bindings in self._repetitions(document, outer):
            if isinstance(body, dict) and "use" in body:
                for member, inner in self._template(body, bindings, "concepts", depth):
                    self._document(member, inner, depth + 1)
            elif body:
                head = without(body, "rules") if isinstance(body, dict) else body
                spec = convert(self._expand(head, bindings, place_of(body)), ConceptSpec)
                concept = self._concept(spec, place_of(body))
                for member, inner in self._members(body.get("rules"), bindings, place_of(body, "rules")):
                    self._rules(member, inner, concept, spec.model, depth)

    def _concept(self, spec: ConceptSpec, place: Place) -> Concept:
        if spec.concept == "":
            raise place.error(
                Text(
                    "the key 'concept' is missing. It names the part of the standard that these rules encode.",
                    "キー「concept」がありません。ルールが基準のどの項目に当たるかを書きます。",
                )
            )
        name, pack = str(spec.concept), self._library.pack.spec.name
        concept = self._rule_set.concepts.setdefault(name, Concept(name))
        if concept.pack not in ("", pack) and concept.title and spec.title and as_text(spec.title) != concept.title:
            # Two standards may both have a section 5.1.
            concept = self._rule_set.concepts.setdefault(f"{pack} {name}", Concept(f"{pack} {name}"))
        concept.pack = concept.pack or pack
        concept.title = concept.title or as_text(spec.title)
        concept.note = concept.note or as_text(spec.note)
        concept.not_checkable = concept.not_checkable or as_text(spec.not_checkable)
        concept.aliases += as_list(spec.aliases)
        concept.checked_by += as_list(spec.checked_by)
        return concept

    def _rules(self, node: Any, outer: Bindings, concept: Concept, model: str, depth: int) -> None:
        for body, bindings in self._repetitions(node, outer):
            if "use" in body:
                for member, inner in self._template(body, bindings, "rules", depth):
                    self._rules(member, inner, concept, model, depth + 1)
                continue
            yaml = self._expand(without(body, "cases"), bindings, place_of(body))
            yaml.places["cases"] = place_of(body, "cases")
            rule = Rule(convert(yaml, RuleSpec), yaml, concept, self._library, model, (body.get("cases"), bindings))
            rule.used_at = self._used_at
            if earlier := self._rule_set.rules.get(rule.id):
                raise rule.place().error(
                    Text(
                        f"the id '{rule.id}' is already used at {earlier.place()}.",
                        f"ID「{rule.id}」は {earlier.place()} ですでに使われています。",
                    )
                )
            self._rule_set.rules[rule.id] = rule
            concept.rules.append(rule)

    def _template(self, body: Any, bindings: Bindings, part: str, depth: int) -> Iterator[tuple[Any, Bindings]]:
        place, templates = place_of(body, "use"), self._library.templates
        self._used_at = self._used_at if depth else place
        use = convert(self._expand(body, bindings, place), UseSpec)
        if use.use not in templates:
            raise place.error(none_named(Text("template", "テンプレート"), use.use, templates))
        if depth > _DEEPEST_TEMPLATE:
            raise place.error(
                Text(
                    f"the template '{use.use}' uses itself without end.",
                    f"テンプレート「{use.use}」が自分自身を際限なく使っています。",
                )
            )
        template, given = templates[use.use], convert(use.arguments or {}, dict[str, Any], place)
        known = [*template.arguments, *template.defaults]
        for name in (name for name in given if name not in known):
            message = Text(
                f"the template '{use.use}' has no argument '{name}'.",
                f"テンプレート「{use.use}」に「{name}」という引数はありません。",
            ) + suggestion(name, known)
            raise place_of(use.arguments, name).error(message)
        for name in (name for name in template.arguments if name not in given and name not in template.defaults):
            raise place.error(
                Text(
                    f"the template '{use.use}' needs the argument '{name}'.",
                    f"テンプレート「{use.use}」には引数「{name}」が必要です。",
                )
            )
        if getattr(template, part) is None:
            raise place.error(
                Text(
                    f"the template '{use.use}' has no `{part}`, so it cannot be used here.",
                    f"テンプレート「{use.use}」には `{part}` がないため、ここでは使えません。",
                )
            )
        inner = {**self._library.bindings, **given}
        for name, default in template.defaults.items():
            if name not in given:
                inner[name] = self._expand(default, inner, place)
        return self._members(getattr(template, part), inner, place)

    def _members(self, members: Any, bindings: Bindings, place: Place) -> Iterator[tuple[Any, Bindings]]:
        if members is not None and not isinstance(members, list):
            raise place.error(
                Text(
                    "expected a list, with each entry after a dash.",
                    "ここにはリストを書きます。各項目を「- 」で始めてください。",
                )
            )
        for index, member in enumerate(members or ()):
            inner = place_of(members, index, place)
            value = self._expand(member, bindings, inner) if isinstance(member, str) else member
            for entry in value if isinstance(value, list) else [value]:
                if not isinstance(entry, dict):
                    raise inner.error(
                        Text(
                            "expected a mapping, with keys such as `id` or `use`.",
                            "ここには `id` や `use` などを「キー: 値」の形で書きます。",
                        )
                    )
                yield entry, bindings


def _add_overrides(rule_set: RuleSet, chosen: Chosen) -> None:
    manifest = chosen.pack.manifest
    for holder in (manifest, manifest.get("variants", {}).get(chosen.variant_name, {})):
        for pattern, severity in holder.get("overrides", {}).items():
            _require_match(rule_set, pattern, place_of(holder["overrides"], pattern))
            rule_set.overrides.append((pattern, severity))


def _require_match(rule_set: RuleSet, pattern: str, place: Place) -> None:
    if pattern not in rule_set.rules and not rule_set.matching(pattern):
        raise place.error(
            Text(f"no rule matches '{pattern}'.", f"「{pattern}」に当たるルールはありません。")
            + suggestion(pattern, rule_set.rules)
        )


def _check_references(rule_set: RuleSet) -> None:
    needs = {rule.id: as_list(rule.spec.needs) for rule in rule_set.rules.values()}
    for rule in rule_set.rules.values():
        for name in (name for name in needs[rule.id] if name not in rule_set.rules):
            raise rule.place("needs").error(
                Text(f"no rule has the id '{name}'.", f"ID が「{name}」のルールはありません。")
                + suggestion(name, rule_set.rules)
            )
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        loop = error.args[1]
        raise (
            rule_set.rules[loop[0]]
            .place("needs")
            .error(
                Text(
                    f"these rules need each other: {', '.join(loop)}.",
                    f"ルールが `needs` で互いを必要としています: {'、'.join(loop)}",
                )
            )
        ) from None
    for adjustment in rule_set.adjustments:
        for pattern in as_list(adjustment.spec.rules):
            _require_match(rule_set, pattern, adjustment.place)


def _sort_concepts(rule_set: RuleSet) -> None:
    """Pack by pack, those with a number in its order, as the standard has them. Files group them by subject."""
    packs = {library.pack.spec.name: index for index, library in enumerate(rule_set.libraries)}

    def position(concept: Concept) -> tuple[int, list[str]]:
        numbered = rule_set.libraries[packs[concept.pack]].pack.folder and re.search("[0-9]", concept.id)
        return packs[concept.pack], [
            part.zfill(9) if part.isdecimal() else part for part in re.split("([0-9]+)", concept.id)
        ] if numbered else []

    rule_set.concepts = {concept.id: concept for concept in sorted(rule_set.concepts.values(), key=position)}
