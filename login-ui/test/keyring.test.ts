import { encode, random, utf8 } from "@halfkey/shared-ui/bytes";
import { describe, expect, test, vi } from "vitest";
import {
  addKey,
  candidates,
  contentsBytes,
  defer,
  newContents,
  parseContents,
  recordLogin,
} from "../src/agent/contents";
import { fileText, header, parseEnvelope } from "../src/agent/envelope";
import { follow, openFile } from "../src/agent/file";
import { type Slot, asRival, randomBlock } from "../src/agent/slot";
import { TestStore, unlocked, vectorText } from "./support";

// Node has no web workers, so the same sums run here.
vi.mock("../src/agent/background", () => import("../src/agent/compute"));
vi.setConfig({ testTimeout: 120_000 });

type Sample = Record<"file" | "passphrase" | "key" | "header" | "id", string> & { second_slot: Slot };
const { labelled, blank } = JSON.parse(vectorText("keyring-files.json")) as Record<"labelled" | "blank", Sample>;
const storeOf = (sample: Sample) => new TestStore({ file: vectorText(sample.file), needsBackup: false });

const site = "3f2b8c1e-7a54-4d09-9c6e-51b0a2d4e8f7";
const ada = { site, user: "ada" };
const enrolled = () => ({ key: random(16), account: site, siteName: "Shop" });
const proved = (used: Slot, currentKey = used.key) => ({ used, known: [used], siteName: "Shop", currentKey });
const at = (day: number) => new Date(Date.UTC(2030, 0, day));

describe("the file", () => {
  test.each([labelled, blank])("$file opens, and a rewrite keeps every field", async (sample) => {
    const store = storeOf(sample);
    expect(encode(header(parseEnvelope(vectorText(sample.file))))).toBe(sample.header);
    const keyring = await unlocked(store, sample.passphrase);
    expect(keyring.contents.id).toBe(sample.id);
    expect(keyring.contents.slots[1]).toEqual(sample.second_slot);

    const before = structuredClone(keyring.contents);
    await keyring.change(() => undefined);
    expect(store.stored?.file).not.toBe(vectorText(sample.file));
    expect((await follow(keyring.key, store.stored?.file ?? ""))?.contents).toEqual(before);
    expect(parseEnvelope(store.stored?.file ?? "").sealed.length % 1024).toBe(12 + 16);
  });

  test("a passphrase in NFKC, or another cost in the header, does not open it", async () => {
    const file = vectorText(labelled.file);
    await expect(openFile(file, labelled.passphrase.normalize("NFKC"))).rejects.toThrow("does not open");
    await expect(openFile(file.replace("65536", "8192"), labelled.passphrase)).rejects.toThrow("does not open");
  });

  test("a bad envelope is refused before anything is derived", () => {
    const good = JSON.parse(vectorText(labelled.file)) as { argon2id: object };
    const cost = (change: object) => ({ argon2id: { ...good.argon2id, ...change } });
    for (const [change, words] of [
      [{ format: "other" }, "its format"],
      [{ version: 3, argon2id: null }, "newer Halfkey"],
      [{ version: "1" }, "no valid version"],
      [{ note: 1 }, "unknown field"],
      [{ sealed: "!" }, "damaged"],
      [cost({ secret: 1 }), "unknown field"],
      [cost({ salt: "AAAA" }), "damaged"],
      [cost({ memory_kib: 1_048_577 }), "memory_kib must be"],
      [cost({ passes: 2.5 }), "passes must be"],
      [cost({ lanes: 0 }), "lanes must be"],
    ] as const) {
      expect(() => parseEnvelope(JSON.stringify({ ...good, ...change }))).toThrow(words);
    }
    expect(() => parseEnvelope(vectorText(labelled.file).slice(0, 200))).toThrow("cut short");
  });

  test("it is read as editors and shells save it", () => {
    const text = vectorText(labelled.file);
    const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
    for (const saved of [utf8(`\ufeff${text}`), utf8(text.replaceAll("\n", "\r\n")), wide(), wide().swap16()]) {
      expect(parseEnvelope(fileText(saved))).toEqual(parseEnvelope(text));
    }
    expect(() => fileText(Uint8Array.of(0xc3))).toThrow("not text");
  });

  test("contents that break the format are refused", () => {
    const good = newContents("blank", "https://login.example");
    const [first, ...rest] = good.slots;
    for (const slots of [
      rest,
      [first, first, ...rest],
      [{ ...first, key: "AA" }, ...rest],
      [{ ...first, label: {} }, ...rest],
    ]) {
      expect(() => parseContents(utf8(JSON.stringify({ ...good, slots })))).toThrow("not a usable keyring");
    }
  });
});

