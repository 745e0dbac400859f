"""A browser's cookies and a keyring's side of a login, over any way of sending a request."""

import base64
import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import httpx
from cryptography.hazmat.primitives import cmac, hashes, keywrap
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from cryptography.hazmat.primitives.ciphers.algorithms import AES

from halfkey import Core, Hooks, Incoming
from scratch import HTTPS

Send = Callable[[str, str, dict[str, str], bytes], httpx.Response]


def through(core: Core, hooks: Hooks | None = None, peer: str = "203.0.113.7") -> Send:
    """Sends straight to the core, with no framework."""

    def send(method: str, path: str, headers: dict[str, str], body: bytes) -> httpx.Response:
        request = Incoming(method, httpx.Headers(headers), peer)
        reply = core.serve(path.rpartition("/")[2], request, body, hooks or Hooks())
        return httpx.Response(reply.status, headers=reply.headers, content=reply.body)

    return send


@dataclass
class Visitor:
    core: Core
    send: Send
    origin: str = HTTPS
    path: str = "/halfkey"
    cookies: dict[str, str] = field(default_factory=dict)
    handle: bytes = field(default_factory=lambda: os.urandom(32))
    key: bytes = b""

    def headers(self) -> dict[str, str]:
        cookie = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        return {"Host": self.origin.partition("://")[2], "Cookie": cookie}

    def incoming(self, peer: str = "203.0.113.7") -> Incoming:
        return Incoming("GET", httpx.Headers(self.headers(), "latin-1"), peer)

    def get(self, path: str, **headers: str) -> httpx.Response:
        return self.send("GET", path, {**self.headers(), **headers}, b"")

    def post(self, route: str, body: object = None, **headers: str) -> httpx.Response:
        content = body if isinstance(body, bytes) else json.dumps(body or {}).encode()
        headers = {**self.headers(), "Origin": self.origin, "Content-Type": "application/json", **headers}
        answer = self.send("POST", f"{self.path}/{route}", headers, content)
        for line in answer.headers.get_list("Set-Cookie"):
            name, _, value = line.partition(";")[0].strip().partition("=")
            if "Max-Age=0" in line:
                self.cookies.pop(name, None)
            else:
                self.cookies[name] = value
        return answer

    def enrol(self) -> httpx.Response:
        secret = os.urandom(32)
        answer = self.post("enrolments", {"handle": _text(self.handle), "delivery": _text(self._deliver(secret))})
        if answer.is_success:
            self.key = keywrap.aes_key_unwrap(secret, _bytes(answer.json()["wrapped_key"]))
        return answer

    def prove(self) -> dict[str, str]:
        """Asks for a challenge, and gives the body of a login that answers it."""
        challenge = _bytes(self.post("challenges").json()["challenge"])
        rest = {"handle": self.handle, "challenge": challenge, "nonce": os.urandom(16)}
        rest["delivery"] = self._deliver(os.urandom(32))
        fields = [b"halfkey/1 login", self._descriptor()["site_id"].encode(), self.origin.encode(), *rest.values()]
        mac = cmac.CMAC(AES(self.key))
        mac.update(b"\1" + hashlib.sha256(b"".join(len(part).to_bytes(2) + part for part in fields)).digest())
        return {"origin": self.origin, "proof": _text(mac.finalize())} | {name: _text(rest[name]) for name in rest}

    def log_in(self, **extra: object) -> httpx.Response:
        if not self.key:
            assert self.enrol().status_code == 201
        return self.post("logins", {**self.prove(), **extra})

    def _descriptor(self) -> Any:
        return self.core.client.get_httpx_client().get("/v1/descriptor").json()

    def _deliver(self, secret: bytes) -> bytes:
        jwk = self._descriptor()["delivery_key"]
        key = rsa.RSAPublicNumbers(int.from_bytes(_bytes(jwk["e"])), int.from_bytes(_bytes(jwk["n"]))).public_key()
        digest = hashes.SHA1() if jwk["alg"] == "RSA-OAEP" else hashes.SHA256()
        return key.encrypt(secret, padding.OAEP(padding.MGF1(digest), digest, None))


def _text(value: bytes) -> str:
    return base64.urlsafe_b64encode(value).decode().rstrip("=")


def _bytes(text: str) -> bytes:
    return base64.urlsafe_b64decode(text + "==")
