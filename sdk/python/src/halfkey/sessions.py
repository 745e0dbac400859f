"""Finds a request's session, checks it and ends it."""

import time
from types import NoneType

from . import cookies
from .broker import Broker, BrokerRefusal
from .follower import Follower
from .memory import Memory
from .messages import Incoming
from .origins import Origins
from .sites.api.sessions import list_session_revocations, revoke_session, verify_session
from .sites.models import SessionQuery, SessionRevocations, ValidSession
from .sites.types import UNSET, Unset
from .user import User


class Sessions:
    def __init__(self, broker: Broker, origins: Origins, remember: int) -> None:
        self._broker = broker
        self._origins = origins
        self._memory = Memory(remember)
        self.follower = Follower(self._memory, self._revocations) if remember else None

    def tokens(self, request: Incoming) -> list[str]:
        if tokens := cookies.read(request, cookies.SESSION, secure=True):
            return tokens
        tokens = cookies.read(request, cookies.SESSION, secure=False)
        return tokens if tokens and self._origins.include(self._origins.are_local) else []

    def recall(self, request: Incoming) -> tuple[bool, User | None]:
        """Says whether the user is known without a call, and who it is. It never blocks."""
        tokens = cookies.read(request, cookies.SESSION, secure=True)
        if not tokens:
            tokens = cookies.read(request, cookies.SESSION, secure=False)
            if not tokens or not self._origins.known(self._origins.are_local):
                return not tokens, None
        user = self._remembered(tokens[0], request.address)
        return user is not None, user

    def check(self, request: Incoming) -> User | None:
        """The user of the first cookie that is live."""
        address = request.address
        for token in self.tokens(request):
            if user := self._remembered(token, address) or self._verify(token, address):
                return user
        return None

    def revoke(self, token: str) -> None:
        try:
            self._broker.check(
                NoneType, lambda client: revoke_session.sync_detailed(client=client, body=SessionQuery(token))
            )
        finally:
            self._memory.forget(token)

    def _remembered(self, token: str, address: str | None) -> User | None:
        if self.follower is None:
            return None
        self.follower.wake()
        return self._memory.recall(token, address)

    def _verify(self, token: str, address: str | None) -> User | None:
        query = SessionQuery(token, client_address=address or UNSET)
        sent = time.monotonic()
        try:
            found = self._broker.check(
                ValidSession,
                lambda client: verify_session.sync_detailed(client=client, body=query),
                expect=("session_invalid", "invalid_request"),
            )
        except BrokerRefusal:
            return None
        user = User(str(found.account_id), found.expires_at, None if isinstance(found.data, Unset) else found.data)
        self._memory.keep(token, address, user, sent)
        return user

    def _revocations(self, cursor: str | None) -> SessionRevocations:
        return self._broker.check(
            SessionRevocations,
            lambda client: list_session_revocations.sync_detailed(client=client, cursor=cursor or UNSET),
        )
