"""The condition of a compiled rule as a syntax tree, and the few shapes of tree that the rules are made of."""

import ast
import re
from functools import cache
from typing import Any

from .rulebook import Rule, Rulebook

SELF = "self"
_NEXT_DECLARATION = re.compile(r"\n\S")


class _Inliner(ast.NodeTransformer):
    """Replaces a rule's local variables by what they stand for, and drops the lambdas that guard an index."""

    def __init__(self) -> None:
        self.locals: dict[str, ast.expr] = {}

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return self.locals.get(node.id, node)

    def visit_Lambda(self, node: ast.Lambda) -> Any:
        return self.visit(node.body)

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.expr:
        values = [self.visit(value) for value in node.values]
        alike = [each.values if isinstance(each, ast.BoolOp) and each.op is node.op else [each] for each in values]
        return ast.BoolOp(node.op, [value for group in alike for value in group])


def condition_of(book: Rulebook, rule: Rule) -> ast.expr:
    """For the rule of a class or a type."""
    start = book.source.index(f"\nclass {rule.owner}_{rule.label}:")
    end = _NEXT_DECLARATION.search(book.source, start + 1)
    return _parsed(book.source[start : end.start() if end else None])


@cache
def _parsed(source: str) -> ast.expr:
    compiled: Any = ast.parse(source).body[0]
    *assignments, assertion = compiled.body[-1].body
    inliner = _Inliner()
    for assignment in assignments:
        inliner.locals[assignment.targets[0].id] = inliner.visit(assignment.value)
    condition: ast.expr = inliner.visit(assertion.test.left)
    return condition


def same(one: ast.AST, other: ast.AST) -> bool:
    return ast.dump(one) == ast.dump(other)


def call_of(node: ast.AST, *functions: str) -> list[ast.expr]:
    """The arguments, if the node calls one of these functions."""
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in functions:
        return node.args
    return []


def counted(node: ast.AST) -> ast.expr | None:
    """What a SIZEOF counts."""
    return next(iter(call_of(node, "sizeof", "hiindex")), None)


def typed(node: ast.AST) -> ast.expr | None:
    """What a TYPEOF asks about."""
    return next(iter(call_of(node, "typeof")), None)


def step_of(node: ast.AST) -> tuple[ast.expr, str] | None:
    """For `holder.Name`, the holder and the name."""
    arguments = call_of(node, "express_getattr")
    return (arguments[0], str(constant(arguments[1]))) if arguments else None


def index_of(node: ast.AST) -> tuple[ast.expr, ast.expr] | None:
    """For `list[i]`, the list and the position from 1."""
    arguments = call_of(node, "express_getitem")
    return (arguments[0], arguments[1].left) if arguments and isinstance(arguments[1], ast.BinOp) else None


def lowered(node: ast.expr) -> ast.expr:
    """Without a closing `.lower()`."""
    step = step_of(node.func) if isinstance(node, ast.Call) else None
    return step[0] if step and step[1] == "lower" else node


def constant(node: ast.AST) -> Any:
    return node.value if isinstance(node, ast.Constant) else None


def enumerator(node: ast.AST, variables: set[str]) -> str | None:
    """An enumerator is written `IfcSomeEnum.VALUE`, or as a bare name in lower case."""
    if isinstance(node, ast.Name):
        return None if node.id == SELF or node.id in variables else node.id.upper()
    step = step_of(node)
    return step[1].upper() if step and isinstance(step[0], ast.Name) and step[0].id.startswith("Ifc") else None


def variables_in(condition: ast.AST) -> set[str]:
    loops = (node for node in ast.walk(condition) if isinstance(node, ast.comprehension))
    return {loop.target.id for loop in loops if isinstance(loop.target, ast.Name)}


def comparison(node: ast.AST) -> tuple[ast.expr, type[ast.cmpop], ast.expr] | None:
    if isinstance(node, ast.Compare) and len(node.ops) == 1:
        return node.left, type(node.ops[0]), node.comparators[0]
    return None


def named_when_user_defined(condition: ast.expr) -> tuple[list[str], str] | None:
    """If a rule asks only that USERDEFINED is explained: the attributes that may say it, and the one to explain it."""
    steps = [step for node in ast.walk(condition) if (step := step_of(node))]
    names = list(dict.fromkeys(name for holder, name in steps if isinstance(holder, ast.Name) and holder.id == SELF))
    others = {name for _, name in steps}.difference(names)
    explaining = re.findall(r"exists\(express_getattr\(self, '(\w+)'", ast.unparse(condition))[-1:]
    if others != {"USERDEFINED"} or not explaining:
        return None
    return [name for name in names if name != explaining[0]], explaining[0]


def type_object_class(condition: ast.expr) -> str | None:
    """The class that a rule wants, if all that it asks is that an occurrence has the right type object."""
    pattern = r"sizeof\(.*'IsTypedBy'.*\) == 0 or '([\w.]+)' in typeof\(.*'RelatingType', INDETERMINATE\)\)"
    match = re.fullmatch(pattern, ast.unparse(condition))
    return match[1] if match else None
