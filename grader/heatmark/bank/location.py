"""Where the built-in bank is: inside the package in a wheel, at the root of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent

BUILTIN_BANK = _PACKAGE / "_builtin" if (_PACKAGE / "_builtin").is_dir() else _PACKAGE.parent.parent
BUILTIN_FOLDERS = (BUILTIN_BANK / "corpus", BUILTIN_BANK / "reference")
