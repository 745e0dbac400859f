// The failures that a page can explain. messages.ts has the words for them.
import type { components } from "../generated/login";

/** Why the broker refused a request. Every API of the broker has this schema. */
export type Problem = components["schemas"]["Problem"];

/** A failure whose message is written for the user, and names cause and cure. */
export class Fault extends Error {}

/** The broker, or the site that relays for it, said no. Its text is foreign. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly problem: Partial<Problem>,
    readonly retryAfterSeconds?: number,
    readonly relayed = false,
  ) {
    super(`refused with status ${status}`);
  }
}

/** The vault's codes are those of a login, and need other words. */
export class VaultRefusal extends Refusal {}

export function isRefusal(error: unknown, code: string): error is Refusal {
  return error instanceof Refusal && error.problem.code === code;
}
