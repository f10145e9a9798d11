"""Standard mutation operators on the syntax tree. They know no physics and no diagnosis rule."""

import ast
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

OTHER_OPERATOR: dict[type, ast.operator] = {
    ast.Add: ast.Sub(),
    ast.Sub: ast.Add(),
    ast.Mult: ast.Div(),
    ast.Div: ast.Mult(),
    ast.Pow: ast.Mult(),
}
OTHER_FUNCTION = {
    "log": "math.log10", "log10": "math.log", "exp": "math.log", "atan": "math.tan",
    "sin": "math.cos", "cos": "math.sin", "tan": "math.tanh", "tanh": "math.tan",
    "sinh": "math.cosh", "cosh": "math.sinh", "erf": "math.erfc", "erfc": "math.erf",
    "erfinv": "math.erf", "min": "max", "max": "min",
    "i0": "i1", "i1": "i0", "k0": "k1", "k1": "k0",
}  # fmt: skip

Change = tuple[str, ast.expr]
"""The name of an operator, and what it puts in place of a node."""


@dataclass(frozen=True)
class Mutant:
    problem: str
    operator: str
    site: int
    """The position of the replaced node in `ast.walk` of the right source."""
    replacement: str

    def source(self, right: str) -> str:
        tree = ast.parse(right)
        target = list(ast.walk(tree))[self.site]
        changed = _Replace(target, ast.parse(self.replacement, mode="eval").body).visit(tree)
        return f"import math\n{ast.unparse(changed)}\n"


class _Replace(ast.NodeTransformer):
    def __init__(self, old: ast.AST, new: ast.AST) -> None:
        self.old, self.new = old, new

    def visit(self, node: ast.AST) -> ast.AST:
        return self.new if node is self.old else self.generic_visit(node)


def mutants(problem: str, right: str, published: Mapping[str, float], seed: str) -> list[Mutant]:
    """Every operator at every site."""
    tree = ast.parse(right)
    sites = {node: number for number, node in enumerate(ast.walk(tree))}
    chance = random.Random(f"{seed} {problem}")
    found: dict[tuple[int, str], Mutant] = {}
    for function in tree.body:
        if not isinstance(function, ast.FunctionDef):
            continue
        inputs = published if function.name == problem else {}
        for node in ast.walk(function):
            changes = [*_structural(node), *_of_name(node, function, inputs, chance)]
            for operator, new in changes:
                mutant = Mutant(problem, operator, sites[node], ast.unparse(new))
                if mutant.replacement != ast.unparse(node):
                    found.setdefault((mutant.site, mutant.replacement), mutant)
    return list(found.values())


def _structural(node: ast.AST) -> Iterator[Change]:
    match node:
        case ast.BinOp(left, op, right):
            yield "operator swapped", ast.BinOp(left, OTHER_OPERATOR[type(op)], right)
            dropped = "term dropped" if isinstance(op, ast.Add | ast.Sub) else "factor dropped"
            if isinstance(op, ast.Pow):
                yield "power dropped", left
            else:
                yield from ((dropped, left), (dropped, right))
            if not isinstance(op, ast.Add | ast.Mult):
                yield "operands swapped", ast.BinOp(right, op, left)
        case ast.UnaryOp(ast.USub(), operand):
            yield "minus dropped", operand
        case ast.Compare(left, ops, [right]):
            yield "operands swapped", ast.Compare(right, ops, [left])
        case ast.Constant(int() | float() as value):
            for new in _other_numbers(value):
                yield "constant changed", ast.Constant(new)
        case ast.Call():
            yield from _of_call(node)
        case ast.Tuple(items, ast.Load()) | ast.List(items, ast.Load()):
            for order in _neighbours_swapped(items):
                yield "items swapped", type(node)(order, ast.Load())
        case ast.Dict(keys, values):
            for order in _neighbours_swapped(values):
                yield "items swapped", ast.Dict(keys, order)


def _other_numbers(value: float) -> list[float]:
    """One more, one less, and the last significant digit raised by one."""
    exact = Decimal(repr(value)).normalize()
    last_digit = Decimal(1).scaleb(int(exact.as_tuple().exponent))
    return [type(value)(exact + step) for step in (1, -1, last_digit)]


def _of_call(call: ast.Call) -> Iterator[Change]:
    if other := OTHER_FUNCTION.get(ast.unparse(call.func)):
        yield "function swapped", ast.Call(ast.parse(other, mode="eval").body, call.args, [])
    if len(call.args) == 1:
        yield "call dropped", call.args[0]
    for order in _neighbours_swapped(call.args):
        yield "items swapped", ast.Call(call.func, order, call.keywords)


def _neighbours_swapped(items: list[ast.expr]) -> Iterator[list[ast.expr]]:
    for first in range(len(items) - 1):
        yield [*items[:first], items[first + 1], items[first], *items[first + 2 :]]


def _of_name(
    node: ast.AST, function: ast.FunctionDef, published: Mapping[str, float], chance: random.Random
) -> Iterator[Change]:
    if not (isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)):
        return
    earlier = {
        other.arg if isinstance(other, ast.arg) else other.id
        for other in ast.walk(function)
        if isinstance(other, ast.arg | ast.Name) and other.lineno < node.lineno
        if isinstance(other, ast.arg) or isinstance(other.ctx, ast.Store)
    }
    if node.id in earlier and (others := sorted(earlier - {node.id})):
        yield "name replaced", ast.Name(chance.choice(others), ast.Load())
    if node.id in published:
        yield "value typed in", ast.Constant(published[node.id])
