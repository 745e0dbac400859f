"""Halfkey for Django, under WSGI or ASGI."""

from collections.abc import Callable
from functools import wraps
from http.cookies import SimpleCookie
from inspect import iscoroutinefunction
from typing import Any, TypeVar, Unpack, cast

from asgiref.sync import async_to_sync, sync_to_async
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, get_script_prefix, path, reverse
from django.utils.asyncio import async_unsafe
from django.utils.deprecation import MiddlewareMixin
from django.views.decorators.csrf import csrf_exempt

from . import pages
from .core import Core, Options
from .errors import LoginRequired, Unavailable
from .log import logger
from .messages import MAX_BODY, Incoming, Reply
from .relay import Hooks, SessionSettings
from .user import User

View = TypeVar("View", bound=Callable[..., Any])


class Halfkey(Core):
    """Serves the routes under `/halfkey`, and says who is logged in."""

    def __init__(
        self,
        *,
        refuse_signup: Callable[[HttpRequest], str | None] = lambda request: None,
        session: Callable[[HttpRequest], SessionSettings | None] = lambda request: None,
        on_login: Callable[[str, HttpRequest], object] = lambda account_id, request: None,
        client_address: Callable[[HttpRequest], str | None] = lambda request: request.META.get("REMOTE_ADDR"),
        **options: Unpack[Options],
    ) -> None:
        super().__init__(**options)
        self._refuse_signup, self._session, self._on_login = _sync(refuse_signup), _sync(session), _sync(on_login)
        self._client_address = client_address
        # A request is checked once, and keeps the answer under this key.
        self._key = f"halfkey.user.{id(self)}"

    @property
    def urls(self) -> URLPattern:
        """An entry for the root `urlpatterns`."""
        _warn_of_opener_policy()

        # The routes check the Origin themselves. Under ASGI, Django gives each request of this view a thread.
        @csrf_exempt
        def view(request: HttpRequest, route: str) -> HttpResponse:
            hooks = Hooks(
                lambda: self._refuse_signup(request),
                lambda: self._session(request),
                lambda account_id: self._on_login(account_id, request),
            )
            return _response(self.serve(route, self._incoming(request), _body(request), hooks))

        # This is what `login_not_required` does, without importing the models of django.contrib.auth.
        view.__dict__["login_required"] = False
        return path(f"{self.path[1:]}/<str:route>", view, name="halfkey")

    @async_unsafe("This would block the event loop. In an async view, await `auser` or `arequire_user`.")
    def user(self, request: HttpRequest) -> User | None:
        """The request's user. Raises `Unavailable` if the broker cannot be asked."""
        if self._key not in request.META:
            request.META[self._key] = self.check(self._incoming(request))
        return cast(User | None, request.META[self._key])

    async def auser(self, request: HttpRequest) -> User | None:
        if self._key not in request.META:
            incoming = self._incoming(request)
            known, user = self.recall(incoming)
            request.META[self._key] = user if known else await sync_to_async(self.check)(incoming)
        return cast(User | None, request.META[self._key])

    def require_user(self, request: HttpRequest) -> User:
        """As `user`, but without one it raises `LoginRequired`."""
        if user := self.user(request):
            return user
        raise LoginRequired

    async def arequire_user(self, request: HttpRequest) -> User:
        if user := await self.auser(request):
            return user
        raise LoginRequired

    def login_required(self, view: View) -> View:
        """Guards a view, whether it is async or not."""

        def guarded(request: HttpRequest, /, *args: Any, **kwargs: Any) -> Any:
            try:
                self.require_user(request)
                return view(request, *args, **kwargs)
            except (LoginRequired, Unavailable) as error:
                return _response(self.refuse(self._incoming(request), error))

        async def aguarded(request: HttpRequest, /, *args: Any, **kwargs: Any) -> Any:
            try:
                await self.arequire_user(request)
                return await view(request, *args, **kwargs)
            except (LoginRequired, Unavailable) as error:
                return _response(self.refuse(self._incoming(request), error))

        return cast(View, wraps(view)(aguarded if iscoroutinefunction(view) else guarded))

    def _incoming(self, request: HttpRequest) -> Incoming:
        mount = get_script_prefix().rstrip("/")
        return Incoming(request.method or "", request.headers, self._client_address(request), mount)


class Middleware(MiddlewareMixin):
    """Answers 401 for `LoginRequired` and 503 for `Unavailable`, from views that `login_required` does not guard."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        incoming = Incoming(request.method or "", request.headers, None)
        if isinstance(error, LoginRequired):
            return _response(pages.login_required(incoming, reverse("halfkey", args=["-"]).removesuffix("/-")))
        return _response(pages.unavailable(incoming)) if isinstance(error, Unavailable) else None


def _sync(hook: Callable[..., Any]) -> Callable[..., Any]:
    return async_to_sync(hook) if iscoroutinefunction(hook) else hook


def _body(request: HttpRequest) -> bytes:
    if "Transfer-Encoding" in request.headers and request.META.get("wsgi.input_terminated"):
        # Under WSGI, Django reads no body that lacks a Content-Length.
        return bytes(request.META["wsgi.input"].read(MAX_BODY + 1))
    return request.read(MAX_BODY + 1)


def _response(reply: Reply) -> HttpResponse:
    response = HttpResponse(reply.body, status=reply.status)
    for header, value in reply.headers:
        if header == "Set-Cookie":
            # Loading a whole line keeps its value unquoted, which `set_cookie` does not.
            response.cookies.update(SimpleCookie(value))
        else:
            response[header] = value
    return response


def _warn_of_opener_policy() -> None:
    sends = "django.middleware.security.SecurityMiddleware" in settings.MIDDLEWARE
    if sends and settings.SECURE_CROSS_ORIGIN_OPENER_POLICY == "same-origin":
        logger.warning(
            "Django's Cross-Origin-Opener-Policy cuts Halfkey's pop-up off from your pages, so nobody can log in. "
            'Set SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin-allow-popups".'
        )
