"""What the frameworks' modules share. A module for another framework builds on `Core` too."""

import os
import re
from typing import TypedDict, Unpack

from . import pages
from .broker import Broker
from .errors import LoginRequired, Unavailable
from .messages import Incoming, Refusal, Reply
from .origins import Origins
from .relay import ROUTES, Hooks, Relay
from .sessions import Sessions
from .site_file import SiteFile
from .sites import AuthenticatedClient
from .sites.api.site import get_descriptor
from .sites.models import Descriptor
from .user import User


class Options(TypedDict, total=False):
    site_file: str | os.PathLike[str]
    """By default `$HALFKEY_SITE_FILE`, or else `./halfkey-site.json`."""
    path: str
    """Where the routes are served. By default `/halfkey`."""
    remember: int
    """How many answers about sessions to remember. By default 10,000. With 0, every check asks the broker."""


class _Process:
    """Everything that has a lock, a thread or a connection, and so must not cross a fork."""

    def __init__(self, site_file: SiteFile, remember: int) -> None:
        self.pid = os.getpid()
        self.broker = Broker(site_file)
        origins = Origins(self._origins)
        self.sessions = Sessions(self.broker, origins, remember)
        self.relay = Relay(self.broker, origins, self.sessions)

    def _origins(self) -> list[str]:
        descriptor = self.broker.check(Descriptor, lambda client: get_descriptor.sync_detailed(client=client))
        return descriptor.origins


class Core:
    """Reads the site file at once, and calls the broker only when a request needs it. Threads may share it."""

    def __init__(self, **options: Unpack[Options]) -> None:
        if unknown := options.keys() - Options.__optional_keys__:
            raise TypeError(f"Halfkey has no option `{min(unknown)}`.")
        self.path = options.get("path", "/halfkey").rstrip("/")
        if not re.fullmatch(r"(/[\w.~-]+)+", self.path, re.ASCII):
            raise ValueError('The option `path` must be a plain path below the root, such as "/halfkey".')
        self._remember = options.get("remember", 10_000)
        if self._remember < 0:
            raise ValueError("The option `remember` must be 0 or more.")
        self._site_file = SiteFile(options.get("site_file"))
        self._last = _Process(self._site_file, self._remember)

    @property
    def _process(self) -> _Process:
        # Comparing the pid also notices a server that forks in C, where `os.register_at_fork` may not run.
        if self._last.pid != os.getpid():
            self._last = _Process(self._site_file, self._remember)
        return self._last

    @property
    def client(self) -> AuthenticatedClient:
        """For the functions in `halfkey.sites.api`. Read it for each call, since a renewal or a fork replaces it."""
        return self._process.broker.clients().relay

    def check(self, request: Incoming) -> User | None:
        """Finds the request's user. It may block on the broker, and raises `Unavailable` if that cannot be asked."""
        return self._process.sessions.check(request)

    def recall(self, request: Incoming) -> tuple[bool, User | None]:
        """Says whether the answer of `check` is known without blocking, and what it is."""
        return self._process.sessions.recall(request)

    def serve(self, route: str, request: Incoming, body: bytes, hooks: Hooks) -> Reply:
        """Answers a request for `{path}/{route}`. Of a body over 64 KiB, one byte more than that is enough."""
        allowed = ("POST",) if route in ROUTES else ("GET", "HEAD") if route in ("login.js", "session") else ()
        if not allowed:
            return Reply.problem(404, "not_found", "Halfkey serves no such route. Check the path.")
        if request.method not in allowed:
            reply = Reply.problem(405, "method_not_allowed", f"This route takes {allowed[0]}.")
            reply.headers.append(("Allow", ", ".join(allowed)))
            return reply
        try:
            if route == "login.js":
                return pages.loader(self._site_file.current(), request.mount + self.path)
            if route == "session":
                user = self.check(request)
                return Reply.json(200, {"account_id": user.account_id if user else None})
            return self._process.relay.post(route, request, body, hooks)
        except Refusal as refusal:
            return refusal.reply
        except Unavailable:
            return Reply.problem(503, "overloaded", pages.AWAY)

    def refuse(self, request: Incoming, error: Exception) -> Reply:
        """The guard's reply for `LoginRequired` or `Unavailable`."""
        if isinstance(error, LoginRequired):
            return pages.login_required(request, request.mount + self.path)
        return pages.unavailable(request)

    def close(self) -> None:
        """Stops following the feed until the next check. A process may end without this."""
        if follower := self._process.sessions.follower:
            follower.stop()
