// The generated client of the site API. A call gives the broker's own answer, or throws `UnavailableError`.
import createClient, { type Client } from "openapi-fetch";
import { type Answer, Connections } from "./connections.js";
import { UnavailableError } from "./errors.js";
import type { paths } from "./generated/sites.js";
import { parseObject } from "./json.js";
import { type Log, RENEW, type SiteFile } from "./site-file.js";

export type Api = Client<paths>;

export class Broker {
  // Each has its own connections, so that slow logins delay no check, and a flood of checks does not stall the feed.
  readonly #pools = {
    api: new Connections({ connections: 256, seconds: 25 }),
    checks: new Connections({ connections: 64, seconds: 5 }),
    feed: new Connections({ connections: 1, seconds: 5, background: true }),
  };
  readonly api = this.#client(this.#pools.api);
  readonly checks = this.#client(this.#pools.checks);
  readonly feed = this.#client(this.#pools.feed);
  readonly #logged = new Set<string>();
  #loggedSince = -Infinity;

  constructor(
    private readonly file: SiteFile,
    private readonly log: Log,
  ) {}

  /** The error for an answer that the caller can neither use nor pass on. */
  unusable({ response, error }: { response: Response; error?: { code: string } }): UnavailableError {
    return error
      ? this.#unavailable(`answered ${response.status} ${error.code}`, "See its log, and the tenant's quotas.")
      : this.#stranger(response.status);
  }

  close(): void {
    for (const pool of Object.values(this.#pools)) pool.close();
  }

  #client(pool: Connections): Api {
    // The pool takes the real URL from the site file, which may change.
    return createClient<paths>({ baseUrl: "https://broker.invalid", fetch: (request) => this.#fetch(pool, request) });
  }

  async #fetch(pool: Connections, request: Request): Promise<Response> {
    const answer = await pool.call(this.file.credentials, request).catch((error: unknown) => {
      request.signal.throwIfAborted();
      throw this.#unreachable(error as NodeJS.ErrnoException);
    });
    return this.#judge(answer);
  }

  #judge({ head, body }: Answer): Response {
    const status = head.statusCode ?? 0;
    const text = body.toString();
    const object = parseObject(text);
    const succeeded = status >= 200 && status < 300 && (text ? object : status === 202 || status === 204);
    const refused = status >= 400 && status < 600 && typeof object?.code === "string";
    if (!succeeded && !refused) throw this.#stranger(status);
    if (status === 401 && object?.code === "unauthenticated") {
      throw this.#unavailable(`refuses the certificate in ${this.file.path} as revoked, ended or unknown`, RENEW);
    }
    const headers = Object.entries(head.headers).map(([name, value]): [string, string] => [name, String(value)]);
    return new Response(text || null, { status, headers });
  }

  #unreachable({ code, message }: NodeJS.ErrnoException): UnavailableError {
    return /CERT|SSL|TLS|SIGNATURE|EPROTO/.test(code ?? "")
      ? this.#unavailable(`failed in TLS (${String(code)})`, `Check that ${this.file.path} is this broker's. ${RENEW}`)
      : this.#unavailable(`cannot be reached (${code ?? message})`, "Check that it runs, and the network to it.");
  }

  #stranger(status: number): UnavailableError {
    const cure = `Check that "sites_url" in ${this.file.path} is the site API, with no proxy that ends TLS.`;
    return this.#unavailable(`gave an answer that is not Halfkey's (status ${status})`, cure);
  }

  /** Logs each cause at most once a minute. */
  #unavailable(cause: string, cure: string): UnavailableError {
    if (performance.now() - this.#loggedSince >= 60_000) {
      this.#loggedSince = performance.now();
      this.#logged.clear();
    }
    if (!this.#logged.has(cause)) this.log(`The broker at ${this.file.credentials.sitesUrl} ${cause}. ${cure}`);
    this.#logged.add(cause);
    return new UnavailableError();
  }
}
