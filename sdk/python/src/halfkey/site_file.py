"""Reads the site file, and notices when it is replaced."""

import json
import os
import re
import ssl
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

import httpx

from .errors import SiteFileError
from .log import Occasional, logger

CURE = "Download it from the site's page in the console, or run `halfkey site-file`."


@dataclass(frozen=True)
class Credentials:
    site_id: str
    login_url: str
    sites_url: str
    tls: ssl.SSLContext
    ends_at: datetime | None


class SiteFile:
    """Holds the newest usable content of the file. It has no lock, so a fork may copy it at any moment."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self.path = Path(path or os.environ.get("HALFKEY_SITE_FILE") or "halfkey-site.json").absolute()
        self._content = self._read()
        self._credentials = self._parse(self._content)
        self._looked_at = time.monotonic()
        self._complaint = ""
        self._expiry = Occasional(24 * 3600)
        self._warn_of_expiry()

    def current(self) -> Credentials:
        if time.monotonic() - self._looked_at >= 1:
            self._looked_at = time.monotonic()
            try:
                self._reload()
                self._complaint = ""
            except SiteFileError as error:
                if str(error) != self._complaint:
                    self._complaint = str(error)
                    logger.warning("%s The earlier file stays in use.", error)
            self._warn_of_expiry()
        return self._credentials

    def _reload(self) -> None:
        # The file is small, and comparing its content notices every way of replacing it.
        content = self._read()
        if content != self._content:
            credentials = self._parse(content)
            if credentials.site_id != self._credentials.site_id:
                raise self._fault("now belongs to another site", "To change sites, restart the server.")
            self._content, self._credentials = content, credentials
            logger.info("The site file %s has changed, and the new one is in use.", self.path)

    def _read(self) -> bytes:
        try:
            return self.path.read_bytes()
        except OSError as error:
            cure = f"{CURE} If it is elsewhere, set HALFKEY_SITE_FILE."
            if isinstance(error, PermissionError):
                cure = "Let the server's user read it."
            raise self._fault(f"cannot be read ({error.strerror})", cure) from None

    def _parse(self, content: bytes) -> Credentials:
        try:
            # Given bytes, json recognises a BOM and UTF-16.
            fields = json.loads(content)
        except json.JSONDecodeError as error:
            raise self._fault(f"is not valid JSON at line {error.lineno}, column {error.colno}") from None
        except ValueError:
            fields = None
        if not isinstance(fields, dict):
            raise self._fault("is not a JSON object")

        def text(name: str) -> str:
            value = fields.get(name)
            if not isinstance(value, str) or not value.strip():
                raise self._fault(f"has no text in `{name}`")
            return value.strip()

        def url(name: str, *schemes: str) -> str:
            try:
                parts = httpx.URL(text(name))
            except httpx.InvalidURL:
                parts = httpx.URL()
            if parts.scheme not in schemes or not parts.host:
                raise self._fault(f"has a `{name}` that is no {' or '.join(schemes)} URL")
            return text(name).rstrip("/")

        site_id, login_url, sites_url = text("site_id"), url("login_url", "https", "http"), url("sites_url", "https")
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        try:
            if fields.get("ca") is None:
                tls.load_default_certs()
            else:
                tls.load_verify_locations(cadata=text("ca"))
        except (ssl.SSLError, TypeError, ValueError):
            raise self._fault("has a `ca` that is no PEM certificate") from None
        try:
            with _as_file(f"{text('certificate')}\n{text('key')}\n".encode()) as pem:
                # Without a password, OpenSSL would ask on the terminal for that of an encrypted key.
                tls.load_cert_chain(pem, password="")
        except (ssl.SSLError, ValueError):
            raise self._fault("has a `certificate` and a `key` that are damaged or do not belong together") from None
        except OSError as error:
            raise self._fault(f"cannot be loaded ({error.strerror})", "Set TMPDIR to a writable folder.") from None
        return Credentials(site_id, login_url, sites_url, tls, _end_of(text("certificate")))

    def _fault(self, cause: str, cure: str = CURE) -> SiteFileError:
        return SiteFileError(f"The Halfkey site file {self.path} {cause}. {cure}")

    def _warn_of_expiry(self) -> None:
        end = self._credentials.ends_at
        if end and end - datetime.now(UTC) < timedelta(days=30):
            self._expiry.warn(
                f"The certificate in {self.path} is valid only until {end:%Y-%m-%d}. Renew it in the console or with "
                "`halfkey site-file`, and replace the file. No restart is needed."
            )


@contextmanager
def _as_file(content: bytes) -> Iterator[str]:
    """The ssl module reads a key only from a path. On Linux that needs no disk, which may be read-only."""
    if hasattr(os, "memfd_create") and os.path.isdir("/proc/self/fd"):
        with open(os.memfd_create("halfkey"), "wb", buffering=0) as file:
            file.write(content)
            yield f"/proc/self/fd/{file.fileno()}"
    else:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "site.pem")
            path.write_bytes(content)
            yield str(path)


def _end_of(certificate: str) -> datetime | None:
    """The standard library parses no certificate, so this finds the DER of its validity. Only a warning needs it."""
    first = "".join(certificate.partition(ssl.PEM_FOOTER)[:2])
    try:
        validity = re.search(rb"\x30\x1e\x17\x0d\d{12}Z\x17\x0d(\d{12}Z)", ssl.PEM_cert_to_DER_cert(first))
        return datetime.strptime(validity[1].decode(), "%y%m%d%H%M%S%z") if validity else None
    except ValueError:
        return None
