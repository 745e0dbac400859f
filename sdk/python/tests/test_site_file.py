"""Reading the site file, and taking a new one without a restart."""

import json
import os
from pathlib import Path

import pytest
from cryptography import x509

from conftest import Clock
from halfkey import Core, SiteFileError, Unavailable
from halfkey.site_file import SiteFile
from scratch import HTTPS, ScratchBroker
from visitor import Visitor, through


def changed(file: Path, **fields: object) -> bytes:
    return json.dumps({**json.loads(file.read_bytes()), **fields}).encode()


def test_the_path_is_the_option_or_the_variable_or_the_default(file: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(file.parent)
    monkeypatch.delenv("HALFKEY_SITE_FILE", raising=False)
    assert SiteFile(None).path == file
    monkeypatch.setenv("HALFKEY_SITE_FILE", "missing.json")
    assert SiteFile(file).path == file
    with pytest.raises(SiteFileError, match=r"missing\.json cannot be read \(No such file.*halfkey site-file"):
        Core()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_windows_is_read(file: Path, site: str, encoding: str) -> None:
    text = json.dumps(json.loads(changed(file, note="é")), indent=2).replace("\\n", "\\r\\n").replace("\n", "\r\n")
    file.write_bytes(text.encode(encoding))
    assert SiteFile(file).current().site_id == site


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"key": None}, "no text in `key`"),
        ({"site_id": 7}, "no text in `site_id`"),
        ({"ca": ""}, "no text in `ca`"),
        ({"ca": "é"}, "`ca` that is no PEM"),
        ({"sites_url": "http://localhost"}, "`sites_url` that is no https URL"),
        ({"login_url": "login.example"}, "`login_url` that is no https or http URL"),
        ({"certificate": "nonsense"}, "damaged or do not belong together"),
    ],
)
def test_a_fault_is_named_and_the_file_is_not_quoted(file: Path, fields: dict[str, object], cause: str) -> None:
    file.write_bytes(changed(file, **fields))
    with pytest.raises(SiteFileError, match=f"{file}.*{cause}.*console") as raised:
        Core(site_file=file)
    assert "BEGIN" not in str(raised.value)


def test_without_a_ca_the_systems_roots_are_trusted_and_with_one_they_are_not(
    broker: ScratchBroker, file: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    def status(ca: str | None) -> int:
        file.write_bytes(changed(file, ca=ca))
        core = Core(site_file=file)
        return Visitor(core, through(core)).post("challenges").status_code

    assert status(None) == 503
    monkeypatch.setenv("SSL_CERT_FILE", str(broker.folder / "ca.pem"))
    assert status(None) == 201
    assert status(json.loads(file.read_bytes())["certificate"]) == 503


def test_the_key_loads_where_there_is_no_memfd(file: Path, site: str, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delattr(os, "memfd_create", raising=False)
    assert SiteFile(file).current().site_id == site


@pytest.mark.parametrize("how", ["rename", "rewrite", "symlink"])
def test_a_renewed_certificate_is_taken(clock: Clock, broker: ScratchBroker, site: str, file: Path, how: str) -> None:
    link = file.with_name("link")
    link.symlink_to(file)
    core = Core(site_file=link, remember=0)
    visitor = Visitor(core, through(core))
    assert visitor.log_in().status_code == 200
    [old] = broker.admin("GET", f"/v1/sites/{site}/certificates")["items"]
    new = broker.site_file(site, file.with_name("new"))
    broker.admin("DELETE", f"/v1/sites/{site}/certificates/{old['id']}")

    if how == "rename":
        new.replace(file)
    elif how == "rewrite":
        file.write_bytes(new.read_bytes())
    else:
        link.unlink()
        link.symlink_to(new)
    with pytest.raises(Unavailable, match="refuses this site's certificate"):
        core.check(visitor.incoming())
    clock.now += 1
    assert core.check(visitor.incoming())


def test_an_unusable_change_is_logged_once_and_the_old_file_stays(
    clock: Clock, broker: ScratchBroker, file: Path, caplog: pytest.LogCaptureFixture
) -> None:
    site_file = SiteFile(file)
    first = site_file.current()
    other = broker.site_file(broker.new_site(HTTPS), file.with_name("other")).read_bytes()
    faults = {
        "not valid JSON at line": other[:200],
        "do not belong together": changed(file, key=json.loads(other)["key"]),
        "another site": other,
    }
    for cause, content in faults.items():
        caplog.clear()
        file.write_bytes(content)
        for _ in range(3):
            clock.now += 1
            assert site_file.current() is first
        assert [cause in message for message in caplog.messages] == [True]


def test_a_certificate_near_its_end_is_warned_of_daily(
    clock: Clock, broker: ScratchBroker, site: str, tmp_path: Path, caplog: pytest.LogCaptureFixture
) -> None:
    SiteFile(broker.site_file(site, tmp_path / "far", days=31))
    assert caplog.messages == []
    near = broker.site_file(site, tmp_path / "near", days=29)
    end = x509.load_pem_x509_certificate(json.loads(near.read_bytes())["certificate"].encode()).not_valid_after_utc
    site_file = SiteFile(near)
    for _ in range(30):
        clock.now += 3600
        site_file.current()
    assert [f"until {end:%Y-%m-%d}" in message for message in caplog.messages] == [True, True]
