// The keys that an agent derives for a vault, and the boxes that a version 1 sheet opens. All text is folded already.
import { type Bytes, frame, padded, utf8 } from "@halfkey/shared-ui/bytes";
import { stretch } from "../background";
import { type KeyPair, expand, keyPair, openAs, sealTo } from "../box";
import { hashFrame } from "../protocol";

const COST = { memory_kib: 65_536, passes: 3, lanes: 1 };
/** Boxes are padded to a multiple of this, to hide the lengths of what is in them. */
const PADDING = 256;

/** What stands in for a forgotten PIN, long phrase and passphrase: one code, or five answers. */
export interface Recovery {
  method: "code" | "answers";
  secrets: string[];
}

/** A keyring holds only `public`. So it can replace a box, and a stolen copy cannot read one. */
export interface RecoveryKey extends KeyPair {
  proof: Bytes;
}

const slow = async (purpose: string, number: string, secret: Bytes) =>
  stretch(secret, await hashFrame(purpose, number), COST);

export const tag = (number: string) => hashFrame("halfkey/1 vault tag", number);
export const locator = (number: string, pin: string) => slow("halfkey/1 vault locator", number, utf8(pin));
export const token = (number: string, master: Bytes) => expand(master, frame("halfkey/1 vault token", number));

export async function recoveryKey(number: string, { method, secrets }: Recovery): Promise<RecoveryKey> {
  const master = await slow("halfkey/1 vault recovery", number, frame(method, ...secrets));
  const pair = await keyPair(await expand(master, utf8("halfkey/1 vault recovery key")));
  return { ...pair, proof: await expand(master, utf8("halfkey/1 vault recovery proof")) };
}

export const sealBox = (recipient: Bytes, part: string, fields: Record<string, string>) =>
  sealTo(recipient, part, padded(JSON.stringify(fields), PADDING));

/** Undefined unless `box` was sealed to this key as this part. */
export async function openBox(own: RecoveryKey, part: string, box: Bytes): Promise<unknown> {
  try {
    return JSON.parse(new TextDecoder().decode(await openAs(own, part, box)));
  } catch {
    return undefined;
  }
}
