// What opens a version 2 keyring and finds its vault: a passkey, a passphrase or a recovery code (docs/unlockers.md).
import { type Bytes, decode, encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { stretch } from "./background";
import { type KeyPair, expand, keyPair, openAs } from "./box";
import type { Derivation, Described, Envelope, UnlockerKind } from "./envelope";
import { hashFrame } from "./protocol";
import { newPassphrase, passphrase } from "./text";

/** What the contents hold of an unlocker. It is enough to box a new `master` to it, and to let it find the vault. */
export interface UnlockerRecord extends Described {
  public: string;
  locator_hash: string;
  name: string;
  added_at: string;
  /** A passkey's credential id. */
  credential?: string;
}

export const stretched = (typed: string, derivation: Derivation) =>
  stretch(utf8(passphrase(typed)), decode(derivation.salt), derivation);

/** A fresh salt, at the default cost or that of the passphrase it succeeds, whichever is more. */
export function freshDerivation(succeeds?: Derivation): Derivation {
  const [memory_kib, passes] = [Math.max(65_536, succeeds?.memory_kib ?? 0), Math.max(3, succeeds?.passes ?? 0)];
  return { memory_kib, passes, lanes: 1, salt: encode(random(16)) };
}

export class Unlocker {
  private constructor(
    readonly kind: UnlockerKind,
    private readonly pair: KeyPair,
    readonly locator: Bytes,
    private readonly more: Pick<UnlockerRecord, "argon2id" | "credential">,
  ) {}

  /** Wipes `secret`. */
  private static async derive(kind: UnlockerKind, secret: Bytes, more = {}): Promise<Unlocker> {
    const pair = await keyPair(await expand(secret, utf8("halfkey/2 unlock")));
    const locator = await expand(secret, utf8("halfkey/2 vault locator"));
    secret.fill(0);
    return new Unlocker(kind, pair, locator, more);
  }

  /** Undefined unless `result` can be a secret. Some managers give an empty one, and all their users would share it. */
  static async ofPasskey(result: Bytes, credential?: string): Promise<Unlocker | undefined> {
    const isSecret = result.length === 32 && result.some((byte) => byte !== 0);
    return isSecret ? Unlocker.derive("passkey", result, { credential }) : undefined;
  }

  /** `code` is folded. */
  static ofCode(code: string): Promise<Unlocker> {
    return Unlocker.derive("code", utf8(code));
  }

  static async ofPassphrase(typed: string, argon2id: Derivation): Promise<Unlocker> {
    return Unlocker.derive("passphrase", await stretched(typed, argon2id), { argon2id });
  }

  static ofNewPassphrase(typed: string, succeeds?: Derivation): Promise<Unlocker> {
    return Unlocker.ofPassphrase(newPassphrase(typed), freshDerivation(succeeds));
  }

  /** X */
  get public(): string {
    return encode(this.pair.public);
  }

  async record(name: string, now: Date): Promise<UnlockerRecord> {
    const locator_hash = encode(await hashFrame("halfkey/2 locator hash", this.locator));
    return { kind: this.kind, ...this.more, public: this.public, locator_hash, name, added_at: now.toISOString() };
  }

  /** The file's `master`, if one of its boxes is this unlocker's. */
  async masterOf({ unlockers = [] }: Envelope): Promise<Bytes | undefined> {
    for (const { kind, box } of unlockers) {
      const master = kind === this.kind && (await openAs(this.pair, "master", decode(box)));
      if (master) return master;
    }
    return undefined;
  }
}
