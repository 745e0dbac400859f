// The routes that a page posts to.
import { hash, timingSafeEqual } from "node:crypto";
import { readBody } from "./body.js";
import { type Cookies, setCookie } from "./cookies.js";
import { UnavailableError, describe } from "./errors.js";
import type { components } from "./generated/sites.js";
import { type JsonObject, parseObject } from "./json.js";
import type { Hooks } from "./options.js";
import { passOn, problem, reply } from "./replies.js";
import type { Site } from "./site.js";

export const POST_ROUTES = ["enrolments", "challenges", "logins", "logout", "recoveries"] as const;
const LOGIN_FIELDS = ["handle", "origin", "challenge", "nonce", "delivery", "proof", "device", "work"] as const;
const CHALLENGES_KEPT = 4;

type Schemas = components["schemas"];

export interface Visitor {
  cookies: Cookies;
  address: string | undefined;
}

/** Copies fields by name, so that a browser can supply no others. The broker judges their values. */
function pick<Body, Name extends keyof Body & string>(from: JsonObject, names: readonly Name[]): Pick<Body, Name> {
  return Object.fromEntries(names.map((name) => [name, from[name]])) as Pick<Body, Name>;
}

const isSame = (a: string, b: string) => timingSafeEqual(hash("sha256", a, "buffer"), hash("sha256", b, "buffer"));

/** Answers one POST. `context` is the framework's own request, for the hooks. */
export class Relay<Context> {
  readonly #origin: string;
  readonly #isForm: boolean;

  constructor(
    private readonly site: Site,
    private readonly hooks: Hooks<Context>,
    private readonly context: Context,
    private readonly request: Request,
    private readonly visitor: Visitor,
  ) {
    this.#origin = request.headers.get("Origin") ?? "";
    this.#isForm = /^(application\/x-www-form-urlencoded|multipart\/)/i.test(request.headers.get("Content-Type") ?? "");
  }

