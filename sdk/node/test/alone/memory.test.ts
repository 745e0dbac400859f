import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Memory, type Revocations } from "../../src/memory.js";

const pass = (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);
const sleep = (milliseconds: number) => new Promise((wake) => setTimeout(wake, milliseconds));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The broker's clock is that of `performance`, and so decades from the site's. A token is `account/anything`. */
function world(capacity = 100) {
  const feed = { cursors: [] as (string | undefined)[], takes: 0, fails: false, news: {} as Partial<Revocations> };
  const memory = new Memory(capacity, async (cursor) => {
    const next = String(feed.cursors.push(cursor));
    const answer = { accounts: [], everything: !cursor, next, time: performance.now(), ...feed.news };
    feed.news = {};
    if (feed.takes) await sleep(feed.takes);
    if (feed.fails) throw new Error("away");
    return answer;
  });
  /** Checks the token, and tells whether that needed no call. */
  const remembers = async (token: string, { takes = 0, address = "", expiresAt = 1e12, valid = true } = {}) => {
    let called = false;
    await memory.check(token, address, async () => {
      called = true;
      if (takes) await sleep(takes);
      return valid ? { accountId: token.split("/")[0] ?? "", data: undefined, expiresAt } : null;
    });
    return !called;
  };
  return { feed, memory, remembers };
}

/** The follower has run for 1.2 seconds and has just asked, and these tokens are remembered. */
async function warm(tokens: string[] = [], capacity?: number) {
  const made = world(capacity);
  await made.remembers("nobody", { valid: false });
  await pass(1200);
  for (const token of tokens) await made.remembers(token);
  for (const token of tokens) expect(await made.remembers(token)).toBe(true);
  return made;
}

describe("the follower", () => {
  test("starts with the first check, and asks every 300 ms with the last cursor", async () => {
    const { feed, remembers } = world();
    await pass(1000);
    expect(feed.cursors).toEqual([]);
    await Promise.all([remembers("alice"), remembers("bob")]);
    await pass(899);
    expect(feed.cursors).toEqual([undefined, "1", "2"]);
  });

  test("makes one call at a time", async () => {
    const { feed, remembers } = world();
    feed.takes = 4000;
    await remembers("alice");
    await pass(3999);
    await remembers("alice");
    expect(feed.cursors).toHaveLength(1);
  });

  test("stops after five minutes without a check, and starts again with nothing", async () => {
    const { feed, remembers } = await warm(["alice"]);
    await pass(299_000);
    expect(vi.getTimerCount()).toBe(1);
    await pass(1300);
    expect(vi.getTimerCount()).toBe(0);
    const calls = feed.cursors.length;
    expect(await remembers("alice")).toBe(false);
    expect(feed.cursors.slice(calls)).toEqual([undefined]);
  });
});

describe("a feed that falters", () => {
  test("is stale when the machine has slept, which only the wall clock shows", async () => {
    const { remembers } = await warm(["alice"]);
    vi.setSystemTime(Date.now() + 1000);
    expect(await remembers("alice")).toBe(false);
  });

  test("is stale a second after its last good call was sent, however late the answer came", async () => {
    const { feed, remembers } = await warm(["alice"]);
    feed.takes = 600;
    await pass(300);
    feed.takes = 60_000;
    await pass(999);
    expect(await remembers("alice")).toBe(true);
    await pass(1);
    expect(await remembers("alice")).toBe(false);
  });

  test("costs every answer and the cursor when a call fails", async () => {
    const { feed, remembers } = await warm(["alice", "bob"]);
    feed.fails = true;
    await pass(300);
    expect(await remembers("alice")).toBe(false);
    Object.assign(feed, { fails: false, news: { everything: false } });
    await pass(300);
    expect(feed.cursors.at(-1)).toBeUndefined();
    expect(await remembers("bob")).toBe(false);
  });
});

