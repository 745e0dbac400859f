"""The rules of remembering, on a fake clock."""

import threading
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from uuid import uuid4

import pytest

from conftest import Clock
from halfkey import Unavailable, User
from halfkey.follower import THREAD, Follower
from halfkey.memory import Memory
from halfkey.sites.models import SessionRevocations

# The broker's clock is far from this machine's.
NOON = datetime(2001, 1, 1, 12, tzinfo=UTC)
ADA = User(str(uuid4()), NOON + timedelta(hours=1))
BOB = User(str(uuid4()), NOON + timedelta(hours=1))


class Followed(Memory):
    """A memory of three answers whose feed is fresh."""

    def __init__(self, clock: Clock) -> None:
        super().__init__(3)
        self.clock = clock
        self.feed()

    def feed(self, *users: User, everything: bool = False, took: float = 0, at: datetime = NOON) -> None:
        accounts = [user.account_id for user in users]
        self.hear(accounts, everything=everything, broker_time=at, sent=self.clock.now - took)

    def wait(self, seconds: float) -> None:
        self.clock.now += seconds
        self.feed()

    def keeps(self, token: str, user: User, took: float = 0) -> bool:
        self.keep(token, None, user, self.clock.now - took)
        return self.has(token)

    def has(self, token: str) -> bool:
        return self.recall(token, None) is not None


@pytest.fixture
def memory(clock: Clock) -> Followed:
    return Followed(clock)


def test_memory_is_used_for_a_second_from_when_the_feed_call_was_sent(memory: Followed, clock: Clock) -> None:
    assert memory.keeps("a", ADA)
    clock.now += 5
    memory.feed(took=0.75)
    clock.now += 0.125
    assert memory.has("a")
    clock.now += 0.125
    assert not memory.has("a")


def test_a_lost_feed_forgets_everything(memory: Followed) -> None:
    assert memory.keeps("a", ADA)
    memory.lose_feed()
    memory.feed()
    assert not memory.has("a")


def test_memory_is_not_used_after_the_machine_has_slept(memory: Followed, clock: Clock) -> None:
    assert memory.keeps("a", ADA)
    clock.suspended += 1
    assert not memory.has("a")


def test_an_answer_belongs_to_its_token_and_address_and_holds_no_token(memory: Followed, clock: Clock) -> None:
    memory.keep("secret", "192.0.2.1", ADA, clock.now)
    assert memory.recall("secret", "192.0.2.1") == ADA
    assert memory.recall("secret", "192.0.2.2") is None
    assert memory.recall("other", "192.0.2.1") is None
    memory.forget("secret-too")
    assert "secret" not in repr(vars(memory))


def test_the_least_recently_used_answer_goes_first(memory: Followed) -> None:
    assert all(memory.keeps(token, ADA) for token in "abc")
    assert memory.has("a")
    assert memory.keeps("d", ADA)
    assert [token for token in "abcd" if memory.has(token)] == ["a", "c", "d"]


@pytest.mark.parametrize(
    ("end", "left"),
    [
        (lambda memory: memory.feed(ADA), ["c"]),
        (lambda memory: memory.forget("a"), ["c"]),
        (lambda memory: memory.feed(everything=True), []),
    ],
)
def test_what_is_forgotten(memory: Followed, end: Callable[[Followed], None], left: list[str]) -> None:
    assert memory.keeps("a", ADA) and memory.keeps("b", ADA) and memory.keeps("c", BOB)
    end(memory)
    assert [token for token in "abc" if memory.has(token)] == left


def test_a_slow_answer_is_not_kept(memory: Followed) -> None:
    assert not memory.keeps("a", ADA, took=1)
    assert memory.keeps("a", ADA, took=0.875)


def test_an_answer_is_not_kept_while_the_feed_is_stale(memory: Followed, clock: Clock) -> None:
    clock.now += 1
    memory.keep("a", None, ADA, clock.now)
    memory.feed()
    assert not memory.has("a")


