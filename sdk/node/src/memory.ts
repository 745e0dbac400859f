// Remembers the broker's answers about sessions, for as long as its feed of revocations vouches for them.
import { hash } from "node:crypto";

/** Both times are the broker's, in milliseconds since 1970. */
export interface Session {
  accountId: string;
  data: string | undefined;
  expiresAt: number;
}

export interface Revocations {
  accounts: string[];
  everything: boolean;
  next: string;
  time: number;
}

const PAUSE = 300;
/** How old the feed may be, how long a check may take, and how far one node may be behind another. */
const LAG = 1000;
const IDLE = 5 * 60_000;
const EVERYTHING = "*";

const digest = (token: string) => hash("sha256", token, "base64");

export class Memory {
  /** By the token's digest and the address, with the least recently used first. */
  readonly #answers = new Map<string, { session: Session; token: string }>();
  /** When an account, a token's digest or `EVERYTHING` was last heard of, with the oldest first. */
  readonly #heard = new Map<string, number>();
  #feed: { sentAt: number; wallClock: number; time: number; cursor: string } | undefined;
  #following = false;
  #checkedAt = -Infinity;

  constructor(
    private readonly capacity: number,
    private readonly askFeed: (cursor: string | undefined) => Promise<Revocations>,
  ) {}

  /** The remembered answer, or else the one that `verify` gets from the broker. */
  async check(token: string, address: string | undefined, verify: () => Promise<Session | null>) {
    if (this.capacity === 0) return verify();
    const sentAt = (this.#checkedAt = performance.now());
    if (!this.#following) void this.#follow();

    const tokenDigest = digest(token);
    const key = `${tokenDigest} ${address ?? ""}`;
    const remembered = this.#answers.get(key);
    this.#answers.delete(key);
    if (remembered && remembered.session.expiresAt > this.#brokerTime()) {
      this.#answers.set(key, remembered);
      return remembered.session;
    }

    const session = await verify();
    // A node that lags may vouch for a session whose end the feed has already told of.
    const isInDoubt = (name: string) => (this.#heard.get(name) ?? -Infinity) >= sentAt - LAG;
    const isTimely = performance.now() - sentAt < LAG && this.#brokerTime() < Infinity;
    if (session && isTimely && ![session.accountId, tokenDigest, EVERYTHING].some(isInDoubt)) {
      this.#answers.set(key, { session, token: tokenDigest });
      for (const oldest of this.#answers.keys()) {
        if (this.#answers.size <= this.capacity) break;
        this.#answers.delete(oldest);
      }
    }
    return session;
  }

  /** Forgets the answers for this token's account, without waiting for the feed. */
  forget(token: string): void {
    const tokenDigest = digest(token);
    const names = new Set([tokenDigest]);
    for (const answer of this.#answers.values()) {
      if (answer.token === tokenDigest) names.add(answer.session.accountId);
    }
    this.#hear(names);
  }

  /** Ends the follower before its next call. Another check starts it again. */
  stop(): void {
    this.#checkedAt = -Infinity;
  }

  /** The latest that the broker's clock can show. While the feed is stale, every answer counts as expired. */
  #brokerTime(): number {
    if (!this.#feed) return Infinity;
    // The monotonic clock stands still while the machine sleeps.
    const age = Math.max(performance.now() - this.#feed.sentAt, Date.now() - this.#feed.wallClock);
    return age < LAG ? this.#feed.time + age : Infinity;
  }

  #hear(names: Set<string>): void {
    const now = performance.now();
    for (const [name, heardAt] of this.#heard) {
      if (now - heardAt <= 2 * LAG) break;
      this.#heard.delete(name);
    }
    if (names.size === 0) return;
    for (const name of names) {
      this.#heard.delete(name);
      this.#heard.set(name, now);
    }
    if (names.has(EVERYTHING)) this.#answers.clear();
    for (const [key, { session }] of this.#answers) {
      if (names.has(session.accountId)) this.#answers.delete(key);
    }
  }

  #loseFeed(): void {
    this.#feed = undefined;
    this.#hear(new Set([EVERYTHING]));
  }

  async #follow(): Promise<void> {
    this.#following = true;
    while (performance.now() - this.#checkedAt < IDLE) {
      const [sentAt, wallClock] = [performance.now(), Date.now()];
      try {
        const { accounts, everything, next, time } = await this.askFeed(this.#feed?.cursor);
        this.#hear(new Set(everything ? [EVERYTHING] : accounts));
        this.#feed = { sentAt, wallClock, time, cursor: next };
      } catch {
        this.#loseFeed();
      }
      await new Promise((wake) => setTimeout(wake, Math.max(0, sentAt + PAUSE - performance.now())).unref());
    }
    this.#loseFeed();
    this.#following = false;
  }
}
