import type * as express from "express";
import { BODY_LIMIT } from "./body.js";
import { Core } from "./core.js";
import type { User } from "./options.js";

export * from "./common.js";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's types are extended through this namespace.
  namespace Express {
    interface Request {
      /** The user, behind `halfkey.required`. */
      halfkey?: User;
    }
  }
}

type Guard = <Params>(req: express.Request<Params>, res: express.Response, next: express.NextFunction) => void;

export class Halfkey extends Core<express.Request> {
  #hasWarned = false;

  /** Serves the routes under `/halfkey`: `app.use(halfkey.routes)`. */
  readonly routes: [express.RequestHandler, express.ErrorRequestHandler] = [
    (req, res, next) => {
      if (this.serves(pathOf(req))) this.#serve(req, res, bodyOf(req)).catch(next);
      else next();
    },
    // A body parser that ran first may have refused the body. The visitor then gets the same answer as without it.
    (error: { type?: string; body?: string }, req, res, next) => {
      const body = error.type === "entity.too.large" ? new Uint8Array(BODY_LIMIT + 1) : error.body;
      const isOurs = this.serves(pathOf(req)) && ["entity.too.large", "entity.parse.failed"].includes(error.type ?? "");
      if (isOurs) this.#serve(req, res, body).catch(next);
      else next(error);
    },
  ];

  /** Lets only a user through, who is then `req.halfkey`. */
  readonly required: Guard = (req, res, next) => {
    this.admit(req as express.Request)
      .then(async (verdict) => {
        if (verdict.refusal) return send(verdict.refusal, res);
        req.halfkey = verdict.user;
        next();
      })
      .catch(next);
  };

  protected header(req: express.Request, name: string): string | undefined {
    return req.get(name);
  }

  protected peer(req: express.Request): string | undefined {
    return req.ip;
  }

  async #serve(req: express.Request, res: express.Response, body: unknown): Promise<void> {
    if (!this.#hasWarned && res.getHeader("Cross-Origin-Opener-Policy") === "same-origin") {
      this.#hasWarned = true;
      this.log('Cross-Origin-Opener-Policy: same-origin cuts the pop-up off. Send "same-origin-allow-popups".');
    }
    const headers = Object.entries(req.headers).map(([name, value]) => [name, String(value)]);
    // Fetch cannot express every method, and no route takes the others.
    const method = ["GET", "HEAD", "POST"].includes(req.method) ? req.method : "PUT";
    const init = { method, headers, ...(method === "POST" && { body, duplex: "half" }) };
    await send(await this.answer(req, new Request(`http://site.invalid${pathOf(req)}`, init as RequestInit)), res);
  }
}

const pathOf = (req: express.Request) => req.baseUrl + req.path;

/** The stream, or else what a body parser has made of it. */
function bodyOf(req: express.Request): unknown {
  const parsed: unknown = req.body;
  if (!req.readableEnded) return req[Symbol.asyncIterator]();
  if (typeof parsed === "string" || parsed instanceof Uint8Array) return parsed;
  return req.is("urlencoded") ? new URLSearchParams(parsed as Record<string, string>) : JSON.stringify(parsed);
}

async function send(response: Response, res: express.Response): Promise<void> {
  res.status(response.status);
  for (const [name, value] of response.headers) {
    if (name === "set-cookie") res.append(name, value);
    else res.setHeader(name, value);
  }
  res.end(await response.text());
}
