"""What the service stores. Uploaded files are rows too, so one commit makes an upload durable."""

import hashlib
import json
import re
import secrets
from datetime import datetime
from typing import ClassVar
from zoneinfo import ZoneInfo

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models

from heatmark.assignment import DEFAULT_PARTIAL_CREDIT
from heatmark.gradebook.layouts import fold
from heatmark.results import StudentResult
from heatmark.runner.jobs import Limits


def account_key(username: str) -> str:
    """The same whatever the letter case, and after a spreadsheet has dropped leading zeros."""
    return re.sub(r"^0+(?=\d+$)", "", fold(username))


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


class Accounts(BaseUserManager["Account"]):
    def get_by_natural_key(self, username: str | None) -> "Account":
        return self.get(key=account_key(username or ""))

    def with_token(self, token: str) -> "Account | None":
        return self.filter(token_digest=_digest(token), is_active=True).first()

    def students(self) -> "models.QuerySet[Account]":
        return self.filter(is_instructor=False, is_active=True)


class Account(AbstractBaseUser):
    """A student or an instructor. The password is empty until the sign-up link is used."""

    username = models.CharField(max_length=150, unique=True)
    key = models.TextField(unique=True)
    name = models.CharField(max_length=200, blank=True)
    email = models.CharField(max_length=254, blank=True)
    number = models.CharField(max_length=150, blank=True)
    """The roster's student number, where it has a username as well."""
    is_instructor = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)
    token_digest = models.CharField(max_length=64, blank=True, db_index=True)

    USERNAME_FIELD = "username"
    objects: ClassVar[Accounts] = Accounts()

    class Meta:
        ordering = ("name", "key")

    def __str__(self) -> str:
        return self.name or self.username

    def new_token(self) -> str:
        """An API token in place of the last. Only its digest is kept."""
        token = f"hm_{secrets.token_urlsafe(30)}"
        self.token_digest = _digest(token)
        self.save(update_fields=["token_digest"])
        return token


class Homework(models.Model):
    """An assignment, with what the service adds to it: a due date, attempts and a release."""

    title = models.CharField(max_length=200)
    problems = models.JSONField(default=list)
    """As in an assignment file: a list of {"id", "points"}."""
    seed = models.CharField(max_length=200)
    time_limit = models.FloatField(default=Limits.seconds)
    partial_credit = models.FloatField(default=DEFAULT_PARTIAL_CREDIT)
    needs_bank = models.BooleanField(default=False)
    due = models.DateTimeField(null=True, blank=True)
    time_zone = models.CharField(max_length=64, default="UTC")
    attempt_limit = models.PositiveIntegerField(null=True, blank=True)
    released = models.BooleanField(default=False)
    version = models.PositiveIntegerField(default=1)
    """Goes up with each edit and regrade, so that cached cases are worked out again."""

    class Meta:
        ordering = ("-pk",)

    @property
    def points(self) -> dict[str, float]:
        return {problem["id"]: problem["points"] for problem in self.problems}

    @property
    def max_score(self) -> float:
        return round(sum(self.points.values()), 4)

    def local(self, moment: datetime) -> datetime:
        return moment.astimezone(ZoneInfo(self.time_zone))

    def when(self, moment: datetime) -> str:
        local = self.local(moment)
        return f"{local:%a} {local.day} {local:%b %Y, %H:%M %Z}"


class Upload(models.Model):
    """One hand-in and its one result. The rows that are `waiting` are the grading queue."""

    homework = models.ForeignKey(Homework, models.PROTECT)
    student = models.ForeignKey(Account, models.PROTECT)
    student_id: int
    filename = models.CharField(max_length=200)
    sha256 = models.CharField(max_length=64)
    received = models.DateTimeField()
    waiting = models.BooleanField(default=True, db_index=True)
    regrades = models.PositiveIntegerField(default=0)
    """A result is stored only if this has not changed since its grading began."""
    uses_attempt = models.BooleanField(default=True)
    isolation = models.CharField(max_length=20, blank=True)
    practice_json = models.TextField(blank=True)
    result_json = models.TextField(blank=True)

    class Meta:
        ordering = ("-pk",)

    @property
    def practice(self) -> StudentResult | None:
        return None if self.waiting else StudentResult.model_validate_json(self.practice_json)

    @property
    def result(self) -> StudentResult | None:
        return None if self.waiting else StudentResult.model_validate_json(self.result_json)


def as_stored(result: StudentResult) -> str:
    """JSON that any database takes, even if a student's code printed half a surrogate pair."""
    return json.dumps(result.model_dump(), ensure_ascii=False).encode(errors="replace").decode()


class UploadedFile(models.Model):
    """The bytes of an upload, apart so that lists of uploads do not load them."""

    upload = models.OneToOneField(Upload, models.CASCADE, primary_key=True)
    data = models.BinaryField()


class Extension(models.Model):
    homework = models.ForeignKey(Homework, models.CASCADE)
    student = models.ForeignKey(Account, models.PROTECT)
    due = models.DateTimeField(null=True, blank=True)
    extra_attempts = models.PositiveIntegerField(default=0)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("homework", "student"), name="one_extension_each"),
        )


class Override(models.Model):
    """An instructor's mark for one problem. Rows are only added; the last one holds."""

    homework = models.ForeignKey(Homework, models.PROTECT)
    student = models.ForeignKey(Account, models.PROTECT)
    student_id: int
    problem = models.CharField(max_length=200)
    score = models.FloatField(null=True, blank=True)
    """None gives the problem back to the grader."""
    max_score = models.FloatField()
    reason = models.TextField(max_length=2000)
    author = models.ForeignKey(Account, models.PROTECT, related_name="+")
    made = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ("pk",)
