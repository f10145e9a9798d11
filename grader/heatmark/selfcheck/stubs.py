"""The `solution.py` that a student starts from."""

import ast
import textwrap
from collections.abc import Sequence

from heatmark.bank.problem import Problem
from heatmark.notation import show_unit

_WIDTH = 92


def stub_module(title: str, problems: Sequence[Problem]) -> str:
    header = _docstring(
        [
            title,
            "",
            "Write each function, then run `pytest` in this folder. README.md has the problems.",
            "Inputs arrive as numbers in the units shown. Return each answer in the unit shown.",
        ],
        indent="",
    )
    return "\n\n\n".join([header, *map(_stub, problems)]) + "\n"


def is_untouched(source: bytes) -> bool:
    """Whether `source` holds only stubs, so that nobody's work is lost by replacing it."""
    try:
        body = ast.parse(source).body
    except (SyntaxError, ValueError):
        return False
    statements = [
        s for node in body for s in (node.body if isinstance(node, ast.FunctionDef) else [node])
    ]
    return all(
        isinstance(s, ast.Raise) or (isinstance(s, ast.Expr) and isinstance(s.value, ast.Constant))
        for s in statements
    )


def _stub(problem: Problem) -> str:
    record, solver = problem.record, problem.solver
    signature = f"def {problem.id}({', '.join(record.inputs)}):"
    if len(signature) > _WIDTH:
        names = textwrap.indent(textwrap.fill(", ".join(record.inputs), _WIDTH - 4), "    ")
        signature = f"def {problem.id}(\n{names}\n):"
    lines = [f"{record.title}.", "", "Inputs:"]
    lines += [_entry(name, entry.meaning, entry.unit) for name, entry in record.inputs.items()]
    lines += ["", "Return a dict with:"]
    lines += [_entry(name, entry.meaning, entry.unit) for name, entry in record.answers.items()]
    if steps := [name for name in solver.steps if name in problem.graded and name in record.steps]:
        lines += ["", "You may add these steps. They are checked, and can only raise your mark:"]
        lines += [
            _entry(name, solver.steps[name].summary.rstrip("."), record.steps[name].unit)
            for name in steps
        ]
    returned = ", ".join(f'"{name}": ...' for name in record.answers)
    return (
        f"{signature}\n{_docstring(lines, indent='    ')}\n"
        f"    raise NotImplementedError  # Replace with your work and: return {{{returned}}}"
    )


def _entry(name: str, meaning: str, unit: str) -> str:
    text = f"{name}: {meaning} [{show_unit(unit) or 'no unit'}]"
    return textwrap.fill(text, _WIDTH - 4, initial_indent="    ", subsequent_indent="        ")


def _docstring(lines: list[str], *, indent: str) -> str:
    # Titles and meanings are an author's text, and must not be able to end the string.
    text = "\n".join(lines).replace("\\", "\\\\").replace('"', '\\"').replace("\0", "")
    return textwrap.indent(f'"""{text}\n"""', indent)
