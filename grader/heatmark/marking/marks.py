"""Turn what a student's function returned into a mark and its feedback."""

from heatmark.feedback.answers import cause_labels, example, explain, show_case
from heatmark.feedback.problems import explain_credit, printed_output, run_failure
from heatmark.marking.credit import Working
from heatmark.marking.rubric import Rubric, Terms
from heatmark.marking.verdicts import judge, returned_series
from heatmark.results import AnswerResult, ProblemResult
from heatmark.runner.jobs import Status, TaskOutcome

DECIMALS = 4


def mark(rubric: Rubric, outcome: TaskOutcome) -> ProblemResult:
    """The mark on the cases that `outcome` has calls for."""
    terms, key = rubric.terms, rubric.key
    calls = (*outcome.practice, *outcome.secret)
    printed = printed_output(outcome)
    if failure := run_failure(key, outcome):
        status, feedback = failure
        errors = [
            f"{show_case(key, i)}\n{call.error}" for i, call in enumerate(calls) if call.error
        ]
        result = unmarked(terms, status, [*feedback, *printed], detail=errors[:1])
        return result.model_copy(update={"file": outcome.file})
    working = Working(terms.problem, rubric.cases[: len(calls)], key, returned_series(key, calls))
    answers, feedback, detail, score = [], [], [], 0.0
    for verdict in judge(key, calls):
        name = verdict.answer
        earned = available = terms.answer_points[name]
        feedback += explain(key, verdict, calls)
        if not verdict.right:
            credit = working.credit(name)
            earned = available * terms.partial_credit * credit.sound / credit.total
            if earned:
                feedback.append(explain_credit(name, credit, earned))
            detail.append(example(key, verdict, calls, verdict.failed[-1]))
        score += earned
        answers.append(
            AnswerResult(
                name=name,
                right=verdict.right,
                score=round(earned, DECIMALS),
                max_score=round(available, DECIMALS),
                causes=cause_labels(verdict),
            )
        )
    all_right = all(answer.right for answer in answers)
    return ProblemResult(
        id=terms.problem.id,
        title=key.title,
        status="graded",
        score=terms.points if all_right else round(score, DECIMALS),
        max_score=terms.points,
        feedback=feedback if all_right else [*feedback, *printed],
        answers=answers,
        file=outcome.file,
        detail=detail,
    )


def unmarked(
    terms: Terms, status: Status, feedback: list[str], *, detail: list[str] | None = None
) -> ProblemResult:
    """A problem that gave no numbers to mark."""
    ungradable = status == "ungradable"
    return ProblemResult(
        id=terms.problem.id,
        title=terms.problem.record.title,
        status=status,
        score=None if ungradable else 0.0,
        max_score=terms.points,
        feedback=feedback,
        answers=[
            AnswerResult(name=name, right=False, score=0.0, max_score=round(points, DECIMALS))
            for name, points in terms.answer_points.items()
            if not ungradable
        ],
        detail=detail or [],
    )
