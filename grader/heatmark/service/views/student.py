"""What a student sees. An instructor sees the same, to try an assignment out."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.text import slugify

from heatmark.errors import InputError
from heatmark.service import schemes, uploads
from heatmark.service.forms import UploadForm, contents
from heatmark.service.limits import Refusal
from heatmark.service.marks import Mark, for_student
from heatmark.service.models import Account, Homework, Upload, UploadedFile
from heatmark.service.pages import download, page
from heatmark.service.standing import Standing
from heatmark.service.views.access import account_of, own_upload, signed_in


@signed_in("GET")
def home(request: HttpRequest) -> HttpResponse:
    me = account_of(request)
    if me.is_instructor:
        students = Account.objects.students()
        rows = [
            (homework, students.filter(upload__homework=homework).distinct().count())
            for homework in Homework.objects.all()
        ]
        return page(request, "instructor_home", rows=rows, students=students.count())
    standings = [Standing.of(homework, me) for homework in Homework.objects.all()]
    marks = [Mark.of(standing.homework, me) for standing in standings]
    return page(
        request,
        "student_home",
        rows=[
            (standing, mark.upload is not None, standing.sees_marks and for_student(mark.result))
            for standing, mark in zip(standings, marks, strict=True)
        ],
    )


@signed_in("GET", "POST")
def assignment(request: HttpRequest, homework_id: int) -> HttpResponse:
    homework, me = get_object_or_404(Homework, pk=homework_id), account_of(request)
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    refusal = None
    if form.is_valid():
        try:
            stored = uploads.accept(homework, me, *contents(form.cleaned_data["file"]))
        except Refusal as error:
            refusal = error
        else:
            return redirect("upload", stored.pk)
    standing = Standing.of(homework, me)
    history = Upload.objects.filter(homework=homework, student=me).defer("result_json")
    response = page(
        request,
        "assignment",
        status=refusal.status if refusal else 400 if form.errors else 200,
        homework=homework,
        standing=standing,
        records=schemes.records_of(homework),
        form=form,
        refusal=refusal,
        history=[(entry, for_student(entry.practice)) for entry in history],
        marks=for_student(Mark.of(homework, me).result) if standing.sees_marks else None,
    )
    for name, value in refusal.headers.items() if refusal else ():
        response.headers[name] = value
    return response


@signed_in("GET")
def kit(request: HttpRequest, homework_id: int) -> HttpResponse:
    homework = get_object_or_404(Homework, pk=homework_id)
    try:
        data = schemes.kit_of(homework)
    except InputError:  # Its message may quote a solver.
        raise Refusal("The kit cannot be built. Tell your instructor.", status=503) from None
    return download(data, f"{slugify(homework.title) or 'assignment'}-kit.zip", "application/zip")


@signed_in("GET")
def upload(request: HttpRequest, upload_id: int) -> HttpResponse:
    stored = own_upload(request, upload_id)
    practice = for_student(stored.practice)
    response = page(request, "upload", upload=stored, homework=stored.homework, practice=practice)
    if stored.waiting:
        response.headers["Refresh"] = "1"
    return response


@signed_in("GET")
def upload_file(request: HttpRequest, upload_id: int) -> HttpResponse:
    stored = own_upload(request, upload_id)
    data = bytes(UploadedFile.objects.get(pk=stored.pk).data)
    return download(data, stored.filename, "application/octet-stream")
