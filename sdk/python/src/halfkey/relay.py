"""The POST routes, which stand between the keyring's pop-up and the site API."""

import hmac
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from types import NoneType
from typing import Any

from . import cookies
from .broker import Broker
from .errors import Unavailable
from .log import logger
from .messages import MAX_BODY, Incoming, Refusal, Reply, refuse
from .origins import Origins
from .sessions import Sessions
from .sites.api.accounts import request_recovery
from .sites.api.keyring import create_challenge, enrol, log_in
from .sites.models import Enrolment, EnrolmentRequest, Login, LoginRequest, NewChallenge, RecoveryRequest
from .sites.types import UNSET

ROUTES = ("enrolments", "challenges", "logins", "logout", "recoveries")
FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


@dataclass(frozen=True)
class SessionSettings:
    """What the `session` hook may choose for one login."""

    data: str | None = None
    """At most 256 bytes of UTF-8. It is not encrypted, and comes back as `User.data`."""
    lifetime_seconds: int | None = None
    """From 1 up to the lifetime in the site's policy."""

    def __post_init__(self) -> None:
        if self.data is not None and len(self.data.encode()) > 256:
            raise ValueError("A session's data is at most 256 bytes of UTF-8. Keep the rest in your database.")
        if self.lifetime_seconds is not None and self.lifetime_seconds < 1:
            raise ValueError("A session's lifetime is at least one second.")


@dataclass(frozen=True)
class Hooks:
    """The site's hooks, bound to one request."""

    refuse_signup: Callable[[], str | None] = lambda: None
    session: Callable[[], SessionSettings | None] = lambda: None
    on_login: Callable[[str], object] = lambda account_id: None


