"""Log users in through a Halfkey broker. Start from `halfkey.flask`, `halfkey.django` or `halfkey.fastapi`."""

from .core import Core, Options
from .errors import HalfkeyError, LoginRequired, SiteFileError, Unavailable
from .messages import Incoming, Reply
from .relay import Hooks, SessionSettings
from .user import User

__all__ = [
    "Core",
    "HalfkeyError",
    "Hooks",
    "Incoming",
    "LoginRequired",
    "Options",
    "Reply",
    "SessionSettings",
    "SiteFileError",
    "Unavailable",
    "User",
]
