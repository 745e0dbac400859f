// Joining two copies of a keyring. The newest key of a credential that may still work is never dropped.
import { concat, decode, encode } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Contents } from "../contents";
import type { Opened } from "../file";
import { REMEMBERED, inTurn, settle } from "../rivals";
import { type Slot, asRival, asUnrelated, credential, inOrder, isRival } from "../slot";
import { isInformed, joinWays } from "../ways";

/** A key that had the slot `from`, and has `to`. */
export interface Moved {
  from: number;
  to: number;
}

const time = (text?: string | null) => (text ? Date.parse(text) : 0);

/** Covers what is worth a version. A plain login changes none of it, and so tells the vault nothing. */
export async function digest({ slots, unlockers = [], retired = [] }: Contents): Promise<string> {
  const parts = inOrder(slots).map(({ number, lineage, key }) =>
    concat(Uint8Array.of(number >> 8, number), decode(lineage), decode(key)),
  );
  for (const [mark, keys] of [unlockers.map((it) => it.public), retired].entries()) {
    parts.push(...keys.toSorted().map((key) => concat(Uint8Array.of(mark + 1), decode(key))));
  }
  return encode(new Uint8Array(await crypto.subtle.digest("SHA-256", concat(...parts))));
}

/** Whether there is a vault, and it may lack a key. */
export const hasUnsyncedKeys = async (contents: Contents) =>
  !!contents.vault && contents.vault.synced !== (await digest(contents));

export const isSameKeyring = (a: Contents, b: Contents) =>
  a.id === b.id && a.kind === b.kind && (!a.unlockers || !b.unlockers || a.vault?.number === b.vault?.number);

export function checkSame(a: Contents, b: Contents): void {
  if (!isSameKeyring(a, b)) throw new Fault(t("The vault holds a different keyring, and two keyrings never merge."));
}

/** Merges the vault's copy into ours, its ways in and its key too. */
export async function join(ours: Opened, theirs: Opened): Promise<Moved[]> {
  checkSame(ours.contents, theirs.contents);
  const ways = (ours.contents.unlockers ?? theirs.contents.unlockers) && joinWays(ours, theirs);
  const own = ours.contents.vault;
  const moved = await merge(ours.contents, theirs.contents, isInformed(theirs, ours));
  ours.key = ways?.key ?? theirs.key;
  if (!ways) return moved;
  ours.hasDropped ||= ways.hasDropped;
  // A version 1 copy may be linked to a vault that this keyring never had.
  const isOther = !theirs.contents.unlockers && ways.vault?.number !== own?.number;
  const vault = isOther ? own : { ...ways.vault, synced: await digest(theirs.contents) };
  Object.assign(ours.contents, ways.fields, { vault });
  return moved;
}

/** Takes in the slots of the vault's copy, whose numbers and link prevail, so that all devices converge. */
export async function merge(ours: Contents, vaults: Contents, isTrusted = true): Promise<Moved[]> {
  checkSame(ours, vaults);
  const theirs = structuredClone(vaults);
  const isBlank = ours.kind === "blank";
  const slots = [...theirs.slots];
  const homeless: Slot[] = [];
  for (const own of ours.slots) {
    const same = slots.find((slot) => slot.lineage === own.lineage);
    const replaced = slots.find((slot) => isBlank && slot.lineage === own.replaces);
    if (same) {
      const [likelier, other] = seemsNewer(own, same) ? [own, same] : [same, own];
      if (other.key !== likelier.key) homeless.push(asRival({ ...other, number: same.number }));
      slots[slots.indexOf(same)] = joined(likelier, own, same);
    } else if (isBlank && theirs.slots.some((slot) => slot.replaces === own.lineage)) {
      // The user overwrote it on another device.
    } else if (replaced) slots[slots.indexOf(replaced)] = { ...own, number: replaced.number };
    else homeless.push(own);
  }
  const all = [...slots, ...homeless];
  const ended = dead(all);
  const theirRemovals = isTrusted ? theirs.removed : undefined;
  const removed = [...inTurn(theirRemovals ?? [], ours.removed ?? [])].slice(0, REMEMBERED);
  const live = all.filter((slot) => !ended.has(slot.lineage) && (isBlank || !removed.includes(credential(slot))));

  const before = ours.slots;
  await settle(ours, live, theirs.superseded ?? []);
  const moved = places(before, ours.slots).filter(({ from, to }) => from !== to);
  const vault = theirs.vault ? { ...theirs.vault, synced: await digest(theirs) } : ours.vault;
  // Fields that only a later agent knows come along. Whom this device trusts stays its own affair.
  Object.assign(ours, { ...theirs, ...ours, broker_ca: ours.broker_ca, vault });
  ours.removed = removed.length > 0 ? removed : undefined;
  return moved;
}

/**
 * Adds the keys that only `earlier` has. One of a credential that is still here becomes a rival. Any other starts
 * a lineage, or the next merge would drop it again.
 */
export async function revive(ours: Contents, earlier: Contents): Promise<Moved[]> {
  checkSame(ours, earlier);
  const lost = earlier.slots
    .filter((old) => ours.slots.every((slot) => slot.key !== old.key))
    .map((old) => (ours.slots.some((slot) => slot.lineage === credential(old)) ? asRival(old) : asUnrelated(old)));
  await settle(ours, [...ours.slots, ...lost], []);
  return places(lost, ours.slots);
}

/** A login finds rivals by itself, so their numbers are not told. */
function places(before: Slot[], after: Slot[]): Moved[] {
  return before.flatMap((old) => {
    const now = after.find((slot) => slot.lineage === old.lineage);
    return now && !isRival(now) ? [{ from: old.number, to: now.number }] : [];
  });
}

/** A guess, which decides only which key is tried first. */
const seemsNewer = (a: Slot, b: Slot) =>
  (time(a.label?.issued_at) - time(b.label?.issued_at) || a.revision - b.revision) > 0;

/** The `likelier` of two copies of a slot, at the vault's number, with this device's token and the later login. */
function joined(likelier: Slot, ours: Slot, theirs: Slot): Slot {
  const slot = { ...likelier, number: theirs.number };
  if (!slot.label || !ours.label || !theirs.label) return slot;
  const { last_login_at } =
    time(ours.label.last_login_at) > time(theirs.label.last_login_at) ? ours.label : theirs.label;
  return { ...slot, label: { ...slot.label, last_login_at, device: ours.label.device ?? theirs.label.device } };
}

/** The lineages that a labelled slot which has logged in was enrolled over. */
function dead(slots: Slot[]): Set<string> {
  const ended = new Set<string>();
  for (const { label, lineage, replaces } of slots) {
    if (!label?.last_login_at) continue;
    const earlier = slots.filter((old) => old.label?.site_id === label.site_id && old.label.user === label.user);
    for (let next = replaces; next !== lineage && !ended.has(next);) {
      const old = earlier.find((slot) => slot.lineage === next);
      if (!old) break;
      ended.add(next);
      next = old.replaces;
    }
  }
  return ended;
}
