// The inside of a keyring file, and the rules for changing its slots. No I/O and no clock.
// Contents are the parsed JSON itself, changed in place, so fields that other agents wrote survive.
import { type Bytes, encode, padded, random, tryDecode } from "@halfkey/shared-ui/bytes";
import { isObject, isWithin } from "@halfkey/shared-ui/checks";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { fileText, parseDescribed, parseJson } from "./envelope";
import { malformed } from "./errors";
import { REMEMBERED, fingerprint, settle, withFilling } from "./rivals";
import { type Kind, LAST_SLOT, type Slot, asRival, credential, isRival, randomBlock } from "./slot";
import { isId } from "./text";
import type { UnlockerRecord } from "./unlocker";

const PADDING = 1024;

/** The way to a vault (docs/vault.md). */
export interface VaultLink {
  number: string;
  /** The public half of a version 1 sheet's key, while that sheet works. */
  recovery_key?: string;
  /** The digest of what the vault was last seen to hold. Empty until it has been made. */
  synced: string;
  no_pin?: boolean;
}

export interface Contents {
  kind: Kind;
  id: string;
  broker: string;
  broker_ca?: string[];
  slots: Slot[];
  /** The fingerprints of keys that a login has shown to be older than another, the latest first. */
  superseded?: string[];
  /** The lineages that a site has refused while the account had other keys, in the order of their last refusal. */
  refused?: string[];
  /** The lineages that the owner has removed, the latest first. */
  removed?: string[];
  vault?: VaultLink | null;
  /** Only version 2 has these three. */
  unlockers?: UnlockerRecord[];
  retired?: string[];
  retired_masters?: string[];
}

/** Whose key. `user` is canonical. A blank keyring needs `slot`; a labelled one finds its own. */
export interface Target {
  site: string;
  user: string;
  slot?: number;
}

function newSlot(number: number, key: string, replaces = randomBlock()): Slot {
  // Ten digits, with billions of renewals to go before an eleventh.
  const revision = 1_000_000_000 + new DataView(random(4).buffer).getUint32(0);
  return { number, key, lineage: randomBlock(), replaces, revision };
}

export function newContents(kind: Kind, broker: string): Contents {
  const length = kind === "blank" ? LAST_SLOT.blank : 0;
  const slots = Array.from({ length }, (_, index) => newSlot(index + 1, randomBlock()));
  return { kind, id: randomBlock(), broker, slots, superseded: withFilling(kind, []) };
}

const isTime = (value: unknown) => typeof value === "string" && !Number.isNaN(Date.parse(value));
const isTexts = (value: unknown) => Array.isArray(value) && value.every((text) => typeof text === "string");

function isLabel(label: unknown): boolean {
  if (!isObject(label) || !isId(label.site_id) || !isId(label.account_id)) return false;
  const texts = [label.site_name, label.user, label.device ?? ""];
  const times = [label.issued_at, label.last_login_at ?? label.issued_at];
  return isTexts(texts) && times.every(isTime);
}

function isSlot(slot: unknown, kind: Kind): slot is Slot {
  return (
    isObject(slot) &&
    // A merge can give a blank keyring slots past its last.
    isWithin(slot.number, 1, LAST_SLOT.labelled) &&
    isWithin(slot.revision, 0, Number.MAX_SAFE_INTEGER) &&
    [slot.key, slot.lineage, slot.replaces, slot.rival_of ?? slot.lineage].every((block) => tryDecode(block, 16)) &&
    (kind === "labelled" ? isLabel(slot.label) : slot.label == null)
  );
}

const isKeys = (keys: unknown) => Array.isArray(keys) && keys.every((key) => tryDecode(key, 32));

