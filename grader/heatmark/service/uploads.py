"""Admit uploads, and put them in the grading queue again."""

import hashlib
import threading

from django.db import transaction
from django.db.models import F, Q
from django.utils import timezone

from heatmark.intake.submission import Work
from heatmark.intake.work import work_from_upload
from heatmark.service import limits
from heatmark.service.graders import announce_work
from heatmark.service.limits import Refusal
from heatmark.service.marks import latest_uploads
from heatmark.service.models import Account, Homework, Upload, UploadedFile
from heatmark.service.standing import Standing

_unpacking = threading.Semaphore(2)
"""A small zip may unpack to tens of megabytes."""


def accept(homework: Homework, student: Account, filename: str, data: bytes) -> Upload:
    """Store an upload durably, or raise `Refusal` and store nothing."""
    arrived = timezone.now()
    if len(data) > limits.UPLOAD_BYTES:
        raise Refusal(limits.TOO_LARGE, status=413)
    limits.UPLOADS_A_MINUTE.charge(student.pk)
    limits.UPLOADS_A_DAY.charge(student.pk)
    filename = _plain_name(filename)
    with _unpacking:
        _check_holds_code(work_from_upload(filename, data))
    digest = hashlib.sha256(data).hexdigest()
    with transaction.atomic(durable=True):
        homework = locked(homework)
        last = Upload.objects.filter(homework=homework, student=student).first()
        # A double click, or a retry after a lost reply, must not cost an attempt.
        if last and last.uses_attempt and (last.sha256, last.filename) == (digest, filename):
            return last
        if reason := Standing.of(homework, student, now=arrived).why_closed:
            raise Refusal(reason, status=403)
        upload = Upload.objects.create(
            homework=homework, student=student, filename=filename, sha256=digest, received=arrived
        )
        UploadedFile.objects.create(upload=upload, data=data)
    announce_work()
    return upload


def locked(homework: Homework) -> Homework:
    """The assignment as it is now. Until the transaction ends, no upload or edit slips in."""
    return Homework.objects.select_for_update().get(pk=homework.pk)


@transaction.atomic
def regrade(homework: Homework) -> int:
    """Read the bank again and queue every upload that counts. Returns how many."""
    Homework.objects.filter(pk=homework.pk).update(version=F("version") + 1)
    stale = Upload.objects.filter(latest_uploads(homework) | Q(waiting=True), homework=homework)
    transaction.on_commit(announce_work)
    return stale.update(waiting=True, regrades=F("regrades") + 1)


def _check_holds_code(work: Work) -> None:
    """A PDF sent by mistake must not take the place of good work."""
    if not work.files:
        raise Refusal(" ".join(work.for_student), status=400)


def _plain_name(filename: str) -> str:
    name = filename.replace("\\", "/").rpartition("/")[2]
    return "".join(filter(str.isprintable, name)).strip()[-200:] or "upload.py"
