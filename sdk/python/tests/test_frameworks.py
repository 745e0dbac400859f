"""What each framework's module adds: hooks, guards, cookies, CSRF and the event loop."""

import asyncio
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Annotated, Any

import django
import fastapi
import flask
import httpx
import pytest
from django.conf import settings
from django.core.asgi import get_asgi_application
from django.core.exceptions import SynchronousOnlyOperation
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, HttpResponse
from django.test import RequestFactory, override_settings
from django.urls import clear_url_caches, path
from flask_wtf import CSRFProtect  # type: ignore[import-untyped]

import halfkey.django
import halfkey.fastapi
import halfkey.flask
from conftest import eventually, frozen
from halfkey import Core, SessionSettings, User
from scratch import HTTPS, ScratchBroker
from visitor import Send, Visitor

settings.configure(
    ROOT_URLCONF="urls",
    ALLOWED_HOSTS=["*"],
    MIDDLEWARE=[
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "halfkey.django.Middleware",
    ],
)
django.setup()


@contextmanager
def wsgi(app: Any) -> Iterator[Send]:
    transport = httpx.WSGITransport(app, remote_addr="203.0.113.7")
    yield lambda method, url, headers, body: httpx.Client(transport=transport).request(
        method, HTTPS + url, headers=headers, content=body
    )


@contextmanager
def asgi(app: Any) -> Iterator[Send]:
    """All requests share one event loop, as they do in a server."""
    loop = asyncio.new_event_loop()
    threading.Thread(target=loop.run_forever, name="loop", daemon=True).start()
    transport = httpx.ASGITransport(app, client=("203.0.113.7", 1))

    def send(method: str, url: str, headers: dict[str, str], body: bytes) -> httpx.Response:
        call = httpx.AsyncClient(transport=transport).request(method, HTTPS + url, headers=headers, content=body)
        return asyncio.run_coroutine_threadsafe(call, loop).result(60)

    yield send
    loop.call_soon_threadsafe(loop.stop)


def flask_site(**options: Any) -> tuple[Core, Any]:
    app = flask.Flask(__name__)
    app.secret_key = "for the CSRF check"
    sdk = halfkey.flask.Halfkey(app, **options)
    CSRFProtect(app)
    app.add_url_rule("/guarded", "guarded", sdk.login_required(lambda: "in"))
    app.add_url_rule("/data", "data", lambda: str(sdk.require_user().data))
    return sdk, wsgi(app)


def django_site(is_async: bool, **options: Any) -> tuple[Core, Any]:
    sdk = halfkey.django.Halfkey(**options)

    async def guarded(request: HttpRequest) -> HttpResponse:
        return HttpResponse("in")

    async def data(request: HttpRequest) -> HttpResponse:
        return HttpResponse((await sdk.arequire_user(request)).data)

    urls = sys.modules["urls"] = ModuleType("urls")
    vars(urls)["urlpatterns"] = [
        sdk.urls,
        path("guarded", sdk.login_required(guarded) if is_async else sdk.login_required(lambda _: HttpResponse("in"))),
        path("data", data if is_async else lambda request: HttpResponse(sdk.require_user(request).data)),
    ]
    clear_url_caches()
    return sdk, asgi(get_asgi_application()) if is_async else wsgi(get_wsgi_application())


def fastapi_site(**options: Any) -> tuple[Core, Any]:
    app = fastapi.FastAPI(default_response_class=fastapi.responses.PlainTextResponse)
    sdk = halfkey.fastapi.Halfkey(app, **options)

    @app.get("/guarded", dependencies=[fastapi.Depends(sdk.require_user)])
    async def guarded() -> str:
        return "in"

    @app.get("/data")
    async def data(user: Annotated[User, fastapi.Depends(sdk.require_user)]) -> str:
        return str(user.data)

    return sdk, asgi(app)


SITES: dict[str, Callable[..., tuple[Core, Any]]] = {
    "flask": flask_site,
    "django-wsgi": lambda **options: django_site(False, **options),
    "django-asgi": lambda **options: django_site(True, **options),
    "fastapi": fastapi_site,
}
each_framework = pytest.mark.parametrize("framework", SITES)
each_async_framework = pytest.mark.parametrize("framework", ["django-asgi", "fastapi"])


@contextmanager
def visiting(framework: str, file: Path, **options: Any) -> Iterator[Visitor]:
    sdk, server = SITES[framework](site_file=file, path="/auth/keys", **options)
    with server as send:
        yield Visitor(sdk, send, path="/auth/keys")
    sdk.close()


