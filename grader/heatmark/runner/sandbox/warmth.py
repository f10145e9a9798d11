"""The start-up work that every child would otherwise repeat."""

import gc
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from heatmark.runner.preload import preload

_loaded: set[str] = set()


def warm_up() -> None:
    # No collection: it would leave holes all over the heap, and a child that filled them
    # would have to copy each page.
    gc.disable()
    add(["numpy", "scipy.optimize", "pint"])
    with suppress(ImportError):
        _claim_blas_buffers()
        _keep_a_registry_ready()
    gc.freeze()


def add(libraries: Iterable[str]) -> None:
    """Import these too, for this child and all later ones."""
    if new := [name for name in libraries if name not in _loaded]:
        _loaded.update(new)
        preload(new)
        gc.freeze()


def freshen() -> None:
    """Make a forked child like a new interpreter. `random` reseeds itself."""
    gc.enable()
    if generator := sys.modules.get("numpy.random"):
        generator.seed()


def _claim_blas_buffers() -> None:
    """BLAS ends the process if it cannot get them, so a low memory limit must not meet them."""
    import numpy
    import scipy.linalg

    matrix = numpy.eye(200)
    scipy.linalg.lu(matrix @ matrix)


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
