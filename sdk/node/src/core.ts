// What is the same in every framework: the routes, the current user and the guard, on Fetch's Request and Response.
import { isIP } from "node:net";
import { resolve } from "node:path";
import type { Api } from "./broker.js";
import { Cookies } from "./cookies.js";
import { UnavailableError, describe } from "./errors.js";
import type { Options, User } from "./options.js";
import { POST_ROUTES, Relay, type Visitor } from "./relay.js";
import { loader, page, problem, reply } from "./replies.js";
import type { Log } from "./site-file.js";
import { Site } from "./site.js";

/** Says when the site file is read, and who shares the result. */
export type Opener = (path: string, remember: number, log: Log) => () => Site;

const openNow: Opener = (...settings) => {
  const site = new Site(...settings);
  return () => site;
};

/** `Context` is the framework's own request. */
export abstract class Core<Context> {
  readonly #options: Options<Context>;
  readonly #path: string;
  protected readonly log: Log;
  readonly #site: () => Site;

  constructor(options: Options<Context> = {}, open = openNow) {
    const { siteFile, path = "/halfkey", remember = 10_000, log = console.warn } = options;
    if (!/^(\/[\w.~-]+)+$/.test(path)) throw new TypeError('The option "path" must look like "/halfkey".');
    if (!Number.isInteger(remember) || remember < 0) throw new TypeError('The option "remember" must be 0 or more.');
    this.#options = options;
    this.#path = path;
    this.log = (message) => log(`halfkey: ${message}`);
    const file = siteFile ?? (process.env.HALFKEY_SITE_FILE || "halfkey-site.json");
    this.#site = open(resolve(/* turbopackIgnore: true */ file), remember, this.log);
  }

  /** The generated client, for every other call to the site API. It throws `UnavailableError` if the broker is away. */
  get api(): Api {
    return this.#site().broker.api;
  }

  /** Who is logged in, or null. It throws `UnavailableError` if the broker cannot be asked. */
  async user(request: Context): Promise<User | null> {
    const site = this.#site();
    const { cookies, address } = this.#visitor(request);
    for (const token of await cookies.read("session", site.origins)) {
      const session = await site.session(token, address);
      if (session) return { ...session, expiresAt: new Date(session.expiresAt) };
    }
    return null;
  }

  /** Stops following the feed, and closes the connections. A process can end without this. */
  close(): void {
    this.#site().close();
  }

  protected abstract header(request: Context, name: "accept" | "cookie" | "host"): string | null | undefined;

  /** The framework's own idea of the visitor's address. */
  protected abstract peer(request: Context): string | undefined;

  protected serves(pathname: string): boolean {
    return pathname.slice(0, pathname.lastIndexOf("/")) === this.#path;
  }

  /** The user, or else the reply for a visitor who may not pass. */
  protected async admit(request: Context): Promise<{ user: User; refusal?: never } | { refusal: Response }> {
    const wantsPage = this.header(request, "accept")?.includes("text/html");
    try {
      const user = await this.user(request);
      if (user) return { user };
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
      return { refusal: wantsPage ? page(503, "Login is unavailable", error.message) : error.getResponse() };
    }
    return {
      refusal: wantsPage
        ? page(401, "Log in to continue", `<script src="${this.#path}/login.js"></script>`)
        : problem(401, "session_invalid", "Log in to continue."),
    };
  }

  /** Answers the route that the last part of the request's path names. */
  protected async answer(context: Context, request: Request): Promise<Response> {
    const site = this.#site();
    const name = new URL(request.url).pathname.split("/").pop();
    const post = POST_ROUTES.find((route) => route === name);
    if (!post && name !== "login.js" && name !== "session") return problem(404, "not_found", "There is no such route.");
    const methods = post ? ["POST"] : ["GET", "HEAD"];
    if (!methods.includes(request.method)) {
      const refusal = problem(405, "method_not_allowed", `This route takes ${methods.join(" or ")}.`);
      refusal.headers.set("Allow", methods.join(", "));
      return refusal;
    }
    try {
      if (post) return await new Relay(site, this.#options, context, request, this.#visitor(context)).answer(post);
      if (name === "login.js") return loader(site.file.credentials.loginUrl, site.file.credentials.siteId, this.#path);
      return reply(200, JSON.stringify({ account_id: (await this.user(context))?.accountId ?? null }));
    } catch (error) {
      if (error instanceof UnavailableError) return error.getResponse();
      this.log(`${this.#path}/${String(name)} failed: ${describe(error)}`);
      return problem(500, "internal", "The site could not finish this request. Try again, or tell its owner.");
    }
  }

  #visitor(request: Context): Visitor {
    const { clientAddress } = this.#options;
    const given = (clientAddress ? clientAddress(request) : this.peer(request)) ?? "";
    // The broker takes no zone, and an IPv4 address must look the same however the server listens.
    const address = given.replace(/%.*|^::ffff:(?=\d+\.)/gi, "");
    return {
      cookies: new Cookies(this.header(request, "cookie") ?? "", this.header(request, "host") ?? ""),
      address: isIP(address) ? address : undefined,
    };
  }
}
