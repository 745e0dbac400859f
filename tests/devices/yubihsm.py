"""A simulated YubiHSM 2 behind the connector's HTTP protocol, for Yubico's real PKCS#11 module.

Usage: yubihsm.py DIRECTORY. It prints its port, and ends when its standard input does.
It keeps DIRECTORY/objects up to date, and obeys the word in DIRECTORY/fault:

    removed  every connection is dropped
    hang     requests wait until the word changes
    stuck    requests that arrive now are never answered
    brisk    sessions idle out after 0.2 seconds instead of 30
    mute     objects are listed, but none is described
    raced    an object labelled "doomed" is destroyed just before it is described, as if by another process
"""

import hashlib
import os
import struct
import sys
import threading
import time
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from cryptography.hazmat.primitives import cmac, hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa, utils
from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes

DIRECTORY = Path(sys.argv[1])
AUTH_KEY, PASSWORD = 2, b"simulated"
MAX_OBJECTS, MAX_PAGES, PAGE_BYTES, MAX_SESSIONS = 256, 1024, 126, 16

INVALID_COMMAND, INVALID_DATA, INVALID_SESSION, AUTHENTICATION_FAILED, SESSIONS_FULL = 1, 2, 3, 4, 5
STORAGE_FAILED, WRONG_LENGTH, NOT_PERMITTED, NOT_FOUND, EXISTS = 7, 8, 9, 11, 17
AUTHENTICATION, ASYMMETRIC, SYMMETRIC = 2, 3, 8
RSA_2048, P256, AES_256 = 9, 12, 52
ALGORITHMS = bytes(range(1, 55))
SIZES = {RSA_2048: 896, P256: 96, AES_256: 32}

SIGN_PKCS, SIGN_ECDSA, DECRYPT_OAEP, ENCRYPT_ECB = 1 << 5, 1 << 7, 1 << 10, 1 << 51
DECRYPT_PKCS, SIGN_PSS, ENCRYPT_CBC, EXPORTABLE = 1 << 9, 1 << 6, 1 << 53, 1 << 16
# What docs/how-to/use-an-hsm.md tells an operator to delegate.
DELEGATED = SIGN_PKCS | SIGN_PSS | SIGN_ECDSA | DECRYPT_PKCS | DECRYPT_OAEP | ENCRYPT_ECB | ENCRYPT_CBC | EXPORTABLE


class Refusal(Exception):
    """Carries the device's error code."""


def require(holds: object, code: int) -> None:
    if not holds:
        raise Refusal(code)


def fault() -> str:
    return (DIRECTORY / "fault").read_text()


def frame(command: int, body: bytes) -> bytes:
    return struct.pack("!BH", command, len(body)) + body


def mac(key: bytes, message: bytes) -> bytes:
    state = cmac.CMAC(algorithms.AES(key))
    state.update(message)
    return state.finalize()


def ecb(key: bytes, blocks: bytes) -> bytes:
    return Cipher(algorithms.AES(key), modes.ECB()).encryptor().update(blocks)


class Session:
    """One SCP03 channel."""

    STATIC = hashlib.pbkdf2_hmac("sha256", PASSWORD, b"Yubico", 10_000, 32)

    def __init__(self, host_challenge: bytes) -> None:
        self.card_challenge = os.urandom(8)

        def derive(key: bytes, purpose: int, size: int) -> bytes:
            label = bytes(11) + struct.pack("!BBHB", purpose, 0, size * 8, 1)
            return mac(key, label + host_challenge + self.card_challenge)[:size]

        self.cipher_key = derive(self.STATIC[:16], 4, 16)
        self.request_key, self.reply_key = derive(self.STATIC[16:], 6, 16), derive(self.STATIC[16:], 7, 16)
        self.card_proof, self.host_proof = derive(self.request_key, 0, 8), derive(self.request_key, 1, 8)
        self.chain, self.counter, self.used_at = bytes(16), 0, time.monotonic()

    def accept(self, message: bytes) -> bytes:
        """Checks a request's MAC, and gives what follows the session's number."""
        chain = mac(self.request_key, self.chain + message[:-8])
        require(chain[:8] == message[-8:], AUTHENTICATION_FAILED)
        self.chain, self.used_at = chain, time.monotonic()
        return message[4:-8]

    def next_cipher(self) -> Any:
        require(self.counter, INVALID_SESSION)
        iv = ecb(self.cipher_key, self.counter.to_bytes(16, "big"))
        self.counter += 1
        return Cipher(algorithms.AES(self.cipher_key), modes.CBC(iv))


