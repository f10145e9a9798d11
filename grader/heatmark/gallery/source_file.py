"""Take a solver's or a figure module's source apart, to be laid out again as a script."""

import ast
import copy
import re
import textwrap
from collections.abc import Collection, Iterator
from pathlib import Path
from types import CodeType

from heatmark.errors import InputError
from heatmark.tomlfile import read_text

_WIDTH = 80


class SourceFile:
    """A module's top-level statements. Nothing in it is run."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._text = re.sub(r"\r\n?", "\n", read_text(path))
        self._lines = self._text.split("\n")
        try:
            self.tree = ast.parse(self._text)
        except (SyntaxError, ValueError) as error:
            place = f"line {error.lineno}: {error.msg}" if isinstance(error, SyntaxError) else error
            raise InputError(f"{path}: {place}.") from None
        self._body = [node for node in _without_docstring(self.tree) if not _is_main_guard(node)]
        self.functions = {
            node.name: node
            for node in self._body
            if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
        }

    def verbatim(self, node: ast.stmt) -> str:
        decorators = getattr(node, "decorator_list", None)
        if decorators:
            source = "\n".join(self._lines[decorators[0].lineno - 1 : node.end_lineno])
        else:
            source = ast.get_source_segment(self._text, node) or ""
        # sphinx-gallery would end the code cell at a line like these.
        return re.sub(r"^(# ?%%|#{20})", r"# -\1", source, flags=re.MULTILINE)

    def bare(self, name: str) -> str:
        """A function without its docstring and annotations, which the page's prose replaces."""
        node = self.functions[name]
        body = _without_docstring(node) or node.body
        start = body[0].lineno - 1
        if self._lines[start].encode()[: body[0].col_offset].strip():
            statements = textwrap.indent("\n".join(map(ast.unparse, body)), "    ")
        else:
            while self._lines[start - 1].lstrip().startswith(("#", "@")):
                start -= 1
            statements = "\n".join(self._lines[start : node.end_lineno])
        decorators = [f"@{ast.unparse(decorator)}" for decorator in node.decorator_list]
        return "\n".join([*decorators, _signature(node), statements])

    def preamble(self, steps: Collection[str] = ()) -> str:
        """Imports, constants and helpers, with any public function that is called too early.

        A script defines `steps` one by one, and the other public functions after them or never.
        """
        called = {name for node in self._body for name in _globals_used(node)}
        late = [node for name, node in self.functions.items() if name not in {*steps, *called}]
        early = {name for node in self._body if node not in late for name in _globals_used(node)}
        parts = []
        for node in self._body:
            if not isinstance(node, ast.FunctionDef) or node.name not in self.functions:
                ending = "\n" if _is_import(node) else "\n\n"
                parts.append("" if _is_future(node) else self.verbatim(node) + ending)
            elif node.name in (early if node.name in steps else called):
                parts.append(self.bare(node.name) + "\n\n")
        return "".join(parts).strip()

    def futures(self) -> list[str]:
        """The imports that must come first in a file."""
        return [self.verbatim(node) for node in self._body if _is_future(node)]

    def bindings(self) -> dict[str, str]:
        """What each top-level name stands for, as text that can be compared."""
        return {name: meaning for node in self._body for name, meaning in _bindings(node)}


def _without_docstring(node: ast.Module | ast.FunctionDef) -> list[ast.stmt]:
    return node.body[1:] if ast.get_docstring(node) is not None else node.body


def _is_main_guard(node: ast.stmt) -> bool:
    return isinstance(node, ast.If) and ast.unparse(node.test) == "__name__ == '__main__'"


def _is_import(node: ast.stmt) -> bool:
    return isinstance(node, ast.Import | ast.ImportFrom)


def _is_future(node: ast.stmt) -> bool:
    return isinstance(node, ast.ImportFrom) and node.module == "__future__"


def _signature(node: ast.FunctionDef) -> str:
    arguments = copy.deepcopy(node.args)
    for argument in ast.walk(arguments):
        if isinstance(argument, ast.arg):
            argument.annotation = None
    listed = ast.unparse(arguments)
    if len(node.name) + len(listed) + len("def ():") <= _WIDTH or node.args.defaults:
        return f"def {node.name}({listed}):"
    lines = textwrap.fill(listed, _WIDTH, initial_indent="    ", subsequent_indent="    ")
    return f"def {node.name}(\n{lines}\n):"


def _globals_used(node: ast.stmt) -> set[str]:
    names = set(names_used(compile(ast.Module([node], []), "<source>", "exec", dont_inherit=True)))
    return names - {getattr(node, "name", "")}


def names_used(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from names_used(constant)


def _bindings(node: ast.stmt) -> Iterator[tuple[str, str]]:
    if isinstance(node, ast.Import):
        for alias in node.names:
            package = alias.name.partition(".")[0]
            yield alias.asname or package, alias.name if alias.asname else package
    elif isinstance(node, ast.ImportFrom):
        for alias in node.names:
            yield alias.asname or alias.name, f"{node.module}.{alias.name}".removeprefix("None.")
    elif isinstance(node, ast.FunctionDef | ast.ClassDef):
        yield node.name, ast.dump(node)
    else:
        for part in ast.walk(node):
            if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store):
                yield part.id, ast.dump(node)
