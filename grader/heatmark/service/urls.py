"""Every route of the service."""

from django.urls import path

from heatmark.service.views import accounts, api, assignments, errors, gradebook, people, student

_ONE = "assignments/<int:homework_id>"

urlpatterns = [
    path("", student.home, name="home"),
    path("setup/<slug:token>/", accounts.setup, name="setup"),
    path("join/<int:account_id>/<slug:token>/", accounts.join, name="join"),
    path("sign-in/", accounts.sign_in, name="sign-in"),
    path("sign-out/", accounts.sign_out, name="sign-out"),
    path("account/", accounts.account, name="account"),
    path(f"{_ONE}/", student.assignment, name="assignment"),
    path(f"{_ONE}/kit.zip", student.kit, name="kit"),
    path("uploads/<int:upload_id>/", student.upload, name="upload"),
    path("uploads/<int:upload_id>/file/", student.upload_file, name="upload-file"),
    path("assignments/new/", assignments.create, name="create"),
    path(f"{_ONE}/edit/", assignments.edit, name="edit"),
    path(f"{_ONE}/regrade/", assignments.regrade, name="regrade"),
    path(f"{_ONE}/release/", assignments.release, name="release"),
    path(f"{_ONE}/delete/", assignments.delete, name="delete"),
    path(f"{_ONE}/gradebook/", gradebook.gradebook, name="gradebook"),
    path(f"{_ONE}/report/", gradebook.report, name="report"),
    path(f"{_ONE}/students/<int:account_id>/", gradebook.review, name="review"),
    path(f"{_ONE}/export/", gradebook.export, name="export"),
    path(f"{_ONE}/grades.csv", gradebook.grades, name="grades"),
    path("roster/", people.roster, name="roster"),
    path("roster/links.csv", people.sign_up_links, name="links"),
    path("roster/<int:account_id>/", people.person, name="person"),
    path("api/v1/assignments", api.assignments, name="api-assignments"),
    path(f"api/v1/{_ONE}/uploads", api.submit, name="api-submit"),
    path(f"api/v1/{_ONE}/export", api.export, name="api-export"),
    path("api/v1/uploads/<int:upload_id>", api.result, name="api-result"),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
