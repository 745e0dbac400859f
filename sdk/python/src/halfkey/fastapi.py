"""Halfkey for FastAPI."""

from collections.abc import Awaitable, Callable
from inspect import isawaitable
from typing import TypeVar, Unpack

import anyio
from fastapi import FastAPI, Request, Response
from starlette.requests import ClientDisconnect, HTTPConnection

from .broker import CHECK_SECONDS
from .core import Core, Options
from .errors import LoginRequired, Unavailable
from .log import Occasional
from .messages import MAX_BODY, Incoming, Reply
from .relay import Hooks, SessionSettings
from .user import User

T = TypeVar("T")


def _peer(request: HTTPConnection) -> str | None:
    return request.client.host if request.client else None


class Halfkey(Core):
    """Serves the routes under `/halfkey`, and says who is logged in. A hook may be async or not."""

    def __init__(
        self,
        app: FastAPI | None = None,
        *,
        refuse_signup: Callable[[Request], Awaitable[str | None] | str | None] = lambda request: None,
        session: Callable[[Request], Awaitable[SessionSettings | None] | SessionSettings | None] = lambda request: None,
        on_login: Callable[[str, Request], object] = lambda account_id, request: None,
        client_address: Callable[[HTTPConnection], str | None] = _peer,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(**options)
        self._refuse_signup, self._session, self._on_login = refuse_signup, session, on_login
        self._client_address = client_address
        # Slow logins take threads neither from session checks nor from the application.
        self._checks, self._posts = _Threads(40), _Threads(100)
        if app is not None:
            self.init_app(app)

    def init_app(self, app: FastAPI) -> None:
        app.add_route(self.path + "/{route}", self._view, ["GET", "POST"], "halfkey", include_in_schema=False)
        for error in (LoginRequired, Unavailable):
            app.add_exception_handler(error, self._refuse)

    async def user(self, request: HTTPConnection) -> User | None:
        """A dependency. Raises `Unavailable`, which becomes 503, if the broker cannot be asked."""
        incoming = self._incoming(request)
        known, user = self.recall(incoming)
        return user if known else await self._checks.run(lambda: self.check(incoming))

    async def require_user(self, request: HTTPConnection) -> User:
        """A dependency that guards a route. Without a user it raises `LoginRequired`, which becomes 401."""
        if user := await self.user(request):
            return user
        raise LoginRequired

    def _incoming(self, request: HTTPConnection) -> Incoming:
        method, mount = request.scope.get("method", ""), request.scope.get("root_path", "")
        return Incoming(method, request.headers, self._client_address(request), mount.rstrip("/"))

    async def _view(self, request: Request) -> Response:
        body = b""
        try:
            async for chunk in request.stream():
                body += chunk
                if len(body) > MAX_BODY:
                    break
        except ClientDisconnect:
            return Response(status_code=400)
        hooks = Hooks(
            lambda: _settle(self._refuse_signup(request)),
            lambda: _settle(self._session(request)),
            lambda account_id: _settle(self._on_login(account_id, request)),
        )
        route, incoming = request.path_params["route"], self._incoming(request)
        threads = self._posts if request.method == "POST" else self._checks
        return _response(await threads.run(lambda: self.serve(route, incoming, body, hooks)))

    async def _refuse(self, request: Request, error: Exception) -> Response:
        return _response(self.refuse(self._incoming(request), error))


class _Threads:
    """Runs calls off the event loop, and gives up on one that waits too long for a thread."""

    def __init__(self, count: int) -> None:
        self._limiter = anyio.CapacityLimiter(count)
        self._warning = Occasional(60)

    async def run(self, call: Callable[[], T]) -> T:
        # A call that has its thread is shielded from this deadline.
        with anyio.move_on_after(CHECK_SECONDS):
            return await anyio.to_thread.run_sync(call, limiter=self._limiter)
        message = "Too many calls are waiting for the Halfkey broker. Check its load, and the network between you."
        self._warning.warn(message)
        raise Unavailable(message)


def _settle(result: Awaitable[T] | T) -> T:
    """Waits in a worker thread for an async hook, which runs on the event loop."""
    if not isawaitable(result):
        return result

    async def wait() -> T:
        return await result

    return anyio.from_thread.run(wait)


def _response(reply: Reply) -> Response:
    response = Response(reply.body, reply.status)
    for header, value in reply.headers:
        response.headers.append(header, value)
    return response
