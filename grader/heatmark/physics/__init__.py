"""Relations that several solvers share, on SI floats. The modules are in `reference/physics`."""

from heatmark.bank.location import BUILTIN_BANK

__path__ = [str(BUILTIN_BANK / "reference" / "physics")]
