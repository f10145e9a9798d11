"""The marks that count: each student's last upload, with the instructor's overrides."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Max, Q

from heatmark.gradebook.spreadsheet import points
from heatmark.marking.marks import DECIMALS
from heatmark.results import ClassResult, ProblemResult, StudentResult
from heatmark.runner.jobs import Status
from heatmark.service.models import Account, Homework, Override, Upload
from heatmark.service.schemes import records_of, warnings_of


@dataclass(frozen=True)
class Mark:
    homework: Homework
    student: Account
    upload: Upload | None
    history: Sequence[Override]

    @classmethod
    def of(cls, homework: Homework, student: Account) -> "Mark":
        theirs = {"homework": homework, "student": student}
        history = Override.objects.filter(**theirs).select_related("author")
        return cls(homework, student, Upload.objects.filter(**theirs).first(), list(history))

    @cached_property
    def overrides(self) -> dict[str, Override]:
        """Those in force, by problem."""
        last = {override.problem: override for override in self.history}
        return {p: o for p, o in last.items() if o.score is not None and p in self.homework.points}

    @cached_property
    def result(self) -> StudentResult | None:
        """None for a student with no upload and no override. It holds secret `detail`."""
        if self.upload:
            result = self.upload.result or _in_grading(self.homework)
        elif self.overrides:
            result = without_marks(self.homework, "missing", "Nothing was uploaded.")
        else:
            return None
        result.id, result.name = self.student.username, self.student.name
        for problem in result.problems:
            if override := self.overrides.get(problem.id):
                result.attention += self._doubts(override, problem)
                _apply(override, problem)
        scores = [problem.score for problem in result.problems if problem.score is not None]
        result.score = round(sum(scores), DECIMALS) if len(scores) == len(result.problems) else None
        return result

    def _doubts(self, override: Override, problem: ProblemResult) -> list[str]:
        doubts = []
        if self.upload and self.upload.received > override.made:
            doubts.append(f"`{problem.id}` has an override that is older than the last upload.")
        if override.max_score != problem.max_score:
            doubts.append(
                f"`{problem.id}` was overridden before its points changed, and is scaled."
            )
        return doubts


def _apply(override: Override, problem: ProblemResult) -> None:
    score = override.score or 0.0
    if override.max_score and override.max_score != problem.max_score:
        score = round(score * problem.max_score / override.max_score, DECIMALS)
    grader = "no mark" if problem.score is None else points(problem.score)
    note = f"Your instructor set this mark to {points(score)}. The grader gave {grader}."
    problem.feedback = [f"{note}\nReason: {override.reason}", *problem.feedback]
    problem.score = score
    if problem.status == "ungradable":
        problem.status = "graded"


def latest_uploads(homework: Homework) -> Q:
    """Selects each student's last upload, which is the one that counts."""
    by_student = Upload.objects.filter(homework=homework).order_by().values("student")
    return Q(pk__in=by_student.annotate(last=Max("pk")).values("last"))


def class_marks(homework: Homework) -> list[Mark]:
    """A mark for everyone on the roster."""
    latest = Upload.objects.filter(latest_uploads(homework)).defer("practice_json")
    uploads = {upload.student_id: upload for upload in latest}
    history = defaultdict(list)
    for override in Override.objects.filter(homework=homework):
        history[override.student_id].append(override)
    return [Mark(homework, s, uploads.get(s.pk), history[s.pk]) for s in Account.objects.students()]


def class_result(homework: Homework, marks: Sequence[Mark]) -> ClassResult:
    """As `heatmark grade` has it, where those who handed in nothing do not appear."""
    levels = {mark.upload.isolation for mark in marks if mark.upload and mark.upload.isolation}
    return ClassResult(
        title=homework.title,
        isolation=", ".join(sorted(levels)) or "nothing graded yet",
        warnings=warnings_of(homework),
        students=[mark.result for mark in marks if mark.result],
    )


def for_student(result: StudentResult | None) -> StudentResult | None:
    """Without what only an instructor may see. Every result passes here on its way to a student."""
    if result is None:
        return None
    problems = [problem.model_copy(update={"detail": []}) for problem in result.problems]
    return result.model_copy(update={"attention": [], "problems": problems})


def without_marks(homework: Homework, status: Status, message: str) -> StudentResult:
    score = None if status == "ungradable" else 0.0
    records = records_of(homework)
    problems = [
        ProblemResult(
            id=problem,
            title=record.title if (record := records[problem]) else problem,
            status=status,
            score=score,
            max_score=most,
            feedback=[message],
        )
        for problem, most in homework.points.items()
    ]
    return StudentResult(id="", score=score, max_score=homework.max_score, problems=problems)


def _in_grading(homework: Homework) -> StudentResult:
    result = without_marks(homework, "ungradable", "This is being graded.")
    result.attention = ["The last upload is being graded."]
    return result
