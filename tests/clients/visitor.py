"""visitor.py FOLDER CURRENT_FOLDER COMMAND...

Plays a user's keyring, as docs/protocol.md specifies it, at a site whose server is the relay that COMMAND starts in
FOLDER. CURRENT_FOLDER has the same language's client of today's specification, and may be FOLDER itself.

A relay reads lines of `OPERATION JSON`. It decodes the JSON into the generated request type, makes the call through the
generated client, and prints `ok JSON` or `refused JSON`, encoded from the generated type of the reply or the problem.
"""

import base64
import json
import os
import subprocess
import sys
from hashlib import sha256
from typing import Any
from uuid import UUID

import openapi_client as public
from cryptography.hazmat.primitives import cmac, hashes, keywrap
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from cryptography.hazmat.primitives.ciphers.algorithms import AES

ORIGIN = "https://shop.example"
SITE = os.environ["SITE_ID"]


class Relay:
    def __init__(self, folder: str, command: list[str]) -> None:
        self.process = subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def call(self, operation: str, body: object = None, outcome: str = "ok") -> Any:
        assert self.process.stdin and self.process.stdout
        print(operation, json.dumps(body), file=self.process.stdin, flush=True)
        word, _, reply = self.process.stdout.readline().partition(" ")
        assert word == outcome, f"{operation} gave {word or 'no answer'}, and not {outcome}"
        return json.loads(reply)

    def refusal(self, operation: str, body: object) -> tuple[int, str]:
        problem = self.call(operation, body, "refused")
        return problem["status"], problem["code"]


def encode(value: bytes) -> str:
    return base64.urlsafe_b64encode(value).decode().rstrip("=")


def decode(text: str) -> bytes:
    return base64.urlsafe_b64decode(text + "==")


def digest(*fields: bytes) -> bytes:
    return sha256(b"".join(len(field).to_bytes(2, "big") + field for field in fields)).digest()


def mac(key: bytes, message: bytes) -> str:
    state = cmac.CMAC(AES(key))
    state.update(message)
    return encode(state.finalize())


class Keyring:
    def __init__(self) -> None:
        client = public.ApiClient(public.Configuration(host=os.environ["LOGIN_URL"]))
        self.delivery_key = public.DiscoveryApi(client).get_descriptor(UUID(SITE)).delivery_key
        self.handle = digest(b"halfkey/1 handle", SITE.encode(), os.urandom(16), b"ada")
        self.key = b""

    def deliver(self, secret: bytes) -> bytes:
        jwk = self.delivery_key
        assert jwk.e and jwk.n
        key = rsa.RSAPublicNumbers(int.from_bytes(decode(jwk.e), "big"), int.from_bytes(decode(jwk.n), "big"))
        algorithm = hashes.SHA1() if jwk.alg == "RSA-OAEP" else hashes.SHA256()
        return key.public_key().encrypt(secret, padding.OAEP(padding.MGF1(algorithm), algorithm, None))

    def enrol(self, site: Relay) -> str:
        secret = os.urandom(32)
        reply = site.call("enrol", {"handle": encode(self.handle), "delivery": encode(self.deliver(secret))})
        self.key = keywrap.aes_key_unwrap(secret, decode(reply["wrapped_key"]))
        return str(reply["account_id"])

    def prove(self, site: Relay) -> tuple[dict[str, str], str]:
        """Returns a login request, and the proof with which the broker must answer it."""
        fields = {
            "handle": self.handle,
            "challenge": decode(site.call("create_challenge")["challenge"]),
            "nonce": os.urandom(16),
            "delivery": self.deliver(os.urandom(32)),
        }
        transcript = digest(b"halfkey/1 login", SITE.encode(), ORIGIN.encode(), *fields.values())
        request = {name: encode(value) for name, value in fields.items()}
        request |= {"origin": ORIGIN, "proof": mac(self.key, b"\x01" + transcript), "client_address": "203.0.113.7"}
        return request, mac(self.key, b"\x02" + transcript)

    def log_in(self, site: Relay, **additions: object) -> dict[str, str]:
        """Returns the query that names the new session."""
        request, site_proof = self.prove(site)
        login = site.call("log_in", {**request, **additions})
        assert (login["site_proof"], login["key_state"]) == (site_proof, "current")
        return {"token": login["session"]["token"]}


def main(folder: str, current_folder: str, *command: str) -> None:
    site, current_site = Relay(folder, list(command)), Relay(current_folder, list(command))
    with site.process, current_site.process:
        assert site.call("get_descriptor")["origins"] == [ORIGIN]
        keyring = Keyring()
        account = keyring.enrol(site)
        session = keyring.log_in(site)
        assert site.call("verify_session", session)["account_id"] == account
        site.call("revoke_session", session)
        assert site.refusal("verify_session", session) == (401, "session_invalid")

        # A released client must bear with a reply that has a field newer than it is.
        session = keyring.log_in(current_site, session_data="größe=L&x", session_lifetime_seconds=60)
        assert current_site.call("verify_session", session)["data"] == "größe=L&x"
        assert site.call("verify_session", session)["account_id"] == account

        keyring.key = os.urandom(16)
        assert site.refusal("log_in", keyring.prove(site)[0]) == (401, "login_failed")


main(*sys.argv[1:])
