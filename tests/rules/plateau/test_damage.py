import random

import pytest


@pytest.mark.parametrize("seed", range(12))
def test_nulls_wrong_types_and_loops_break_no_rule(script, check, seed):
    step, chance = script.building(), random.Random(seed)
    numbers = list(step.instances)
    for number in chance.sample(numbers, 150):
        values = step.instances[number][1]
        other, itself = script.Ref(chance.choice(numbers)), script.Ref(number)
        wrong = [None, None, other, other, itself, [other], [itself], [], "text", 0.0, script.Ref(99_999)]
        values[chance.randrange(len(values))] = chance.choice(wrong)
    result = check(step)
    assert (result.verdict, result.broken) == ("fail", ())