@each_framework
def test_the_guards_before_and_after_a_login(framework: str, file: Path) -> None:
    with visiting(framework, file) as visitor:
        for url in ("/guarded", "/data"):
            page = visitor.get(url, Accept="text/html")
            assert page.status_code == 401 and '<script src="/auth/keys/login.js">' in page.text
            assert visitor.get(url).json()["code"] == "session_invalid"
        assert 'relay = "/auth/keys"' in visitor.get("/auth/keys/login.js").text

        cookie = visitor.log_in().headers.get_list("Set-Cookie")[0].strip().split("; ")
        assert cookie[0].startswith("__Host-halfkey_session=kid=")
        assert sorted(cookie[1:]) == ["HttpOnly", "Path=/", "SameSite=Lax", "Secure"]
        assert visitor.get("/guarded").text == "in"
        assert visitor.post("logout").status_code == 204 and not visitor.cookies
        assert [visitor.post("challenges", b"{}".ljust(size)).status_code for size in (65536, 65537, 99999)] == [
            201,
            413,
            413,
        ]


@each_framework
def test_the_guards_answer_503_while_the_broker_is_away(
    framework: str, broker: ScratchBroker, file: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr("halfkey.broker.CHECK_SECONDS", 0.1)
    with visiting(framework, file) as visitor, frozen(broker):
        visitor.cookies["__Host-halfkey_session"] = "token"
        assert [visitor.get(url).status_code for url in ("/guarded", "/data")] == [503, 503]


@each_framework
def test_hooks_get_the_frameworks_request(framework: str, broker: ScratchBroker, site: str, file: Path) -> None:
    broker.admin("PATCH", f"/v1/sites/{site}/policy", {"bind_sessions": True})
    heard = []
    hooks = {
        "refuse_signup": lambda request: request.headers.get("X-Refuse"),
        "session": lambda request: SessionSettings(request.headers["Origin"]),
        "on_login": lambda account_id, request: heard.append((account_id, request.method)),
        "client_address": lambda request: request.headers.get("X-Peer", "192.0.2.1"),
    }
    with visiting(framework, file, **hooks) as visitor:
        refused = visitor.post("enrolments", {"handle": "", "delivery": ""}, **{"X-Refuse": "No."})
        assert refused.json()["detail"] == "No."
        assert [(visitor.log_in().json()["account_id"], "POST")] == heard
        assert visitor.get("/data").text == HTTPS
        assert visitor.get("/data", **{"X-Peer": "192.0.2.2"}).status_code == 401


@each_async_framework
def test_an_async_hook_runs_on_the_event_loop(framework: str, file: Path) -> None:
    async def session(request: object) -> SessionSettings:
        return SessionSettings(threading.current_thread().name)

    with visiting(framework, file, session=session) as visitor:
        visitor.log_in()
        assert visitor.get("/data").text == "loop"


@each_async_framework
def test_calls_leave_the_event_loop_and_a_remembered_check_does_not(
    framework: str, file: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    threads: list[str] = []

    def noting(method: Callable[..., object]) -> Callable[..., object]:
        def noted(*args: object) -> object:
            threads.append(threading.current_thread().name)
            return method(*args)

        return noted

    def stays_on_the_loop() -> bool:
        before = len(threads)
        return visitor.get("/guarded").text == "in" and len(threads) == before

    for name in ("check", "serve"):
        monkeypatch.setattr(Core, name, noting(getattr(Core, name)))
    with visiting(framework, file) as visitor:
        visitor.log_in()
        assert not stays_on_the_loop()
        eventually(stays_on_the_loop)
    assert "loop" not in threads


def test_slow_sign_ups_do_not_starve_fastapis_checks_and_do_not_queue_for_ever(
    file: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    held: list[object] = []
    release = threading.Event()

    def hold(request: fastapi.Request) -> None:
        if "X-Slow" in request.headers:
            held.append(request)
            release.wait(60)

    with visiting("fastapi", file, refuse_signup=hold, remember=0) as visitor, ThreadPoolExecutor(100) as pool:
        visitor.log_in()
        try:
            for _ in range(100):
                pool.submit(visitor.post, "enrolments", {"handle": "", "delivery": ""}, **{"X-Slow": "1"})
            eventually(lambda: len(held) == 100)
            assert visitor.get("/guarded").text == "in"
            monkeypatch.setattr("halfkey.fastapi.CHECK_SECONDS", 0.1)
            assert visitor.post("challenges").status_code == 503
        finally:
            release.set()


def test_django_refuses_a_blocking_check_in_an_async_view(file: Path) -> None:
    async def view() -> None:
        halfkey.django.Halfkey(site_file=file).user(RequestFactory().get("/"))

    with pytest.raises(SynchronousOnlyOperation, match="auser"):
        asyncio.run(view())


def test_django_warns_of_the_opener_policy_that_cuts_the_pop_up_off(
    file: Path, caplog: pytest.LogCaptureFixture
) -> None:
    sdk = halfkey.django.Halfkey(site_file=file)
    with override_settings(MIDDLEWARE=["django.middleware.security.SecurityMiddleware"]):
        with override_settings(SECURE_CROSS_ORIGIN_OPENER_POLICY="same-origin-allow-popups"):
            assert sdk.urls and not caplog.messages
        assert sdk.urls and "same-origin-allow-popups" in caplog.text
