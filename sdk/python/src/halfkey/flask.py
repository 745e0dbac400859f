"""Halfkey for Flask."""

from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, Unpack, cast

from flask import Flask, Request, Response, current_app, request
from werkzeug.exceptions import RequestEntityTooLarge

from .core import Core, Options
from .errors import LoginRequired, Unavailable
from .messages import MAX_BODY, Incoming, Reply
from .relay import Hooks, SessionSettings
from .user import User

P = ParamSpec("P")


class Halfkey(Core):
    """Serves the routes under `/halfkey`, and says who is logged in."""

    def __init__(
        self,
        app: Flask | None = None,
        *,
        refuse_signup: Callable[[Request], str | None] = lambda request: None,
        session: Callable[[Request], SessionSettings | None] = lambda request: None,
        on_login: Callable[[str, Request], object] = lambda account_id, request: None,
        client_address: Callable[[Request], str | None] = lambda request: request.remote_addr,
        **options: Unpack[Options],
    ) -> None:
        super().__init__(**options)
        self._client_address = client_address
        # A request is checked once, and keeps the answer under this key.
        self._key = f"halfkey.user.{id(self)}"
        self._hooks = Hooks(
            lambda: current_app.ensure_sync(refuse_signup)(request),
            lambda: current_app.ensure_sync(session)(request),
            lambda account_id: current_app.ensure_sync(on_login)(account_id, request),
        )
        if app is not None:
            self.init_app(app)

    def init_app(self, app: Flask) -> None:
        app.add_url_rule(f"{self.path}/<route>", "halfkey", self._view, methods=["GET", "POST"])
        app.url_value_preprocessor(self._skip_csrf)
        for error in (LoginRequired, Unavailable):
            app.register_error_handler(error, lambda error: _response(self.refuse(self._incoming(), error)))

    def user(self) -> User | None:
        """The current request's user. Raises `Unavailable`, which becomes 503, if the broker cannot be asked."""
        if self._key not in request.environ:
            request.environ[self._key] = self.check(self._incoming())
        return cast(User | None, request.environ[self._key])

    def require_user(self) -> User:
        """As `user`, but without one it raises `LoginRequired`, which becomes 401."""
        if user := self.user():
            return user
        raise LoginRequired

    def login_required(self, view: Callable[P, Any]) -> Callable[P, Any]:
        """Guards a view. Put it below the route's decorator."""

        @wraps(view)
        def guarded(*args: P.args, **kwargs: P.kwargs) -> Any:
            self.require_user()
            return current_app.ensure_sync(view)(*args, **kwargs)

        return guarded

    def _incoming(self) -> Incoming:
        return Incoming(request.method, request.headers, self._client_address(request), request.script_root)

    def _view(self, route: str) -> Response:
        request.max_content_length = MAX_BODY + 1
        try:
            body = request.get_data()
        except RequestEntityTooLarge:
            body = bytes(MAX_BODY + 1)
        return _response(self.serve(route, self._incoming(), body, self._hooks))

    def _skip_csrf(self, endpoint: str | None, values: dict[str, Any] | None) -> None:
        """The routes check the Origin themselves. Flask-WTF may be set up after Halfkey, so this looks late."""
        if endpoint == "halfkey" and (exempt := getattr(current_app.extensions.get("csrf"), "exempt", None)):
            exempt(self._view)


def _response(reply: Reply) -> Response:
    return Response(reply.body, reply.status, reply.headers)
