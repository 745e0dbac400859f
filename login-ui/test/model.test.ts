// Random histories of three devices and a vault, in which no step may lose an account's newest working key.
import { decode, encode } from "@halfkey/shared-ui/bytes";
import { expect, test } from "vitest";
import { type Contents, type Target, addKey, candidates, newContents, recordLogin } from "../src/agent/contents";
import { type Kind, type Slot, credential } from "../src/agent/slot";
import { digest, merge, revive } from "../src/agent/vault/merge";

/** The site keeps this many generations. */
const KEPT = 6;
const NONE = -1;
const ada = { site: "3f2b8c1e-7a54-4d09-9c6e-51b0a2d4e8f7", user: "ada" };

interface Device {
  contents: Contents;
  /** How far its clock is out, in seconds. */
  skew: number;
  /** The saves that a slow tab has yet to make. */
  late: (() => Promise<void>)[];
}

/** One account. A key's first two bytes are its enrolment and its generation, which the agent never looks at. */
async function history(kind: Kind, seed: number): Promise<void> {
  const below = (limit: number) => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / (2 ** 32 / limit);
  const pick = <T>(items: readonly T[]) => items[Math.floor(below(items.length))] as T;
  let [enrolment, generation, elapsed] = [0, 0, 0];
  const siteKey = () => Uint8Array.from({ length: 16 }, (_, at) => [enrolment, generation][at] ?? 0);
  const now = ({ skew }: Device) => new Date((2e9 + skew + elapsed++) * 1000);

  /** The key's generation, if it works. */
  function works({ key }: Pick<Slot, "key">): number {
    const [from, made = NONE, ...rest] = decode(key);
    return from === enrolment && made + KEPT > generation && rest.every((byte) => byte === 0) ? made : NONE;
  }
  /** The user follows a blank keyring's key to the slot that it is moved to. */
  function targetOf({ slots }: Contents): Target {
    const [best] = slots.toSorted((a, b) => works(b) - works(a));
    return { ...ada, slot: slots.find((slot) => best && slot.lineage === credential(best))?.number };
  }
  /** The newest working key that a login would try. */
  const newest = (contents: Contents) => Math.max(...candidates(contents, targetOf(contents)).map(works));

  async function joined(ours: Contents, theirs: Contents, join = merge): Promise<Contents> {
    const result = structuredClone(ours);
    await join(result, structuredClone(theirs));
    expect(newest(result), `a ${join.name} lost the newest key`).toBe(Math.max(newest(ours), newest(theirs)));
    return result;
  }
  function enrol(device: Device): void {
    const target = targetOf(device.contents);
    enrolment++;
    addKey(device.contents, target, { key: siteKey(), account: ada.site, siteName: "Shop" }, now(device));
  }

  const first: Device = { contents: newContents(kind, ""), skew: 0, late: [] };
  // The other 98 slots of a blank keyring would only make the test slow.
  first.contents.slots.splice(1);
  enrol(first);
  const devices = [0, 9e8, -1e6].map((skew): Device => ({ contents: structuredClone(first.contents), skew, late: [] }));
  let vault = first.contents;
  const versions = [vault];

  /** Gives the save that follows the vault's reply. */
  async function sync(device: Device, earlier?: Contents) {
    vault = await joined(device.contents, vault);
    if (earlier) vault = await joined(vault, earlier, revive);
    const written = vault;
    versions.push(written);
    return async () => void (device.contents = await joined(device.contents, written));
  }
  /** Gives the save that follows the site's reply. */
  function logIn(device: Device, isHeld: boolean) {
    const known = structuredClone(candidates(device.contents, targetOf(device.contents)));
    const used = known.find((slot) => works(slot) !== NONE);
    if (!used) return undefined;
    const currentKey = isHeld && works(used) < generation ? undefined : encode(siteKey());
    return async () => {
      const expected = Math.max(newest(device.contents), works({ key: currentKey ?? used.key }));
      const isAtOnce = JSON.stringify(candidates(device.contents, targetOf(device.contents))) === JSON.stringify(known);
      await recordLogin(device.contents, ada, { used, known, siteName: "Shop", currentKey }, now(device));
      expect(newest(device.contents), "a login lost the newest key").toBe(expected);
      const keys = device.contents.slots.filter((slot) => credential(slot) === credential(used));
      if (currentKey && isAtOnce) expect(keys, "a login left a rival").toHaveLength(1);
    };
  }

  for (let step = 0; step < 60; step++) {
    const [device, roll] = [pick(devices), below(36)];
    let save: (() => Promise<void>) | undefined;
    if (roll < 8) generation++;
    else if (roll < 22) save = logIn(device, below(1) < 0.15);
    else if (roll < 30) save = await sync(device);
    else if (roll < 31) save = await sync(device, pick(versions));
    else if (roll < 32) enrol(device);
    else if (roll < 33) device.contents = await joined(device.contents, vault);
    else await device.late.pop()?.();
    // One reply in six is saved late, and one in six is lost.
    const fate = below(6);
    if (fate < 4) await save?.();
    else if (fate < 5 && save) device.late.push(save);
  }
  // The dead key of an earlier enrolment can return once from a device that missed its successor.
  for (const device of [...devices, ...devices, ...devices]) await sync(device).then((save) => save());
  for (const { contents } of devices) expect(await digest(contents), "they do not converge").toBe(await digest(vault));
}

test.each(["labelled", "blank"] as const)("a merge of %s keyrings never loses the newest working key", async (kind) => {
  for (let seed = 1; seed <= 40; seed++) await history(kind, seed);
});
