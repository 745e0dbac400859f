// The one way to the broker. Its types come from openapi/admin.json, by `npm run types`.
import { reach, refusalOf, replyOf } from "@halfkey/shared-ui/api";
import { isObject } from "@halfkey/shared-ui/checks";
import { isRefusal } from "@halfkey/shared-ui/errors";
import type { components, paths } from "@halfkey/shared-ui/generated/admin";
import { BROKER_UNANSWERED } from "@halfkey/shared-ui/messages";
import createClient from "openapi-fetch";
import { browserKey } from "./browser-key";

export type Schema = components["schemas"];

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
  return reach(BROKER_UNANSWERED, request.clone());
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
  if (isObject(error) && "detail" in error) throw refusalOf(replyOf(response, error));
  throw new Error(`Something in front of the broker answered with status ${response.status}. Try again.`);
}

/** Whoever is signed in to this browser now, who need not be the member whom this tab shows. */
export function whoIsSignedIn(): Promise<Schema["Me"] | null> {
  return ok(api.GET("/v1/me", { fetch: deliver })).catch((error: unknown) => {
    if (isRefusal(error, "unauthenticated")) return null;
    throw error;
  });
}
