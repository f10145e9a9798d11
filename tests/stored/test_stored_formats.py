"""What each release stored still opens whole. The samples are synthetic, and are never edited."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from support.live_service import PASSWORD, Service
from support.problems import run_module

import heatmark
from heatmark.results import ClassResult

VERSIONS = sorted(Path(__file__).parent.glob("format-*"))
pytestmark = pytest.mark.parametrize("stored", VERSIONS, ids=lambda folder: folder.name)


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def holds(new, old):
    """Whether `new` has all that `old` has. A later release may add keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def test_results_open(stored):
    old = read_json(stored / "results.json")
    assert holds(ClassResult.model_validate(old).model_dump(mode="json"), old)


def test_an_assignment_and_its_bank_give_the_same_marks(stored):
    graded = heatmark.grade(stored / "assignment.toml", stored / "class")
    old = {s["id"]: s["score"] for s in read_json(stored / "results.json")["students"]}
    assert {student.id: student.score for student in graded.students} == old


@pytest.mark.parametrize(("student", "says"), [("right", "1 passed"), ("slip", "`L` in cm")])
def test_a_kit_still_checks_and_diagnoses(stored, tmp_path, student, says):
    kit = shutil.copytree(stored / "kit", tmp_path / "kit")
    shutil.copy(stored / "class" / f"{student}.py", kit / "solution.py")
    assert says in run_module("pytest", cwd=kit).stdout


def test_the_services_database_opens(stored, tmp_path):
    (data := tmp_path / "data").mkdir()
    with closing(sqlite3.connect(data / "heatmark.sqlite3")) as database:
        database.executescript((stored / "service.sql").read_text(encoding="utf-8"))
    with Service(data, "--bank", stored / "bank", "--allow-weak-isolation") as service:
        teacher, student = service.visitor(), service.visitor()
        for visitor, username in ((teacher, "teacher"), (student, "s001")):
            visitor.get("/sign-in/")
            visitor.post("/sign-in/", {"username": username, "password": PASSWORD})
        exported = teacher.api("assignments/1/export")
        assert holds(exported, read_json(stored / "service-export.json"))
        assert student.api("assignments")["assignments"][0]["attempt_limit"] == 5
        assert student.get("/uploads/2/file/").content == (stored / "class/slip.py").read_bytes()
