"""Keeps the site's origins, as the broker's descriptor lists them."""

import threading
import time
from collections.abc import Callable

from .errors import Unavailable


class Origins:
    def __init__(self, fetch: Callable[[], list[str]]) -> None:
        self._fetch = fetch
        self._lock = threading.Lock()
        self._read_at = self._tried_at = float("-inf")
        self._failure: str | None = None
        self.last: list[str] = []

    def are_local(self, _: str = "") -> bool:
        """Whether the site is only for this machine, by the last list. Any other has cookies bound to its host."""
        return bool(self.last) and all(origin.startswith("http://") for origin in self.last)

    def known(self, wanted: Callable[[str], bool]) -> bool:
        """Whether a fresh list has such an origin. It makes no call."""
        return time.monotonic() - self._read_at < 60 and any(map(wanted, self.last))

    def include(self, wanted: Callable[[str], bool]) -> bool:
        """Whether the site has such an origin. It asks at most once a second, and those who wait share the outcome."""
        if self.known(wanted):
            return True
        with self._lock:
            if time.monotonic() - self._tried_at >= 1:
                try:
                    self.last, self._failure = self._fetch(), None
                    self._read_at = time.monotonic()
                except Unavailable as error:
                    self._failure = str(error)
                self._tried_at = time.monotonic()
            if self._failure:
                raise Unavailable(self._failure)
            return any(map(wanted, self.last))