@dataclass
class Object:
    label: bytes
    capabilities: int
    algorithm: int
    sequence: int = 0
    key: Any = None

    @property
    def size(self) -> int:
        return SIZES.get(self.algorithm, 40)

    @property
    def pages(self) -> int:
        return -(-self.size // PAGE_BYTES)


class Storage:
    """The objects, and the commands that a session may give."""

    def __init__(self) -> None:
        self.objects = {(AUTH_KEY, AUTHENTICATION): Object(bytes(40), 0, 38)}
        self.sequences: dict[tuple[int, int], int] = {}

    def run(self, command: int, body: bytes) -> bytes:
        match command:
            case 0x01:
                return body
            case 0x06:
                return device_info(body)
            case 0x40:
                return b""
            case 0x41:
                free = MAX_OBJECTS - len(self.objects)
                return struct.pack("!5H", MAX_OBJECTS, free, MAX_PAGES, self.free_pages(), PAGE_BYTES)
            case 0x46:
                return self.generate(ASYMMETRIC, body)
            case 0x47:
                digest = utils.Prehashed(hashes.SHA256())
                return self.key(ASYMMETRIC, body, SIGN_PKCS).sign(body[-32:], padding.PKCS1v15(), digest)
            case 0x48:
                return self.matching(body)
            case 0x4E:
                return self.describe(*struct.unpack("!HB", body))
            case 0x51:
                return os.urandom(int.from_bytes(body, "big"))
            case 0x54:
                return self.public_half(body)
            case 0x56:
                return self.key(ASYMMETRIC, body, SIGN_ECDSA).sign(body[2:], ec.ECDSA(utils.Prehashed(hashes.SHA256())))
            case 0x58:
                require(self.objects.pop(struct.unpack("!HB", body), None), NOT_FOUND)
                self.publish()
                return b""
            case 0x59:
                return self.decrypt(body)
            case 0x6E:
                return self.generate(SYMMETRIC, body)
            case 0x70:
                require(len(body) % 16 == 2, WRONG_LENGTH)
                return ecb(self.key(SYMMETRIC, body, ENCRYPT_ECB), body[2:])
        raise Refusal(INVALID_COMMAND)

    def free_pages(self) -> int:
        return MAX_PAGES - sum(item.pages for item in self.objects.values())

    def find(self, number: int, kind: int) -> Object:
        require((number, kind) in self.objects, NOT_FOUND)
        return self.objects[number, kind]

    def key(self, kind: int, body: bytes, capability: int) -> Any:
        item = self.find(int.from_bytes(body[:2], "big"), kind)
        require(item.capabilities & capability, NOT_PERMITTED)
        return item.key

    def generate(self, kind: int, body: bytes) -> bytes:
        number, label, _domains, capabilities, algorithm = struct.unpack("!H40sHQB", body)
        require(not capabilities & ~DELEGATED, NOT_PERMITTED)
        require(algorithm in SIZES, INVALID_DATA)
        # The lowest free id, so that a destroyed key's is soon given out again.
        number = number or next(free for free in range(1, 0xFFFF) if (free, kind) not in self.objects)
        require((number, kind) not in self.objects, EXISTS)
        item = Object(label, capabilities, algorithm, (self.sequences.get((number, kind), -1) + 1) % 256)
        require(len(self.objects) < MAX_OBJECTS and item.pages <= self.free_pages(), STORAGE_FAILED)
        if algorithm == RSA_2048:
            item.key = rsa.generate_private_key(65537, 2048)
        else:
            item.key = ec.generate_private_key(ec.SECP256R1()) if algorithm == P256 else os.urandom(32)
        self.objects[number, kind], self.sequences[number, kind] = item, item.sequence
        self.publish()
        return struct.pack("!H", number)

    def matching(self, filters: bytes) -> bytes:
        wanted = {}
        while filters:
            end = 1 + {1: 2, 2: 1, 3: 2, 4: 8, 5: 1, 6: 40}[filters[0]]
            wanted[filters[0]], filters = int.from_bytes(filters[1:end], "big"), filters[end:]
        found = b""
        for (number, kind), item in self.objects.items():
            exact = {1: number, 2: kind, 5: item.algorithm, 6: int.from_bytes(item.label, "big")}
            is_capable = not wanted.get(4, 0) & ~item.capabilities
            if is_capable and all(wanted.get(tag, value) == value for tag, value in exact.items()):
                found += struct.pack("!HBB", number, kind, item.sequence)
        return found

    def describe(self, number: int, kind: int) -> bytes:
        require(fault() != "mute", INVALID_DATA)
        if fault() == "raced" and self.find(number, kind).label.startswith(b"doomed"):
            del self.objects[number, kind]
            self.publish()
        item = self.find(number, kind)
        head = struct.pack("!QHHH", item.capabilities, number, item.size, 0xFFFF)
        return head + bytes([kind, item.algorithm, item.sequence, 1]) + item.label + bytes(8)

    def public_half(self, body: bytes) -> bytes:
        item = self.find(int.from_bytes(body[:2], "big"), ASYMMETRIC)
        public = item.key.public_key().public_numbers()
        if item.algorithm == RSA_2048:
            return bytes([RSA_2048]) + public.n.to_bytes(256, "big")
        return bytes([P256]) + public.x.to_bytes(32, "big") + public.y.to_bytes(32, "big")

    def decrypt(self, body: bytes) -> bytes:
        key = self.key(ASYMMETRIC, body, DECRYPT_OAEP)
        digest = {32: hashes.SHA1(), 33: hashes.SHA256()}[body[2]]
        require(body[259:] == hashlib.new(digest.name).digest(), INVALID_DATA)
        try:
            return key.decrypt(body[3:259], padding.OAEP(padding.MGF1(digest), digest, None))
        except ValueError:
            raise Refusal(INVALID_DATA) from None

    def publish(self) -> None:
        keys = (item for item in self.objects.values() if item.key is not None)
        lines = ("exportable\n" if item.capabilities & EXPORTABLE else "sealed\n" for item in keys)
        (DIRECTORY / "objects").write_text("".join(lines))


def device_info(page: bytes) -> bytes:
    require(not page, WRONG_LENGTH)
    return struct.pack("!BBBIBB", 2, 3, 1, 12345678, 62, 0) + ALGORITHMS


class Device:
    """Takes one message at a time."""

    def __init__(self) -> None:
        self.storage, self.lock = Storage(), threading.Lock()
        self.sessions: dict[int, Session] = {}

    def answer(self, message: bytes) -> bytes:
        with self.lock:
            oldest = time.monotonic() - (0.2 if fault() == "brisk" else 30)
            self.sessions = {number: session for number, session in self.sessions.items() if session.used_at > oldest}
            try:
                return self.dispatch(message)
            except Refusal as refusal:
                return frame(0x7F, bytes(refusal.args))

    def dispatch(self, message: bytes) -> bytes:
        command, body = message[0], message[3:]
        if command == 0x06:
            return frame(0x86, device_info(body))
        if command == 0x03:
            require(int.from_bytes(body[:2], "big") == AUTH_KEY, NOT_FOUND)
            require(len(self.sessions) < MAX_SESSIONS, SESSIONS_FULL)
            number = min(set(range(MAX_SESSIONS)) - set(self.sessions))
            session = self.sessions[number] = Session(body[2:])
            return frame(0x83, bytes([number]) + session.card_challenge + session.card_proof)
        require(command in (0x04, 0x05), INVALID_COMMAND)
        require(body[0] in self.sessions, INVALID_SESSION)
        session = self.sessions[body[0]]
        if command == 0x05:
            return self.converse(body[0], session, session.accept(message))
        require(session.accept(message) == session.host_proof, AUTHENTICATION_FAILED)
        session.counter = 1
        return frame(0x84, b"")

    def converse(self, number: int, session: Session, sealed: bytes) -> bytes:
        cipher = session.next_cipher()
        plain = cipher.decryptor().update(sealed)
        command, length = struct.unpack_from("!BH", plain)
        try:
            reply = frame(command | 0x80, self.storage.run(command, plain[3 : 3 + length]))
        except Refusal as refusal:
            reply = frame(0x7F, bytes(refusal.args))
        if command == 0x40:
            del self.sessions[number]
        sealed = cipher.encryptor().update(reply + b"\x80" + bytes(-(len(reply) + 1) % 16))
        unsigned = frame(0x85, bytes([number]) + sealed + bytes(8))[:-8]
        return unsigned + mac(session.reply_key, session.chain + unsigned)[:8]


class Connector(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    device = Device()

    def do_GET(self) -> None:
        if self.is_reachable("/connector/status"):
            self.reply(b"status=OK\nserial=*\nversion=3.0.4\npid=1\naddress=localhost\nport=12345\n")

    def do_POST(self) -> None:
        message = self.rfile.read(int(self.headers["Content-Length"]))
        if self.is_reachable("/connector/api"):
            self.reply(self.device.answer(message))

    def is_reachable(self, path: str) -> bool:
        if fault() == "stuck":
            threading.Event().wait()
        while fault() == "hang":
            time.sleep(0.02)
        self.close_connection = fault() == "removed" or self.path != path
        return not self.close_connection

    def reply(self, body: bytes) -> None:
        self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))


server = ThreadingHTTPServer(("127.0.0.1", 0), Connector)
threading.Thread(target=server.serve_forever, daemon=True).start()
print(server.server_port, flush=True)
sys.stdin.read()
