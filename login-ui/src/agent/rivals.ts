// Which keys of one credential a keyring keeps.
// A key does not show its generation, and neither a device's clock nor its count of renewals tells it. Only a login
// does: the key that it leaves is at least as new as every key that the device held before. The keyring remembers
// those as superseded, and drops no others. A second key that is not known to be older stays, as a rival.
import { decode, encode, random } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Contents } from "./contents";
import { hashFrame } from "./protocol";
import { type Kind, LAST_SLOT, type Slot, credential, inOrder, isRival } from "./slot";

/** How many superseded keys are remembered. A forgotten one can come back as a rival, which loses nothing. */
export const REMEMBERED = 512;

/** Names the key without giving it away. It says nothing of the slot that held it. */
export const fingerprint = async ({ key }: Slot) =>
  encode((await hashFrame("halfkey/1 superseded key", decode(key))).subarray(0, 8));

/** Makes `slots` the keyring's, without the rivals that are decided once it knows `superseded` too. */
export async function settle(contents: Contents, slots: Slot[], superseded: string[]): Promise<void> {
  const known = inTurn(superseded, contents.superseded ?? []);
  const prints = new Map(await Promise.all(slots.map(async (slot) => [slot.key, await fingerprint(slot)] as const)));
  const isOld = ({ key }: Slot) => known.has(prints.get(key) ?? "");
  const kept = slots.filter((slot) => !isRival(slot));
  for (const rival of slots.filter(isRival).sort((a, b) => Number(isOld(a)) - Number(isOld(b)))) {
    const slot = kept.find((it) => it.lineage === credential(rival));
    // A rival ends with its slot, when that is overwritten or its account is enrolled again.
    if (!slot) continue;
    const isHeld = kept.some((it) => credential(it) === slot.lineage && it.key === rival.key);
    if (isOld(slot) && !isOld(rival)) {
      kept[kept.indexOf(slot)] = { ...slot, key: rival.key, revision: Math.max(slot.revision, rival.revision) };
    } else if (isOld(slot) === isOld(rival) && !isHeld) {
      // If every key is said to be superseded, the copies contradict each other, and all stay.
      kept.push(rival);
    }
  }
  contents.slots = housed(kept);
  for (const { key } of kept) known.delete(prints.get(key) ?? "");
  contents.superseded = withFilling(contents.kind, [...known].slice(0, REMEMBERED));
  // A refusal would mark a blank slot, so it is kept only while that slot has a rival.
  const open = new Set(kept.flatMap((it) => (it.label || isRival(it) ? [it.lineage, credential(it)] : [])));
  const refused = contents.refused?.filter((it) => open.has(it));
  contents.refused = refused?.length ? refused : undefined;
}

/** Both lists have their latest first, so taking from them in turn forgets the oldest of each. */
export const inTurn = (a: string[], b: string[]) =>
  new Set(Array.from({ length: REMEMBERED }, (_, at) => [a[at] ?? [], b[at] ?? []]).flat(2));

/** A blank keyring's list is always full, so that its size does not show how much it is used. */
export function withFilling(kind: Kind, prints: string[]): string[] | undefined {
  if (kind === "labelled") return prints.length > 0 ? prints : undefined;
  return Array.from({ length: REMEMBERED }, (_, at) => prints[at] ?? encode(random(8)));
}

/** The first to claim a number keeps it, and the others get the lowest free ones: in a blank keyring, past 99. */
function housed(slots: Slot[]): Slot[] {
  const all = new Map<number, Slot>();
  const displaced: Slot[] = [];
  for (const slot of slots) {
    if (all.has(slot.number)) displaced.push(slot);
    else all.set(slot.number, slot);
  }
  let number = 1;
  for (const slot of displaced) {
    while (all.has(number)) number++;
    if (number > LAST_SLOT.labelled) throw new Fault(t("This keyring is full. Start another for new accounts."));
    all.set(number, { ...slot, number });
  }
  return inOrder([...all.values()]);
}
