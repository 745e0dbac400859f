// One site's dealings with the broker: its file, its connections, its origins and its sessions.
import { Broker } from "./broker.js";
import { Memory, type Revocations, type Session } from "./memory.js";
import { Origins } from "./origins.js";
import { type Log, SiteFile } from "./site-file.js";

export class Site {
  readonly file: SiteFile;
  readonly broker: Broker;
  readonly origins: Origins;
  readonly #memory: Memory;

  constructor(path: string, remember: number, log: Log) {
    this.file = new SiteFile(path, log);
    this.broker = new Broker(this.file, log);
    this.origins = new Origins(this.broker);
    this.#memory = new Memory(remember, (cursor) => this.#revocations(cursor));
  }

  session(token: string, address: string | undefined): Promise<Session | null> {
    return this.#memory.check(token, address, () => this.#verify(token, address));
  }

  async revoke(token: string, address: string | undefined): Promise<void> {
    this.#memory.forget(token);
    try {
      const answer = await this.broker.checks.POST("/v1/sessions/revoke", { body: { token, client_address: address } });
      if (![204, 400].includes(answer.response.status)) throw this.broker.unusable(answer);
    } finally {
      // A check may have been answered in the meantime.
      this.#memory.forget(token);
    }
  }

  close(): void {
    this.#memory.stop();
    this.broker.close();
  }

  async #verify(token: string, address: string | undefined): Promise<Session | null> {
    const answer = await this.broker.checks.POST("/v1/sessions/verify", { body: { token, client_address: address } });
    // With 400 the cookie is not even shaped like a token.
    if (answer.error?.code === "session_invalid" || answer.response.status === 400) return null;
    const expiresAt = Date.parse(answer.data?.expires_at ?? "");
    if (typeof answer.data?.account_id !== "string" || Number.isNaN(expiresAt)) throw this.broker.unusable(answer);
    return { accountId: answer.data.account_id, data: answer.data.data, expiresAt };
  }

  async #revocations(cursor: string | undefined): Promise<Revocations> {
    const answer = await this.broker.feed.GET("/v1/session-revocations", { params: { query: { cursor } } });
    const time = Date.parse(answer.data?.time ?? "");
    if (typeof answer.data?.next !== "string" || Number.isNaN(time)) throw this.broker.unusable(answer);
    const { items, everything, next } = answer.data;
    return { accounts: items.map((item) => item.account_id), everything, next, time };
  }
}
