// Talking to one site, whether through the broker's own routes or a relay that is not trusted.
import { type Reply, refusalOf, sendWithWork } from "@halfkey/shared-ui/api";
import { type Bytes, tryDecode } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { isRefusal } from "@halfkey/shared-ui/errors";
import { MAX_WORK_BITS } from "@halfkey/shared-ui/work";
import type { Descriptor, Schemas } from "./api";
import { solve } from "./background";
import { badReply } from "./errors";

const MAX_WORK_ROUNDS = 8;
/** The broker ignores a void device token without a word. It shows only in these refusals, which strangers get. */
const STRANGERS_REFUSALS = ["throttled", "work_required", "human_check_required"];
/** The challenges of attempts that have another token in reserve, which may spare them the work. */
const withReserve = new WeakSet<Bytes>();

/** What only a login for the broker's own pages gives. */
type ForPage = Pick<Schemas["PageLogin"], "account_token" | "needs_email">;

interface Routes {
  challenges: [object, Schemas["NewChallenge"]];
  enrolments: [Schemas["EnrolmentRequest"], Schemas["Enrolment"]];
  logins: [Schemas["LoginRequest"], Schemas["Login"] & ForPage];
  "password-logins": [Schemas["PasswordLoginRequest"], Schemas["Admitted"] & ForPage];
  "password-changes": [Schemas["PasswordLoginRequest"], Schemas["Admitted"] & ForPage];
  "human-checks": [Schemas["CheckAnswer"], Schemas["Admitted"] & ForPage];
}
export type Route = keyof Routes;

/** A reply's fields, before anything has checked them. */
type Unchecked<R extends Route> = Partial<Record<keyof Routes[R][1], unknown>>;

export interface Site {
  /** From the broker, never from the site: whoever chooses its delivery key reads the user's key. */
  descriptor: Descriptor;
  /** The origin that this agent itself sees asking. It goes into the proof. */
  origin: string;
  /** Gives a successful reply's body, or throws. */
  send(route: Route, body: object): Promise<Record<string, unknown>>;
}

export function accept(reply: Reply, relayed = false): Record<string, unknown> {
  const { status, body } = reply;
  if (status >= 400) throw refusalOf(reply, relayed);
  if (status < 200 || status > 299 || !isObject(body)) throw badReply();
  return body;
}

/** A relay could put another account's token here, so its word is not taken. */
export function forPage({ origin, descriptor }: Site, reply: Partial<Record<keyof ForPage, unknown>>) {
  if (origin !== descriptor.login_origin || typeof reply.account_token !== "string") return {};
  return { token: reply.account_token, needsEmail: reply.needs_email === true };
}

export const post = <R extends Route>(site: Site, route: R, body: Routes[R][0]) =>
  site.send(route, body) as Promise<Unchecked<R>>;

/** Sends a request, with the work that the guard asks for. `knownBits` is work that even the first request needs. */
export async function withWork<T>(challenge: Bytes, send: (work?: string) => Promise<T>, knownBits?: number) {
  const solved = async (bits: unknown) => {
    if (!isWithin(bits, 0, MAX_WORK_BITS)) throw badReply();
    return solve(challenge, bits);
  };
  const first = knownBits === undefined ? undefined : await solved(knownBits);
  const rounds = withReserve.has(challenge) ? 0 : MAX_WORK_ROUNDS;
  return sendWithWork(send, { solve: ({ problem }) => solved(problem.work_bits), rounds, first });
}

/**
 * Runs `attempt` with a new challenge and the first of `devices`. A later one is used only if the
 * broker treats the attempt as a stranger's, so a planted grant cannot displace a good device token.
 */
export async function withChallenge<T>(
  site: Site,
  devices: (string | null | undefined)[],
  attempt: (challenge: Bytes, device?: string) => Promise<T>,
): Promise<T> {
  const untried = devices.filter((device) => typeof device === "string");
  let mayRetry = true;
  for (;;) {
    const challenge = tryDecode((await post(site, "challenges", {})).challenge);
    if (!challenge || !isWithin(challenge.length, 16, 255)) throw badReply();
    const hasReserve = untried.length > 1;
    if (hasReserve) withReserve.add(challenge);
    try {
      return await attempt(challenge, untried[0]);
    } catch (error) {
      // A challenge can expire during long work, or while a laptop sleeps.
      if (mayRetry && isRefusal(error, "challenge_invalid")) mayRetry = false;
      else if (hasReserve && STRANGERS_REFUSALS.some((code) => isRefusal(error, code))) untried.shift();
      else throw error;
    }
  }
}