function checkWays({ unlockers, retired = [], retired_masters = [], vault }: Record<string, unknown>): void {
  if (![retired, retired_masters].every(isKeys)) throw malformed("its contents are invalid");
  if (unlockers !== undefined) {
    const records = parseDescribed(unlockers);
    const isSound = (it: Record<string, unknown>) =>
      isKeys([it.public, it.locator_hash]) && isTexts([it.name, it.credential ?? ""]) && isTime(it.added_at);
    const sound = new Set(records.filter(isSound).map((it) => it.public));
    if (sound.size !== records.length) throw malformed("an unlocker is repeated or invalid");
  } else if (vault == null) return;
  const hasSheet = isObject(vault) && (!unlockers || vault.recovery_key !== undefined);
  if (!isObject(vault) || !isTexts([vault.number, vault.synced]) || (hasSheet && !tryDecode(vault.recovery_key))) {
    throw malformed("its link to a vault is invalid");
  }
}

export function parseContents(plain: Bytes): Contents {
  const contents = parseJson(fileText(plain));
  if (!isObject(contents)) throw malformed("its contents are invalid");
  const { kind, id, broker, slots, superseded = [], refused = [], removed = [] } = contents;
  if (kind !== "labelled" && kind !== "blank") throw malformed("it is neither labelled nor blank");
  if (
    !tryDecode(id, 16) ||
    typeof broker !== "string" ||
    !Array.isArray(slots) ||
    ![superseded, refused, removed].every(isTexts)
  ) {
    throw malformed("its contents are invalid");
  }
  const numbers = new Set(slots.flatMap((slot: unknown) => (isSlot(slot, kind) ? [slot.number] : [])));
  if (numbers.size !== slots.length) throw malformed("a slot is repeated or invalid");
  if (kind === "blank" && [...numbers].filter((number) => number <= LAST_SLOT.blank).length !== LAST_SLOT.blank) {
    throw malformed("a blank keyring must have 99 slots");
  }
  checkWays(contents);
  return contents as unknown as Contents;
}

export const contentsBytes = (contents: Contents): Bytes => padded(JSON.stringify(contents), PADDING);

const serves = ({ label }: Slot, target: Target) => label?.site_id === target.site && label.user === target.user;
const lastUsed = ({ label }: Slot) => (label ? Date.parse(label.last_login_at ?? label.issued_at) : 0);
const latestFirst = (slots: Slot[]) =>
  slots.toSorted(
    (a, b) => lastUsed(b) - lastUsed(a) || Number(isRival(a)) - Number(isRival(b)) || b.revision - a.revision,
  );

/** The names that a labelled keyring has at a site, the last used first. */
export function usersAt(contents: Contents, site: string): string[] {
  return [
    ...new Set(latestFirst(contents.slots).flatMap(({ label }) => (label?.site_id === site ? [label.user] : []))),
  ];
}

/** The name under which a labelled keyring has an account. */
export const userOf = (contents: Contents, site: string, account: string) =>
  latestFirst(contents.slots).find(({ label }) => label?.site_id === site && label.account_id === account)?.label?.user;

function blankSlot({ slot }: Target): number {
  if (!isWithin(slot, 1, LAST_SLOT.blank)) throw new Fault(t("Give a slot number from 1 to 99."));
  return slot;
}

/** The slots that may hold the target's key, the likeliest first. A slot that is named brings its rivals. */
export function candidates({ kind, slots, refused = [] }: Contents, target: Target): Slot[] {
  const refusedLast = (found: Slot[]) => found.sort((a, b) => refused.indexOf(a.lineage) - refused.indexOf(b.lineage));
  if (kind === "labelled") return refusedLast(latestFirst(slots.filter((slot) => serves(slot, target))));
  const chosen = slots.find((slot) => slot.number === target.slot);
  if (!chosen) throw new Fault(t("This keyring has no slot with that number."));
  const rest = slots.filter((slot) => slot !== chosen && credential(slot) === credential(chosen));
  return refusedLast([chosen, ...latestFirst(rest)]);
}

/**
 * Has a slot tried last from now on. The guard may allow one verdict at a time, and each login would otherwise
 * spend it on the same dead key.
 */
export function defer(contents: Contents, { lineage }: Slot): void {
  contents.refused = [...(contents.refused ?? []).filter((it) => it !== lineage), lineage];
}