describe("slots", () => {
  test("a blank keyring keeps its size when a slot is used and renewed", async () => {
    const contents = newContents("blank", "https://login.example");
    const [length, old] = [JSON.stringify(contents).length, contents.slots[6]];
    const target = { ...ada, slot: 7 };
    const slot = { ...addKey(contents, target, enrolled(), at(1)) };
    await recordLogin(contents, target, { ...proved(slot, randomBlock()), device: "token" }, at(2));
    expect(contents.slots[6]).toMatchObject({ replaces: old?.lineage, revision: slot.revision + 1 });
    expect(JSON.stringify(parseContents(contentsBytes(contents))).length).toBe(length);
    expect(() => addKey(contents, { ...ada, slot: 100 }, enrolled(), at(3))).toThrow("1 to 99");
  });

  test("a proof drops the keys that it superseded, and not later ones", async () => {
    const contents = newContents("labelled", "https://login.example");
    addKey(contents, ada, enrolled(), at(1));
    addKey(contents, ada, enrolled(), at(2));
    const third = addKey(contents, ada, enrolled(), at(3));
    addKey(contents, ada, enrolled(), at(4));
    addKey(contents, { site, user: "grace" }, enrolled(), at(5));
    expect(candidates(contents, ada).map((slot) => slot.number)).toEqual([4, 3, 2, 1]);
    await recordLogin(contents, ada, proved(third), at(6));
    expect(candidates(contents, ada).map((slot) => slot.number)).toEqual([3, 4]);
    expect(contents.slots).toHaveLength(3);
  });

  test("of two tabs' renewals both are kept, since either may be the newer", async () => {
    const contents = newContents("labelled", "https://login.example");
    const [used, keys] = [structuredClone(addKey(contents, ada, enrolled(), at(1))), [randomBlock(), randomBlock()]];
    for (const key of keys) await recordLogin(contents, ada, proved(used, key), at(2));
    expect(candidates(contents, ada).map((slot) => slot.key)).toEqual(keys);
  });

  test("each refusal puts a key last, and the login that settles them leaves no mark", async () => {
    const [contents, target] = [newContents("blank", "https://login.example"), { ...ada, slot: 7 }];
    const slot = addKey(contents, target, enrolled(), at(1));
    const { length } = JSON.stringify(contents);
    contents.slots.push(...[100, 101].map((number) => asRival({ ...slot, number, key: randomBlock() })));
    const firsts = [1, 2, 3, 4].map(() => {
      const [first = slot] = candidates(contents, target);
      defer(contents, first);
      return first.number;
    });
    expect(firsts).toEqual([7, 100, 101, 7]);
    await recordLogin(contents, target, { ...proved(slot), known: candidates(contents, target) }, at(2));
    expect(JSON.stringify(contents)).toHaveLength(length);
  });
});

describe("an open keyring", () => {
  test("a failed save changes nothing, and a lock does not lose a key on its way", async () => {
    const store = storeOf(labelled);
    const keyring = await unlocked(store, labelled.passphrase);
    const { key, contents } = keyring;
    const before = structuredClone(contents);
    store.isFull = true;
    await expect(keyring.change((it) => addKey(it, ada, enrolled(), at(1)))).rejects.toThrow("full");
    expect(keyring.contents).toEqual(before);

    store.isFull = false;
    await keyring.change((it) => {
      keyring.lock();
      addKey(it, ada, enrolled(), at(1));
    });
    expect([keyring.isOpen, store.stored?.needsBackup]).toEqual([false, true]);
    expect(candidates((await follow(key, store.stored?.file ?? ""))?.contents ?? before, ada)).toHaveLength(1);
  });

  test("a stale tab never overwrites another keyring", async () => {
    const store = storeOf(labelled);
    const stale = await unlocked(store, labelled.passphrase);
    await store.write({ file: vectorText(blank.file), needsBackup: false });
    const { stored } = store;
    await expect(stale.change(() => undefined)).rejects.toThrow("in another tab");
    expect([stale.isOpen, store.stored]).toEqual([false, stored]);
  });
});
