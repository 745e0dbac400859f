// The keyring file's version 2. What needs a broker is in tests/browser/login/.
import { decode, encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { describe, expect, test, vi } from "vitest";
import { type Contents, parseContents } from "../src/agent/contents";
import { header, parseEnvelope } from "../src/agent/envelope";
import { type Opened, follow, newPasskeyKeyring, openCopy, openFile, seal } from "../src/agent/file";
import { Unlocker } from "../src/agent/unlocker";
import { token } from "../src/agent/vault/keys";
import { Vault } from "../src/agent/vault/linked";
import { digest, join } from "../src/agent/vault/merge";
import { add } from "../src/agent/vault/unlockers";
import { addUnlocker, retire } from "../src/agent/ways";
import { TestStore, unlocked, vectorText } from "./support";

// Node has no web workers, so the same sums run here.
vi.mock("../src/agent/background", () => import("../src/agent/compute"));

type Side = Record<"ours" | "theirs", { master: string; contents: Contents }>;
const vectors = JSON.parse(vectorText("keyring-v2.json")) as Record<
  "master" | "header" | "token" | "digest",
  string
> & {
  file: { unlockers: object[] };
  contents: Contents;
  unlockers: Record<"kind" | "secret" | "passphrase" | "code" | "public" | "locator" | "locator_hash", string>[];
  merges: (Side & { name: string; merged: { master: string | null } | null })[];
};
const file = JSON.stringify(vectors.file);
const now = new Date();

async function passkey(secret = random(32)): Promise<Unlocker> {
  const unlocker = await Unlocker.ofPasskey(secret);
  if (!unlocker) throw new Error("no secret");
  return unlocker;
}

describe("the vectors", () => {
  test.each(vectors.unlockers)("the file opens by $kind", async (given) => {
    const opened =
      given.kind === "passphrase"
        ? await openFile(file, given.passphrase)
        : await follow(
            { unlocker: await (given.code ? Unlocker.ofCode(given.code) : passkey(decode(given.secret))) },
            file,
          );
    const { master = random(1), unlocker } = opened?.key ?? {};
    expect([encode(master), opened?.contents]).toEqual([vectors.master, vectors.contents]);
    expect(encode(unlocker?.locator ?? master)).toBe(given.locator);
    expect(await unlocker?.record("", now)).toMatchObject({ public: given.public, locator_hash: given.locator_hash });
  });

  test("its other values", async () => {
    expect(encode(header(parseEnvelope(file)))).toBe(vectors.header);
    expect(encode(await token(vectors.contents.vault?.number ?? "", decode(vectors.master)))).toBe(vectors.token);
    expect(await digest(vectors.contents)).toBe(vectors.digest);
  });

  test.each(vectors.merges)("$name", async ({ merged, ...sides }) => {
    const copy = (side: keyof Side): Opened => ({
      key: { master: decode(sides[side].master) },
      contents: structuredClone(sides[side].contents),
    });
    const ours = copy("ours");
    const joining = join(ours, copy("theirs"));
    if (!merged) return expect(joining).rejects.toThrow("cannot be joined");
    await joining;
    const [{ unlockers, retired = [], retired_masters = [], removed = [], slots, vault }, master] = [
      ours.contents,
      encode(ours.key.master),
    ];
    expect({
      master: [sides.ours.master, sides.theirs.master].includes(master) ? master : null,
      unlockers: unlockers?.map((it) => it.public),
      ...{ retired, retired_masters, removed },
      lineages: slots.map((slot) => slot.lineage),
      no_pin: !!vault?.no_pin,
      recovery_key: vault?.recovery_key ?? null,
      digest: await digest(ours.contents),
    }).toEqual(merged);
  });
});

test("an empty, short or zero result is no passkey's secret", async () => {
  for (const result of [random(0), random(31), random(33), new Uint8Array(32)]) {
    expect(await Unlocker.ofPasskey(result)).toBeUndefined();
  }
});

test("the envelope is checked before anything is derived, and all of it is authenticated", async () => {
  const [first, second, third] = vectors.file.unlockers;
  const withBoxes = (...unlockers: unknown[]) => JSON.stringify({ ...vectors.file, unlockers });
  for (const [text, words] of [
    [withBoxes(), "1 to 32"],
    [withBoxes(...Array<unknown>(33).fill(first)), "1 to 32"],
    [withBoxes(...Array<unknown>(5).fill(second)), "over 4"],
    [withBoxes({ ...first, kind: "face" }), "invalid"],
    [withBoxes({ ...second, kind: "code" }), "invalid"],
    [withBoxes({ ...first, kind: "passphrase" }), "damaged"],
    [withBoxes({ ...first, box: "AAAA" }), "damaged"],
    [withBoxes({ ...first, name: "" }), "unknown field"],
  ] as const) {
    expect(() => parseEnvelope(text)).toThrow(words);
  }
  const master = decode(vectors.master);
  expect(await follow({ master }, withBoxes(first, second, third))).toBeDefined();
  for (const text of [
    withBoxes(second, first, third),
    withBoxes(first, second),
    withBoxes({ ...first, kind: "code" }, second, third),
  ]) {
    expect(await follow({ master }, text)).toBeUndefined();
  }
});

test("a file or its contents, with any value replaced, is read or refused in words", () => {
  const oddities = [undefined, null, true, -1, 2.5, 1e99, "", "AA", "constructor", [], [null], {}, { length: 1 }];
  function* variants(value: unknown): Generator {
    yield* oddities;
    if (typeof value !== "object" || !value) return;
    for (const [key, part] of Object.entries(value)) {
      for (const other of variants(part)) yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: other });
    }
  }
  let refused = 0;
  const readers = [
    [vectors.file, parseEnvelope],
    [vectors.contents, (text: string) => parseContents(utf8(text))],
  ] as const;
  for (const [sample, parse] of readers) {
    for (const variant of variants(sample)) {
      try {
        parse(JSON.stringify(variant ?? null));
      } catch (error) {
        expect(error, JSON.stringify(variant)).toBeInstanceOf(Fault);
        refused++;
      }
    }
  }
  expect(refused).toBeGreaterThan(500);
});

