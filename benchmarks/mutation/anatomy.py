"""Which inputs and steps a mutation touches, worked out from the right source alone."""

import ast
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from heatmark.bank.problem import Problem
from heatmark.cases.selection import Case
from mutation import fresh
from mutation.operators import Mutant

_MATCHING_CASES = 12
_MATCH = 0.01
_CALLS_KEPT = 4


class Anatomy:
    """The data flow of one right solution, with its expressions matched to the solver's steps."""

    def __init__(self, problem: Problem, right: str, cases: Sequence[Case]) -> None:
        self.problem = problem
        tree = ast.parse(right)
        self.nodes = list(ast.walk(tree))
        self._parent = {child: node for node in self.nodes for child in ast.iter_child_nodes(node)}
        self._definitions: dict[str, list[ast.AST]] = defaultdict(list)
        for name, value in _bindings(tree):
            self._definitions[name].append(value)
        self._counterparts = {
            step: [self.nodes[site] for site in sites]
            for step, sites in _match_steps(problem, right, cases[:_MATCHING_CASES]).items()
        }
        self._feeders = {step: self._written_out(*at) for step, at in self._counterparts.items()}

    def touched(self, mutant: Mutant) -> set[str]:
        """The inputs and steps in the mutated expression, and the steps it helps to compute."""
        node = self.nodes[mutant.site]
        inside = self._written_out(self._expression(node), ast.parse(mutant.replacement))
        inputs = {n.id for n in inside if isinstance(n, ast.Name)} & set(self.problem.record.inputs)
        steps = {
            step
            for step, counterparts in self._counterparts.items()
            if node in self._feeders[step]
            or inside.intersection(counterparts)
            or (not counterparts and inputs & self.problem.solver.needs[step])
        }
        return inputs | steps

    def _expression(self, node: ast.AST) -> ast.AST:
        """The operation that was changed, and the rest of the product that it stands in."""
        operation = self._parent[node]
        leaf = isinstance(node, ast.Name | ast.Constant)
        if leaf and isinstance(operation, ast.BinOp | ast.UnaryOp | ast.Call):
            node = operation
        while isinstance(getattr(self._parent[node], "op", None), ast.Mult | ast.Div | ast.Pow):
            node = self._parent[node]
        return node

    def _written_out(self, *roots: ast.AST) -> set[ast.AST]:
        """Every node of `roots`, and of the definitions of the names in them, and so on."""
        found: set[ast.AST] = set()
        waiting = list(roots)
        while waiting:
            if (node := waiting.pop()) not in found:
                found.add(node)
                waiting += ast.iter_child_nodes(node)
                if isinstance(node, ast.Name):
                    waiting += self._definitions.get(node.id, ())
        return found


def _bindings(tree: ast.Module) -> Iterator[tuple[str, ast.AST]]:
    """Each name, with each piece of code that decides its value."""
    functions = {node.name: node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
    yield from functions.items()
    for node in ast.walk(tree):
        match node:
            case ast.Assign(value=source) | ast.AugAssign(value=source) | ast.If(test=source):
                yield from ((name, source) for name in _assigned(node))
            case ast.For(iter=source) | ast.comprehension(iter=source):
                yield from ((name, source) for name in _assigned(node))
            case ast.Call(ast.Name(called), arguments) if called in functions:
                parameters = (parameter.arg for parameter in functions[called].args.args)
                yield from zip(parameters, arguments, strict=True)


def _assigned(statement: ast.AST) -> set[str]:
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, ast.Store)}


def _match_steps(problem: Problem, right: str, cases: Sequence[Case]) -> dict[str, set[int]]:
    """For each step, the sites whose value is the step's, in any unit, on all the cases."""
    traces = [_trace(problem, right, case) for case in cases]
    everywhere = set(traces[0]).intersection(*traces)
    series = {key: np.array([trace[key] for trace in traces]) for key in everywhere}
    matches = {}
    for step in problem.solver.steps:
        stated = np.array([case.expected[step] for case in cases])
        si = np.array([case.solved[step] for case in cases])
        matches[step] = {
            site
            for (site, _), values in series.items()
            if _proportional(values, stated) or _proportional(values, si)
        }
    return matches


def _proportional(values: Any, step: Any) -> bool:
    # A step that barely varies would be proportional to every constant.
    if np.ptp(step) <= 4 * _MATCH * abs(step).max():
        return bool(np.allclose(values, step, rtol=_MATCH / 10, atol=0))
    scaled = step * (values @ step) / (step @ step)
    return bool(values.any() and np.allclose(values, scaled, rtol=_MATCH, atol=0))


def _trace(problem: Problem, right: str, case: Case) -> dict[tuple[int, int], float]:
    """The value of each site: the first few times that it is reached, and the last."""
    seen: dict[int, list[float]] = defaultdict(list)

    def note(site: int, value: Any) -> Any:
        if isinstance(value, int | float | np.ndarray) and np.size(value) == 1:
            seen[site].append(float(np.asarray(value).item()))
        return value

    tree = ast.parse(right)
    noted = ast.fix_missing_locations(_Noting(tree).visit(tree))
    if fresh.run(problem, compile(noted, problem.id, "exec"), [case], {"_note": note}) is None:
        raise SystemExit(f"The right solution of {problem.id} does not run.")
    return {
        (site, time): values[time]
        for site, values in seen.items()
        for time in (*range(min(len(values), _CALLS_KEPT)), -1)
    }


class _Noting(ast.NodeTransformer):
    def __init__(self, tree: ast.AST) -> None:
        self.sites = {node: site for site, node in enumerate(ast.walk(tree))}

    def visit(self, node: ast.AST) -> ast.AST:
        self.generic_visit(node)
        read = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load)
        if read or isinstance(node, ast.BinOp | ast.UnaryOp | ast.Call):
            arguments = [ast.Constant(self.sites[node]), node]
            return ast.Call(ast.Name("_note", ast.Load()), arguments, [])
        return node
