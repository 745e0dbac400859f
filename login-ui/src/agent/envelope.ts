// The outside of a keyring file (docs/keyring.md): how its key is derived, and the sealed contents.
import { type Bytes, concat, decode, encode, frame, random, tryDecode, utf8 } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { stretch } from "./background";
import type { Cost } from "./compute";
import { malformed } from "./errors";
import { newPassphrase, passphrase } from "./text";

const FORMAT = "halfkey-keyring";
const VERSION = 1;
export const MAX_FILE_BYTES = 16 << 20;
// The header is read before anything authenticates it, so these caps are all that stands between
// a hostile file and the reader's memory and time.
const CAPS = { memory_kib: [8192, 1_048_576], passes: [1, 10], lanes: [1, 8] } as const;

export interface Derivation extends Cost {
  salt: string;
}

export interface Envelope {
  argon2id: Derivation;
  sealed: Bytes;
}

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

export function parseEnvelope(text: string): Envelope {
  const file = parseJson(text);
  if (!isObject(file) || file.format !== FORMAT) throw malformed(`its format is not “${FORMAT}”`);
  // The version comes before the shape, which a later version may change.
  if (isWithin(file.version, VERSION + 1, Infinity)) {
    throw new NewerFile(
      `This keyring is version ${file.version}, from a newer Halfkey. Open it with the program that wrote it.`,
    );
  }
  if (file.version !== VERSION) throw malformed("it has no valid version");
  const { argon2id } = file;
  const sealed = tryDecode(file.sealed);
  if (!isObject(argon2id) || !sealed || !tryDecode(argon2id.salt, 16)) throw malformed("it is damaged");
  for (const [name, [least, most]] of Object.entries(CAPS)) {
    if (!isWithin(argon2id[name], least, most)) throw malformed(`${name} must be ${least} to ${most}`);
  }
  // Outside the encryption nothing would authenticate another field.
  if (Object.keys(file).length > 4 || Object.keys(argon2id).length > 4) throw malformed("it has an unknown field");
  return { argon2id: argon2id as unknown as Derivation, sealed };
}

/** The associated data is the header's values and not its text, so reformatting the JSON is harmless. */
export function header({ memory_kib, passes, lanes, salt }: Derivation): Bytes {
  const numbers = [memory_kib, passes, lanes].map((n) => Uint8Array.of(n >>> 24, n >>> 16, n >>> 8, n));
  return frame("halfkey/1 keyring", ...numbers, decode(salt));
}

/**
 * The key of one keyring under one passphrase. The salt lasts as long as the passphrase, so the key
 * opens what other tabs have written since, without Argon2id again. Neither key can be exported.
 */
export class FileKey {
  private constructor(
    private readonly derivation: Derivation,
    /** An HKDF key. Whatever else is taken from it must use its own `info`. */
    readonly master: CryptoKey,
    private readonly key: CryptoKey,
  ) {}

  static async derive(derivation: Derivation, typed: string): Promise<FileKey> {
    const stretched = await stretch(utf8(passphrase(typed)), decode(derivation.salt), derivation);
    const master = await crypto.subtle.importKey("raw", stretched, "HKDF", false, ["deriveKey", "deriveBits"]);
    stretched.fill(0);
    const hkdf = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info: utf8("halfkey/1 keyring file") };
    const key = await crypto.subtle.deriveKey(hkdf, master, { name: "AES-GCM", length: 256 }, false, [
      "encrypt",
      "decrypt",
    ]);
    return new FileKey(derivation, master, key);
  }

  /** A key under a fresh salt, at the default cost or that of the key it succeeds, whichever is more. */
  static async fresh(typed: string, succeeds?: FileKey): Promise<FileKey> {
    const memory_kib = Math.max(65_536, succeeds?.derivation.memory_kib ?? 0);
    const passes = Math.max(3, succeeds?.derivation.passes ?? 0);
    return FileKey.derive({ memory_kib, passes, lanes: 1, salt: encode(random(16)) }, newPassphrase(typed));
  }

  /** Whether the file was written under this key's salt and cost. */
  fits(envelope: Envelope): boolean {
    return encode(header(envelope.argon2id)) === encode(header(this.derivation));
  }

  async open({ argon2id, sealed }: Envelope): Promise<Bytes> {
    const cipher = { name: "AES-GCM", iv: sealed.subarray(0, 12), additionalData: header(argon2id) };
    try {
      return new Uint8Array(await crypto.subtle.decrypt(cipher, this.key, sealed.subarray(12)));
    } catch {
      throw new Fault("That passphrase does not open this keyring. Check for typing mistakes and Caps Lock.");
    }
  }

  /** The whole file. */
  async seal(plain: Bytes): Promise<string> {
    const cipher = { name: "AES-GCM", iv: random(12), additionalData: header(this.derivation) };
    const sealed = encode(concat(cipher.iv, new Uint8Array(await crypto.subtle.encrypt(cipher, this.key, plain))));
    return `${JSON.stringify({ format: FORMAT, version: VERSION, argon2id: this.derivation, sealed }, null, 2)}\n`;
  }
}
