"""Follows the feed of revocations in a background thread, while sessions are being checked."""

import logging
import threading
import time
from collections.abc import Callable

from .errors import Unavailable
from .memory import Memory
from .sites.models import SessionRevocations

INTERVAL_SECONDS = 0.3
IDLE_SECONDS = 300.0
THREAD = "halfkey-feed"

# httpx logs each request, which would be three lines a second.
logging.getLogger("httpx").addFilter(lambda record: record.threadName != THREAD)


class Follower:
    def __init__(self, memory: Memory, ask: Callable[[str | None], SessionRevocations]) -> None:
        self._memory = memory
        self._ask = ask
        self._cursor: str | None = None
        self._needed_until = 0.0
        self._running = threading.Lock()

    def wake(self) -> None:
        """Keeps the follower going for five more minutes."""
        self._needed_until = time.monotonic() + IDLE_SECONDS
        if self._running.acquire(blocking=False):
            try:
                threading.Thread(target=self._run, name=THREAD, daemon=True).start()
            except RuntimeError:
                # No thread can be had just now. Memory stays unused, so every check asks the broker.
                self._running.release()

    def stop(self) -> None:
        self._needed_until = 0.0

    def _run(self) -> None:
        try:
            while (sent := time.monotonic()) < self._needed_until:
                self._poll(sent)
                time.sleep(max(0.0, sent + INTERVAL_SECONDS - time.monotonic()))
        finally:
            self._lose()
            self._running.release()

    def _poll(self, sent: float) -> None:
        try:
            page = self._ask(self._cursor)
        except Unavailable:
            self._lose()
            return
        accounts = (str(item.account_id) for item in page.items)
        self._memory.hear(accounts, everything=page.everything, broker_time=page.time, sent=sent)
        self._cursor = page.next_

    def _lose(self) -> None:
        self._cursor = None
        self._memory.lose_feed()
