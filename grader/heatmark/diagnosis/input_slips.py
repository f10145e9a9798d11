"""Slips in how an input is used. Each changes some inputs and leaves the formulas alone."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import combinations, permutations

from heatmark.bank.problem import Problem
from heatmark.bank.units import Unit, parse_unit
from heatmark.cases.selection import Case
from heatmark.diagnosis.suspect import Slip
from heatmark.diagnosis.unit_families import in_words, working_units
from heatmark.notation import listing, show

Change = Callable[[Case], Mapping[str, float]]
"""The SI values that the student's formulas see in place of the right ones."""


def input_slips(problem: Problem, names: list[str]) -> Iterator[tuple[Slip, Change]]:
    yield from _unconverted(problem, names)
    for name in names:
        yield from _misscaled(problem, name)
        yield from _ignored(problem, name)
    yield from _confused(problem, names)


def _unconverted(problem: Problem, names: list[str]) -> Iterator[tuple[Slip, Change]]:
    by_unit = defaultdict(list)
    for name in names:
        by_unit[problem.units[name].text].append(name)
    for text, members in by_unit.items():
        groups = [[name] for name in members] + ([members] if len(members) > 1 else [])
        for taken_for in working_units(parse_unit(text)):
            stated, needed = in_words(parse_unit(text)), in_words(taken_for)
            for group in groups:
                who = listing([f"`{name}`" for name in group])
                slip = Slip(
                    "input",
                    f"{who} not converted from {stated} to {needed}",
                    f"You used {who} in {stated} where the formula needs {needed}.",
                    f"Convert {who} from {stated} to {needed} first.",
                    group[0] if len(group) == 1 else "",
                    frequency="common",
                )
                yield slip, _read_as(group, taken_for)


def _read_as(names: list[str], unit: Unit) -> Change:
    return lambda case: {name: unit.to_si(case.inputs[name]) for name in names}


def _times(name: str, factor: float) -> Change:
    return lambda case: {name: case.solved[name] * factor}


def _set_to(name: str, value: float) -> Change:
    return lambda case: {name: value}


def _misscaled(problem: Problem, name: str) -> Iterator[tuple[Slip, Change]]:
    unit, meaning = problem.units[name], problem.record.inputs[name].meaning
    if unit.is_temperature:
        yield from _shifted(name, unit)
        return
    hint = f"Check how you use `{name}`. It is the {meaning}."
    if unit.dimensions == {"[length]": 1}:
        hint += " Is it a radius or a diameter, a thickness or a half-thickness?"
    for word, factor in (("doubled", 2.0), ("halved", 0.5)):
        explanation = f"Your numbers are what you get with `{name}` {word}."
        yield Slip("input", f"`{name}` {word}", explanation, hint, name), _times(name, factor)
    for other in working_units(unit):
        right = unit.scale / other.scale
        stated, needed = in_words(unit), in_words(other)
        slip = Slip(
            "input",
            f"`{name}` converted with the wrong factor",
            f"You converted `{name}` from {stated} with the wrong factor.",
            f"To go from {stated} to {needed}, multiply once by {right:.6g}.",
            name,
        )
        # Converted twice, the wrong way round, or with a zero too many or too few.
        for factor in (right, right**-2, 10, 0.1):
            yield slip, _times(name, factor)


def _shifted(name: str, unit: Unit) -> Iterator[tuple[Slip, Change]]:
    if not unit.offset:
        return
    slip = Slip(
        "input",
        f"`{name}` alone converted to an absolute scale",
        f"You converted `{name}` to an absolute scale, and then combined it with a temperature "
        "that is not converted.",
        "Put every temperature on the same scale before you subtract.",
        name,
    )
    yield slip, lambda case: {name: case.solved[name] + unit.offset}


def _ignored(problem: Problem, name: str) -> Iterator[tuple[Slip, Change]]:
    unit, entry = problem.units[name], problem.record.inputs[name]
    if name in problem.record.varied:
        slip = Slip(
            "input",
            f"`{name}` ignored: its published value was typed in",
            f"Your function ignores `{name}`. It acts as if `{name}` were always the published "
            f"{show(entry.value, unit.text, 6)}.",
            f"Use the parameter `{name}`, not a typed-in number. It changes from case to case.",
            name,
        )
        yield slip, _set_to(name, unit.to_si(entry.value))
    slip = Slip(
        "input",
        f"`{name}` left out",
        f"Your numbers are what you get with `{name}` left out.",
        f"Find where `{name}`, the {entry.meaning}, belongs in your formulas.",
        name,
    )
    # A missing term acts as 0, and a missing factor as 1 in whatever unit the student works in.
    as_factor = [] if unit.is_temperature else [u.to_si(1.0) for u in (unit, *working_units(unit))]
    for value in dict.fromkeys([unit.to_si(0.0), *as_factor]):
        yield slip, _set_to(name, value)


def _confused(problem: Problem, names: list[str]) -> Iterator[tuple[Slip, Change]]:
    def meanings(*pair: str) -> str:
        return " ".join(f"`{name}` is the {problem.record.inputs[name].meaning}." for name in pair)

    units = problem.units
    for first, second in combinations(names, 2):
        slip = Slip(
            "input",
            f"`{first}` and `{second}` swapped",
            f"Your numbers are what you get with `{first}` and `{second}` swapped.",
            meanings(first, second),
            frequency="usual" if units[first].dimensions == units[second].dimensions else "rare",
        )
        yield slip, _numbers_from(problem, {first: second, second: first})
        if (units[first].scale, units[first].offset) != (units[second].scale, units[second].offset):
            yield slip, _values_from({first: second, second: first})
    for wanted, used in permutations(names, 2):
        if units[wanted].dimensions == units[used].dimensions:
            slip = Slip(
                "input",
                f"`{used}` used in place of `{wanted}`",
                f"You used `{used}` where the formula needs `{wanted}`.",
                meanings(wanted, used),
                wanted,
            )
            yield slip, _values_from({wanted: used})


def _numbers_from(problem: Problem, sources: Mapping[str, str]) -> Change:
    """Inputs mixed up before they are converted."""
    return lambda case: problem.to_si({name: case.inputs[other] for name, other in sources.items()})


def _values_from(sources: Mapping[str, str]) -> Change:
    """Inputs mixed up after they are converted."""
    return lambda case: {name: case.solved[other] for name, other in sources.items()}
