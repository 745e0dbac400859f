"""Requests and replies, in a form that belongs to no framework."""

import ipaddress
import json
from dataclasses import dataclass, field
from http import HTTPStatus
from typing import Protocol, Self

MAX_BODY = 64 * 1024


class Headers(Protocol):
    def get(self, name: str, /) -> str | None:
        """Finds a header, whatever the case of its name."""


@dataclass(frozen=True)
class Incoming:
    method: str
    headers: Headers
    peer: str | None
    """The visitor's IP address."""
    mount: str = ""
    """The path under which the application is mounted."""

    def header(self, name: str) -> str:
        return self.headers.get(name) or ""

    @property
    def address(self) -> str | None:
        """The peer without any zone, if it is an IP address."""
        try:
            return str(ipaddress.ip_address((self.peer or "").partition("%")[0]))
        except ValueError:
            return None


@dataclass
class Reply:
    status: int
    body: bytes = b""
    headers: list[tuple[str, str]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.headers = [*self.headers, ("Cache-Control", "no-store"), ("X-Content-Type-Options", "nosniff")]

    @classmethod
    def json(cls, status: int, value: object, content_type: str = "application/json") -> Self:
        return cls(status, json.dumps(value).encode(), [("Content-Type", content_type)])

    @classmethod
    def problem(cls, status: int, code: str, detail: str) -> Self:
        """A refusal in the form of the broker's own."""
        fields = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
        return cls.json(status, {**fields, "code": code, "detail": detail}, "application/problem+json")


class Refusal(Exception):
    """Ends a route early with this reply."""

    def __init__(self, reply: Reply) -> None:
        self.reply = reply


def refuse(status: int, code: str, detail: str) -> Refusal:
    return Refusal(Reply.problem(status, code, detail))
