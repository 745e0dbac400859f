// The values of docs/protocol.md, part 1.
import { type Bytes, concat, frame, random } from "@halfkey/shared-ui/bytes";
import { cmac } from "@noble/ciphers/aes.js";
import type { Descriptor } from "./api";
import { badReply } from "./errors";

export const hashFrame = async (...fields: (string | Uint8Array)[]): Promise<Bytes> =>
  new Uint8Array(await crypto.subtle.digest("SHA-256", frame(...fields)));

/** U_h. `user` is canonical. */
export const handle = (site: string, keyringId: Bytes, user: string) =>
  hashFrame("halfkey/1 handle", site, keyringId, user);

export interface Exchange {
  site: string;
  origin: string;
  handle: Bytes;
  challenge: Bytes;
  nonce: Bytes;
  delivery: Bytes;
}

/** T */
export const transcript = (it: Exchange) =>
  hashFrame("halfkey/1 login", it.site, it.origin, it.handle, it.challenge, it.nonce, it.delivery);

/** Q_u */
export const proof = (key: Bytes, transcript: Bytes): Uint8Array => cmac(concat(Uint8Array.of(1), transcript), key);

/** B_s */
export const siteProof = (key: Bytes, transcript: Bytes, wrapped: Bytes = new Uint8Array()): Uint8Array =>
  cmac(concat(Uint8Array.of(2), transcript, wrapped), key);

const OAEP_HASHES = new Map([
  ["RSA-OAEP", "SHA-1"],
  ["RSA-OAEP-256", "SHA-256"],
]);

/** A fresh K_d, and K_h. */
export async function freshDelivery({ delivery_key: { alg, n, e } }: Descriptor) {
  const hash = OAEP_HASHES.get(alg);
  if (!hash) throw badReply();
  const key = await crypto.subtle.importKey("jwk", { kty: "RSA", n, e }, { name: "RSA-OAEP", hash }, false, [
    "encrypt",
  ]);
  const secret = random(32);
  return { secret, delivery: new Uint8Array(await crypto.subtle.encrypt("RSA-OAEP", key, secret)) };
}

/** K_u from K_x, or undefined if K_x was not made with this K_d. */
export async function unwrap(secret: Bytes, wrapped: Bytes): Promise<Bytes | undefined> {
  const wrapping = await crypto.subtle.importKey("raw", secret, "AES-KW", false, ["unwrapKey"]);
  const key = await crypto.subtle
    .unwrapKey("raw", wrapped, wrapping, "AES-KW", "AES-CBC", true, ["encrypt"])
    .catch(() => undefined);
  return key && new Uint8Array(await crypto.subtle.exportKey("raw", key));
}
