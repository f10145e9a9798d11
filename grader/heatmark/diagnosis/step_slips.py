"""Slips in one step. Each swaps that step for a changed copy."""

import ast
import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from heatmark.bank.problem import Problem
from heatmark.bank.solver import Step
from heatmark.diagnosis.formula import definitions_in
from heatmark.diagnosis.suspect import Slip
from heatmark.notation import listing

_CIRCLE = "Check the formulas for areas and perimeters."
_RADIUS = "Check radius against diameter, and thickness against half-thickness."
_LOGARITHM = "These formulas use the natural logarithm, `math.log`, not `log10`."
USUAL_FACTORS = (
    ("2", 2.0, _RADIUS),
    ("4", 4.0, _RADIUS),
    ("π", math.pi, _CIRCLE),
    ("ln 10", math.log(10), _LOGARITHM),
)


def step_slips(problem: Problem, names: list[str]) -> Iterator[tuple[Slip, Step]]:
    definitions = definitions_in(problem.solver.source)
    for name in names:
        step = problem.solver.steps[name]
        if not problem.units[name].offset:
            yield from _scaled(step)
        if name in definitions:
            yield from _rewritten(step, definitions[name])


def _scaled(step: Step) -> Iterator[tuple[Slip, Step]]:
    def changed(fault: str, hint: str, change: Callable[[float], float]) -> tuple[Slip, Step]:
        slip = Slip("step", f"`{step.name}` {fault}", f"{step.title} {fault}.", hint, step.name)
        return slip, replace(step, function=lambda **values: change(step.function(**values)))

    for text, factor, hint in USUAL_FACTORS:
        yield changed(f"is too large by a factor of {text}", hint, factor.__mul__)
        yield changed(f"is too small by a factor of {text}", hint, factor.__rtruediv__)
    order = "Check the order of each subtraction, and any ratio inside a logarithm."
    yield changed("has the wrong sign", order, lambda value: -value)
    yield changed("is upside down", "Check what divides what.", lambda value: 1 / value)


def _rewritten(step: Step, definition: ast.FunctionDef) -> Iterator[tuple[Slip, Step]]:
    """Copies of the step with one operation changed. Messages name quantities, never formulas."""
    for statement in definition.body:
        for parent in ast.walk(statement):
            for field, child in ast.iter_fields(parent):
                for index, node in enumerate(child if isinstance(child, list) else [child]):
                    for fault, hint, wrong in _wrong_forms(node, step):
                        put = _placer(parent, field, index)
                        put(wrong)
                        function = _compile(definition, step)
                        put(node)
                        label, explanation = (
                            f"In {where}, {fault}" for where in (f"`{step.name}`", step.title)
                        )
                        slip = Slip("step", label, f"{explanation}.", hint, step.name)
                        yield slip, replace(step, function=function)


def _placer(parent: ast.AST, field: str, index: int) -> Callable[[ast.AST], None]:
    holder = getattr(parent, field)
    if isinstance(holder, list):
        return lambda node: holder.__setitem__(index, node)
    return lambda node: setattr(parent, field, node)


def _compile(definition: ast.FunctionDef, step: Step) -> Callable[..., float]:
    module = ast.fix_missing_locations(ast.Module([definition], type_ignores=[]))
    defined: dict[str, Callable[..., float]] = {}
    exec(compile(module, "<changed step>", "exec"), step.function.__globals__, defined)
    return defined[step.name]


def _wrong_forms(node: object, step: Step) -> Iterator[tuple[str, str, ast.expr]]:
    if not isinstance(node, ast.BinOp):
        return
    left, right = _term(node.left, step), _term(node.right, step)
    if isinstance(node.op, (ast.Add, ast.Sub)):
        adds = isinstance(node.op, ast.Add)
        hint = "Write the sum out on paper, and compare it with your code term by term."
        yield f"{right} is missing from a sum", hint, node.left
        # In a + b + c the left side is two terms, and each has its own turn.
        if not (isinstance(node.left, ast.BinOp) and isinstance(node.left.op, (ast.Add, ast.Sub))):
            rest = node.right if adds else ast.UnaryOp(ast.USub(), node.right)
            yield f"{left} is missing from a sum", hint, rest
        flipped = ast.BinOp(node.left, ast.Sub() if adds else ast.Add(), node.right)
        yield f"{right} has the wrong sign", hint, flipped
    elif isinstance(node.op, ast.Pow):
        hint = "Check each exponent. In Python a power is `**`."
        yield f"the power on {left} is missing", hint, node.left
        if isinstance(node.right, ast.Constant) and node.right.value in (2, 3, 4):
            for power in {2, 3, 4} - {node.right.value}:
                wrong = ast.BinOp(node.left, ast.Pow(), ast.Constant(power))
                yield f"the power on {left} is wrong", hint, wrong
        times = ast.BinOp(node.left, ast.Mult(), node.right)
        yield f"{left} is multiplied by its exponent, not raised to it", hint, times
    elif isinstance(node.op, (ast.Mult, ast.Div)):
        hint = "Check the brackets: `a / b * c` multiplies by `c`, and `a / (b * c)` divides by it."
        other = ast.Div() if isinstance(node.op, ast.Mult) else ast.Mult()
        moved = ast.BinOp(node.left, other, node.right)
        yield f"{right} is on the wrong side of a fraction", hint, moved


def _term(node: ast.expr, step: Step) -> str:
    used = {name.id for name in ast.walk(node) if isinstance(name, ast.Name)}
    names = [f"`{name}`" for name in step.parameters if name in used]
    if isinstance(node, ast.Name) and names:
        return names[0]
    if names:
        return f"the term with {listing(names)}"
    return "a term" if used - {"pi"} else "a constant"
