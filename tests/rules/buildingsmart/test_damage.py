"""Nulls, wrong types and loops anywhere in a model break no rule."""

import io
import os
import random
import re
from functools import cache

import pytest

import ifccheck
from support import step_file

checker = cache(lambda: ifccheck.Checker("buildingsmart", select="buildingsmart"))
VALUE = re.compile(r"(?<=[(,])(#\d+|\$|-?\d+\.?\d*|'[^']*'|\.\w+\.|\([^()]*\))(?=[,)])")
CASES = (
    "alignment_case",
    "shell_case",
    "outline_case",
    "indexed_case",
    "derived_case",
    "map_case",
    "set_case",
    "unit_case",
)


@pytest.mark.parametrize("seed", range(int(os.environ.get("IFCCHECK_SEEDS", "4"))))
@pytest.mark.parametrize("case", CASES)
def test_damage_breaks_no_rule(case, seed):
    data, chance = checker().rule_set.libraries[-1].bindings[case], random.Random(seed)
    ids = re.findall(r"#\d+(?==)", data)

    def damaged(value):
        other = chance.choice(ids)
        wrong = ["$", other, other, f"({other})", "()", "'a'", "0.", "-1.", "1.E300", "0", "#999", "IFCLABEL('a')"]
        return chance.choice(wrong) if chance.random() < 0.07 else value[0]

    result = checker().check(io.BytesIO(step_file(VALUE.sub(damaged, data), "IFC4X3_ADD2").encode()))
    assert [(rule.id, rule.reason.en) for rule in result.broken] == []
    assert result.instances
