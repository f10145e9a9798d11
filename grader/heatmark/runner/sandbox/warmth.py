"""The start-up work that every child would otherwise repeat."""

import gc
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from heatmark.runner.preload import preload

USUAL = ("numpy", "scipy.optimize", "pint")
"""Worth importing while there is nothing else to do."""
_loaded: set[str] = set()


def add(libraries: Iterable[str]) -> None:
    """Import these for all later children."""
    for name in libraries:
        if name in _loaded:
            continue
        _loaded.add(name)
        # A collection would leave holes all over the heap, and a child that filled them would
        # have to copy each page. For the same reason a child's collections skip what is here.
        gc.disable()
        preload([name])
        with suppress(ImportError):
            _claim_blas_buffers()
            if name == "pint":
                _keep_a_registry_ready()
        gc.freeze()


def freshen() -> None:
    """Make a forked child like a new interpreter. `random` reseeds itself."""
    gc.enable()
    if generator := sys.modules.get("numpy.random"):
        generator.seed(int.from_bytes(os.urandom(4), "big"))


def _claim_blas_buffers() -> None:
    """BLAS ends the process if it cannot get them, so a low memory limit must not meet them."""
    if numpy := sys.modules.get("numpy"):
        matrix = numpy.eye(200) @ numpy.eye(200)
        if linalg := sys.modules.get("scipy.linalg"):
            linalg.lu(matrix)


def _keep_a_registry_ready() -> None:
    """The first plain `UnitRegistry()` in each child gets one that was built here, never used."""
    import pint

    registry_class: Any = pint.UnitRegistry
    spare = [registry_class()]
    metaclass: Any = type(registry_class)
    build = metaclass.__call__

    def ready_or_built(cls: type, /, *arguments: object, **options: object) -> object:
        if spare and cls is registry_class and not arguments and not options:
            return spare.pop()
        return build(cls, *arguments, **options)

    metaclass.__call__ = ready_or_built
