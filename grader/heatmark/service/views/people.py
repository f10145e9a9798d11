"""An instructor keeps the roster."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from heatmark.encoding import detect_encoding
from heatmark.errors import InputError
from heatmark.gradebook.spreadsheet import write_csv
from heatmark.service import links
from heatmark.service.forms import NewPersonForm, RosterForm, contents
from heatmark.service.models import Account
from heatmark.service.pages import absolute, download, page
from heatmark.service.roster import enrol, read_roster
from heatmark.service.views.access import account_of, instructor


@instructor("GET", "POST")
def roster(request: HttpRequest) -> HttpResponse:
    adding = "add" in request.POST
    newcomer = NewPersonForm(request.POST if adding else None)
    importing = request.method == "POST" and not adding
    form = RosterForm(request.POST, request.FILES) if importing else RosterForm()
    if newcomer.is_valid():
        account = newcomer.account()
        account.save()
        return redirect("person", account.pk)
    if form.is_valid() and _import(request, form):
        return redirect("roster")
    people = list(Account.objects.order_by("-is_active", "-is_instructor", "name", "key"))
    return page(
        request, "roster", form=form, newcomer=newcomer, people=people, invited=len(_invited())
    )


def _import(request: HttpRequest, form: RosterForm) -> bool:
    filename, data = contents(form.cleaned_data["file"])
    try:
        enrolment = enrol(read_roster(data, filename))
    except InputError as error:
        form.add_error("file", f"{error} Nobody was imported.")
        return False
    messages.success(
        request, f"New students: {enrolment.added}. Already on the roster: {enrolment.known}."
    )
    if detect_encoding(data) == "cp1252":
        messages.warning(
            request,
            "The file does not say how it is encoded, so it was read as Western European. "
            "If names look wrong, save it as CSV UTF-8 and import it again.",
        )
    if enrolment.left_out:
        messages.warning(request, f"Left as they were: {'; '.join(enrolment.left_out[:50])}.")
    return True


def _invited() -> list[Account]:
    return list(Account.objects.students().filter(password=""))


@instructor("GET")
def sign_up_links(request: HttpRequest) -> HttpResponse:
    rows = [
        [a.username, a.name, a.email, absolute(request, links.join_path(a))] for a in _invited()
    ]
    data = write_csv([["username", "name", "email", "link"], *rows])
    return download(data, "sign-up-links.csv", "text/csv")


@instructor("GET", "POST")
def person(request: HttpRequest, account_id: int) -> HttpResponse:
    account = get_object_or_404(Account, pk=account_id)
    if request.method != "POST":
        link = absolute(request, links.join_path(account))
        return page(request, "person", person=account, link=link)
    if account == account_of(request):
        messages.error(request, "You cannot remove yourself.")
    else:
        account.is_active = "restore" in request.POST
        account.save(update_fields=["is_active"])
        done = "is back on the roster" if account.is_active else "was removed. Their work is kept"
        messages.success(request, f"{account} {done}.")
    return redirect("roster")
