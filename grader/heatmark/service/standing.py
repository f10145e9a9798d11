"""Where one student stands on one assignment: deadline, attempts and release."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.utils import timezone

from heatmark.service.models import Account, Extension, Homework, Upload


@dataclass(frozen=True)
class Standing:
    homework: Homework
    extension: Extension | None
    attempts_used: int
    now: datetime

    @classmethod
    def of(cls, homework: Homework, student: Account, *, now: datetime | None = None) -> "Standing":
        theirs = {"homework": homework, "student": student}
        return cls(
            homework,
            Extension.objects.filter(**theirs).first(),
            Upload.objects.filter(**theirs, uses_attempt=True).count(),
            now or timezone.now(),
        )

    @property
    def due(self) -> datetime | None:
        """An extension never brings a deadline forward."""
        extended = self.extension.due if self.extension else None
        return self.homework.due and max(self.homework.due, extended or self.homework.due)

    @property
    def attempt_limit(self) -> int | None:
        limit = self.homework.attempt_limit
        return limit and limit + (self.extension.extra_attempts if self.extension else 0)

    @property
    def sees_marks(self) -> bool:
        """Nobody sees marks on the secret cases while an extension lets them upload."""
        extended = self.extension.due if self.extension else None
        return self.homework.released and (extended is None or self._is_past(extended))

    @property
    def why_closed(self) -> str | None:
        if self.due and self._is_past(self.due):
            return f"The deadline passed on {self.homework.when(self.due)}."
        if self.sees_marks:
            return "The marks have been released, so uploads are closed."
        if self.attempt_limit and self.attempts_used >= self.attempt_limit:
            return f"You have no attempts left: the limit is {self.attempt_limit}."
        return None

    def _is_past(self, due: datetime) -> bool:
        # Work that is due at 23:59 is on time until the clock shows 00:00.
        return self.now >= due + timedelta(minutes=1)
