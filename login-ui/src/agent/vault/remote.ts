// The vault's routes, and the two ways in for a device that is not linked.
import { type Bytes, encode, tryDecode } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import type { Schemas } from "../api";
import type { FileKey } from "../envelope";
import { badReply } from "../errors";
import { withWork } from "../site";
import * as keys from "./keys";
import { LONGEST_PHRASE, fold } from "./typed";

/** Gives a successful reply's body, or throws. */
export type Send = (route: string, body: object) => Promise<Record<string, unknown>>;

export interface Access {
  pin: string;
  phrase: string;
}

/** What recovery gives back. */
export interface Secrets extends Access {
  passphrase: string;
}

/** The broker is sent the long phrase, and must never learn the passphrase. */
export function checkApart({ phrase, passphrase }: Secrets): void {
  if (fold(passphrase) === phrase) throw new Fault("The long phrase must differ from the passphrase. Choose another.");
}

export interface Read extends Omit<Schemas["VaultContents"], "keyring"> {
  file: string;
}

function fileOf({ keyring }: Record<string, unknown>): string {
  if (typeof keyring !== "string") throw badReply();
  return keyring;
}

const isVersion = (it: unknown): it is Schemas["VaultVersion"] =>
  isObject(it) && Number.isSafeInteger(it.version) && typeof it.saved_on === "string";

/** One vault at the broker. */
export class Remote {
  constructor(
    private readonly send: Send,
    readonly number: string,
  ) {}

  /** Three, counted from 1. */
  async positions(): Promise<number[]> {
    const { positions } = await this.paying("lookups", {});
    const all = Array.isArray(positions) ? positions.filter((it) => isWithin(it, 1, LONGEST_PHRASE)) : [];
    if (all.length !== 3) throw badReply();
    return all;
  }

  /** The keyring's file, still encrypted. */
  async fetch(pin: string, characters: string): Promise<string> {
    return fileOf(await this.paying("fetches", { locator: encode(await keys.locator(this.number, pin)), characters }));
  }

  async recover(recovery: keys.Recovery): Promise<{ file: string; secrets: Secrets }> {
    const { key, part } = await this.recoveryPart(recovery);
    const reply = await this.paying("recoveries", { recovery: part });
    const field = async (box: string, name: string) => {
      const sealed = tryDecode(reply[box]);
      const fields = sealed && (await keys.openBox(key, box, sealed));
      if (isObject(fields) && typeof fields[name] === "string") return fields[name];
      throw new Fault("The vault's recovery record is damaged. Fetch with your PIN, or use a device that is linked.");
    };
    const [pin, phrase] = [await field("access", "pin"), await field("access", "phrase")];
    return { file: fileOf(reply), secrets: { pin, phrase, passphrase: await field("passphrase", "passphrase") } };
  }

  /** The newest version, unless one is named. */
  async read(key: FileKey, wanted?: number): Promise<Read> {
    const reply = await this.linked("reads", key, { version: wanted });
    const { version, versions } = reply;
    if (!isWithin(version, 1, Infinity) || !Array.isArray(versions)) throw badReply();
    return { version, versions: versions.filter(isVersion), file: fileOf(reply) };
  }

  async accessPart({ pin, phrase }: Access, recipient: Bytes): Promise<Schemas["VaultAccess"]> {
    const sealed = encode(await keys.sealBox(recipient, "access", { pin, phrase }));
    return { locator: encode(await keys.locator(this.number, pin)), phrase, sealed };
  }

  /** `passphrase` must be the one that `key` came from. */
  async passphrasePart(key: FileKey, passphrase: string, recipient: Bytes): Promise<Schemas["VaultPassphrase"]> {
    const sealed = encode(await keys.sealBox(recipient, "passphrase", { passphrase }));
    return { token: encode(await keys.token(this.number, key)), sealed };
  }

  async recoveryPart(recovery: keys.Recovery) {
    const key = await keys.recoveryKey(this.number, recovery);
    const part: Schemas["VaultRecoveryProof"] = { method: recovery.method, proof: encode(key.proof) };
    return { key, part };
  }

  /** Sends a request with the token. */
  async linked(route: "reads" | "writes" | "deletions", key: FileKey, request: object) {
    const [tag, token] = [await keys.tag(this.number), await keys.token(this.number, key)];
    return this.send(route, { ...request, tag: encode(tag), token: encode(token) });
  }

  /** Sends a request with a challenge and its work. */
  async paying(route: "creations" | "lookups" | "fetches" | "recoveries", request: object) {
    const tag = encode(await keys.tag(this.number));
    const attempt = async () => {
      const issued = await this.send("challenges", {});
      const challenge = tryDecode(issued.challenge);
      if (!challenge || typeof issued.work_bits !== "number") throw badReply();
      const send = (work?: string) => this.send(route, { ...request, tag, challenge: encode(challenge), work });
      return withWork(challenge, send, issued.work_bits);
    };
    // A challenge can expire during long work, or while a laptop sleeps.
    return attempt().catch((error: unknown) => {
      if (isRefusal(error, "challenge_invalid")) return attempt();
      throw error;
    });
  }
}
