"""Check that steps are dimensionally sound: a change of base units rescales each by its unit."""

import math
from collections.abc import Mapping

from heatmark.bank.problem import Problem
from heatmark.bank.solver import Values

# Unrelated factors, so that no two wrong exponents cancel.
FACTORS = {
    "[length]": 1.7,
    "[mass]": 2.3,
    "[time]": 0.61,
    "[temperature]": 1.31,
    "[substance]": 0.83,
    "[current]": 1.9,
}


def misscaled_steps(
    problem: Problem, solved: Values, factors: Mapping[str, float] = FACTORS
) -> list[str]:
    """The steps whose result does not scale as their unit says when the base units change."""
    scale = {
        name: math.prod(factors.get(base, 1.0) ** power for base, power in unit.dimensions.items())
        for name, unit in problem.units.items()
    }
    rescaled = {name: v if scale[name] == 1 else v * scale[name] for name, v in solved.items()}
    wrong = []
    for name, step in problem.solver.steps.items():
        if name in problem.record.steps and problem.record.steps[name].empirical:
            continue
        # Every other value is given, so that only the step at fault is named.
        others = {other: value for other, value in rescaled.items() if other != name}
        got = problem.solver.what_if(rescaled, given=others, swapped={name: step})[name]
        if not math.isclose(got, rescaled[name], rel_tol=1e-6, abs_tol=1e-30):
            wrong.append(name)
    return wrong
