// The one way to the broker. Its types come from openapi/admin.json, by `npm run check`.
import createClient from "openapi-fetch";
import type { components, paths } from "../../generated/admin";
import { browserKey } from "./browser-key";

export type Schema = components["schemas"];

/** The broker said no. */
export class Refusal extends Error {
  constructor(
    readonly problem: Schema["Problem"],
    readonly retryAfter: number,
  ) {
    super(problem.detail);
  }
}

/** The user backed out, so there is nothing to report. */
export class Cancelled extends Error {}

/** Set by the app. */
export const session: {
  /**
   * The id of the member whom this tab shows. Tabs share one cookie, and the broker refuses a request that names
   * anybody but its owner. It is never cleared, or a late request would act as whoever has signed in since.
   */
  member?: string;
  /** A request is repeated once this has resolved. */
  confirmIdentity?: () => Promise<void>;
  ended?: () => void;
} = {};

function deliver(request: Request): Promise<Response> {
  request.headers.set("Halfkey-Console", browserKey());
  return fetch(request.clone()).catch(() => {
    throw new Error("The broker cannot be reached. Check your connection and try again.");
  });
}

async function send(request: Request): Promise<Response> {
  const { member } = session;
  if (member) request.headers.set("Halfkey-Member", member);
  const reply = await deliver(request);
  if (reply.status !== 401 && reply.status !== 403) return reply;
  const { code } = (await reply
    .clone()
    .json()
    .catch(() => ({}))) as Partial<Schema["Problem"]>;
  if (code === "unauthenticated" && member === session.member) session.ended?.();
  if (code !== "reauthentication_required" || !session.confirmIdentity) return reply;
  await session.confirmIdentity();
  return deliver(request);
}

export const api = createClient<paths>({ fetch: send });

/** The reply's body, or a `Refusal`. */
export async function ok<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call;
  if (response.ok) return data as T;
  if (typeof error === "object" && error !== null && "detail" in error) {
    throw new Refusal(error as Schema["Problem"], Number(response.headers.get("retry-after")));
  }
  throw new Error(`Something in front of the broker answered with status ${response.status}. Try again.`);
}

export const refused = (error: unknown, code: string): error is Refusal =>
  error instanceof Refusal && error.problem.code === code;

/** Whoever is signed in to this browser now, who need not be the member whom this tab shows. */
export function whoIsSignedIn(): Promise<Schema["Me"] | null> {
  return ok(api.GET("/v1/me", { fetch: deliver })).catch((error: unknown) => {
    if (refused(error, "unauthenticated")) return null;
    throw error;
  });
}

export function explain(error: unknown): string {
  // The broker's own words for this tell a script which field to send.
  if (refused(error, "would_terminate_accounts"))
    return "The number of accounts that this terminates has changed, so nothing was done. Check it and try again.";
  return error instanceof Error ? error.message : String(error);
}
