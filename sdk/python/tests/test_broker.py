"""The connection to the broker: its feed, its absence, and forks."""

import asyncio
import json
import logging
import os
import ssl
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from uuid import UUID

import pytest

from conftest import eventually, frozen
from halfkey import Core, Unavailable
from halfkey.follower import THREAD
from halfkey.sites.api.accounts import get_account
from halfkey.sites.models import Account
from scratch import HTTPS, ScratchBroker
from visitor import Visitor, through

Answer = tuple[int, dict[str, str], bytes] | None


@pytest.fixture
def core(file: Path) -> Iterator[Core]:
    core = Core(site_file=file)
    yield core
    core.close()


def remember(core: Core, visitor: Visitor) -> None:
    eventually(lambda: core.check(visitor.incoming()) and core.recall(visitor.incoming())[0])


def test_a_remembered_session_ends_by_the_feed_which_httpx_does_not_log(
    broker: ScratchBroker, site: str, core: Core, visitor: Visitor, caplog: pytest.LogCaptureFixture
) -> None:
    caplog.set_level(logging.INFO)
    account = visitor.log_in().json()["account_id"]
    remember(core, visitor)
    broker.admin("DELETE", f"/v1/sites/{site}/accounts/{account}/sessions")
    eventually(lambda: core.check(visitor.incoming()) is None)
    assert "sessions/verify" in caplog.text and "session-revocations" not in caplog.text


def test_a_logout_does_not_wait_for_the_feed(core: Core, visitor: Visitor) -> None:
    visitor.log_in()
    remember(core, visitor)
    request = visitor.incoming()
    assert visitor.post("logout").status_code == 204
    assert core.check(request) is None


def test_without_memory_no_thread_starts(file: Path) -> None:
    before = set(threading.enumerate())
    core = Core(site_file=file, remember=0)
    visitor = Visitor(core, through(core))
    visitor.log_in()
    assert core.check(visitor.incoming())
    assert set(threading.enumerate()) <= before


def test_threads_each_get_their_own_user(core: Core) -> None:
    def visit(_: int) -> bool:
        visitor = Visitor(core, through(core))
        account = visitor.log_in().json()["account_id"]
        users = {core.check(visitor.incoming()) for _ in range(50)}
        return [user and user.account_id for user in users] == [account]

    with ThreadPoolExecutor(8) as pool:
        assert all(pool.map(visit, range(16)))


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_shares_no_answer_and_no_connection_and_follows_the_feed_itself(core: Core, visitor: Visitor) -> None:
    visitor.log_in()
    remember(core, visitor)
    parents = core.client
    if (child := os.fork()) == 0:
        try:
            assert core.client is not parents and core.recall(visitor.incoming()) == (False, None)
            remember(core, visitor)
            os._exit(0)
        finally:
            os._exit(1)
    assert os.waitpid(child, 0)[1] == 0
    assert core.client is parents and visitor.post("challenges").status_code == 201


def test_the_generated_client_makes_other_calls_and_ignores_proxies(
    file: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    # httpx would refuse this address as soon as it read it.
    monkeypatch.setenv("HTTPS_PROXY", "nonsense://")
    core = Core(site_file=file)
    account = UUID(Visitor(core, through(core)).log_in().json()["account_id"])
    found = get_account.sync(account, client=core.client)
    assert isinstance(found, Account) and found.id == account
    assert asyncio.run(get_account.asyncio(account, client=core.client)) == found


def test_a_silent_broker_times_out_and_nobody_is_logged_in(
    broker: ScratchBroker, file: Path, monkeypatch: pytest.MonkeyPatch, caplog: pytest.LogCaptureFixture
) -> None:
    core = Core(site_file=file)
    visitor = Visitor(core, through(core))
    visitor.log_in()
    remember(core, visitor)
    for name in ("CHECK_SECONDS", "RELAY_SECONDS"):
        monkeypatch.setattr(f"halfkey.broker.{name}", 0.1)
    hasty = Core(site_file=file, remember=0)
    visitor.send = through(hasty)
    token = visitor.cookies["__Host-halfkey_session"]

    with frozen(broker):
        eventually(lambda: not core.recall(visitor.incoming())[0])
        core.close()
        with pytest.raises(Unavailable, match="did not answer in time"):
            hasty.check(visitor.incoming())
        assert visitor.get("/halfkey/session").status_code == 503
        assert visitor.post("challenges").json()["code"] == "overloaded"
        assert visitor.post("logout", Origin="https://other.example").status_code == 503 and visitor.cookies
        assert "logged out" in visitor.post("logout").json()["detail"] and not visitor.cookies
    assert sum(record.threadName != THREAD for record in caplog.records) == 1 and token not in caplog.text


class Impostor(ThreadingHTTPServer):
    """Has the broker's certificate, and gives the answers in its list. `None` closes the connection."""

    answers: list[Answer]


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    server: Impostor

    def do_POST(self) -> None:
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if answer := self.server.answers.pop(0):
            self.send_response_only(answer[0])
            for name, value in {**answer[1], "Content-Length": str(len(answer[2]))}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(answer[2])
        self.close_connection = answer is None

    do_GET = do_POST


@pytest.fixture
def impostor(broker: ScratchBroker, core: Core, file: Path) -> Iterator[tuple[Visitor, list[Answer]]]:
    descriptor = core.client.get_httpx_client().get("/v1/descriptor").content
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(broker.folder / "server.pem", broker.folder / "server.key")
    with Impostor(("127.0.0.1", 0), Handler) as server:
        server.answers = [(200, {}, descriptor), (201, {}, b"")]
        server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            url = f"https://localhost:{server.server_port}"
            file.write_text(json.dumps({**json.loads(file.read_bytes()), "sites_url": url}))
            fooled = Core(site_file=file, remember=0)
            visitor = Visitor(fooled, through(fooled), HTTPS, cookies={"__Host-halfkey_session": "token"})
            assert visitor.post("challenges").status_code == 503
            yield visitor, server.answers
        finally:
            server.shutdown()


def problem(status: int, code: str, **headers: str) -> Answer:
    fields = {"type": "about:blank", "title": "", "status": status, "code": code, "detail": ""}
    return status, headers, json.dumps(fields).encode()


def test_an_answer_that_is_not_the_brokers_logs_nobody_in(impostor: tuple[Visitor, list[Answer]]) -> None:
    visitor, answers = impostor
    empty = [(status, b"") for status in (202, 204, 302, 599)]
    for status, body in [(200, b"<p>"), (200, b"{}"), (200, b"[]"), (401, b"{}"), (502, b"<p>"), *empty]:
        answers += [(status, {}, body)] * 2
        assert visitor.get("/halfkey/session").status_code == 503
        assert visitor.post("challenges").status_code == 503


def test_a_relayed_refusal_keeps_its_retry_after_and_a_refused_check_is_no_verdict(
    impostor: tuple[Visitor, list[Answer]],
) -> None:
    visitor, answers = impostor
    answers += [problem(429, "throttled", **{"Retry-After": "7"})] * 2 + [problem(500, "internal")]
    answer = visitor.post("challenges")
    assert (answer.status_code, answer.headers["Retry-After"]) == (429, "7")
    assert visitor.get("/halfkey/session").status_code == 503
    assert visitor.post("challenges").status_code == 500


def test_a_check_is_repeated_once_if_its_connection_closes(impostor: tuple[Visitor, list[Answer]]) -> None:
    visitor, answers = impostor
    answers += [None, problem(401, "session_invalid"), None, None]
    assert visitor.get("/halfkey/session").json() == {"account_id": None}
    assert visitor.get("/halfkey/session").status_code == 503
    assert answers == []
