"""The routes, the hooks and the cookies, against a real broker."""

from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NoReturn

import pytest

from conftest import Clock
from halfkey import Core, Hooks, SessionSettings
from scratch import HTTPS, ScratchBroker
from visitor import Visitor, through

SESSION = "__Host-halfkey_session"


def fail(*_: object) -> NoReturn:
    raise RuntimeError("The site's database is away.")


def test_https_cookies_are_bound_to_the_host_and_the_token_is_in_no_body(visitor: Visitor) -> None:
    answer = visitor.log_in()
    token = visitor.cookies[SESSION]
    assert answer.headers.get_list("Set-Cookie") == [
        f"{SESSION}={token}; Secure; HttpOnly; SameSite=Lax; Path=/",
        "__Host-halfkey_challenge=; Secure; HttpOnly; SameSite=Lax; Path=/; Max-Age=0",
    ]
    assert token not in answer.text
    assert visitor.get("/halfkey/session").json() == {"account_id": answer.json()["account_id"]}


def test_the_live_cookie_is_found_behind_stale_ones_however_it_is_encoded(visitor: Visitor) -> None:
    visitor.log_in()
    stale = visitor.cookies[SESSION]
    account = visitor.log_in().json()["account_id"]
    live = visitor.cookies[SESSION]

    def header(*values: str) -> str:
        return "; ".join(f"{SESSION}={value}" for value in values)

    def user(*values: str) -> object:
        return visitor.get("/halfkey/session", Cookie=header(*values)).json()["account_id"]

    for value in (live, f'"{live}"', live.replace("=", "%3D").replace("&", "%26"), live.replace("=", "%3d")):
        assert user(stale, "", value) == account
    assert user(*[stale] * 8, live) is None
    visitor.post("logout", Cookie=header(stale, live.replace("=", "%3d")))
    assert user(live) is None


def test_a_cookie_that_a_sibling_host_could_set_is_not_read(
    clock: Clock, broker: ScratchBroker, site: str, core: Core, visitor: Visitor
) -> None:
    visitor.log_in()
    token = visitor.cookies.pop(SESSION)

    def is_read(name: str, origin: str) -> bool:
        clock.now += 1
        return core.check(Visitor(core, visitor.send, origin, cookies={name: token}).incoming()) is not None

    assert not is_read("halfkey_session", "http://localhost:3000")
    broker.admin("PATCH", f"/v1/sites/{site}", {"origins": [HTTPS, "http://localhost:3000"]})
    assert not is_read("halfkey_session", "http://localhost:3000")
    broker.admin("PATCH", f"/v1/sites/{site}", {"origins": ["http://localhost:3000"]})
    assert is_read("halfkey_session", "http://localhost:3000")
    assert not is_read("halfkey_session", HTTPS)
    assert not is_read("halfkey_session", "http://localhost.shop.example")
    assert not is_read(f"\xa0{SESSION}", HTTPS)


def test_origins_are_read_again_each_second_if_unknown_and_each_minute_if_known(
    clock: Clock, broker: ScratchBroker, site: str, visitor: Visitor
) -> None:
    def statuses() -> list[int]:
        return [visitor.post("challenges", Origin=origin).status_code for origin in (HTTPS, "https://new.example", "")]

    assert statuses() == [201, 403, 403]
    broker.admin("PATCH", f"/v1/sites/{site}", {"origins": [HTTPS, "https://new.example"]})
    assert statuses() == [201, 403, 403]
    clock.now += 1
    assert statuses() == [201, 201, 403]
    broker.admin("PATCH", f"/v1/sites/{site}", {"origins": ["https://new.example"]})
    clock.now += 60
    assert statuses() == [403, 201, 403]


def test_only_this_browsers_newest_four_challenges_count(core: Core, visitor: Visitor) -> None:
    visitor.enrol()
    proofs = [visitor.prove() for _ in range(5)]
    assert Visitor(core, visitor.send).post("logins", proofs[4]).json()["code"] == "challenge_invalid"
    assert [visitor.post("logins", proof).status_code for proof in proofs] == [400, 200, 200, 200, 200]


@pytest.mark.parametrize(
    "body",
    [
        b"[]",
        b"{",
        b"\xff",
        b"[" * 60_000,
        b"{}",
        b'{"handle": NaN, "delivery": ""}',
        rb'{"handle": "\ud800", "delivery": ""}',
    ],
    ids=range(7),
)
def test_a_bad_body_is_refused(visitor: Visitor, body: bytes) -> None:
    assert visitor.post("enrolments", body).json()["code"] == "invalid_request"


