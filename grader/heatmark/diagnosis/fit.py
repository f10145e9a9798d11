"""Keep the suspects that reproduce a student's numbers on every case."""

import math
from collections.abc import Mapping, Sequence

from heatmark.diagnosis.suspect import Slip, Suspect
from heatmark.marking.key import AnswerKey

Series = Sequence[float]
"""One quantity on each case in turn."""

PROBE_CASES = 3
"""How many cases the student's other values are compared on, to choose among suspects."""

_EXACT = 1e-5
# Room for a student's own rounded constants, as a fraction of the predicted value.
_CLOSE = 1e-3
# A suspect must account for at least nine tenths of the student's error.
_UNEXPLAINED = 0.1


def slips_that_fit(key: AnswerKey, name: str, returned: Mapping[str, Series]) -> list[Slip]:
    """The slips that explain the wrong value `name` equally well, the likeliest kinds first."""
    residuals = [
        (suspect, residual)
        for suspect in key.suspects()
        if (residual := _residual(key, suspect, name, returned[name])) is not None
    ]
    exact = [suspect for suspect, residual in residuals if residual <= _EXACT]
    fitting = exact or [suspect for suspect, _ in residuals]
    conflicts = [_conflicts(key, suspect, returned) for suspect in fitting]
    fewest = min(conflicts, default=0)
    best = [s.slip for s, count in zip(fitting, conflicts, strict=True) if count == fewest]
    return _without_repeats(best)


def constant_ratio(got: Series, expected: Series) -> float | None:
    """The factor by which `got` is off, if it is the same on every case."""
    if not all(expected):
        return None
    ratios = [value / right for value, right in zip(got, expected, strict=False)]
    spread = _UNEXPLAINED * abs(ratios[0] - 1)
    steady = all(abs(r - ratios[0]) <= min(_CLOSE * abs(ratios[0]), spread) for r in ratios)
    return ratios[0] if steady and math.isfinite(ratios[0]) else None


def _residual(key: AnswerKey, suspect: Suspect, name: str, got: Series) -> float | None:
    """The largest relative miss of the suspect's predictions, or None if it does not fit."""
    tolerance = key.tolerances[name]
    # Few slips are known mistakes or units, so those can be matched loosely without confusion.
    loose = suspect.slip.kind in ("known", "unit")
    worst = miss_total = error_total = 0.0
    # The first case has the published inputs, where a typed-in value shows nothing.
    for index in (*range(1, len(got)), 0):
        predicted = suspect.predict(index)[name]
        miss, close = abs(got[index] - predicted), _CLOSE * abs(predicted)
        width = tolerance.width(predicted)
        if loose:
            allowed = max(width, close)
        else:
            allowed = min(width, close) if tolerance.relative else max(width / 4, close / 10)
        if not miss <= allowed:
            return None
        worst = max(worst, miss / abs(predicted) if predicted else miss)
        miss_total += miss
        error_total += abs(got[index] - key.expected[index][name])
    return worst if miss_total <= _UNEXPLAINED * error_total else None


def _conflicts(key: AnswerKey, suspect: Suspect, returned: Mapping[str, Series]) -> int:
    """How many of the student's answers and steps the suspect does not predict."""
    return sum(
        not all(
            key.tolerances[name].allows(value, suspect.predict(index)[name])
            for index, value in enumerate(series[:PROBE_CASES])
        )
        for name, series in returned.items()
    )


def _without_repeats(slips: list[Slip]) -> list[Slip]:
    """Drop what only restates a slip that is already named in plainer words."""
    authored = {slip.subject for slip in slips if slip.kind in ("known", "unit")}
    whole_inputs = {slip.subject for slip in slips if slip.kind == "input" and not slip.within}
    kept: dict[str, Slip] = {}
    for slip in slips:
        restated = (slip.kind == "step" and slip.subject in authored) or (
            slip.within and (slip.subject in whole_inputs or slip.within in authored)
        )
        if not restated:
            kept.setdefault(slip.label, slip)
    return list(kept.values())
