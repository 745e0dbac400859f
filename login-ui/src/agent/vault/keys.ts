// The keys that an agent derives for a vault, and the boxes that recovery opens. All text is folded already.
import { type Bytes, concat, decode, frame, padded, random, utf8 } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { stretch } from "../background";
import type { FileKey } from "../envelope";
import { hashFrame } from "../protocol";

const COST = { memory_kib: 65_536, passes: 3, lanes: 1 };
/** Boxes are padded to a multiple of this, to hide the lengths of what is in them. */
const PADDING = 256;
/** WebCrypto takes a private key only as PKCS #8, which is this and then the key (RFC 8410). */
const PKCS8_X25519 = decode("MC4CAQAwBQYDK2VuBCIEIA");
const BASE_POINT = concat(Uint8Array.of(9), new Uint8Array(31));

/** What stands in for a forgotten PIN, long phrase and passphrase: one code, or five answers. */
export interface Recovery {
  method: "code" | "answers";
  secrets: string[];
}

/** A keyring holds only `public`. So it can replace a box, and a stolen copy cannot read one. */
export interface RecoveryKey {
  proof: Bytes;
  public: Bytes;
  private: CryptoKey;
}

async function expand(secret: Bytes | CryptoKey, info: Bytes): Promise<Bytes> {
  const key =
    secret instanceof Uint8Array ? await crypto.subtle.importKey("raw", secret, "HKDF", false, ["deriveBits"]) : secret;
  const hkdf = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info };
  return new Uint8Array(await crypto.subtle.deriveBits(hkdf, key, 256));
}

const slow = async (purpose: string, number: string, secret: Bytes) =>
  stretch(secret, await hashFrame(purpose, number), COST);

export const tag = (number: string) => hashFrame("halfkey/1 vault tag", number);
export const locator = (number: string, pin: string) => slow("halfkey/1 vault locator", number, utf8(pin));
export const token = (number: string, key: FileKey) => expand(key.master, frame("halfkey/1 vault token", number));

async function agree(own: CryptoKey, peer: Bytes): Promise<Bytes> {
  const other = await crypto.subtle.importKey("raw", peer, "X25519", false, []);
  return new Uint8Array(await crypto.subtle.deriveBits({ name: "X25519", public: other }, own, 256));
}

async function keyPair(secret: Bytes) {
  const own = await crypto.subtle
    .importKey("pkcs8", concat(PKCS8_X25519, secret), "X25519", false, ["deriveBits"])
    .catch(() => {
      throw new Fault("This browser is too old to set up or use a vault's recovery. Update it.");
    });
  return { private: own, public: await agree(own, BASE_POINT) };
}

export async function recoveryKey(number: string, { method, secrets }: Recovery): Promise<RecoveryKey> {
  const master = await slow("halfkey/1 vault recovery", number, frame(method, ...secrets));
  const pair = await keyPair(await expand(master, utf8("halfkey/1 vault recovery key")));
  return { ...pair, proof: await expand(master, utf8("halfkey/1 vault recovery proof")) };
}

async function boxKey(shared: Bytes, sender: Bytes, recipient: Bytes): Promise<CryptoKey> {
  const key = await expand(shared, frame("halfkey/1 vault box", sender, recipient));
  return crypto.subtle.importKey("raw", key, "AES-GCM", false, ["encrypt", "decrypt"]);
}

export async function sealBox(recipient: Bytes, part: string, fields: Record<string, string>): Promise<Bytes> {
  const sender = await keyPair(random(32));
  const key = await boxKey(await agree(sender.private, recipient), sender.public, recipient);
  const cipher = { name: "AES-GCM", iv: random(12), additionalData: frame(part) };
  const sealed = await crypto.subtle.encrypt(cipher, key, padded(JSON.stringify(fields), PADDING));
  return concat(sender.public, cipher.iv, new Uint8Array(sealed));
}

/** Undefined unless `box` was sealed to this key as this part. */
export async function openBox(own: RecoveryKey, part: string, box: Bytes): Promise<unknown> {
  try {
    const sender = box.slice(0, 32);
    const key = await boxKey(await agree(own.private, sender), sender, own.public);
    const cipher = { name: "AES-GCM", iv: box.subarray(32, 44), additionalData: frame(part) };
    return JSON.parse(new TextDecoder().decode(await crypto.subtle.decrypt(cipher, key, box.subarray(44))));
  } catch {
    return undefined;
  }
}
