"""Remembers the broker's answers about sessions, for as long as a fresh feed of revocations vouches for them."""

import hashlib
import threading
import time
from collections import OrderedDict
from collections.abc import Iterable
from datetime import datetime

from .user import User

# How old the feed may be, how slow a call, and how far one node of the broker may be behind another.
SECOND = 1.0
EVERYTHING = "*"


class Memory:
    """Every `sent` is the value of `time.monotonic()` just before that call to the broker."""

    def __init__(self, limit: int) -> None:
        self._limit = limit
        self._lock = threading.Lock()
        self._answers: OrderedDict[tuple[bytes, str | None], User] = OrderedDict()
        # When an account's id, a token's hash or EVERYTHING was last said to have ended.
        self._marks: dict[str | bytes, float] = {}
        self._feed_sent = float("-inf")
        self._feed_time = self._feed_wall_clock = 0.0

    def recall(self, token: str, address: str | None) -> User | None:
        key = (_hash(token), address)
        with self._lock:
            # The monotonic clock stands still while the machine sleeps.
            age = max(time.monotonic() - self._feed_sent, time.time() - self._feed_wall_clock)
            user = self._answers.get(key)
            # The broker's clock decides when a session expires, and the site's has no say.
            if user is None or age >= SECOND or user.expires_at.timestamp() <= self._feed_time + age:
                return None
            self._answers.move_to_end(key)
            return user

    def keep(self, token: str, address: str | None, user: User, sent: float) -> None:
        key = (_hash(token), address)
        with self._lock:
            now = time.monotonic()
            if now - sent >= SECOND or now - self._feed_sent >= SECOND:
                return
            # The answer may come from a node that had not yet heard what the feed has already told.
            if any(
                self._marks.get(name, float("-inf")) >= sent - SECOND for name in (EVERYTHING, user.account_id, key[0])
            ):
                return
            self._answers[key] = user
            self._answers.move_to_end(key)
            if len(self._answers) > self._limit:
                self._answers.popitem(last=False)

    def hear(self, accounts: Iterable[str], *, everything: bool, broker_time: datetime, sent: float) -> None:
        """Takes in an answer of the feed."""
        with self._lock:
            self._forget({EVERYTHING} if everything else set(accounts))
            self._feed_sent, self._feed_time = sent, broker_time.timestamp()
            self._feed_wall_clock = time.time()

    def lose_feed(self) -> None:
        with self._lock:
            self._forget({EVERYTHING})
            self._feed_sent = float("-inf")

    def forget(self, token: str) -> None:
        """Forgets a token, and the rest of its account's answers."""
        hashed = _hash(token)
        with self._lock:
            self._forget({hashed, *(user.account_id for key, user in self._answers.items() if key[0] == hashed)})

    def _forget(self, names: set[str | bytes]) -> None:
        now = time.monotonic()
        self._marks = {name: at for name, at in self._marks.items() if now - at <= 2 * SECOND}
        self._marks.update(dict.fromkeys(names, now))
        if EVERYTHING in names:
            self._answers.clear()
        elif names:
            for key in [key for key, user in self._answers.items() if user.account_id in names]:
                del self._answers[key]


def _hash(token: str) -> bytes:
    return hashlib.sha256(token.encode()).digest()
