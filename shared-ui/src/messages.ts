// The words for failures. A member of the console knows the broker's terms, and a user of the login pages
// has never heard of the protocol. Each bundle keeps only its own reader's words.
import { printable } from "./checks";
import { Fault, Refusal, VaultRefusal } from "./errors";
import { language, t, translated } from "./words";

/** Sentences by the code of a refusal. */
type Words = Record<string, string>;

export const BROKER_UNANSWERED = "The broker cannot be reached. Check your connection and try again.";

const CONSOLE_WORDS: Words = {
  // The broker's own words for this code tell a script which field to send.
  would_terminate_accounts:
    "The number of accounts that this terminates has changed, so nothing was done. Check it and try again.",
};

const busy = () => t("The login service cannot answer just now. Try again in a moment.");
const setup = () => t("The site is not set up correctly for this login. Nothing is wrong on your side: tell the site.");

const loginWords = (): Words => ({
  login_failed: t(
    "The site did not accept this key. It may have been replaced, or gone unused for too long. If it keeps failing, ask the site for an invitation, which gives your account a new key.",
  ),
  key_expired: t(
    "Your key is too old for this site to renew. Ask the site to reinstate your account, then log in again.",
  ),
  account_disabled: t(
    "The site has disabled your account. Your key is fine: ask the site to turn the account back on.",
  ),
  account_expired: t("Your account at this site has expired. Your key is fine: ask the site to extend the account."),
  already_enrolled: t(
    "You have an account here under that name. Choose another name for a second account. If you have lost that account's key, ask the site for an invitation.",
  ),
  challenge_invalid: t("The login took too long, or this site's cookies are blocked. Try again."),
  session_invalid: t("Your login has run out, or cookies are blocked here. Reload this page and log in again."),
  work_required: t("Someone keeps guessing at this account. Try again later, or ask the site for a device link."),
  feature_disabled: t("The site has turned this way of logging in off. Go back to the site, or ask it for help."),
  origin_not_allowed: setup(),
  unauthenticated: setup(),
  too_large: t("That was too long to send. Shorten what you typed."),
  hsm_unavailable: busy(),
  store_unavailable: busy(),
  overloaded: busy(),
});

const vaultWords = (): Words => ({
  feature_disabled: t("This login service has turned its vault off. Keep a downloaded backup instead."),
  unauthenticated: t(
    "Your passphrase or another way in was changed on another device, or the vault was deleted. This browser no longer syncs. On the keyring page, fetch it again or stop syncing.",
  ),
  work_required: t("Someone keeps guessing at this vault. Try again later, or use your recovery code."),
  challenge_invalid: t("That took too long. Try again."),
});

/** A site can relay any code, such as `constructor`, so inherited names do not count. */
const lookUp = (words: Words, code: unknown) =>
  typeof code === "string" && Object.hasOwn(words, code) ? words[code] : undefined;

export function wait(seconds?: number): string {
  if (!seconds) return t("Try again later.");
  const words = new Intl.RelativeTimeFormat(language() ?? "en");
  const [size, unit] =
    seconds < 60 ? ([1, "second"] as const) : seconds < 7200 ? ([60, "minute"] as const) : ([3600, "hour"] as const);
  return t("Try again {when}.", { when: words.format(Math.ceil(seconds / size), unit) });
}

export function explainToMember(error: unknown): string {
  if (!(error instanceof Refusal)) return error instanceof Error ? error.message : String(error);
  return lookUp(CONSOLE_WORDS, error.problem.code) ?? error.problem.detail ?? error.message;
}

export function explainToUser(error: unknown): string {
  if (error instanceof Fault) return error.message;
  if (!(error instanceof Refusal)) {
    console.error(error);
    return t("Something unexpected went wrong on this page. Reload it and try again.");
  }
  const { code, detail } = error.problem;
  const { status, relayed, retryAfterSeconds } = error;
  if (error instanceof VaultRefusal && typeof detail === "string" && status < 500) {
    if (code === "throttled")
      return `${t("The vault has had too many requests or wrong tries.")} ${wait(retryAfterSeconds)}`;
    return lookUp(vaultWords(), code) ?? translated(printable(detail));
  }
  if (code === "throttled") {
    const cure = t("If failed logins are the cause, the site can send you a device link.");
    return `${t("There have been too many attempts, perhaps someone else's.")} ${wait(retryAfterSeconds)} ${cure}`;
  }
  const known = lookUp(loginWords(), code);
  if (known) return known;
  // A site could ask for the passphrase in its text, so that text never passes for this page's own.
  if (typeof detail === "string") {
    const words = translated(printable(detail));
    return relayed ? t("The site says: “{words}”", { words }) : words;
  }
  if (relayed) return t("The site answered with error {status}. Try again later.", { status });
  return t("The login service answered with error {status}. Try again later.", { status });
}
