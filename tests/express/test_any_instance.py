"""Random instances of every class, full of loops and nulls, break no rule and can all be explained."""

import math
import random

import pytest

from ifccheck.checks.schema import inverse_cardinality, unique_rules, where_rules
from ifccheck.express.judging import Judge
from ifccheck.schemas import catalogue, load_schema
from support import model_of

WORDS = ("'a'", "'b'", "''", "'Curve2D'", "'SweptSolid'", "'GeometricCurveSet'", "'Edge'", "'png'", "'normal'")
SIMPLE = {
    "REAL": ("0.", "1.", "-1.", "0.5", "90.", "1.E300", "1.E-300"),
    "INTEGER": ("0", "1", "2", "3", "-1", "31", "61"),
    "STRING": WORDS,
    "BOOLEAN": (".T.", ".F."),
    "LOGICAL": (".T.", ".F.", ".U."),
    "BINARY": ('"0FF"', '"0F"'),
}


class RandomModel:
    """`carelessness` is the share of values that are null or of another attribute's type."""

    def __init__(self, schema_id, seed, each=2, carelessness=0.0):
        self.schema, self.known = load_schema(schema_id), catalogue.require(schema_id).definitions
        self.chance, self.carelessness = random.Random(seed), carelessness
        self.classes = [name for name, entity in self.known.entities.items() if not entity.abstract] * each
        self.classes += ["IfcCartesianPoint", "IfcDirection"] * 10
        self.ids = {}

    def data(self):
        lines = []
        for number, name in enumerate(self.classes, 1):
            attributes = self.schema.entity(name).attributes
            uses = self.known.all_attributes(name).items()
            values = ["*" if attributes[key].derived else self.attribute(key, use) for key, use in uses]
            lines.append(f"#{number}={name.upper()}({','.join(values)});")
        return "\n".join(lines)

    def attribute(self, name, use):
        if self.chance.random() < self.carelessness:
            return self.chance.choice(("$", "()", "'a'", "1.", "#1", "(#2,#3)", "#999999", "IFCREAL(1.)", "((1.))"))
        if name == "GlobalId":
            return f"'{self.chance.randrange(5000):022}'"
        return "$" if use.optional and self.chance.random() < 0.4 else self.value(use.name, use.aggregates)

    def value(self, name, aggregates):
        choice, known = self.chance.choice, self.known
        if aggregates:
            _, low, high, _ = aggregates[0]
            count = self.chance.randint(max(low, 1), min(high or 9, low + 2))
            return f"({','.join(self.value(name, aggregates[1:]) for _ in range(count))})"
        if name in known.types:
            return self.value(known.types[name].name, known.types[name].aggregates)
        if name in known.enumerations:
            return f".{choice(known.enumerations[name][:1] + known.enumerations[name][-2:])}."
        if name in known.selects:
            member = choice(known.selects[name])
            wrapped = member in known.types or member in known.enumerations
            return f"{member.upper()}({self.value(member, ())})" if wrapped else self.value(member, ())
        if name not in known.entities:
            return choice(SIMPLE.get(name, SIMPLE["REAL"]))
        if name not in self.ids:
            admitted = self.schema.subtypes(name)
            self.ids[name] = [number for number, each in enumerate(self.classes, 1) if each in admitted]
        return f"#{choice(self.ids[name] or [1])}"


@pytest.mark.parametrize(("schema_id", "carelessness"), [("IFC2X3", 0.05), ("IFC4X3_ADD2", 0.1)])
def test_random_instances(schema_id, carelessness):
    model = model_of(RandomModel(schema_id, 1, carelessness=carelessness).data(), schema_id)
    assert Judge(model, 0).breaches() == Judge(model, math.inf).breaches()
    for check, least in ((where_rules, 150), (inverse_cardinality, 15), (unique_rules, 1)):
        problems = check.survey(model, None).problems
        assert len({each.sub_rule or each.topic for each in problems}) >= least
        assert all(text.en and text.ja for each in problems for text in (each.message, each.expected, each.found))
