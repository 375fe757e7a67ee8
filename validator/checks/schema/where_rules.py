"""Every WHERE rule of the file's schema, on classes and on types, and its global rules."""

from operator import itemgetter

from ...engine.contract import Problem, Survey
from ...express.judging import Breach, Judge
from ...model import Model
from ...text import NO_TEXT, Text

_UNDECIDED = Text(
    "A rule needed a value that is missing, damaged or defined by itself.",
    "ルールの判定に必要な値が、欠落・破損しているか、循環して定義されています。",
)


def survey(model: Model, options: None) -> Survey:
    judge = Judge(model)
    found = [(breach.order(), _problem(judge, breach)) for breach in judge.each_breach()]
    problems = [problem for _, problem in sorted(found, key=itemgetter(0))]
    return Survey(judge.checked, problems, len(judge.undecided), _UNDECIDED if judge.undecided else NO_TEXT)


def _problem(judge: Judge, breach: Breach) -> Problem:
    # Only a file with a fault pays for the wording.
    from ...express.evidence import evidence
    from ...express.requirements import requirement, tidy

    expected = tidy(requirement(judge.book, breach.rule))
    found = tidy(evidence(judge.population, breach))
    message = Text(f"{expected.en}. Here {found.en}.", f"「{expected.ja}」というルールに反しています（{found.ja}）。")
    return Problem(expected, found, message, at=breach.instance_id, topic=breach.attribute, sub_rule=breach.rule.id)
