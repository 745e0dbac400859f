"""The fixtures. Every test that needs a broker has a site of its own on one real broker."""

import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

from halfkey import Core, follower, log, memory, origins, site_file
from scratch import HTTPS, ScratchBroker, scratch_broker
from visitor import Visitor, through


class Clock:
    """Stands in for the `time` module, in this package alone."""

    now = 1000.0
    suspended = 0.0

    def monotonic(self) -> float:
        return self.now

    def time(self) -> float:
        return self.now + self.suspended

    def sleep(self, seconds: float) -> None:
        self.now += seconds


def eventually(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@contextmanager
def frozen(broker: ScratchBroker) -> Iterator[None]:
    """The broker keeps its connections, and answers nothing."""
    broker.process.send_signal(signal.SIGSTOP)
    os.waitpid(broker.process.pid, os.WUNTRACED)
    try:
        yield
    finally:
        broker.process.send_signal(signal.SIGCONT)


@pytest.fixture
def clock(monkeypatch: pytest.MonkeyPatch) -> Clock:
    # An earlier test's follower would move this clock as it goes to sleep.
    eventually(lambda: all(thread.name != follower.THREAD for thread in threading.enumerate()))
    fake = Clock()
    for module in (follower, log, memory, origins, site_file):
        monkeypatch.setattr(module, "time", fake)
    return fake


@pytest.fixture(scope="session")
def broker(tmp_path_factory: pytest.TempPathFactory) -> Iterator[ScratchBroker]:
    with scratch_broker(tmp_path_factory.mktemp("broker")) as running:
        yield running


@pytest.fixture
def site(broker: ScratchBroker) -> str:
    return broker.new_site(HTTPS)


@pytest.fixture
def file(broker: ScratchBroker, site: str, tmp_path: Path) -> Path:
    return broker.site_file(site, tmp_path / "halfkey-site.json")


@pytest.fixture
def core(file: Path) -> Core:
    """It remembers nothing, so it starts no thread."""
    return Core(site_file=file, remember=0)


@pytest.fixture
def visitor(core: Core) -> Visitor:
    return Visitor(core, through(core))
