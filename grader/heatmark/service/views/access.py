"""Who may use a view, and with which methods."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.csrf import csrf_exempt

from heatmark.service.limits import Refusal
from heatmark.service.models import Account, Upload
from heatmark.service.views.errors import refuse

View = Callable[..., HttpResponse]
Decorator = Callable[[View], View]


def account_of(request: HttpRequest) -> Account:
    return cast(Account, request.user)


def own_upload(request: HttpRequest, upload_id: int) -> Upload:
    """Somebody else's upload looks just like one that does not exist."""
    uploads, account = Upload.objects.select_related("homework", "student"), account_of(request)
    visible = uploads if account.is_instructor else uploads.filter(student=account)
    return get_object_or_404(visible, pk=upload_id)


def anyone(*methods: str) -> Decorator:
    allowed = [*methods, "HEAD"] if "GET" in methods else methods

    def decorate(view: View) -> View:
        @wraps(view)
        def answer(request: HttpRequest, **path: Any) -> HttpResponse:
            if request.method not in allowed:
                advice = f"This address takes {' or '.join(methods)}."
                return refuse(request, advice, status=405, headers={"Allow": ", ".join(allowed)})
            try:
                return view(request, **path)
            except Refusal as refusal:
                return refuse(request, str(refusal), status=refusal.status, headers=refusal.headers)

        return answer

    return decorate


def signed_in(*methods: str) -> Decorator:
    return lambda view: login_required(anyone(*methods)(view))


def instructor(*methods: str) -> Decorator:
    def decorate(view: View) -> View:
        checked = anyone(*methods)(view)

        @wraps(view)
        def check(request: HttpRequest, **path: Any) -> HttpResponse:
            if not account_of(request).is_instructor:
                raise PermissionDenied
            return checked(request, **path)

        return login_required(check)

    return decorate


def token_holder(*methods: str) -> Decorator:
    """For the API. It ignores cookies, so another site cannot call it in a user's name."""

    def decorate(view: View) -> View:
        checked = anyone(*methods)(view)

        @wraps(view)
        def check(request: HttpRequest, **path: Any) -> HttpResponse:
            scheme, _, token = request.headers.get("Authorization", "").partition(" ")
            account = Account.objects.with_token(token.strip())
            if scheme.lower() != "bearer" or account is None:
                advice = "The API token is missing or wrong. Create one on your account page."
                return refuse(request, advice, status=401, headers={"WWW-Authenticate": "Bearer"})
            request.user = account
            return checked(request, **path)

        return csrf_exempt(check)

    return decorate
