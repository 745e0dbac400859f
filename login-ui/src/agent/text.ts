// Text in the forms that every agent must agree on, and checks on what others wrote.
import { utf8 } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";

const MAX_BYTES = 1024;
const MIN_NEW_PASSPHRASE = 8;

/** JavaScript's own `trim` also takes U+FEFF, and leaves U+0085. */
const trim = (text: string) => text.replace(/^\p{White_Space}+|(?<!\p{White_Space})\p{White_Space}+$/gu, "");

export const canonical = (text: string): string => trim(text).toLowerCase().normalize("NFC");

/** Marks of width, direction and style, which come along with pasted text. */
export const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
/** Unicode's other formatting characters that have no shape, and the mark that a pasted picture leaves. */
const SHAPELESS = /[\ufff9-\ufffc\u{13430}-\u{1343f}]/gu;

/** The canonical form of what somebody who sees `text` would type. */
export const visible = (text: string): string =>
  canonical(text.replace(INVISIBLE, "").replace(SHAPELESS, "").replace(/[\u00a0\u2007\u202f]/g, " "));

/** The stored name that is meant: the one with this spelling, or else one that reads the same. */
export const nameAmong = (stored: string[], typed: string): string | undefined =>
  stored.find((name) => name === canonical(typed)) ?? stored.find((name) => visible(name) === visible(typed));

/** The name of a first account at a site, which nobody is asked for. */
export const MAIN = "main";

export function userName(typed: string): string {
  const name = canonical(typed);
  if (!name) throw new Fault(t("Type a user name."));
  if (utf8(name).length > MAX_BYTES) throw new Fault(t("That user name is too long. The limit is 1,024 bytes."));
  // Half a surrogate pair has no UTF-8 form, so no other agent could read a keyring that held one.
  if (name.includes("\0") || /\p{Cs}/u.test(name))
    throw new Fault(t("That user name has a broken character. Retype it."));
  return name;
}

export function passphrase(typed: string): string {
  const text = trim(typed).normalize("NFC");
  if (!text) throw new Fault(t("Type the passphrase."));
  if (utf8(text).length > MAX_BYTES) throw new Fault(t("That passphrase is too long. The limit is 1,024 bytes."));
  if (/[\p{Cc}\p{Cs}]/u.test(text)) throw new Fault(t("A passphrase is one line, without tabs or control characters."));
  return text;
}

/** The minimum binds only a new passphrase, so raising it never locks a keyring. */
export function newPassphrase(typed: string): string {
  const text = passphrase(typed);
  if (Array.from(text).length < MIN_NEW_PASSPHRASE) {
    throw new Fault(t("A passphrase needs at least 8 characters. Use several words."));
  }
  return text;
}

export const isId = (value: unknown): value is string =>
  typeof value === "string" && /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(value);

/** A device token, an invitation or a grant. */
export const isToken = (value: unknown): value is string => typeof value === "string" && /^[!-~]{1,4096}$/.test(value);
