"""Synthetic results, for what comes after grading."""

from heatmark.results import AnswerResult, ClassResult, ProblemResult, StudentResult


def student(id, score=10.0, *, causes=((), ()), feedback=(), detail=(), **fields):
    """A student with one problem of ten points and two answers."""
    answers = [
        AnswerResult(name=name, right=score == 10, score=(score or 0) / 2, max_score=5, causes=c)
        for name, c in zip(["T_out", "q"], causes, strict=True)
    ]
    problem = ProblemResult(
        id="melting_ice",
        title="Melting ice",
        status="ungradable" if score is None else "graded",
        score=score,
        max_score=10,
        feedback=feedback,
        detail=detail,
        answers=answers,
    )
    return StudentResult(id=id, score=score, max_score=10, problems=[problem], **fields)


def class_of(*students, title="Homework 4"):
    return ClassResult(title=title, isolation="process", students=students)
