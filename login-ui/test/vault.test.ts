import { decode, encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { VaultRefusal } from "@halfkey/shared-ui/errors";
import { describe, expect, test, vi } from "vitest";
import { type Contents, addKey, candidates, newContents, parseContents, recordLogin } from "../src/agent/contents";
import { openFile, seal } from "../src/agent/file";
import { Keyring } from "../src/agent/keyring";
import { type Kind, type Slot, isRival, randomBlock } from "../src/agent/slot";
import * as keys from "../src/agent/vault/keys";
import { Vault } from "../src/agent/vault/linked";
import { type Moved, digest, merge, revive } from "../src/agent/vault/merge";
import type { Send } from "../src/agent/vault/remote";
import * as typed from "../src/agent/vault/typed";
import { vectorText } from "./support";

// Node has no web workers, so the same sums run here.
vi.mock("../src/agent/background", () => import("../src/agent/compute"));
vi.setConfig({ testTimeout: 120_000 });

type Side = "ours" | "theirs" | "merged";
const vectors = JSON.parse(vectorText("vault-v1.json")) as Record<
  "number" | "grouped" | "tag" | "pin" | "locator" | "token",
  string
> & {
  questions: string[];
  typed: { kind: keyof typeof READERS; typed: string; folded: string | null }[];
  recoveries: (keys.Recovery & Record<"proof" | "public_key" | "access" | "access_box", string>)[];
  merges: (Record<Side, Slot[]> & { name: string; kind: Kind; moved: Moved[]; digest: string })[];
};
const { cases: rivalries } = JSON.parse(vectorText("keyring-merges.json")) as {
  cases: (Record<"ours" | "theirs", Pick<Contents, "slots" | "superseded">> & {
    name: string;
    kind: Kind;
    action: "merge" | "restore";
    merged: object[];
    superseded: string[];
    moved: Moved[];
    tried: number[];
  })[];
};
const { number } = vectors;
const sample = (JSON.parse(vectorText("keyring-files.json")) as { labelled: Record<"file" | "passphrase", string> })
  .labelled;
const opening = openFile(vectorText(sample.file), sample.passphrase);

const READERS = {
  number: typed.vaultNumber,
  code: typed.recoveryCode,
  pin: typed.pin,
  phrase: typed.longPhrase,
  answer: (text: string) => typed.answer(text, 1),
};

const site = "3f2b8c1e-7a54-4d09-9c6e-51b0a2d4e8f7";
const enrol = (contents: Contents, user: string, slot?: number, now = new Date()) =>
  addKey(contents, { site, user, slot }, { key: random(16), account: site, siteName: "Shop" }, now);

test("width and invisible characters matter to no code, and an answer keeps its key", () => {
  const code = typed.newRecoveryCode();
  const widen = (c: string) => (c === "-" ? "ー" : String.fromCharCode(c.charCodeAt(0) + 0xfee0));
  const wide = typed.grouped(code).replace(/./g, widen);
  expect(typed.recoveryCode(`\u061c${wide}\ufe0f`)).toBe(code);
  expect(typed.pin("１２\u3164３４\u{e0001}")).toBe("1234");
  expect(typed.longPhrase("otters\u180e swim ４２")).toBe("OTTERSSWIM42");
  expect(typed.answer("ルー ❤\ufe0f", 1)).toBe("ルー❤\ufe0f");
});

describe("the vectors", () => {
  test.each(vectors.typed)("$kind $typed", ({ kind, typed: text, folded }) => {
    if (folded === null) expect(() => READERS[kind](text)).toThrow();
    else expect(READERS[kind](text)).toBe(folded);
  });

  test("the number's values", async () => {
    expect(typed.grouped(number)).toBe(vectors.grouped);
    expect(typed.questions()).toEqual(vectors.questions);
    expect(encode(await keys.tag(number))).toBe(vectors.tag);
    expect(encode(await keys.locator(number, vectors.pin))).toBe(vectors.locator);
    expect(encode(await keys.token(number, (await opening).key.master))).toBe(vectors.token);
  });

  test.each(vectors.recoveries)("recovery by $method", async ({ method, secrets, ...expected }) => {
    const read = method === "code" ? READERS.code : READERS.answer;
    const key = await keys.recoveryKey(number, { method, secrets: secrets.map((secret) => read(secret)) });
    expect([encode(key.proof), encode(key.public)]).toEqual([expected.proof, expected.public_key]);
    expect(await keys.openBox(key, "access", decode(expected.access_box))).toEqual(JSON.parse(expected.access));
    expect(await keys.openBox(key, "passphrase", decode(expected.access_box))).toBeUndefined();
    const box = await keys.sealBox(key.public, "access", { pin: "1234" });
    expect([box.length, await keys.openBox(key, "access", box)]).toEqual([32 + 12 + 256 + 16, { pin: "1234" }]);
  });

  // These are older than rivals. They still give each slot's own key, which is all that an older agent uses.
  test.each(vectors.merges)("$name", async (given) => {
    const copy = (side: Side): Contents => ({
      kind: given.kind,
      id: "",
      broker: "",
      slots: structuredClone(given[side]),
    });
    const ours = copy("ours");
    expect(await merge(ours, copy("theirs"))).toEqual(given.moved);
    for (const other of [structuredClone(ours), copy("ours"), copy("theirs")]) {
      await merge(other, ours);
      expect(await digest(other)).toBe(await digest(ours));
    }
    ours.slots = ours.slots.filter((slot) => !isRival(slot));
    expect([ours.slots, await digest(ours)]).toEqual([given.merged, given.digest]);
  });

  test.each(rivalries)("$name", async ({ kind, ...given }) => {
    const copy = (side: "ours" | "theirs"): Contents => ({ kind, id: "", broker: "", ...given[side] });
    const ours = copy("ours");
    expect(await { merge, restore: revive }[given.action](ours, copy("theirs"))).toEqual(given.moved);
    expect(ours.slots.map((slot) => ({ ...slot, is_rival: isRival(slot) }))).toMatchObject(given.merged);
    expect((ours.superseded ?? []).slice(0, given.superseded.length)).toEqual(given.superseded);
    expect(candidates(ours, { site, user: "ada", slot: 1 }).map((slot) => slot.number)).toEqual(given.tried);
  });
});

test("a fresh number passes its check, and no single slip in it does", () => {
  const fresh = typed.newVaultNumber();
  expect(typed.vaultNumber(typed.grouped(fresh))).toBe(fresh);
  for (let place = 0; place < fresh.length; place++) {
    for (const symbol of "0123456789ABCDEFGHJKMNPQRSTVWXYZ".replace(fresh.charAt(place), "")) {
      expect(() => typed.vaultNumber(fresh.slice(0, place) + symbol + fresh.slice(place + 1))).toThrow("mistyped");
    }
  }
});

test("a blank keyring with a key past slot 99 opens, and logs in with it", async () => {
  const first = newContents("blank", "");
  const [second, earlier] = [structuredClone(first), structuredClone(first)];
  enrol(first, "ada", 7);
  const { key } = enrol(second, "ada", 7);
  expect(await merge(second, first)).toEqual([{ from: 7, to: 100 }]);
  const read = parseContents(utf8(JSON.stringify(second)));
  expect(candidates(read, { site, user: "ada", slot: 100 })).toMatchObject([{ key }]);
  expect(await revive(read, earlier)).toEqual([{ from: 7, to: 101 }]);
  await expect(merge(read, newContents("blank", ""))).rejects.toThrow("never merge");
});

test("a renewal outlives a key that a wrong clock dated in the future", async () => {
  const vaults = newContents("labelled", "");
  const slot = enrol(vaults, "ada", undefined, new Date("2090-01-01"));
  const [ours, currentKey] = [structuredClone(vaults), randomBlock()];
  const login = { used: slot, known: [slot], siteName: "Shop", currentKey };
  await recordLogin(ours, { site, user: "ada" }, login, new Date());
  await merge(ours, vaults);
  expect(ours.slots).toMatchObject([{ key: currentKey }]);
});

test("of two tabs that create a vault at once, the first keeps its link", async () => {
  const opened = { key: (await opening).key, contents: newContents("labelled", "") };
  const keyring = await Keyring.inMemory(opened);
  const send: Send = async (route) => {
    if (route === "challenges") return { challenge: encode(random(32)), work_bits: 1 };
    await keyring.change((fresh) => (fresh.vault = { number, recovery_key: vectors.tag, synced: "" }));
    return {};
  };
  const secrets = { pin: "1234", phrase: "OTTERSSWIMBYNIGHT", passphrase: sample.passphrase };
  const creating = new Vault(keyring, send).create(secrets, { method: "code", secrets: [typed.newRecoveryCode()] });
  await expect(creating).rejects.toThrow("Another tab");
  expect(keyring.contents.vault?.number).toBe(number);
});

describe("a sync", () => {
  /** A linked keyring, and a stand-in for the broker's versions in which `meanwhile` runs before the first write. */
  async function linked(meanwhile?: (files: string[]) => Promise<unknown>) {
    const { key } = await opening;
    const contents = { ...newContents("labelled", ""), vault: { number, recovery_key: vectors.tag, synced: "" } };
    const files = [await seal({ key, contents })];
    const send: Send = async (route, body) => {
      const {
        version = files.length,
        replaces,
        keyring = "",
      } = body as { version?: number; replaces?: number; keyring?: string };
      if (route === "reads") return { version, keyring: files[version - 1], versions: [] };
      await meanwhile?.(files);
      meanwhile = undefined;
      if (replaces !== files.length) throw new VaultRefusal(409, { code: "conflict" });
      return { version: files.push(keyring) };
    };
    const keyring = await Keyring.inMemory({ key, contents });
    await keyring.change((fresh) => enrol(fresh, "ada"));
    return { keyring, vault: new Vault(keyring, send), files, first: structuredClone(contents) };
  }

  test("that loses a race keeps the other device's key, and another tab's", async () => {
    const { keyring, vault, files, first } = await linked(async (files) => {
      enrol(first, "grace");
      files.push(await seal({ key: keyring.key, contents: first }));
      await keyring.change((fresh) => enrol(fresh, "hedy"));
    });
    await vault.sync();
    expect(keyring.contents.slots.map((slot) => slot.label?.user).sort()).toEqual(["ada", "grace", "hedy"]);
    await vault.sync();
    expect(files).toHaveLength(3);
  });

  test("does not undo an unlinking that overtook it", async () => {
    const { keyring, vault } = await linked(() => vault.unlink());
    await expect(vault.sync()).rejects.toThrow("stopped syncing");
    expect(keyring.contents.vault).toBeUndefined();
  });

  test("of a new passphrase that gets no answer tells the user to keep both", async () => {
    const { keyring, vault } = await linked(() => Promise.reject(new VaultRefusal(504, {})));
    const { key } = keyring;
    await expect(vault.changePassphrase("a newer passphrase")).rejects.toThrow("keep both passphrases");
    expect(keyring.key).toEqual(key);
  });

  test("stops at a damaged version, which a restore mends, and at a newer agent's, which none overwrites", async () => {
    const { vault, files } = await linked();
    files.push("{}");
    await expect(vault.sync()).rejects.toThrow("Version 2 in the vault is damaged");
    await vault.restore(1);
    expect(await vault.sync()).toEqual([]);
    files.push('{"format": "halfkey-keyring", "version": 3}');
    await expect(vault.restore(1)).rejects.toThrow("from a newer Halfkey");
  });
});