@pytest.mark.parametrize(
    "end",
    [
        lambda memory: memory.feed(ADA),
        lambda memory: memory.feed(everything=True),
        lambda memory: memory.forget("a"),
    ],
)
@pytest.mark.parametrize(
    ("since", "took", "kept"),
    [(0.25, 0.5, False), (0.875, 0, False), (1.75, 0.875, False), (1.125, 0, True), (2, 0.875, True)],
)
def test_an_answer_that_a_revocation_may_have_overtaken_is_not_kept(
    memory: Followed, end: Callable[[Followed], None], since: float, took: float, kept: bool
) -> None:
    end(memory)
    memory.wait(since)
    assert memory.keeps("a", ADA, took) == kept


def test_a_revocation_holds_up_no_other_account_and_its_mark_goes(memory: Followed) -> None:
    memory.feed(ADA)
    assert memory.keeps("b", BOB)
    memory.wait(2.125)
    assert ADA.account_id not in repr(vars(memory))


def test_an_answer_expires_by_the_brokers_clock(memory: Followed, clock: Clock) -> None:
    assert memory.keeps("a", ADA)
    memory.feed(at=ADA.expires_at - timedelta(seconds=0.5), took=0.25)
    assert memory.has("a")
    clock.now += 0.25
    assert not memory.has("a")


def page(cursor: str, *users: User, everything: bool = False) -> SessionRevocations:
    items = [{"account_id": user.account_id} for user in users]
    fields = {"items": items, "everything": everything, "next": cursor, "time": NOON.isoformat()}
    return SessionRevocations.from_dict(fields)


def follow(follower: Follower) -> None:
    """Wakes the follower, and waits until it has stopped by itself."""
    before = set(threading.enumerate())
    follower.wake()
    for thread in set(threading.enumerate()) - before:
        thread.join()


def test_one_follower_asks_every_300_ms_until_five_minutes_after_the_last_check(memory: Followed, clock: Clock) -> None:
    calls: list[tuple[float, str | None]] = []
    threads = set()

    def ask(cursor: str | None) -> SessionRevocations:
        calls.append((clock.now - 1000, cursor))
        threads.add(threading.current_thread())
        if len(calls) == 101:
            follower.wake()
        clock.now += 0.1
        return page(str(len(calls)))

    follower = Follower(memory, ask)
    follow(follower)
    assert [cursor for _, cursor in calls[:3]] == [None, "1", "2"]
    assert [at for at, _ in calls[:3]] == pytest.approx([0, 0.3, 0.6])
    assert calls[-1][0] == pytest.approx(330, abs=0.31)
    assert [(thread.name, thread.daemon) for thread in threads] == [(THREAD, True)]

    made = len(calls)
    follow(follower)
    assert calls[made][1] is None


def test_the_follower_passes_on_what_it_hears_and_starts_afresh_after_a_failure(memory: Followed, clock: Clock) -> None:
    seen: list[tuple[str | None, bool, bool]] = []

    def ask(cursor: str | None) -> SessionRevocations:
        seen.append((cursor, memory.has("a"), memory.has("b")))
        if len(seen) == 2:
            raise Unavailable
        if len(seen) == 3:
            follower.stop()
        return page("next", ADA)

    assert memory.keeps("a", ADA) and memory.keeps("b", BOB)
    follower = Follower(memory, ask)
    follow(follower)
    assert seen == [(None, True, True), ("next", False, True), (None, False, False)]


def test_a_slow_feed_call_counts_from_when_it_was_sent(memory: Followed, clock: Clock) -> None:
    seen: list[bool] = []

    def ask(cursor: str | None) -> SessionRevocations:
        seen.append(memory.has("a"))
        if cursor:
            follower.stop()
        clock.now += 1
        return page("next")

    assert memory.keeps("a", ADA)
    follower = Follower(memory, ask)
    follow(follower)
    assert seen == [True, False]
