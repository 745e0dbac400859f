// The outside of a keyring file (docs/keyring.md, docs/unlockers.md): all that is read before anything authenticates it.
import { type Bytes, decode, encode, frame, tryDecode } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Cost } from "./compute";
import { malformed } from "./errors";

const FORMAT = "halfkey-keyring";
export const MAX_FILE_BYTES = 16 << 20;
// These caps are all that stands between a hostile file and the reader's memory and time.
const CAPS = { memory_kib: [8192, 1_048_576], passes: [1, 10], lanes: [1, 8] } as const;
const MAX_UNLOCKERS = 32;
const MAX_PASSPHRASES = 4;
const BOX_BYTES = 92;

export interface Derivation extends Cost {
  salt: string;
}

export type UnlockerKind = "passkey" | "passphrase" | "code";

/** What the envelope and the contents both say of an unlocker. */
export interface Described {
  kind: UnlockerKind;
  argon2id?: Derivation;
}

/** Version 1 has `argon2id`, and version 2 has `unlockers`. */
export type Head = { argon2id: Derivation; unlockers?: never } | { argon2id?: never; unlockers: Boxed[] };
export type Boxed = Described & { box: string };
export type Envelope = Head & { sealed: Bytes };

/** UTF-8, or UTF-16 behind a byte-order mark, as some editors and shells save it. */
export function fileText(bytes: Uint8Array): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw malformed("it is not text");
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw malformed("it is cut short, or is some other kind of file");
  }
}

/** Sound, but for a later agent. It must not be written over. */
export class NewerFile extends Fault {}

/** Outside the encryption nothing would authenticate another field. */
function checkFields(value: object, count: number): void {
  if (Object.keys(value).length > count) throw malformed("it has an unknown field");
}

function parseDerivation(argon2id: unknown): Derivation {
  if (!isObject(argon2id) || !tryDecode(argon2id.salt, 16)) throw malformed("it is damaged");
  for (const [name, [least, most]] of Object.entries(CAPS)) {
    if (!isWithin(argon2id[name], least, most)) throw malformed(`${name} must be ${least} to ${most}`);
  }
  checkFields(argon2id, 4);
  return argon2id as unknown as Derivation;
}

/** Checks the kinds, the costs and the number of a list of unlockers. */
export function parseDescribed(list: unknown): (Described & Record<string, unknown>)[] {
  if (!Array.isArray(list) || !isWithin(list.length, 1, MAX_UNLOCKERS)) throw malformed("it needs 1 to 32 unlockers");
  let passphrases = 0;
  for (const it of list as unknown[]) {
    if (!isObject(it)) throw malformed("it is damaged");
    if (it.kind === "passphrase") parseDerivation(it.argon2id);
    else if ((it.kind !== "passkey" && it.kind !== "code") || "argon2id" in it)
      throw malformed("an unlocker is invalid");
    if (it.kind === "passphrase" && ++passphrases > MAX_PASSPHRASES) throw malformed("it has over 4 passphrases");
  }
  return list as (Described & Record<string, unknown>)[];
}

export function parseEnvelope(text: string): Envelope {
  const file = parseJson(text);
  if (!isObject(file) || file.format !== FORMAT) throw malformed(`its format is not “${FORMAT}”`);
  // The version comes before the shape, which a later version may change.
  if (isWithin(file.version, 3, Infinity)) {
    throw new NewerFile(t("This keyring is from a newer Halfkey. Open it with the program that wrote it."));
  }
  if (file.version !== 1 && file.version !== 2) throw malformed("it has no valid version");
  const sealed = tryDecode(file.sealed);
  if (!sealed) throw malformed("it is damaged");
  checkFields(file, 4);
  if (file.version === 1) return { argon2id: parseDerivation(file.argon2id), sealed };
  const unlockers = parseDescribed(file.unlockers).map((it) => {
    if (!tryDecode(it.box, BOX_BYTES)) throw malformed("it is damaged");
    checkFields(it, it.argon2id ? 3 : 2);
    return it as unknown as Boxed;
  });
  return { unlockers, sealed };
}

export const envelopeText = (head: Head, sealed: Bytes) =>
  `${JSON.stringify({ format: FORMAT, version: head.unlockers ? 2 : 1, ...head, sealed: encode(sealed) }, null, 2)}\n`;

/** The associated data is the header's values and not its text, so reformatting the JSON is harmless. */
export function header({ argon2id, unlockers }: Head): Bytes {
  if (unlockers) {
    const fields = unlockers.flatMap((it) => [
      it.kind,
      it.argon2id ? header({ argon2id: it.argon2id }) : "",
      decode(it.box),
    ]);
    return frame("halfkey/2 keyring", ...fields);
  }
  const { memory_kib, passes, lanes, salt } = argon2id;
  const numbers = [memory_kib, passes, lanes].map((n) => Uint8Array.of(n >>> 24, n >>> 16, n >>> 8, n));
  return frame("halfkey/1 keyring", ...numbers, decode(salt));
}

export const opensBy = ({ unlockers }: Head, kind: UnlockerKind) =>
  unlockers ? unlockers.some((it) => it.kind === kind) : kind === "passphrase";
