import os

import uvicorn
from django.conf import settings
from django.core.asgi import get_asgi_application
from django.http import HttpRequest, HttpResponse
from django.urls import path
from halfkey.django import Halfkey

# In a project, these go in settings.py, and the rest in views.py and urls.py.
settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["localhost"],
    MIDDLEWARE=[
        "django.middleware.security.SecurityMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "halfkey.django.Middleware",
    ],
    SECURE_CROSS_ORIGIN_OPENER_POLICY="same-origin-allow-popups",  # Django's default cuts Halfkey's pop-up off.
)
halfkey = Halfkey()


def home(request: HttpRequest) -> HttpResponse:
    user = halfkey.user(request)
    status = f"Logged in as {user.account_id}" if user else "Not logged in"
    return HttpResponse(f'<!doctype html><title>Shop</title><p>{status}</p><script src="/halfkey/login.js"></script>')


def account(request: HttpRequest) -> HttpResponse:
    user = halfkey.require_user(request)
    return HttpResponse(f"<!doctype html><title>Account</title><p>Your account is {user.account_id}</p>")


urlpatterns = [halfkey.urls, path("", home), path("account", account)]
app = get_asgi_application()

if __name__ == "__main__":
    # No proxy stands in front, so X-Forwarded-For is not to be believed.
    uvicorn.run(app, host="localhost", port=int(os.environ.get("PORT", "3000")), proxy_headers=False)
