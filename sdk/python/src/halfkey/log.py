"""The package's logger."""

import logging
import time

logger = logging.getLogger("halfkey")


class Occasional:
    """Logs a warning, and then stays silent for some seconds."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._next = float("-inf")

    def warn(self, message: str) -> None:
        now = time.monotonic()
        if now >= self._next:
            self._next = now + self._seconds
            logger.warning("%s", message)
