"""The JSON API. `docs/service.md` describes it."""

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse

from heatmark.reports.output import grades_csv
from heatmark.results import StudentResult
from heatmark.service import limits, uploads
from heatmark.service.marks import Mark, class_marks, class_result, for_student
from heatmark.service.models import Homework, Upload
from heatmark.service.pages import absolute
from heatmark.service.standing import Standing
from heatmark.service.views.access import account_of, own_upload, token_holder


@token_holder("GET")
def assignments(request: HttpRequest) -> HttpResponse:
    standings = [Standing.of(homework, account_of(request)) for homework in Homework.objects.all()]
    rows = [
        {
            "id": standing.homework.pk,
            "title": standing.homework.title,
            "problems": standing.homework.problems,
            "due": standing.due,
            "attempts_used": standing.attempts_used,
            "attempt_limit": standing.attempt_limit,
            "closed": standing.why_closed,
        }
        for standing in standings
    ]
    return JsonResponse({"assignments": rows, "max_upload_bytes": limits.UPLOAD_BYTES})


@token_holder("POST")
def submit(request: HttpRequest, homework_id: int) -> HttpResponse:
    homework = get_object_or_404(Homework, pk=homework_id)
    if request.content_type == "multipart/form-data":
        raise limits.Refusal("Send the file itself as the body, not a form.", status=415)
    filename = request.GET.get("filename", "")
    upload = uploads.accept(homework, account_of(request), filename, request.body)
    location = {"Location": reverse("api-result", args=[upload.pk])}
    return JsonResponse(_describe(request, upload), status=201, headers=location)


@token_holder("GET")
def result(request: HttpRequest, upload_id: int) -> HttpResponse:
    return JsonResponse(_describe(request, own_upload(request, upload_id)))


def _describe(request: HttpRequest, upload: Upload) -> dict[str, object]:
    homework, marks = upload.homework, None
    if homework.released and Standing.of(homework, upload.student).sees_marks:
        mark = Mark.of(homework, upload.student)
        marks = mark.result if mark.upload == upload and not upload.waiting else None
    return {
        "id": upload.pk,
        "assignment": homework.pk,
        "filename": upload.filename,
        "sha256": upload.sha256,
        "received": upload.received,
        "url": absolute(request, reverse("upload", args=[upload.pk])),
        "status": "waiting" if upload.waiting else "done",
        "practice": _plain(upload.practice),
        "marks": _plain(marks),
    }


def _plain(result: StudentResult | None) -> dict[str, object] | None:
    safe = for_student(result)
    return safe.model_dump() if safe else None


@token_holder("GET")
def export(request: HttpRequest, homework_id: int) -> HttpResponse:
    if not account_of(request).is_instructor:
        raise PermissionDenied
    homework = get_object_or_404(Homework, pk=homework_id)
    kind = request.GET.get("format", "json")
    if kind not in ("json", "csv"):
        raise limits.Refusal("`format` is `json` or `csv`.", status=400)
    marks = class_result(homework, class_marks(homework))
    if kind == "csv":
        return HttpResponse(grades_csv(marks), "text/csv; charset=utf-8")
    return JsonResponse(marks.model_dump())
