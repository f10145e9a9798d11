"""How a slip can scale one part of a solver from case to case, and how to say so."""

import ast
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, product
from typing import Literal

from heatmark.diagnosis.factors import off_by
from heatmark.diagnosis.parts import Anatomy, Part, Powers, Quantity
from heatmark.diagnosis.suspect import Slip
from heatmark.notation import listing

Fault = Literal[
    "constant", "missing", "typed", "inverted", "power", "extra", "replaced", "unapplied"
]

FITTED_NUMBER = 1.5
"""What a number that is fitted to the student's counts for, where a named change counts for 1."""
_MOST_FACTORS = 3


@dataclass(frozen=True, eq=False)
class Law:
    """The part is multiplied by a constant, and by these quantities to these powers."""

    fault: Fault
    powers: Powers
    constants: tuple[float, ...] = (1.0,)
    """The constants that need no second slip to explain them."""

    def on(self, values: Powers) -> float:
        try:
            return math.prod(math.pow(values[q], power) for q, power in self.powers.items())
        except (KeyError, ValueError, ArithmeticError):
            return math.nan

    def explains(self, constant: float) -> bool:
        return any(math.isclose(constant, own, rel_tol=1e-3) for own in self.constants)

    @property
    def changes(self) -> float:
        if self.fault == "power":
            return FITTED_NUMBER
        return 1 if self.fault in ("replaced", "unapplied") else len(self.powers)


def factors_within(anatomy: Anatomy, factors: Powers) -> Powers:
    """`factors`, and the factors of the steps among them, and so on."""
    found: dict[Quantity, float] = defaultdict(float, factors)
    for factor, power in factors.items():
        for inner, inner_power in factors_within(anatomy, anatomy.factors_of(factor)).items():
            found[inner] += power * inner_power
    return {factor: power for factor, power in found.items() if abs(power) > 1e-9}


def laws_for(anatomy: Anatomy, part: Part) -> Iterator[Law]:
    """Every law but a wrong power, which has a number to be fitted."""
    yield Law("constant", {})
    factors = factors_within(anatomy, part.factors)
    named = {factor: power for factor, power in factors.items() if anatomy.names_in(factor)}
    yield from _misplaced(anatomy, part, named)
    step = part.within or part.quantity
    needs = anatomy.problem.solver.needs
    at_hand = [name for name in anatomy.names if name != step and step not in needs.get(name, ())]
    for name in at_hand:
        if name not in factors:
            yield from (in_any_units(anatomy, "extra", {name: power}) for power in (1, -1))
    for factor, power in named.items():
        for name in at_hand:
            if name != factor:
                yield in_any_units(anatomy, "replaced", {factor: -power, name: power})
        if factor in anatomy.problem.record.varied:
            typed_in = Law("typed", {factor: power}).on(anatomy.values[0])
            yield Law("typed", {factor: -power}, (typed_in,))
        if isinstance(factor, ast.Call) and len(factor.args) == 1:
            yield Law("unapplied", {factor: -power, factor.args[0]: power})
            if anatomy.function_name(factor) == "log":  # Written as -log(1/x).
                yield Law("unapplied", {factor: -power, factor.args[0]: -power}, (1.0, -1.0))


def _misplaced(anatomy: Anatomy, part: Part, factors: Powers) -> Iterator[Law]:
    own = [factor for factor in part.factors if factor in factors]
    innermost = [factor for factor in factors if not anatomy.factors_of(factor)]
    groups = {
        frozenset(group): group
        for pool in (own, innermost)
        for size in (*range(2, _MOST_FACTORS + 1), max(len(pool), 2))
        for group in combinations(pool, size)
    }
    for group in (*groups.values(), *((factor,) for factor in factors)):
        yield in_any_units(anatomy, "missing", {factor: -factors[factor] for factor in group})
        yield in_any_units(anatomy, "inverted", {factor: -2 * factors[factor] for factor in group})


def in_any_units(anatomy: Anatomy, fault: Fault, powers: Powers) -> Law:
    """The slip may be made before or after each quantity is converted to SI."""
    units = anatomy.problem.units
    choices = [{1.0, units[q].scale ** -p} for q, p in powers.items() if isinstance(q, str)]
    return Law(fault, powers, tuple(map(math.prod, product(*choices))))


def describe(anatomy: Anatomy, part: Part, law: Law, constant: float) -> Slip:
    """Messages name quantities, never formulas."""
    fault, hint = _fault(anatomy, part, law, constant)
    step = anatomy.problem.solver.steps.get(part.within or str(part.quantity))
    if step is None or (law.fault == "constant" and not part.within):
        label = explanation = fault
    else:
        label, explanation = f"In `{step.name}`, {fault}", f"In {step.title}, {fault}"
    if law.fault not in ("constant", "missing") and not law.explains(constant):
        explanation += ", and a constant or a unit conversion differs with it"
    return Slip("step", label, f"{explanation}.", hint, step.name if step else str(part.quantity))


def _fault(anatomy: Anatomy, part: Part, law: Law, constant: float) -> tuple[str, str]:
    words = [_in_words(anatomy, quantity) for quantity in law.powers]
    subject = f"{listing(words)} {'are' if len(words) > 1 else 'is'}" if words else ""
    whole = _in_words(anatomy, part.quantity)
    on_paper = "Write the formula out on paper, and compare it with your code factor by factor."
    match law.fault:
        case "constant" if not constant:
            return f"{whole} is left out", on_paper
        case "constant":
            hint = "Check the constants and unit conversions in it, and in what leads to it."
            return f"{whole} {off_by(constant)}", hint
        case "typed":
            hint = f"Use the parameter {words[0]} each time. It changes from case to case."
            return f"the published value of {words[0]} is typed in", hint
        case "missing":
            or_fixed = "" if law.explains(constant) else ", or replaced by a fixed number"
            return f"{subject} missing from a product{or_fixed}", on_paper
        case "inverted":
            hint = "Check the brackets: `a / b * c` multiplies by `c`, and `a / (b * c)` divides."
            return f"{subject} on the wrong side of a fraction", hint
        case "power":
            return f"the power on {words[0]} is wrong", "Check each exponent and each root."
        case "extra":
            verb = "multiplied" if sum(law.powers.values()) > 0 else "divided"
            whole = "the result" if not part.within and anatomy.factors_of(part.quantity) else whole
            return f"{whole} is also {verb} by {words[0]}", f"{on_paper} Check the brackets too."
        case "replaced" if words[1] in words[0]:
            return f"{words[0]} is cut down to {words[1]} alone", on_paper
        case "replaced":
            return f"{words[1]} is used in place of {words[0]}", "Check each name in the formula."
        case "unapplied":
            call = next(q for q in law.powers if isinstance(q, ast.Call))
            return f"{anatomy.function_name(call)}() is not applied to {words[1]}", on_paper


def _in_words(anatomy: Anatomy, quantity: Quantity) -> str:
    names = [f"`{name}`" for name in anatomy.names_in(quantity)]
    if isinstance(quantity, str | ast.Name) and names:
        return names[0]
    return f"the term with {listing(names)}" if names else "a constant"
