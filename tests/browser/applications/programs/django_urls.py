"""A page that says who is logged in, a button that logs out, and the routes of whichever library is installed."""

from django.apps import apps
from django.http import HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.urls import include, path

if apps.is_installed("allauth"):
    library, logout, field = path("accounts/", include("allauth.urls")), "/accounts/oidc/halfkey/logout/", "username"
else:
    library, logout, field = path("oidc/", include("mozilla_django_oidc.urls")), "/oidc/logout/", "email"


def me(request):
    user = getattr(request.user, field, "") or None
    return JsonResponse({"user": user, "token": request.session.get("oidc_id_token")})


def leave(request):
    button = f'<button name="csrfmiddlewaretoken" value="{get_token(request)}">Log out</button>'
    return HttpResponse(f'<form method="post" action="{logout}">{button}</form>')


urlpatterns = [library, path("", me), path("leave", leave)]
