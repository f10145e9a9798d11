"""The right solutions to mutate, each cut down to one problem."""

import ast
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIRST_EIGHT = ROOT / "examples" / "class" / "s01.py"
OTHERS = sorted((ROOT / "tests" / "corpus" / "solutions").glob("*.py"))


def right_solutions(paths: list[Path], ids: list[str]) -> dict[str, str]:
    """For each problem, the source of its function with the imports and the helpers it calls."""
    sources = {}
    for path in paths:
        body = ast.parse(path.read_text(encoding="utf-8")).body
        imports = [node for node in body if isinstance(node, ast.Import | ast.ImportFrom)]
        functions = {node.name: node for node in body if isinstance(node, ast.FunctionDef)}
        for name in filter(functions.__contains__, ids):
            used = {node.id for node in ast.walk(functions[name]) if isinstance(node, ast.Name)}
            helpers = [node for helper, node in functions.items() if helper in used]
            sources[name] = "\n".join(map(ast.unparse, [*imports, *helpers, functions[name]]))
    return sources
