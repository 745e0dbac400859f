// What people type for a vault, in the one form that every agent derives keys from (docs/vault.md).
import { random } from "@halfkey/shared-ui/bytes";
import { isWithin } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { INVISIBLE } from "../text";

const CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const NUMBER_LENGTH = 17;
const CODE_LENGTH = 27;
const DROPPED = /[\u0300-\u036f\p{White_Space}!-/:-@[-`{-~\u00ad\u200b-\u206f\u2212\ufeff]/gu;

export const PHRASE_SYMBOLS = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");
export const LONGEST_PHRASE = 64;

/** Their order and meaning are part of the protocol: the answers are a key. */
export const questions = () => [
  t("What was the name of your first pet or favourite toy?"),
  t("On what street did your best childhood friend live?"),
  t("What was the surname of your favourite teacher?"),
  t("Where did you go on your first trip without your family?"),
  t("What word or saying does only your family use?"),
];

const fold = (typed: string) => typed.normalize("NFKD").toUpperCase().replace(DROPPED, "");
/**
 * For text that must come out as ASCII. It also drops the other invisible characters, and the long vowel mark that
 * Japanese input gives for a dash. An answer keeps them, since stored keys were derived with them.
 */
export const foldAscii = (typed: string) => fold(typed).replace(INVISIBLE, "").replaceAll("\u30fc", "");
const withDigits = (folded: string) => folded.replaceAll("O", "0").replace(/[IL]/g, "1");
const foldDigits = (typed: string) => withDigits(foldAscii(typed));

/** The value modulo 37. Undefined for Crockford's five extra symbols, which are hard to read out. */
const checkSymbol = (body: string) =>
  CROCKFORD[Array.from(body).reduce((sum, symbol) => (sum * 32 + CROCKFORD.indexOf(symbol)) % 37, 0)];

/** `mistyped` names the value, and says how long it is. */
function checked(length: number, typed: string, mistyped: string): string {
  const text = foldDigits(typed);
  const isWhole = text.length === length && !/[^0-9A-TV-Z]/.test(text);
  if (!isWhole || checkSymbol(text.slice(0, -1)) !== text.at(-1)) throw new Fault(mistyped);
  return text;
}

function drawn(length: number): string {
  for (;;) {
    const body = Array.from(random(length - 1), (byte) => CROCKFORD.charAt(byte % 32)).join("");
    const check = checkSymbol(body);
    if (check) return body + check;
  }
}

export const vaultNumber = (typed: string) =>
  checked(NUMBER_LENGTH, typed, t("The vault number is mistyped. It has 17 letters and digits, and never a U."));
export const recoveryCode = (typed: string) =>
  checked(CODE_LENGTH, typed, t("The recovery code is mistyped. It has 27 letters and digits, and never a U."));
export const newVaultNumber = () => drawn(NUMBER_LENGTH);
export const newRecoveryCode = () => drawn(CODE_LENGTH);

/** In fours, as it is printed. */
export const grouped = (symbols: string) => symbols.replace(/.{4}(?=..)/g, "$&-");

export function pin(typed: string): string {
  const text = foldDigits(typed);
  if (!/^\d{4,12}$/.test(text)) throw new Fault(t("A PIN is 4 to 12 digits."));
  return text;
}

export function longPhrase(typed: string): string {
  const text = foldAscii(typed);
  if (/[^A-Z0-9]/.test(text) || !isWithin(text.length, 12, LONGEST_PHRASE)) {
    throw new Fault(
      t("A long phrase has 12 to 64 letters A to Z or digits. Spaces, accents and punctuation do not count."),
    );
  }
  return text;
}

/** `question` counts from 1. */
export function answer(typed: string, question: number): string {
  const text = withDigits(fold(typed));
  if (/[\p{Cc}\p{Cs}]/u.test(text) || !isWithin(Array.from(text).length, 1, 200)) {
    throw new Fault(t("The answer to question {question} needs 1 to 200 letters or digits.", { question }));
  }
  return text;
}