describe("the answers", () => {
  test("are kept for one token at one address", async () => {
    const { remembers } = await warm(["alice/phone"]);
    expect(await remembers("alice/laptop")).toBe(false);
    expect(await remembers("alice/phone", { address: "192.0.2.1" })).toBe(false);
  });

  test("include no refusal", async () => {
    const { remembers } = await warm();
    await remembers("alice", { valid: false });
    expect(await remembers("alice")).toBe(false);
  });

  test("are bounded, and the least recently used goes first", async () => {
    const { remembers } = await warm(["alice", "bob"], 2);
    await remembers("alice");
    await remembers("carol");
    expect([await remembers("alice"), await remembers("carol"), await remembers("bob")]).toEqual([true, true, false]);
  });

  test("are not kept, and the feed is not followed, with a bound of 0", async () => {
    const { feed, remembers } = await warm([], 0);
    expect([await remembers("alice"), await remembers("alice")]).toEqual([false, false]);
    expect(feed.cursors).toEqual([]);
  });

  test("expire by the broker's clock, counted from when the feed's call was sent", async () => {
    const { feed, remembers } = await warm();
    await remembers("alice", { expiresAt: performance.now() + 550 });
    vi.setSystemTime(0);
    feed.takes = 200;
    await pass(549);
    vi.setSystemTime(0);
    expect(await remembers("alice")).toBe(true);
    await pass(1);
    expect(await remembers("alice")).toBe(false);
  });
});

describe("forgetting", () => {
  test.each([
    [{ accounts: ["alice"] }, true],
    [{ everything: true }, false],
  ])("follows %j", async (news, keepsBob) => {
    const { feed, remembers } = await warm(["alice/phone", "alice/laptop", "bob"]);
    feed.news = news;
    await pass(300);
    expect([await remembers("alice/phone"), await remembers("alice/laptop")]).toEqual([false, false]);
    expect(await remembers("bob")).toBe(keepsBob);
  });

  test("follows a logout at once, for the whole account", async () => {
    const { memory, remembers } = await warm(["alice/phone", "alice/laptop", "bob"]);
    memory.forget("alice/phone");
    expect([await remembers("alice/phone"), await remembers("alice/laptop")]).toEqual([false, false]);
    expect(await remembers("bob")).toBe(true);
  });
});

describe("a check that races a revocation", () => {
  test.each([
    [999, true],
    [1000, false],
  ])("and takes %i ms is kept: %s", async (takes, kept) => {
    const { remembers } = await warm();
    await Promise.all([remembers("alice", { takes }), pass(takes)]);
    expect(await remembers("alice")).toBe(kept);
  });

  test.each([{ accounts: ["alice"] }, { everything: true }])("is not kept if %j overtakes it", async (news) => {
    const { feed, remembers } = await warm();
    feed.news = news;
    await Promise.all([remembers("alice", { takes: 500 }), pass(500)]);
    expect(await remembers("alice")).toBe(false);
  });

  test("is not kept if a logout overtakes it, though its account was not yet known", async () => {
    const { memory, remembers } = await warm();
    const checking = remembers("alice/phone", { takes: 100 });
    memory.forget("alice/phone");
    await Promise.all([checking, pass(100)]);
    expect(await remembers("alice/phone")).toBe(false);
  });

  test.each([
    [1000, false],
    [1001, true],
  ])("and is sent %i ms after the news, to a slow node that may lag, is kept: %s", async (after, kept) => {
    const { feed, remembers } = await warm();
    feed.news = { accounts: ["alice"] };
    await pass(300 + after);
    await Promise.all([remembers("alice", { takes: 999 }), pass(999)]);
    expect(await remembers("alice")).toBe(kept);
  });

  test("is not kept if the feed was stale when it came back", async () => {
    const { feed, remembers } = await warm();
    feed.takes = 800;
    await pass(1050);
    await remembers("alice");
    feed.takes = 0;
    await pass(100);
    expect(await remembers("alice")).toBe(false);
    expect(await remembers("alice")).toBe(true);
  });
});
