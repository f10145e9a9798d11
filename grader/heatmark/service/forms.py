"""The forms about people and marks. The assignment's own form is in `homework_form`."""

from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm
from django.core.files.uploadedfile import UploadedFile

from heatmark.service.models import Account, account_key

PASSWORD_HELP = "At least 8 characters, and not a common password."


def due_field(label: str, help_text: str) -> forms.DateTimeField:
    """Reads a time in the current time zone, and refuses one that a clock change blurs."""
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")
    return forms.DateTimeField(
        label=label,
        help_text=help_text,
        required=False,
        widget=widget,
        validators=[_plausible_year],
    )


def _plausible_year(moment: Any) -> None:
    if not 2000 <= moment.year < 2200:
        raise forms.ValidationError("Check the year.")


def contents(file: "UploadedFile[bytes]") -> tuple[str, bytes]:
    return file.name or "", file.read()


class SignInForm(AuthenticationForm):
    error_messages = {  # noqa: RUF012
        **AuthenticationForm.error_messages,
        "invalid_login": "That username and password do not match.",
    }


class ChoosePasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, account: Account, *args: Any) -> None:
        super().__init__(account, *args)
        first, again = self.fields["new_password1"], self.fields["new_password2"]
        first.label, first.help_text = "Password", PASSWORD_HELP
        again.label, again.help_text = "Password again", ""


class PersonForm(forms.Form):
    name = forms.CharField(max_length=200)
    username = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "username"}))

    def clean_username(self) -> str:
        username: str = self.cleaned_data["username"]
        if Account.objects.filter(key=account_key(username)).exists():
            raise forms.ValidationError("Somebody has this username already.")
        return username

    def account(self) -> Account:
        return Account(key=account_key(self.cleaned_data["username"]), **self.cleaned_data)


class NewPersonForm(PersonForm):
    username = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "off"}))
    email = forms.EmailField(max_length=254, required=False)
    is_instructor = forms.BooleanField(
        label="Instructor", required=False, help_text="Instructors see and change everything."
    )


class RosterForm(forms.Form):
    file = forms.FileField(
        label="Roster (CSV)",
        help_text="It needs a Username, ID or Email column. A platform's gradebook export will do.",
    )


class UploadForm(forms.Form):
    file = forms.FileField(label="Your script, notebook or zip", allow_empty_file=True)


class OverrideForm(forms.Form):
    problem = forms.ChoiceField()
    score = forms.FloatField(
        label="Mark",
        min_value=0,
        required=False,
        help_text="Leave it empty to go back to the grader's mark.",
    )
    reason = forms.CharField(max_length=2000, help_text="The student sees this with the mark.")

    def __init__(self, points: dict[str, float], *args: Any) -> None:
        super().__init__(*args)
        self._points = points
        choices = [(name, f"{name} (out of {most:g})") for name, most in points.items()]
        self.fields["problem"] = forms.ChoiceField(choices=choices)

    def clean_score(self) -> float | None:
        score: float | None = self.cleaned_data["score"]
        most = self._points.get(self.cleaned_data.get("problem", ""))
        if score is not None and most is not None and score > most:
            raise forms.ValidationError(f"This problem is out of {most:g}.")
        return score


class ExtensionForm(forms.Form):
    due = due_field("New deadline", "Leave it empty for the class's deadline.")
    extra_attempts = forms.IntegerField(min_value=0, max_value=1000, required=False)


class ExportForm(forms.Form):
    file = forms.FileField(
        label="Gradebook export (CSV)",
        help_text="From Canvas, Blackboard, Brightspace or Moodle, or a spreadsheet of your own.",
    )
    column = forms.CharField(
        required=False, help_text="Its header or letter. Empty means the assignment's title."
    )
    scale = forms.NullBooleanField(
        label="If the column has another maximum",
        required=False,
        widget=forms.Select(
            choices=[("", "Ask me"), ("true", "Scale the scores"), ("false", "Keep the scores")]
        ),
    )
