"""The one thing that these checks can find."""

from ...engine.contract import Problem
from ...text import Text

_NEEDS_KNOWLEDGE = Problem(
    Text("a fault that can be fixed automatically", "自動で修正できる誤り"),
    Text("one that needs knowledge of the building", "建物についての判断が必要な誤り"),
)


def verdict(is_fixable: bool) -> list[Problem]:
    return [] if is_fixable else [_NEEDS_KNOWLEDGE]
