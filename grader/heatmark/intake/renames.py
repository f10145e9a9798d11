"""Undo the renaming by platforms and browsers that would break `import helpers`."""

import re
from pathlib import PurePosixPath

from heatmark.encoding import decode
from heatmark.intake.filetypes import has_code_name, holds_code

_COPY_MARK = re.compile(
    r"(?:-\d{1,2}|-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}| ?\(\d{1,2}\))+(?=\.[^/]*$)"
)
_SCRIPT_SUFFIX = re.compile(r"\.py(\.txt)?$", re.IGNORECASE)


def original_name(name: str) -> str:
    """`helpers.py` for `helpers-1.py`, `helpers (2).py`, `helpers.PY` and `helpers.py.txt`."""
    return _SCRIPT_SUFFIX.sub(".py", _COPY_MARK.sub("", name))


def restore_names(files: dict[str, bytes]) -> dict[str, bytes]:
    """Give a file its original name where the student's code asks for it and none has it.

    Other names stay, since `part-1.py` and `part-2.py` may be the student's own choice.
    """
    if not any(has_code_name(path) for path in files):
        return {_script_name(path, data): data for path, data in files.items()}
    wanted = {original_name(path): path for path in files if original_name(path) not in files}
    if not wanted or len(files) == 1:
        return files
    code = "\n".join(decode(data) for path, data in files.items() if has_code_name(path))
    imported = set(re.findall(r"\w+", " ".join(re.findall(r"\b(?:from|import)[ \t].*", code))))
    renamed = {}
    for original, path in wanted.items():
        file = PurePosixPath(original)
        if file.name in code or (file.suffix == ".py" and file.stem in imported):
            renamed[path] = original
    return {renamed.get(path, path): data for path, data in files.items()}


def _script_name(path: str, data: bytes) -> str:
    """Code saved as `solution` or `solution.pyw` needs an extension that the runner looks for."""
    return f"{path}.py" if holds_code(path, data) and not path.lower().endswith(".txt") else path
