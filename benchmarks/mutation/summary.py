"""Print the figures, and hold them against the targets."""

from collections import Counter
from collections.abc import Collection, Sequence

from mutation.trial import Finding

LEAST_TRUE = 0.70
MOST_FALSE = 0.02


def report(findings: Sequence[Finding], first_eight: Collection[str]) -> list[str]:
    """Returns the targets that were missed."""
    wrong = [f for f in findings if f.behaviour == "wrong"]
    for behaviour, count in Counter(f.behaviour for f in findings).most_common():
        full = sum(f.full_marks for f in findings if f.behaviour == behaviour)
        print(f"{behaviour:18}{count:6}, of which {full} got full marks")
    escaped = [f for f in findings if f.full_marks and f.behaviour != "within tolerance"]
    _print_escaped(escaped)
    print(f"\n{'':20}{'wrong':>6}{'true':>8}{'false':>8}{'none':>8}")
    _print_row("all", wrong)
    _print_row("first eight", [f for f in wrong if f.problem in first_eight])
    for operator in sorted({f.operator for f in wrong}):
        _print_row(operator, [f for f in wrong if f.operator == operator])
    _print_quality(wrong)
    targets = {
        "no wrong mutant gets full marks": not escaped,
        "every mutant can be graded": all(f.status != "ungradable" for f in findings),
        f"at least {LEAST_TRUE:.0%} true causes": _share(wrong, "true") >= LEAST_TRUE,
        f"under {MOST_FALSE:.0%} false causes": _share(wrong, "false") < MOST_FALSE,
    }
    return [target for target, met in targets.items() if not met]


def _share(findings: Sequence[Finding], verdict: str) -> float:
    return sum(f.verdict == verdict for f in findings) / max(len(findings), 1)


def _print_row(label: str, findings: Sequence[Finding]) -> None:
    shares = "".join(f"{_share(findings, verdict):8.1%}" for verdict in ("true", "false", "none"))
    print(f"{label:20}{len(findings):6}{shares}")


def _print_escaped(escaped: Sequence[Finding]) -> None:
    for f in escaped:
        extent = "fails to run on a fresh case"
        if f.share_of_cases_wrong:
            worst = f"{f.worst_miss_in_tolerances:.2f} tolerances"
            extent = f"wrong on {f.share_of_cases_wrong:.0%} of fresh cases, by up to {worst}"
        print(f"\nFull marks in {f.problem}, {extent}\n  - {f.before}\n  + {f.after}")


def _print_quality(wrong: Sequence[Finding]) -> None:
    true = [f for f in wrong if f.verdict == "true"]
    print(f"\nOf the {len(true)} with a true cause:")
    for label, count in {
        "only a bare factor or sign": sum(f.bare_factor for f in true),
        "one of several": sum(f.longest_list > 1 for f in true),
        "one of more than four": sum(f.longest_list > 4 for f in true),
    }.items():
        print(f"  {label:28}{count:6}{count / max(len(true), 1):8.1%}")
    controls = [f.control == "true" for f in wrong if f.control]
    passed = sum(controls) / max(len(controls), 1)
    print(f"Control: another mutant's causes pass as true for {passed:.1%} of {len(controls)}.")
