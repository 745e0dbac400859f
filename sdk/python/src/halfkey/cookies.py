"""Reads and writes the two cookies. The frameworks would quote a token, and some strip a name too generously."""

import re
from urllib.parse import unquote

from .messages import Incoming, Reply

SESSION = "halfkey_session"
CHALLENGE = "halfkey_challenge"

_MOST = 8
"""Each cookie of a name may cost a call to the broker."""
_VALUE = re.compile(r"[\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e]{1,2048}")
_LOOPBACK = re.compile(r"(([a-z0-9-]+\.)*localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?", re.IGNORECASE)


def read(request: Incoming, name: str, *, secure: bool) -> list[str]:
    """The values of this name. A sibling host can set the plain name, so it counts only on loopback."""
    if not secure and not _LOOPBACK.fullmatch(request.header("Host")):
        return []
    pairs = (pair.strip(" \t").partition("=") for pair in request.header("Cookie").split(";"))
    # Other code on the site may have set the cookie in quotes, or percent-encoded. No value has a `%` of its own.
    values = (unquote(value.strip('"')) for found, _, value in pairs if found == _full(name, secure))
    return [value for value in values if _VALUE.fullmatch(value)][:_MOST]


def write(request: Incoming, reply: Reply, name: str, value: str, *, secure: bool) -> None:
    """An empty value deletes the cookie."""
    reply.headers.append(("Set-Cookie", _line(name, value, secure)))
    if not secure and read(request, name, secure=True):
        # Browsers share a loopback host's cookies among ports and schemes, and this one would hide the new one.
        reply.headers.append(("Set-Cookie", _line(name, "", True)))


def _full(name: str, secure: bool) -> str:
    return f"__Host-{name}" if secure else name


def _line(name: str, value: str, secure: bool) -> str:
    attributes = f"{'Secure; ' if secure else ''}HttpOnly; SameSite=Lax; Path=/{'' if value else '; Max-Age=0'}"
    return f"{_full(name, secure)}={value}; {attributes}"
