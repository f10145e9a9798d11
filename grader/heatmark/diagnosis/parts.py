"""The parts of a solver that a slip can scale: inputs, steps, and the terms inside steps."""

import ast
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from heatmark.authoring import unchecked
from heatmark.bank.problem import Problem
from heatmark.bank.solver import Values
from heatmark.cases.selection import Case
from heatmark.diagnosis.formula import Formula

Quantity = str | ast.expr
"""An input or a step by name, or an expression inside a step."""
Powers = Mapping[Quantity, float]

_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "float": 1.0, "abs": 1.0}


@dataclass(frozen=True, eq=False)
class Part:
    quantity: Quantity
    within: str
    """The step in which it is scaled. Empty for a whole input or step."""
    factors: Powers
    """What it is a product of."""


class Anatomy:
    """A solver taken apart, with the value of each quantity on each case."""

    def __init__(self, problem: Problem, cases: Sequence[Case]) -> None:
        self.problem = problem
        solver, graded = problem.solver, problem.graded
        self.names = [name for name in (*problem.record.inputs, *solver.steps) if name in graded]
        self._zeros = _zeros(problem, cases[0].solved)
        self._solved = [{n: v - self._zeros[n] for n, v in case.solved.items()} for case in cases]
        self.values: list[dict[Quantity, float]] = [dict(solved.items()) for solved in self._solved]
        self._formulas = {name: self._formula(name) for name in self.names if name in solver.steps}

    @cached_property
    def parts(self) -> list[Part]:
        parts = [Part(name, "", self.factors_of(name) or {name: 1}) for name in self.names]
        for step, formula in self._formulas.items():
            parts += [Part(name, step, {name: 1}) for name in formula.step.parameters]
            terms = dict.fromkeys(self._terms(formula, formula.tree))
            parts += [Part(t, step, self._factors(formula, t)) for t in terms if self._known(t)]
        return parts

    def factors_of(self, quantity: Quantity) -> Powers:
        """Empty for anything but a step."""
        formula = self._formulas.get(quantity) if isinstance(quantity, str) else None
        return self._factors(formula, formula.tree) if formula else {}

    def names_in(self, quantity: Quantity) -> list[str]:
        if isinstance(quantity, str):
            return [quantity]
        used = {node.id for node in ast.walk(quantity) if isinstance(node, ast.Name)}
        return [name for name in self.names if name in used]

    def varies(self, quantity: Quantity) -> bool:
        return len({values.get(quantity) for values in self.values}) > 1

    def is_inside(self, part: Part, other: Part) -> bool:
        """Whether `part` helps to make up `other`."""
        needs, inner, outer = self.problem.solver.needs, part.quantity, other.quantity
        if part is other:
            return False
        if part.within and part.within == other.within:
            if isinstance(inner, str):
                return isinstance(outer, ast.expr) and inner in self.names_in(outer)
            return isinstance(outer, ast.expr) and inner in ast.walk(outer)
        source = part.within or inner
        return any(source == n or source in needs.get(n, ()) for n in self.names_in(outer))

    def function_name(self, call: ast.Call) -> str:
        return next((f.function_name(call) for f in self._formulas.values() if f.has(call)), "")

    def scaled(self, part: Part, index: int, multiplier: float) -> Values:
        """The answers and steps on a case, in the stated units, with `part` multiplied."""
        problem, solved, quantity = self.problem, self._solved[index], part.quantity
        if part.within:
            formula = self._formulas[part.within]

            def tap(node: ast.expr, value: Any) -> Any:
                hit = node is quantity or getattr(node, "id", None) == quantity
                return value * multiplier if hit else value

            step = replace(formula.step, function=lambda **given: formula.evaluate(given, tap))
            values = problem.solver.what_if(solved, swapped={part.within: step})
        else:
            name = str(quantity)
            zero = problem.units[name].offset - self._zeros[name]
            given = {name: zero + (solved[name] - zero) * multiplier}
            values = problem.solver.what_if(solved, given=given)
        return problem.from_si({name: value + self._zeros[name] for name, value in values.items()})

    def _formula(self, name: str) -> Formula:
        """The step written out if that gives the same numbers, or else as a plain call."""
        solver = self.problem.solver
        with suppress(Exception):  # An author's code can be anything.
            formula = Formula(solver.steps[name], solver.source)
            if self._record(formula):
                return formula
        formula = Formula(solver.steps[name], solver.source, write_out=False)
        self._record(formula)
        return formula

    def _record(self, formula: Formula) -> bool:
        def noting_in(values: dict[Quantity, float]) -> Callable[[ast.expr, Any], Any]:
            def note(node: ast.expr, value: Any) -> Any:
                if isinstance(value, int | float) and not isinstance(value, bool):
                    values[node] = float(value)
                return value

            return note

        with unchecked():
            return all(
                _same(formula.evaluate(solved, noting_in(values)), solved[formula.step.name])
                for solved, values in zip(self._solved, self.values, strict=True)
            )

    def _known(self, node: ast.expr) -> bool:
        return any(node in values for values in self.values)

    def _fixed(self, node: ast.expr) -> float | None:
        seen = {values[node] for values in self.values if node in values}
        return seen.pop() if len(seen) == 1 else None

    def _operands(self, formula: Formula, node: ast.expr) -> list[tuple[ast.expr, float]]:
        """What `node` multiplies together, and to which powers. Empty if it is no product."""
        match node:
            case ast.BinOp(left, ast.Mult() | ast.Div() as operator, right):
                return [(left, 1), (right, 1 if isinstance(operator, ast.Mult) else -1)]
            case ast.BinOp(base, ast.Pow(), exponent) if power := self._fixed(exponent):
                return [(base, power)]
            case ast.UnaryOp(ast.USub(), operand):
                return [(operand, 1)]
            case ast.Call(_, [argument]) if formula.function_name(node) in _ROOTS:
                return [(argument, _ROOTS[formula.function_name(node)])]
            case ast.IfExp(_, then, otherwise) if self._known(then) != self._known(otherwise):
                return [(then if self._known(then) else otherwise, 1)]
        return []

    def _factors(self, formula: Formula, node: ast.expr) -> Powers:
        if isinstance(node, ast.Name) and node.id in formula.step.parameters:
            return {node.id: 1}
        powers: dict[Quantity, float] = defaultdict(float)
        for operand, power in self._operands(formula, node):
            for factor, inner in self._factors(formula, operand).items():
                powers[factor] += power * inner
        return dict(powers) or {node: 1}

    def _terms(self, formula: Formula, node: ast.AST) -> Iterator[ast.expr]:
        """The expressions under `node` that are not just factors of a larger product."""
        product = isinstance(node, ast.expr) and self._operands(formula, node)
        children = [operand for operand, _ in product] if product else ast.iter_child_nodes(node)
        for child in children:
            if isinstance(child, ast.expr) and not product and not isinstance(node, ast.Compare):
                yield child
            yield from self._terms(formula, child)


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-300)


def _zeros(problem: Problem, solved: Values) -> dict[str, float]:
    """Where each quantity is measured from. People keep to °C unless the formulas need kelvin."""
    zeros = {name: unit.offset for name, unit in problem.units.items()}
    inputs = {name: solved[name] - zeros[name] for name in problem.record.inputs}
    shifted = problem.solver.what_if(solved, given=inputs)
    if all(_same(shifted[name] + zeros[name], solved[name]) for name in problem.solver.steps):
        return {name: zero or 0 for name, zero in zeros.items()}  # An int, so counts stay ints.
    return dict.fromkeys(zeros, 0)