/** Whether the site has refused each of the account's keys since it last took one. */
export const isRefused = (contents: Contents, target: Target) =>
  candidates(contents, target).every((slot) => contents.refused?.includes(slot.lineage));

/** Drops a labelled keyring's keys to an account, and records that, so that no merge brings them back. */
export function removeAccount(contents: Contents, target: Target): void {
  const ended = contents.slots.filter((slot) => serves(slot, target));
  contents.removed = [...new Set([...ended.map(credential), ...(contents.removed ?? [])])].slice(0, REMEMBERED);
  contents.slots = contents.slots.filter((slot) => !ended.includes(slot));
}

/** The slot that an enrolment will fill. In a labelled keyring it is always a free one. */
export function place({ kind, slots }: Contents, target: Target): number {
  if (kind === "blank") return blankSlot(target);
  const taken = new Set(slots.map((slot) => slot.number));
  for (let number = 1; number <= LAST_SLOT.labelled; number++) if (!taken.has(number)) return number;
  throw new Fault(t("This keyring is full. Start another for new accounts."));
}

export interface Enrolled {
  key: Bytes;
  account: string;
  siteName: string;
}

/** Stores a new key. A labelled keyring keeps the account's earlier key until this one is proved. */
export function addKey(contents: Contents, target: Target, enrolled: Enrolled, now: Date): Slot {
  const number = place(contents, target);
  const superseded = contents.slots.find(
    (old) =>
      (old.number === number || serves(old, target)) && !contents.slots.some((it) => it.replaces === old.lineage),
  );
  const slot = newSlot(number, encode(enrolled.key), superseded?.lineage);
  if (contents.kind === "labelled") {
    slot.label = {
      site_id: target.site,
      site_name: enrolled.siteName,
      user: target.user,
      account_id: enrolled.account,
      issued_at: now.toISOString(),
    };
  }
  const overwritten = contents.slots.find((old) => old.number === number)?.lineage;
  const kept = contents.slots.filter((old) => old.number !== number && credential(old) !== overwritten);
  contents.slots = [...kept, slot].sort((a, b) => a.number - b.number);
  return slot;
}

export interface Proved {
  used: Slot;
  /** The candidates before the login was sent. A key that another tab has saved since may be newer. */
  known: Slot[];
  siteName: string;
  /** The site's newest key, if the login showed it: the renewed one, or the one that was used. */
  currentKey?: string;
  device?: string;
}

/** Records a checked login. */
export async function recordLogin(contents: Contents, target: Target, login: Proved, now: Date): Promise<void> {
  const { used, known, currentKey } = login;
  const slot = contents.slots.find((it) => it.lineage === credential(used));
  if (!slot) return;
  let { slots } = contents;
  // A handle has one credential at a time, so this proof shows that those it was enrolled over are dead.
  // It shows nothing of keys enrolled after it, which stay.
  for (let dead = slot.replaces; ;) {
    const old = slots.find((it) => it.lineage === dead && it !== slot && serves(it, target));
    if (!old) break;
    slots = slots.filter((it) => it !== old);
    dead = old.replaces;
  }
  const revision = Math.min(slot.revision + Number(currentKey !== used.key), Number.MAX_SAFE_INTEGER);
  if (currentKey) slots = [...slots, asRival({ ...slot, key: currentKey, revision })];
  const older = known.filter((old) => credential(old) === slot.lineage && currentKey && old.key !== currentKey);
  await settle(contents, slots, await Promise.all(older.map(fingerprint)));

  const proved = contents.slots.find((it) => credential(it) === slot.lineage && it.key === (currentKey ?? used.key));
  contents.refused &&= contents.refused.filter((it) => it !== proved?.lineage);
  if (!proved?.label) return;
  const { label } = proved;
  label.site_name = login.siteName;
  label.last_login_at = now.toISOString();
  // The date never moves back, since an agent that knows no rivals merges by it.
  if (proved.key !== used.key && now.getTime() > Date.parse(label.issued_at)) label.issued_at = now.toISOString();
  if (login.device) label.device = login.device;
}
