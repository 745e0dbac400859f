"""What a session check finds."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class User:
    """Somebody who is logged in."""

    account_id: str
    expires_at: datetime
    """When the session ends, unless it is revoked first."""
    data: str | None = None
    """What the site's `session` hook gave at login."""