def test_the_brokers_refusal_passes_unchanged(visitor: Visitor) -> None:
    answer = visitor.log_in(proof="A" * 22)
    assert (answer.status_code, answer.json()["code"]) == (401, "login_failed")
    assert answer.headers["Content-Type"] == "application/problem+json"
    assert visitor.post("recoveries", {"email": "ada@example.com"}).json()["code"] == "feature_disabled"


def test_a_session_is_bound_to_the_peer_and_not_to_what_the_browser_claims(
    broker: ScratchBroker, site: str, core: Core
) -> None:
    broker.admin("PATCH", f"/v1/sites/{site}/policy", {"bind_sessions": True})
    visitor = Visitor(core, through(core, peer="fe80::1%eth0"))
    visitor.log_in(client_address="192.0.2.2")
    peers = ("fe80::1", "192.0.2.2", "no address")
    assert [core.check(visitor.incoming(peer)) is not None for peer in peers] == [True, False, False]


def test_a_hook_refuses_a_sign_up(broker: ScratchBroker, site: str, core: Core) -> None:
    answer = Visitor(core, through(core, Hooks(refuse_signup=lambda: "We are full."))).enrol()
    assert (answer.status_code, answer.json()["detail"]) == (403, "We are full.")
    assert Visitor(core, through(core, Hooks(refuse_signup=fail))).enrol().status_code == 500
    assert broker.admin("GET", f"/v1/sites/{site}/accounts")["items"] == []


def test_only_the_hook_sets_a_sessions_data_and_lifetime(core: Core, visitor: Visitor) -> None:
    visitor.log_in(session_data="admin", session_lifetime_seconds=60)
    user = core.check(visitor.incoming())
    assert user and user.data is None and user.expires_at > datetime.now(UTC) + timedelta(minutes=10)

    visitor.send = through(core, Hooks(session=lambda: SessionSettings("é" * 128, 300)))
    visitor.log_in(session_data="admin")
    user = core.check(visitor.incoming())
    assert user and user.data == "é" * 128 and user.expires_at < datetime.now(UTC) + timedelta(seconds=302)

    for settings in (lambda: SessionSettings("é" * 129), lambda: SessionSettings(lifetime_seconds=0)):
        visitor.send = through(core, Hooks(session=settings))
        assert visitor.log_in().status_code == 500


def test_on_login_hears_only_of_logins_that_succeed(core: Core) -> None:
    heard: list[str] = []
    visitor = Visitor(core, through(core, Hooks(on_login=heard.append)))
    visitor.log_in(proof="A" * 22)
    assert [visitor.log_in().json()["account_id"]] == heard


def test_a_failing_on_login_is_logged_and_leaves_no_session(
    broker: ScratchBroker, site: str, core: Core, caplog: pytest.LogCaptureFixture
) -> None:
    visitor = Visitor(core, through(core, Hooks(on_login=fail)))
    account = visitor.enrol().json()["account_id"]
    answer = visitor.log_in()
    assert answer.status_code == 500 and "Set-Cookie" not in answer.headers and "database" not in answer.text
    assert "on_login" in caplog.text and "database is away" in caplog.text
    assert broker.admin("GET", f"/v1/sites/{site}/accounts/{account}/sessions")["items"] == []


def test_a_login_ends_the_session_that_it_replaces(core: Core, visitor: Visitor) -> None:
    visitor.log_in()
    earlier = visitor.incoming()
    visitor.log_in()
    assert core.check(earlier) is None
    assert core.check(visitor.incoming())


def test_a_form_logs_out_and_is_led_home(core: Core, visitor: Visitor) -> None:
    visitor.log_in()
    earlier = visitor.incoming()
    assert visitor.post("logout", Origin="https://other.example").status_code == 403
    assert visitor.get("/halfkey/logout").status_code == 405
    assert core.check(visitor.incoming())
    answer = visitor.post("logout", b"a=b", **{"Content-Type": "application/x-www-form-urlencoded"})
    assert (answer.status_code, answer.headers["Location"], visitor.cookies) == (303, "/", {})
    assert core.check(earlier) is None


def test_bad_options_are_named(file: Path) -> None:
    with pytest.raises(ValueError, match="`path`"):
        Core(site_file=file, path="login")
    with pytest.raises(ValueError, match="`remember`"):
        Core(site_file=file, remember=-1)
    with pytest.raises(TypeError, match="`sitefile`"):
        Core(sitefile=file)  # type: ignore[call-arg]
