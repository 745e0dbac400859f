import type { IncomingMessage } from "node:http";
import type { Context, MiddlewareHandler } from "hono";
import { Core } from "./core.js";
import type { User } from "./options.js";

export * from "./common.js";

export class Halfkey extends Core<Context> {
  /** Serves the routes under `/halfkey`: `app.use(halfkey.routes)`. */
  readonly routes: MiddlewareHandler = async (c: Context, next) =>
    this.serves(c.req.path) ? this.answer(c, c.req.raw) : next();

  /** Lets only a user through, who is then `c.var.halfkey`. */
  readonly required: MiddlewareHandler<{ Variables: { halfkey: User } }> = async (c, next) => {
    const verdict = await this.admit(c);
    if (verdict.refusal) return verdict.refusal;
    c.set("halfkey", verdict.user);
    return next();
  };

  protected header(c: Context, name: string): string | undefined {
    // HTTP/2 has no Host header.
    return c.req.header(name) ?? (name === "host" ? new URL(c.req.url).host : undefined);
  }

  /** Where @hono/node-server keeps the connection. */
  protected peer(c: Context): string | undefined {
    return (c.env as { incoming?: IncomingMessage } | undefined)?.incoming?.socket.remoteAddress;
  }
}