test("a removed unlocker opens nothing new, the keyring still opens what it did, and the one at hand stays", async () => {
  const [kept, gone] = [await passkey(), await passkey()];
  const opened = await newPasskeyKeyring(kept, "https://login.example", "", now);
  addUnlocker(opened.contents, await gone.record("", now));
  const [before, { master }] = [await seal(opened), opened.key];
  expect(() => retire(opened, (it) => it.public === kept.public)).toThrow("another one that stays");
  retire(opened, (it) => it.public === gone.public);
  const after = await seal(opened);
  expect(await follow({ master, unlocker: gone }, after)).toBeUndefined();
  expect(await follow({ master, unlocker: kept }, after)).toBeDefined();
  expect(await openCopy({ ...opened, key: { master: opened.key.master } }, before)).toBeDefined();
  const again = await gone.record("", now);
  expect(() => addUnlocker(opened.contents, again)).toThrow("has been removed");
});

test("a conversion keeps the master, which does not yield the passphrase's unlocker", async () => {
  const sample = (JSON.parse(vectorText("keyring-files.json")) as { labelled: { file: string; passphrase: string } })
    .labelled;
  const store = new TestStore({ file: vectorText(sample.file), needsBackup: false });
  const keyring = await unlocked(store, sample.passphrase);
  const [{ master }, { slots }] = [keyring.key, keyring.contents];
  await add(new Vault(keyring, () => Promise.reject(new Error("offline"))), await passkey(), "", sample.passphrase);
  const converted = await unlocked(store, sample.passphrase);
  expect([converted.key.master, converted.contents.slots]).toEqual([master, slots]);
  expect(converted.key.unlocker?.public).not.toBe((await passkey(master.slice())).public);
});
