"""Built-in problems, loaded once, and short ways to grade source text on them."""

import shutil
import subprocess
import sys
import textwrap
from functools import cache
from pathlib import Path

from heatmark.assignment import Assignment
from heatmark.bank.catalog import Catalog
from heatmark.grading import Scheme
from heatmark.intake.submission import Submission, Work

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
FIRST_EIGHT = [
    "melting_ice",
    "ice_bath_tubes",
    "ice_bath_flow",
    "mirror_fog",
    "time_of_death",
    "time_of_death_2d",
    "tanker_cooling",
    "core_freeze_thaw",
]
ALL_IDS = Catalog().ids


@cache
def problem(problem_id):
    return Catalog().load(problem_id)


@cache
def scheme(*ids, seed="test", **options):
    problems = [{"id": problem_id, "points": 10} for problem_id in ids]
    return Scheme(Assignment(title="Test", seed=seed, problems=problems, **options))


def submission(source, name="solution.py"):
    data = source if isinstance(source, bytes) else textwrap.dedent(source).encode()
    return Submission("s", lambda: Work({name: data}))


def grade(runner, problem_id, source, **options):
    return scheme(problem_id, **options).grade(submission(source), runner).result.problems[0]


def right_source(*edits):
    """The example class's right work, with each `(old, new)` edit made once."""
    source = (EXAMPLES / "class" / "s01.py").read_text(encoding="utf-8")
    for old, new in edits:
        assert old in source, old
        source = source.replace(old, new, 1)
    return source


def copy_problem(problem_id, bank, new_id):
    """A private copy of a built-in problem, to corrupt. Returns its record and solver paths."""
    paths = bank / "corpus" / f"{new_id}.toml", bank / "reference" / f"{new_id}.py"
    original = problem(problem_id)
    for source, target in zip((original.record_path, original.solver_path), paths, strict=True):
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    return paths


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, old
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def run_module(module, *arguments, **options):
    return subprocess.run(
        [sys.executable, "-X", "utf8", "-m", module, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        check=False,
        **options,
    )


def heatmark(*arguments, **options):
    return run_module("heatmark", *arguments, **options)
