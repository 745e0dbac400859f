"""A real broker in a scratch folder, for the tests and the benchmark."""

import json
import os
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx

BINARY = os.environ.get("HALFKEY_BINARY") or str(Path(__file__).parents[3] / "target/debug/halfkey")
HTTPS = "https://shop.example"


class ScratchBroker:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        init = [BINARY, "init", "--dir", str(folder), "--port", str(_free_ports(3)), "--json"]
        self._made = json.loads(subprocess.check_output(init))
        headers = {"Authorization": f"Bearer {self._made['operator_token']}"}
        self._admin = httpx.Client(base_url=self._made["admin_url"], headers=headers, trust_env=False, timeout=60)
        with open(folder / "log", "wb") as log:
            self.process = subprocess.Popen([BINARY, "serve", "--config", self._made["config"]], stdout=log, stderr=log)

    def wait(self) -> None:
        while self.process.poll() is None:
            try:
                self._tenant = self.admin("POST", "/v1/tenants", {"name": "Example Ltd"})["id"]
                return
            except httpx.ConnectError:
                time.sleep(0.05)
        raise RuntimeError((self.folder / "log").read_text())

    def admin(self, method: str, path: str, body: object = None) -> Any:
        answer = self._admin.request(method, path, json=body)
        assert answer.is_success, answer.text
        return answer.json() if answer.content else None

    def new_site(self, *origins: str, **policy: object) -> str:
        site = self.admin("POST", f"/v1/tenants/{self._tenant}/sites", {"name": "Shop", "origins": origins})["id"]
        if policy:
            self.admin("PATCH", f"/v1/sites/{site}/policy", policy)
        return str(site)

    def site_file(self, site: str, to: Path, days: int = 365) -> Path:
        command = [BINARY, "site-file", "--site", site, "--admin-url", self._made["admin_url"], "--to", str(to)]
        environment = {**os.environ, "HALFKEY_TOKEN": self._made["operator_token"]}
        subprocess.run([*command, "--lifetime-days", str(days)], env=environment, check=True, capture_output=True)
        return to


@contextmanager
def scratch_broker(folder: Path) -> Iterator[ScratchBroker]:
    broker = ScratchBroker(folder)
    try:
        broker.wait()
        yield broker
    finally:
        broker.process.kill()
        broker.process.wait()


def _free_ports(count: int) -> int:
    """Finds the first of some free ports in a row, below those that the system hands out by itself."""
    for first in range(28100, 32768, count):
        try:
            for port in range(first, first + count):
                socket.create_server(("127.0.0.1", port)).close()
        except OSError:
            continue
        return first
    raise RuntimeError("No ports are free.")