class Relay:
    def __init__(self, broker: Broker, origins: Origins, sessions: Sessions) -> None:
        self._broker = broker
        self._origins = origins
        self._sessions = sessions

    def post(self, route: str, request: Incoming, body: bytes, hooks: Hooks) -> Reply:
        """Raises `Refusal` or `Unavailable`."""
        if len(body) > MAX_BODY:
            raise refuse(413, "too_large", "The body is over 64 KiB. Send less.")
        if route == "logout":
            return self._logout(request)
        self._require_origin(request)
        given = _json_object(body)
        if route == "enrolments":
            return self._enrolment(given, hooks)
        if route == "challenges":
            return self._challenge(request)
        if route == "logins":
            return self._login(request, given, hooks)
        return self._recovery(request, given)

    def _require_origin(self, request: Incoming) -> None:
        origin = request.header("Origin")
        if not origin or not self._origins.include(lambda known: known == origin):
            cure = "Open the site at a registered origin, or add this one to the site's origins in the Halfkey console."
            raise refuse(403, "forbidden", f"This request's Origin is not one of the site's. {cure}")

    def _enrolment(self, given: dict[str, Any], hooks: Hooks) -> Reply:
        body = EnrolmentRequest.from_dict(_pick(given, "handle", "delivery"))
        with _hook("refuse_signup"):
            reason = hooks.refuse_signup()
        if reason:
            raise refuse(403, "forbidden", reason if isinstance(reason, str) else "This site refuses the sign-up.")
        made = self._broker.relay(Enrolment, lambda client: enrol.sync_detailed(client=client, body=body))
        return Reply.json(201, made.to_dict())

    def _challenge(self, request: Incoming) -> Reply:
        issued = self._broker.relay(NewChallenge, lambda client: create_challenge.sync_detailed(client=client))
        reply = Reply.json(201, issued.to_dict())
        self._write(request, reply, cookies.CHALLENGE, ".".join([issued.challenge, *self._held(request)][:4]))
        return reply

    def _login(self, request: Incoming, given: dict[str, Any], hooks: Hooks) -> Reply:
        # Otherwise a stranger could have this browser logged in to the stranger's account.
        held, challenge = self._held(request), str(given.get("challenge", "")).encode(errors="replace")
        others = [other for other in held if not hmac.compare_digest(other.encode(), challenge)]
        if others == held:
            raise refuse(400, "challenge_invalid", "The challenge is not this browser's. Allow cookies and try again.")

        required = ("handle", "origin", "challenge", "nonce", "delivery", "proof")
        body = LoginRequest.from_dict(_pick(given, *required, optional=("device", "work")))
        body.client_address = request.address or UNSET
        with _hook("session"):
            settings = hooks.session() or SessionSettings()
            body.session_data = settings.data or UNSET
            body.session_lifetime_seconds = settings.lifetime_seconds or UNSET
        login = self._broker.relay(Login, lambda client: log_in.sync_detailed(client=client, body=body))
        try:
            with _hook("on_login"):
                hooks.on_login(str(login.account_id))
        except Refusal:
            with suppress(Unavailable):
                self._sessions.revoke(login.session.token)
            raise

        with suppress(Unavailable):
            for replaced in self._sessions.tokens(request):
                self._sessions.revoke(replaced)
        reply = Reply.json(200, {name: value for name, value in login.to_dict().items() if name != "session"})
        self._write(request, reply, cookies.SESSION, login.session.token)
        self._write(request, reply, cookies.CHALLENGE, ".".join(others))
        return reply

    def _logout(self, request: Incoming) -> Reply:
        try:
            self._require_origin(request)
            for token in self._sessions.tokens(request):
                self._sessions.revoke(token)
            is_form = request.header("Content-Type").lower().startswith(FORMS)
            reply = Reply(303, headers=[("Location", f"{request.mount}/")]) if is_form else Reply(204)
        except Unavailable:
            # Even now, only the site's own pages may delete the cookie.
            origin = request.header("Origin")
            if origin not in self._origins.last and origin.partition("://")[2] != request.header("Host"):
                raise
            detail = "This browser is logged out, but the session could not be ended: the login service is away."
            reply = Reply.problem(503, "overloaded", detail)
        self._write(request, reply, cookies.SESSION, "")
        return reply

    def _recovery(self, request: Incoming, given: dict[str, Any]) -> Reply:
        email = _pick(given, "email")["email"]
        body = RecoveryRequest(email, origin=request.header("Origin"), client_address=request.address or UNSET)
        self._broker.relay(NoneType, lambda client: request_recovery.sync_detailed(client=client, body=body))
        return Reply(202)

    def _is_secure(self, request: Incoming) -> bool:
        if self._origins.last:
            return not self._origins.are_local()
        return not request.header("Origin").startswith("http://")

    def _write(self, request: Incoming, reply: Reply, name: str, value: str) -> None:
        cookies.write(request, reply, name, value, secure=self._is_secure(request))

    def _held(self, request: Incoming) -> list[str]:
        """This browser's challenges, the newest first."""
        held = ".".join(cookies.read(request, cookies.CHALLENGE, secure=self._is_secure(request)))
        return [challenge for challenge in held.split(".") if challenge]


@contextmanager
def _hook(name: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # noqa: BLE001
        logger.exception("The %s hook failed, so the visitor is not logged in.", name)
        raise refuse(500, "internal", "The site failed to complete this step. Try again later.") from None


def _json_object(body: bytes) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        if isinstance(given := json.loads(body or b"{}"), dict):
            return given
    raise refuse(400, "invalid_request", "The body is not a JSON object. Send one.")


def _pick(given: dict[str, Any], *required: str, optional: tuple[str, ...] = ()) -> dict[str, str]:
    """Takes fields by name. A browser that could send `account_id` could take over any account."""
    picked = {}
    for name in (*required, *(name for name in optional if given.get(name) is not None)):
        value = given.get(name)
        if not isinstance(value, str) or any("\ud800" <= character <= "\udfff" for character in value):
            raise refuse(400, "invalid_request", f"The field `{name}` is missing or is not text. Send it as a string.")
        picked[name] = value
    return picked
