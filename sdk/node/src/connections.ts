// A pool of mutual TLS connections to the site API. It uses node:https, and so neither the global `fetch`, which
// Next.js replaces, nor a proxy from the environment.
import type { IncomingMessage } from "node:http";
import { Agent, request as send } from "node:https";
import { buffer } from "node:stream/consumers";
import type { Credentials } from "./site-file.js";

export interface Limits {
  connections: number;
  /** For the whole call, including its wait for a connection. */
  seconds: number;
  /** Whether the process may end during a call. */
  background?: boolean;
}

export interface Answer {
  head: IncomingMessage;
  body: Buffer;
}

export class Connections {
  #pool: { credentials: Credentials; agent: Agent } | undefined;

  constructor(private readonly limits: Limits) {}

  /** Sends the request to its path under the credentials' URL. */
  async call(credentials: Credentials, request: Request): Promise<Answer> {
    const body = Buffer.from(await request.arrayBuffer());
    const deadline = new AbortController();
    const late = new Error(`no answer within ${this.limits.seconds} seconds`);
    const timer = setTimeout(() => deadline.abort(late), this.limits.seconds * 1000).unref();
    const giveUp = () => deadline.abort(request.signal.reason);
    request.signal.addEventListener("abort", giveUp);
    try {
      request.signal.throwIfAborted();
      return await this.#attempt(credentials, request, body, deadline.signal, true);
    } finally {
      clearTimeout(timer);
      request.signal.removeEventListener("abort", giveUp);
    }
  }

  /** Closes the idle connections now, and the others when their calls end. */
  close(): void {
    if (!this.#pool) return;
    const { agent } = this.#pool;
    this.#pool = undefined;
    agent.maxFreeSockets = 0;
    for (const socket of Object.values(agent.freeSockets).flat()) socket?.destroy();
  }

  #agent(credentials: Credentials): Agent {
    if (this.#pool?.credentials !== credentials) this.close();
    this.#pool ??= {
      credentials,
      agent: new Agent({
        secureContext: credentials.tls,
        rejectUnauthorized: true,
        keepAlive: true,
        maxSockets: this.limits.connections,
        // The broker closes a connection that has been idle for 75 seconds.
        timeout: 60_000,
      }),
    };
    return this.#pool.agent;
  }

  #attempt(credentials: Credentials, request: Request, body: Buffer, signal: AbortSignal, first: boolean) {
    return new Promise<Answer>((resolve, reject) => {
      // A request that waits for a connection reports its abortion only once it has one.
      signal.addEventListener("abort", () => reject(signal.reason as Error));
      const { pathname, search } = new URL(request.url);
      const outgoing = send(credentials.sitesUrl + pathname + search, {
        method: request.method,
        headers: Object.fromEntries(request.headers),
        agent: this.#agent(credentials),
        signal,
      });
      if (this.limits.background) outgoing.on("socket", (socket) => socket.unref());
      let answered = false;
      outgoing.on("response", (head) => {
        answered = true;
        buffer(head).then((bytes) => resolve({ head, body: bytes }), reject);
      });
      outgoing.on("error", (error: NodeJS.ErrnoException) => {
        const closedWhileIdle = outgoing.reusedSocket && !answered && /^(ECONNRESET|EPIPE)$/.test(error.code ?? "");
        if (first && closedWhileIdle && !signal.aborted) {
          // The other idle connections are likely to be dead too.
          this.close();
          resolve(this.#attempt(credentials, request, body, signal, false));
        } else {
          reject(error);
        }
      });
      outgoing.end(body);
    });
  }
}
