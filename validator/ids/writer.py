"""The rules of a pack that IDS can express, as an IDS 1.0 file."""

from typing import NamedTuple

from lxml import etree

from ..errors import UsageError
from ..packs.rule_set import Rule, RuleSet
from ..packs.spec import as_text
from ..results import SEVERITIES, Severity
from ..text import Language, Text, prose
from .facets import AnyFacet
from .facets.attribute import AttributeFacet
from .facets.entity import EntityFacet
from .facets.property import PropertyFacet
from .reader import NAMESPACE
from .restriction import Restriction
from .translation import Inexpressible, Specification, translate
from .xml_file import Element

_XS, _XSI = "http://www.w3.org/2001/XMLSchema", "http://www.w3.org/2001/XMLSchema-instance"
_ORDER = ("entity", "attribute", "property", "material")
_OCCURS = {"required": ("1", "unbounded"), "optional": ("0", "unbounded"), "prohibited": ("0", "0")}
_ADVICE = Text(
    "It is below the chosen severity, and IDS has no severities (see --down-to).",
    "指定した重要度より低いルールです。IDS には重要度がありません（--down-to を参照）。",
)
_UNWRITABLE = Text("It holds a character that XML cannot.", "XML で表せない文字を含んでいます。")
_PARTIAL = Text(
    "Only the rules that IDS can express. A model that meets this file must still be checked with ifccheck.",
    "IDS で表せるルールだけを収めています。このファイルを満たすモデルも、ifccheck で検査してください。",
)


class Export(NamedTuple):
    xml: bytes
    written: list[Rule]
    left_out: list[tuple[Rule, Text]]


def export_ids(rule_set: RuleSet, language: Language = "en", down_to: Severity = "warning") -> Export:
    root = etree.Element(f"{{{NAMESPACE}}}ids", nsmap={None: NAMESPACE, "xs": _XS, "xsi": _XSI})  # type: ignore[dict-item]
    root.set(f"{{{_XSI}}}schemaLocation", f"{NAMESPACE} {NAMESPACE}/1.0/ids.xsd")
    info, pack = _child(root, "info"), rule_set.packs[-1]
    _child(info, "title").text = prose(pack.title.get(language))
    _child(info, "version").text = prose(pack.version)
    _child(info, "description").text = _PARTIAL.get(language)
    holder, written, left_out = _child(root, "specifications"), [], []
    for rule in rule_set.rules.values():
        severity = rule_set.severity(rule)
        if severity is None or not rule.spec.when:
            continue
        try:
            specification = translate(rule)
            if SEVERITIES.index(severity) > SEVERITIES.index(down_to):
                raise Inexpressible(_ADVICE)
            holder.append(_element(specification, language))
            written.append(rule)
        except Inexpressible as error:
            left_out.append((rule, error.reason))
        except ValueError:
            left_out.append((rule, _UNWRITABLE))
    if not written:
        name = rule_set.name
        raise UsageError(Text(f"IDS can express no rule of {name}.", f"{name} には IDS で表せるルールがありません。"))
    return Export(etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True), written, left_out)


def _child(parent: Element, name: str, namespace: str = NAMESPACE) -> Element:
    return etree.SubElement(parent, f"{{{namespace}}}{name}")


def _element(specification: Specification, language: Language) -> Element:
    """Raises `ValueError` for a value with a control character."""
    spec, element = specification.rule.spec, etree.Element(f"{{{NAMESPACE}}}specification")
    words = {
        "name": spec.title or spec.id,
        "identifier": spec.id,
        "description": spec.why,
        "instructions": spec.how_to_fix,
    }
    element.set("ifcVersion", " ".join(specification.versions))
    for name, text in words.items():
        if text:
            element.set(name, prose(as_text(text).get(language)))
    applicability = _child(element, "applicability")
    applicability.set("minOccurs", _OCCURS[specification.cardinality][0])
    applicability.set("maxOccurs", _OCCURS[specification.cardinality][1])
    for facet in sorted(specification.applicability, key=lambda facet: _ORDER.index(_kind(facet))):
        _facet(applicability, facet)
    if specification.requirements:
        requirements = _child(element, "requirements")
        for facet, cardinality in specification.requirements:
            _facet(requirements, facet).set("cardinality", cardinality)
    return element


def _kind(facet: AnyFacet) -> str:
    return str(facet.__struct_config__.tag)


def _facet(parent: Element, facet: AnyFacet) -> Element:
    element, values = _child(parent, _kind(facet)), dict[str, Restriction | None]()
    if isinstance(facet, EntityFacet):
        values = {"name": facet.name}
    elif isinstance(facet, AttributeFacet):
        values = {"name": facet.name, "value": facet.value}
    elif isinstance(facet, PropertyFacet):
        values = {"propertySet": facet.property_set, "baseName": facet.base_name, "value": facet.value}
        if facet.data_type:
            element.set("dataType", facet.data_type)
    for name, value in values.items():
        if value is not None:
            _value(_child(element, name), value)
    return element


def _value(parent: Element, value: Restriction) -> None:
    if value.only_lists and len(value.enumeration) == 1:
        _child(parent, "simpleValue").text = value.enumeration[0]
        return
    restriction = _child(parent, "restriction", _XS)
    restriction.set("base", "xs:double" if value.bounds else "xs:string")
    listed = [("enumeration", word) for word in value.enumeration]
    for name, text in (*listed, *(("pattern", pattern) for pattern in value.patterns), *value.bounds):
        _child(restriction, name, _XS).set("value", text)
