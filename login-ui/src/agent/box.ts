// Sealing to a public key (docs/vault.md), and the one way in which keys are taken from a secret.
import { type Bytes, concat, decode, frame, random } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";

/** WebCrypto takes a private key only as PKCS #8, which is this and then the key (RFC 8410). */
const PKCS8_X25519 = decode("MC4CAQAwBQYDK2VuBCIEIA");
const BASE_POINT = concat(Uint8Array.of(9), new Uint8Array(31));

export interface KeyPair {
  public: Bytes;
  private: CryptoKey;
}

/** kdf */
export async function expand(secret: Bytes, info: Bytes): Promise<Bytes> {
  const key = await crypto.subtle.importKey("raw", secret, "HKDF", false, ["deriveBits"]);
  const hkdf = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info };
  return new Uint8Array(await crypto.subtle.deriveBits(hkdf, key, 256));
}

const cipherKey = async (secret: Bytes, info: Bytes) =>
  crypto.subtle.importKey("raw", await expand(secret, info), "AES-GCM", false, ["encrypt", "decrypt"]);

/** nonce ‖ AES-256-GCM, under kdf(secret, info). */
export async function encrypt(secret: Bytes, info: Bytes, additionalData: Bytes, plain: Bytes): Promise<Bytes> {
  const cipher = { name: "AES-GCM", iv: random(12), additionalData };
  return concat(cipher.iv, new Uint8Array(await crypto.subtle.encrypt(cipher, await cipherKey(secret, info), plain)));
}

/** Undefined unless `encrypt` made `sealed` from the same values. */
export async function decrypt(secret: Bytes, info: Bytes, additionalData: Bytes, sealed: Bytes) {
  const cipher = { name: "AES-GCM", iv: sealed.subarray(0, 12), additionalData };
  return crypto.subtle.decrypt(cipher, await cipherKey(secret, info), sealed.subarray(12)).then(
    (plain): Bytes => new Uint8Array(plain),
    () => undefined,
  );
}

async function agree(own: CryptoKey, peer: Bytes): Promise<Bytes> {
  const other = await crypto.subtle.importKey("raw", peer, "X25519", false, []);
  return new Uint8Array(await crypto.subtle.deriveBits({ name: "X25519", public: other }, own, 256));
}

export async function keyPair(secret: Bytes): Promise<KeyPair> {
  const own = await crypto.subtle
    .importKey("pkcs8", concat(PKCS8_X25519, secret), "X25519", false, ["deriveBits"])
    .catch(() => {
      throw new Fault(t("This browser is too old for passkeys and recovery codes. Update it."));
    });
  return { private: own, public: await agree(own, BASE_POINT) };
}

const boxInfo = (sender: Bytes, recipient: Bytes) => frame("halfkey/1 vault box", sender, recipient);

export async function sealTo(recipient: Bytes, part: string, plain: Bytes): Promise<Bytes> {
  const sender = await keyPair(random(32));
  const shared = await agree(sender.private, recipient);
  return concat(sender.public, await encrypt(shared, boxInfo(sender.public, recipient), frame(part), plain));
}

/** Undefined unless `box` was sealed to this key as this part. */
export async function openAs(own: KeyPair, part: string, box: Bytes): Promise<Bytes | undefined> {
  const sender = box.slice(0, 32);
  const shared = await agree(own.private, sender).catch(() => undefined);
  return shared && decrypt(shared, boxInfo(sender, own.public), frame(part), box.subarray(32));
}
