"""Grade the mutants of one problem, and judge what the grader said of each."""

import ast
import random
from dataclasses import dataclass, field, replace
from typing import Literal

from heatmark.assignment import Assignment
from heatmark.bank.catalog import Catalog
from heatmark.cases.selection import graded_cases, published_cases
from heatmark.grading import Scheme
from heatmark.intake.submission import Submission, Work
from heatmark.results import ProblemResult
from heatmark.runner.pool import Runner
from mutation import fresh
from mutation.anatomy import Anatomy
from mutation.operators import Mutant
from mutation.truth import Evidence, stated_factor

FRESH_CASES = 100
Verdict = Literal["true", "false", "none"]
Causes = dict[str, list[str]]
"""The labels given for each answer that has any."""


@dataclass
class Finding:
    problem: str
    operator: str
    before: str
    after: str
    full_marks: bool
    status: str
    behaviour: Literal["fails to run", "within tolerance", "wrong"] = "fails to run"
    share_of_cases_wrong: float | None = None
    worst_miss_in_tolerances: float | None = None
    verdict: Verdict | None = None
    causes: dict[str, dict[str, bool]] = field(default_factory=dict)
    """For each answer, each label and whether it is true."""
    touched: list[str] = field(default_factory=list)
    bare_factor: bool = False
    longest_list: int = 0
    control: Verdict | None = None
    """The verdict on the causes that were given for another mutant of the same problem."""


class Trial:
    def __init__(self, problem_id: str, right: str, seed: str, runner: Runner) -> None:
        self.problem = Catalog().load(problem_id)
        self.right, self.seed, self.runner = right, seed, runner
        published = len(published_cases(self.problem))
        self.cases = graded_cases(self.problem, f"fresh {seed}", FRESH_CASES + published)[
            published:
        ]
        self.anatomy = Anatomy(self.problem, right, self.cases)
        problems = [{"id": problem_id, "points": 10}]
        assignment = {"title": "Mutants", "seed": seed, "problems": problems}
        self.scheme = Scheme(Assignment.model_validate(assignment))

    def findings(self, mutants: list[Mutant]) -> list[Finding]:
        numbers = fresh.run(self.problem, self.right, self.cases)
        if numbers is None or max(fresh.misses(self.problem, numbers, self.cases)) > fresh.LIMIT:
            raise SystemExit(f"The right solution of {self.problem.id} fails on a fresh case.")
        examined = [self._examine(mutant) for mutant in mutants]
        diagnosed = [(f, evidence) for f, evidence in examined if evidence and f.causes]
        random.Random(self.seed).shuffle(diagnosed)
        if len(diagnosed) > 1:
            for index, (finding, evidence) in enumerate(diagnosed):
                borrowed = {a: list(said) for a, said in diagnosed[index - 1][0].causes.items()}
                finding.control = _verdict(_judge(borrowed, evidence))
        return [finding for finding, _ in examined]

    def _examine(self, mutant: Mutant) -> tuple[Finding, Evidence | None]:
        source = mutant.source(self.right)
        result = self._grade(source)
        before, after = _changed_lines(self.right, source)
        full_marks = result.score == result.max_score
        finding = Finding(mutant.problem, mutant.operator, before, after, full_marks, result.status)
        numbers = fresh.run(self.problem, source, self.cases)
        if numbers is None:
            return finding, None
        misses = fresh.misses(self.problem, numbers, self.cases)
        finding.worst_miss_in_tolerances = min(max(misses), 1e300)
        finding.share_of_cases_wrong = sum(miss > fresh.LIMIT for miss in misses) / len(misses)
        if not finding.share_of_cases_wrong:
            return replace(finding, behaviour="within tolerance"), None
        evidence = Evidence(self.problem, self.cases, numbers, self.anatomy.touched(mutant))
        causes = _judge({a.name: a.causes for a in result.answers if a.causes}, evidence)
        return replace(
            finding,
            behaviour="wrong",
            verdict=_verdict(causes),
            causes=causes,
            touched=sorted(evidence.touched),
            bare_factor=_is_bare_factor(causes),
            longest_list=max(map(len, causes.values()), default=0),
        ), evidence

    def _grade(self, source: str) -> ProblemResult:
        submission = Submission("mutant", lambda: Work({"solution.py": source.encode()}))
        return self.scheme.grade(submission, self.runner).result.problems[0]


def try_mutants(right: str, mutants: list[Mutant], seed: str) -> list[Finding]:
    with Runner(jobs=1) as runner:
        return Trial(mutants[0].problem, right, seed, runner).findings(mutants)


def _judge(causes: Causes, evidence: Evidence) -> dict[str, dict[str, bool]]:
    return {
        answer: {label: evidence.is_true(answer, label) for label in labels}
        for answer, labels in causes.items()
    }


def _verdict(causes: dict[str, dict[str, bool]]) -> Verdict:
    if not causes:
        return "none"
    return "true" if all(any(labels.values()) for labels in causes.values()) else "false"


def _is_bare_factor(causes: dict[str, dict[str, bool]]) -> bool:
    return bool(causes) and all(
        label.startswith(f"`{answer}`") and stated_factor(label) is not None
        for answer, labels in causes.items()
        for label, true in labels.items()
        if true
    )


def _changed_lines(right: str, source: str) -> tuple[str, str]:
    old, new = (ast.unparse(ast.parse(text)).splitlines() for text in (right, source))
    pairs = zip(reversed(old), reversed(new), strict=False)
    return next(((a.strip(), b.strip()) for a, b in pairs if a != b), ("", ""))
