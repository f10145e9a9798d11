"""A step as one expression in its parameters, with its helpers written out."""

import ast
import builtins
import copy
import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from types import FunctionType, ModuleType
from typing import Any, cast

from heatmark.bank.solver import Step, Values

Tap = Callable[[ast.expr, Any], Any]
"""Gets each node of a formula with its value, and returns the value to go on with."""

_Scope = Mapping[str, ast.expr]
_DEEPEST_HELPER = 3
_NUMERIC = (ast.BinOp, ast.UnaryOp, ast.Call, ast.IfExp, ast.Name, ast.Constant)


class _NotOneExpression(Exception):
    """The code has a loop, or something else that cannot be written out."""


class Formula:
    def __init__(self, step: Step, source: str, *, write_out: bool = True) -> None:
        """`source` is the solver's. A step that cannot be written out becomes a plain call."""
        self.step, self._source = step, source
        self._objects: dict[str, Any] = {}
        parameters = {name: ast.Name(name, ast.Load()) for name in step.parameters}
        keywords = [ast.keyword(name, node) for name, node in parameters.items()]
        self.tree: ast.expr = ast.Call(self._refer_to(step.function), [], keywords)
        with suppress(_NotOneExpression):
            if write_out:
                self.tree = self._body(step.function, parameters, 0)
        self._nodes: list[ast.expr] = []
        self._code = compile(
            ast.fix_missing_locations(ast.Expression(self._tapped(self.tree))), step.name, "eval"
        )

    def evaluate(self, values: Values, tap: Tap) -> Any:
        nodes = self._nodes
        scope = {**self._objects, **values, "_tap": lambda i, value: tap(nodes[i], value)}
        return eval(self._code, scope)

    def has(self, node: ast.expr) -> bool:
        return node in self._nodes

    def function_name(self, call: ast.Call) -> str:
        return str(getattr(self._objects.get(getattr(call.func, "id", "")), "__name__", ""))

    def _tapped(self, node: Any) -> Any:
        if isinstance(node, list):
            return [self._tapped(item) for item in node]
        if not isinstance(node, ast.AST):
            return node
        tapped = type(node)(**{field: self._tapped(old) for field, old in ast.iter_fields(node)})
        if not isinstance(node, _NUMERIC):
            return tapped
        self._nodes.append(node)
        number = ast.Constant(len(self._nodes) - 1)
        return ast.Call(ast.Name("_tap", ast.Load()), [number, cast(ast.expr, tapped)], [])

    def _refer_to(self, thing: object) -> ast.expr:
        if isinstance(thing, int | float):
            return ast.Constant(thing)
        name = f"_object{len(self._objects)}"
        self._objects[name] = thing
        return ast.Name(name, ast.Load())

    def _body(self, function: Any, scope: _Scope, depth: int) -> ast.expr:
        own = function.__globals__ is self.step.function.__globals__
        definition = _definitions(self._source if own else _source(function)).get(function.__name__)
        if definition is None or definition.decorator_list or function.__closure__:
            raise _NotOneExpression
        return self._statements(definition.body, scope, function.__globals__, depth)

    def _statements(
        self, body: Sequence[ast.stmt], scope: _Scope, module: Mapping[str, Any], depth: int
    ) -> ast.expr:
        scope = dict(scope)
        for position, statement in enumerate(body):
            match statement:
                case ast.Expr():  # A docstring, or a range check.
                    continue
                case ast.Return(ast.expr() as value):
                    return cast(ast.expr, self._expression(value, scope, module, depth))
                case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(
                    ast.Name(name), _, ast.expr() as value
                ):
                    scope[name] = self._expression(value, scope, module, depth)
                case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
                    written = [self._expression(value, scope, module, depth) for value in values]
                    scope |= zip(map(ast.unparse, targets), written, strict=False)
                case ast.FunctionDef(name, arguments, inner):
                    scope[name] = self._lambda(arguments, inner, scope, module, depth)
                case ast.If(test, then, otherwise):
                    rest = body[position + 1 :]
                    return ast.IfExp(
                        self._expression(test, scope, module, depth),
                        self._statements([*then, *rest], scope, module, depth),
                        self._statements([*otherwise, *rest], scope, module, depth),
                    )
                case _:
                    break
        raise _NotOneExpression

    def _lambda(
        self,
        arguments: ast.arguments,
        body: Sequence[ast.stmt],
        scope: _Scope,
        module: Mapping[str, Any],
        depth: int,
    ) -> ast.expr:
        if arguments.defaults or arguments.kwonlyargs or arguments.vararg or arguments.kwarg:
            raise _NotOneExpression
        # Fresh names, so that they hide none of the step's parameters.
        names = {argument.arg: f"_{argument.arg}_{depth}" for argument in arguments.args}
        inner = {**scope, **{old: ast.Name(new, ast.Load()) for old, new in names.items()}}
        renamed = ast.arguments([], list(map(ast.arg, names.values())), None, [], [], None, [])
        return ast.Lambda(renamed, self._statements(body, inner, module, depth))

    def _expression(self, node: Any, scope: _Scope, module: Mapping[str, Any], depth: int) -> Any:
        def written(part: Any) -> Any:
            return self._expression(part, scope, module, depth)

        match node:
            case list():
                return [written(item) for item in node]
            case ast.Name(name) if name in scope:
                # Each use of a parameter is a place of its own. A local variable is one place.
                return copy.copy(scope[name]) if isinstance(scope[name], ast.Name) else scope[name]
            case ast.Name(name):
                return self._refer_to(module.get(name, getattr(builtins, name, None)))
            case ast.Attribute(ast.Name(name), attribute) if name not in scope and isinstance(
                module.get(name), ModuleType
            ):
                return self._refer_to(getattr(module[name], attribute))
            case ast.Lambda(arguments, body):
                return self._lambda(arguments, [ast.Return(body)], scope, module, depth)
            case ast.comprehension() | ast.NamedExpr() | ast.JoinedStr():
                raise _NotOneExpression
            case ast.AST():
                new = type(node)(**{field: written(old) for field, old in ast.iter_fields(node)})
                return self._call(new, depth) if isinstance(new, ast.Call) else new
        return node

    def _call(self, call: ast.Call, depth: int) -> ast.expr:
        helper = self._objects.get(getattr(call.func, "id", ""))
        if not isinstance(helper, FunctionType) or depth == _DEEPEST_HELPER:
            return call
        # The bank's own helpers and our shared physics are written out. Libraries are not.
        bank = self.step.function.__module__.partition(".")[0]
        if not helper.__module__.startswith((bank, "heatmark.physics")):
            return call
        try:
            keywords = {str(keyword.arg): keyword.value for keyword in call.keywords}
            bound = inspect.signature(helper).bind(*call.args, **keywords)
            bound.apply_defaults()
            scope = {
                name: given if isinstance(given, ast.expr) else self._refer_to(given)
                for name, given in bound.arguments.items()
            }
            return self._body(helper, scope, depth + 1)
        except (_NotOneExpression, TypeError):
            return call


def _source(function: FunctionType) -> str:
    try:
        return textwrap.dedent(inspect.getsource(function))
    except (OSError, SyntaxError, UnicodeError):
        raise _NotOneExpression from None


def definitions_in(source: str) -> dict[str, ast.FunctionDef]:
    """A module's functions by name, parsed afresh, so that the caller may change them."""
    try:
        body = ast.parse(source).body
    except SyntaxError:
        return {}
    return {node.name: node for node in body if isinstance(node, ast.FunctionDef)}


_definitions = cache(definitions_in)
