"""Calls the site API through the generated client, and tells a refusal from a broker that is away."""

import json
from collections import defaultdict
from collections.abc import Callable
from typing import TypeVar

import httpx

from .errors import Unavailable
from .log import Occasional
from .messages import Refusal, Reply
from .site_file import Credentials, SiteFile
from .sites import AuthenticatedClient
from .sites.models import Problem
from .sites.types import Response

T = TypeVar("T")
Call = Callable[[AuthenticatedClient], Response[T | Problem]]

CHECK_SECONDS = 5.0
RELAY_SECONDS = 25.0


class BrokerRefusal(Refusal):
    """The broker's own refusal, as it came."""

    def __init__(self, answer: Response[T], problem: Problem) -> None:
        headers = [(name, answer.headers[name]) for name in ("Content-Type", "Retry-After") if name in answer.headers]
        super().__init__(Reply(answer.status_code, answer.content, headers))
        self.problem = problem


class _Clients:
    """Checks and relayed calls have a pool of connections each."""

    def __init__(self, credentials: Credentials) -> None:
        self.credentials = credentials
        self.checks = self._client(CHECK_SECONDS)
        self.relay = self._client(RELAY_SECONDS)

    def _client(self, seconds: float) -> AuthenticatedClient:
        url, tls = self.credentials.sites_url, self.credentials.tls
        timeout = httpx.Timeout(seconds, connect=CHECK_SECONDS)
        # The server's threads bound the connections, so no call waits for one.
        limits = httpx.Limits(max_connections=None, max_keepalive_connections=None)
        # The certificate alone names the site. With these httpx clients set, the token is never sent.
        client = AuthenticatedClient(url, token="")
        client.set_httpx_client(httpx.Client(base_url=url, verify=tls, timeout=timeout, limits=limits, trust_env=False))
        client.set_async_httpx_client(httpx.AsyncClient(base_url=url, verify=tls, timeout=timeout, trust_env=False))
        return client


class Broker:
    def __init__(self, site_file: SiteFile) -> None:
        self._site_file = site_file
        self._clients = _Clients(site_file.current())
        self._warnings: defaultdict[str, Occasional] = defaultdict(lambda: Occasional(60))

    def clients(self) -> _Clients:
        credentials = self._site_file.current()
        if credentials is not self._clients.credentials:
            # Calls under way finish on the old connections, which close when they are collected.
            self._clients = _Clients(credentials)
        return self._clients

    def relay(self, wanted: type[T], call: Call[T]) -> T:
        """Makes a call that may be slow and must not be repeated. Raises `BrokerRefusal` or `Unavailable`."""
        return self._call(wanted, call, self.clients().relay, repeat=False)

    def check(self, wanted: type[T], call: Call[T], *, expect: tuple[str, ...] = ()) -> T:
        """Makes a quick call that is safe to repeat. A refusal whose code is not expected raises `Unavailable`."""
        try:
            return self._call(wanted, call, self.clients().checks, repeat=True)
        except BrokerRefusal as refusal:
            if refusal.problem.code in expect:
                raise
            raise self._away(f"answers `{refusal.problem.code}`", refusal.problem.detail) from None

    def _call(self, wanted: type[T], call: Call[T], client: AuthenticatedClient, *, repeat: bool) -> T:
        try:
            answer = call(client)
            if isinstance(answer.parsed, wanted) and (answer.parsed is not None or answer.status_code in (202, 204)):
                return answer.parsed
            # A refusal has this form even if the specification does not list its status.
            problem = Problem.from_dict(json.loads(answer.content))
        except (httpx.ReadError, httpx.WriteError, httpx.RemoteProtocolError) as error:
            # httpx drops an idle connection that the broker has closed, but not one that closes just as it is used.
            if repeat:
                return self._call(wanted, call, client, repeat=False)
            raise self._explain(error) from None
        except httpx.HTTPError as error:
            raise self._explain(error) from None
        except (ValueError, KeyError, TypeError, AttributeError):
            raise self._away("does not answer as Halfkey's site API does", "Check `sites_url`.") from None
        if problem.code == "unauthenticated":
            raise self._certificate_refused()
        raise BrokerRefusal(answer, problem)

    def _explain(self, error: httpx.HTTPError) -> Unavailable:
        if isinstance(error, httpx.TimeoutException):
            return self._away("did not answer in time", "Check its load, and the network between you.")
        if "CERTIFICATE_VERIFY_FAILED" in str(error):
            return self._away("has a certificate that the site file does not trust", f"Get a new site file. {error}")
        if "_ALERT_" in str(error):
            return self._certificate_refused()
        return self._away("cannot be reached", f"Check that it runs, and that `sites_url` is right. {error}")

    def _certificate_refused(self) -> Unavailable:
        cure = f"It may have expired or been revoked. Renew it in the console, and replace {self._site_file.path}."
        return self._away("refuses this site's certificate", cure)

    def _away(self, cause: str, cure: str) -> Unavailable:
        message = f"The Halfkey broker at {self._clients.credentials.sites_url} {cause}. {cure}"
        self._warnings[cause].warn(message)
        return Unavailable(message)
