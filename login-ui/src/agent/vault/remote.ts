// The vault's routes, and the ways in for a device that is not linked.
import { type Bytes, encode, tryDecode } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Schemas } from "../api";
import type { VaultLink } from "../contents";
import { badReply } from "../errors";
import { type Opened, follow } from "../file";
import { withWork } from "../site";
import type { Unlocker, UnlockerRecord } from "../unlocker";
import * as keys from "./keys";
import { LONGEST_PHRASE, foldAscii } from "./typed";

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
  if (foldAscii(passphrase) === phrase)
    throw new Fault(t("The long phrase must differ from the passphrase. Choose another."));
}

export interface Read extends Omit<Schemas["VaultContents"], "keyring"> {
  file: string;
  /** The one whose token was taken. */
  master: Bytes;
}

function fileOf({ keyring }: Record<string, unknown>): string {
  if (typeof keyring !== "string") throw badReply();
  return keyring;
}

const isVersion = (it: unknown): it is Schemas["VaultVersion"] =>
  isObject(it) && Number.isSafeInteger(it.version) && typeof it.saved_on === "string";

/** The keyring of the vault that knows this unlocker, if one does. */
export async function fetchBy(send: Send, unlocker: Unlocker): Promise<Opened | undefined> {
  const reply = await send("openings", { locator: encode(unlocker.locator) }).catch((error: unknown) => {
    if (!isRefusal(error, "not_found")) throw error;
  });
  if (!reply) return undefined;
  const opened = await follow({ unlocker }, fileOf(reply));
  if (!opened) throw badReply();
  return opened;
}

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
    const reply = await this.paying("recoveries", { recovery: part }).catch((error: unknown) => {
      if (!isRefusal(error, "login_failed")) throw error;
      throw new Fault(
        t(
          "That does not open the vault: the number, the code or an answer is wrong, or the sheet is of the other kind.",
        ),
      );
    });
    const field = async (box: string, name: string) => {
      const sealed = tryDecode(reply[box]);
      const fields = sealed && (await keys.openBox(key, box, sealed));
      if (isObject(fields) && typeof fields[name] === "string") return fields[name];
      throw new Fault(
        t("The vault's recovery record is damaged. Fetch with your PIN, or use a device that is linked."),
      );
    };
    const [pin, phrase] = [await field("access", "pin"), await field("access", "phrase")];
    return { file: fileOf(reply), secrets: { pin, phrase, passphrase: await field("passphrase", "passphrase") } };
  }

  /** The newest version, unless one is named. */
  async read(master: Bytes, wanted?: number): Promise<Read> {
    const reply = await this.linked("reads", master, { version: wanted });
    const { version, versions } = reply;
    if (!isWithin(version, 1, Infinity) || !Array.isArray(versions)) throw badReply();
    return { version, versions: versions.filter(isVersion), file: fileOf(reply), master };
  }

  /** Replaces the version that was read. Growing a version 2 vault costs work. */
  async write({ version, master }: Read, parts: Omit<Schemas["VaultWrite"], "tag" | "token" | "replaces">) {
    const request = { ...parts, replaces: version };
    return this.linked("writes", master, request).catch(async (error: unknown) => {
      if (!isRefusal(error, "work_required")) throw error;
      return this.paying("writes", { ...request, token: await this.token(master) });
    });
  }

  /** `sheet` is the recovery sheet's key, if there is one. */
  async accessPart({ pin, phrase }: Access, sheet?: Bytes): Promise<Schemas["VaultAccess"]> {
    const sealed = sheet && encode(await keys.sealBox(sheet, "access", { pin, phrase }));
    return { locator: encode(await keys.locator(this.number, pin)), phrase, sealed };
  }

  /** `passphrase` must open the file that is written under `master`. */
  async passphrasePart(master: Bytes, passphrase: string, sheet: Bytes): Promise<Schemas["VaultPassphrase"]> {
    return { token: await this.token(master), sealed: encode(await keys.sealBox(sheet, "passphrase", { passphrase })) };
  }

  async unlockersPart(master: Bytes, unlockers: UnlockerRecord[], link: VaultLink): Promise<Schemas["VaultUnlockers"]> {
    const locator_hashes = unlockers.map((it) => it.locator_hash);
    return { token: await this.token(master), locator_hashes, keep_pin: !link.no_pin, keep_sheet: !!link.recovery_key };
  }

  async recoveryPart(recovery: keys.Recovery) {
    const key = await keys.recoveryKey(this.number, recovery);
    const part: Schemas["VaultRecoveryProof"] = { method: recovery.method, proof: encode(key.proof) };
    return { key, part };
  }

  /** Sends a request with the token. */
  async linked(route: "reads" | "writes" | "deletions", master: Bytes, request: object) {
    return this.send(route, { ...request, tag: encode(await keys.tag(this.number)), token: await this.token(master) });
  }

  private async token(master: Bytes): Promise<string> {
    return encode(await keys.token(this.number, master));
  }

  /** Sends a request with a challenge and its work. */
  async paying(route: "creations" | "writes" | "lookups" | "fetches" | "recoveries", request: object) {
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