  async answer(route: (typeof POST_ROUTES)[number]): Promise<Response> {
    try {
      return (await this.#refuseOrigin()) ?? (await this.#dispatch(route));
    } catch (error) {
      if (route !== "logout" || !(error instanceof UnavailableError) || !this.#seemsOwnOrigin()) throw error;
      const detail = "This browser is logged out, but the login service is away, so the session could not be ended.";
      return this.#withoutSession(problem(503, "overloaded", detail));
    }
  }

  get #secure(): boolean {
    const { known, areLocal } = this.site.origins;
    return known.length > 0 ? !areLocal : !this.#origin.startsWith("http:");
  }

  async #refuseOrigin(): Promise<Response | undefined> {
    if (this.#origin && (await this.site.origins.some((origin) => origin === this.#origin))) return undefined;
    const cure = "Post from one of the site's own pages, or add this page's origin to the site in the Halfkey console.";
    return problem(403, "forbidden", `The request's Origin is not one of the site's origins. ${cure}`);
  }

  /** The best that can be told without the broker. It is enough to delete a cookie, and for nothing else. */
  #seemsOwnOrigin(): boolean {
    const { known } = this.site.origins;
    if (known.length > 0) return known.includes(this.#origin);
    const { headers } = this.request;
    return headers.get("Sec-Fetch-Site") === "same-origin" || this.#origin.split("://")[1] === headers.get("Host");
  }

  async #dispatch(route: (typeof POST_ROUTES)[number]): Promise<Response> {
    // A body that breaks off is the visitor's fault, and is refused like any other that is not JSON.
    const text = await readBody(this.request).catch(() => "broken");
    if (text === undefined) return problem(413, "too_large", "The request's body is over 64 KiB. Send less.");
    const needsNone = (route === "logout" && this.#isForm) || (!text && ["logout", "challenges"].includes(route));
    const body = needsNone ? {} : parseObject(text);
    if (!body) return problem(400, "invalid_request", "The request's body must be a JSON object.");
    return this[route](body);
  }

  private async enrolments(sent: JsonObject): Promise<Response> {
    const reason: unknown = await this.hooks.refuseSignUp?.(this.context);
    if (reason) return problem(403, "forbidden", typeof reason === "string" ? reason : "The site refuses sign-ups.");
    const body = pick<Schemas["EnrolmentRequest"], "handle" | "delivery">(sent, ["handle", "delivery"]);
    return passOn(await this.site.broker.api.POST("/v1/enrolments", { body }));
  }

  private async challenges(): Promise<Response> {
    const earlier = await this.#challenges();
    const answer = await this.site.broker.api.POST("/v1/challenges");
    if (answer.error) return passOn(answer);
    if (typeof answer.data.challenge !== "string") throw this.site.broker.unusable(answer);
    const response = passOn(answer);
    this.#keepChallenges(response, [answer.data.challenge, ...earlier]);
    return response;
  }

  private async logins(sent: JsonObject): Promise<Response> {
    const held = await this.#challenges();
    const others = held.filter((one) => typeof sent.challenge !== "string" || !isSame(one, sent.challenge));
    if (others.length === held.length) {
      const detail = "This browser was not given that challenge. Allow this site's cookies, and log in again.";
      return problem(400, "challenge_invalid", detail);
    }
    const replaced = await this.visitor.cookies.read("session", this.site.origins);
    const wanted = await this.hooks.session?.(this.context);
    const answer = await this.site.broker.api.POST("/v1/logins", {
      body: {
        ...pick<Schemas["LoginRequest"], (typeof LOGIN_FIELDS)[number]>(sent, LOGIN_FIELDS),
        client_address: this.visitor.address,
        session_data: wanted?.data,
        session_lifetime_seconds: wanted?.lifetimeSeconds,
      },
    });
    if (answer.error) return passOn(answer);
    const { session, ...data } = answer.data as Partial<Schemas["Login"]>;
    if (!session?.token || !data.account_id) throw this.site.broker.unusable(answer);

    try {
      await this.hooks.onLogin?.(data.account_id, this.context);
    } catch (error) {
      await this.#tryToRevoke([session.token]);
      throw new Error(`The onLogin hook threw, so the user gets no session. ${describe(error)}`, { cause: error });
    }
    await this.#tryToRevoke(replaced);
    const response = passOn({ response: answer.response, data });
    setCookie(response, "session", this.#secure, session.token);
    this.#keepChallenges(response, others);
    return response;
  }

  private async logout(): Promise<Response> {
    const tokens = await this.visitor.cookies.read("session", this.site.origins);
    await Promise.all(tokens.map((token) => this.site.revoke(token, this.visitor.address)));
    const response = reply(this.#isForm ? 303 : 204);
    if (this.#isForm) response.headers.set("Location", "/");
    return this.#withoutSession(response);
  }

  private async recoveries(sent: JsonObject): Promise<Response> {
    const { email } = pick<Schemas["RecoveryRequest"], "email">(sent, ["email"]);
    const body = { email, origin: this.#origin, client_address: this.visitor.address };
    return passOn(await this.site.broker.api.POST("/v1/recoveries", { body }));
  }

  /** This browser's challenges, with the newest first. */
  async #challenges(): Promise<string[]> {
    const values = await this.visitor.cookies.read("challenge", this.site.origins);
    return values.flatMap((value) => value.split(".")).filter((challenge) => /^[\w-]+$/.test(challenge));
  }

  #keepChallenges(response: Response, challenges: string[]): void {
    setCookie(response, "challenge", this.#secure, challenges.slice(0, CHALLENGES_KEPT).join("."));
  }

  #withoutSession(response: Response): Response {
    for (const secure of [true, false]) {
      if (secure === this.#secure || this.visitor.cookies.sent("session", secure).length > 0) {
        setCookie(response, "session", secure, "");
      }
    }
    return response;
  }

  async #tryToRevoke(tokens: string[]): Promise<void> {
    await Promise.allSettled(tokens.map((token) => this.site.revoke(token, this.visitor.address)));
  }
}
