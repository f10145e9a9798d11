"""A statement must be all that a good student needs.

The files in solutions/ are synthetic. They were written from `heatmark show` alone, with no sight
of a record or a solver, so a failure here means that a statement and its solver have parted.
"""

import ast
from pathlib import Path

import pytest
from support.problems import ALL_IDS, scheme, submission

SOLUTIONS = sorted(Path(__file__).with_name("solutions").glob("*.py"))


def solved_in(source):
    return [node.name for node in ast.parse(source).body if getattr(node, "name", "") in ALL_IDS]


@pytest.mark.parametrize("path", SOLUTIONS, ids=lambda path: path.stem)
def test_work_from_the_statement_alone_gets_full_marks(class_runner, path):
    source = path.read_text(encoding="utf-8")
    result = scheme(*solved_in(source)).grade(submission(source), class_runner).result
    assert {p.id: p.feedback for p in result.problems if p.score != p.max_score} == {}
