// The catalogue of words for failures. A member of the console knows the broker's terms, and a user of the login pages
// has never heard of the protocol. Each bundle keeps only its own reader's words.
import { printable } from "./checks";
import { Fault, Refusal, VaultRefusal } from "./errors";

/** Sentences by the code of a refusal. */
type Words = Record<string, string>;

export const BROKER_UNANSWERED = "The broker cannot be reached. Check your connection and try again.";
export const LOGIN_UNANSWERED = "The login service did not answer. Check your connection and try again.";

const CONSOLE_WORDS: Words = {
  // The broker's own words for this code tell a script which field to send.
  would_terminate_accounts:
    "The number of accounts that this terminates has changed, so nothing was done. Check it and try again.",
};

const BUSY = "The login service cannot answer just now. Nothing was counted against you. Try again in a moment.";
const SETUP = "The site is not set up correctly for this login. Nothing is wrong on your side: tell the site.";

const LOGIN_WORDS: Words = {
  login_failed:
    "The site did not accept this key. It may have been replaced, or gone unused for too long. If it keeps failing, ask the site for an invitation, which gives your account a new key.",
  key_expired:
    "Your key is too old for this site to renew. Ask the site to reinstate your account, then log in again.",
  account_disabled: "The site has disabled your account. Your key is fine: ask the site to turn the account back on.",
  account_expired: "Your account at this site has expired. Your key is fine: ask the site to extend the account.",
  already_enrolled:
    "This keyring already has an account here under that name. Log in instead, or choose another name.",
  challenge_invalid: "The login took too long, or this site's cookies are blocked. Try again.",
  session_invalid: "Your login has run out, or cookies are blocked here. Reload this page and log in again.",
  work_required: "Someone keeps guessing at this account. Try again later, or ask the site for a device link.",
  feature_disabled: "The site has turned this way of logging in off. Go back to the site, or ask it for help.",
  origin_not_allowed: SETUP,
  unauthenticated: SETUP,
  too_large: "That was too long to send. Shorten what you typed.",
  hsm_unavailable: BUSY,
  store_unavailable: BUSY,
  overloaded: BUSY,
};

const VAULT_WORDS: Words = {
  feature_disabled: "This login service has turned its vault off. Keep a downloaded backup instead.",
  unauthenticated:
    "The vault's passphrase was changed on another device, or the vault was deleted. On the keyring page, fetch it again or stop syncing.",
  work_required: "Someone keeps guessing at this vault. Try again later, or use your recovery code.",
  challenge_invalid: "That took too long. Try again.",
};

/** A site can relay any code, such as `constructor`, so inherited names do not count. */
const lookUp = (words: Words, code: unknown) =>
  typeof code === "string" && Object.hasOwn(words, code) ? words[code] : undefined;

function wait(seconds?: number): string {
  if (!seconds) return "later";
  const words = new Intl.RelativeTimeFormat("en");
  return seconds < 60 ? words.format(seconds, "second") : words.format(Math.ceil(seconds / 60), "minute");
}

export function explainToMember(error: unknown): string {
  if (!(error instanceof Refusal)) return error instanceof Error ? error.message : String(error);
  return lookUp(CONSOLE_WORDS, error.problem.code) ?? error.problem.detail ?? error.message;
}

export function explainToUser(error: unknown): string {
  if (error instanceof Fault) return error.message;
  if (!(error instanceof Refusal)) {
    console.error(error);
    return "Something unexpected went wrong on this page. Reload it and try again.";
  }
  const { code, detail } = error.problem;
  if (error instanceof VaultRefusal && typeof detail === "string" && error.status < 500) {
    if (code === "throttled") return `${printable(detail)} Try again ${wait(error.retryAfterSeconds)}.`;
    return lookUp(VAULT_WORDS, code) ?? printable(detail);
  }
  if (code === "throttled") {
    return `There have been too many attempts, perhaps someone else's. Try again ${wait(error.retryAfterSeconds)}. If failed logins are the cause, the site can send you a device link.`;
  }
  const known = lookUp(LOGIN_WORDS, code);
  if (known) return known;
  // A site could ask for the passphrase in its text, so that text never passes for this page's own.
  if (typeof detail === "string") return error.relayed ? `The site says: “${printable(detail)}”` : printable(detail);
  return `The ${error.relayed ? "site" : "login service"} answered with error ${error.status}. Try again later.`;
}
