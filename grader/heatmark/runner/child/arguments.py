"""Match a function's parameters to a problem's inputs."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from inspect import Parameter, isfunction, signature, unwrap
from typing import Any

from heatmark.errors import did_you_mean
from heatmark.runner.child.blame import Failure
from heatmark.runner.child.quantities import parse_unit, quantity_class, registry_for
from heatmark.runner.jobs import Inputs

_VARIADIC = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


class Binding:
    """How to call one function: which inputs it takes, and which of them as quantities."""

    def __init__(
        self,
        function: Callable[..., object],
        name: str,
        units: Mapping[str, str],
        namespaces: Sequence[dict[str, Any]],
    ) -> None:
        """`namespaces` are those of the student's files, the function's own first."""
        inner = _undecorated(function, name)
        parameters = _parameters(inner)
        named = {p.name: p for p in parameters if p.kind not in _VARIADIC}
        _check_required(named, name, units)
        rest = next((p for p in parameters if p.kind is Parameter.VAR_KEYWORD), None)
        self._taken = {key: found for key in units if (found := named.get(key, rest))}
        self._positional = [p for p in parameters if p.kind is Parameter.POSITIONAL_ONLY]
        self.notes = [
            f"`{key}` is not an input of `{name}`, so it kept its default value.{hint}"
            for key in named
            if key not in units and (hint := did_you_mean(key, units.keys() - named.keys()))
        ]
        home = getattr(unwrap(inner), "__globals__", namespaces[0])
        self._quantities = {}
        for key, parameter in self._taken.items():
            if kind := quantity_class(parameter.annotation, home):
                registry = registry_for(kind, [home, *namespaces])
                self._quantities[key] = registry.Quantity, parse_unit(registry, units[key])

    def arguments(self, case: Inputs) -> tuple[list[object], dict[str, object]]:
        keywords: dict[str, object] = {key: case[key] for key in self._taken}
        for key, (quantity, unit) in self._quantities.items():
            keywords[key] = quantity(case[key], unit)
        return [keywords.pop(p.name, p.default) for p in self._positional], keywords


def _parameters(function: Callable[..., object]) -> list[Parameter]:
    try:
        return list(signature(function).parameters.values())
    except (TypeError, ValueError, NameError):
        return [Parameter("inputs", Parameter.VAR_KEYWORD)]


def _undecorated(function: Callable[..., object], name: str) -> Callable[..., object]:
    """The function inside a home-made decorator that passes on `*args, **kwargs`."""
    if isfunction(function) and function.__name__ != name:
        for cell in function.__closure__ or ():
            with suppress(ValueError):
                inner = cell.cell_contents
                passes_on = all(p.kind in _VARIADIC for p in _parameters(function))
                if isfunction(inner) and inner.__name__ == name and passes_on:
                    return inner
    return function


def _check_required(named: Mapping[str, Parameter], name: str, units: Mapping[str, str]) -> None:
    unknown = [key for key, p in named.items() if key not in units and p.default is p.empty]
    if unknown:
        unused = [key for key in units if key not in named]
        sentences = [
            f"`{name}` has a parameter `{key}`, which is not an input.{did_you_mean(key, unused)}"
            for key in unknown[:4]
        ]
        raise Failure("error", " ".join([*sentences, f"The inputs are {', '.join(units)}."]))
