// Which unlockers a keyring has, and which `master` it may be written under (docs/unlockers.md). No I/O and no clock.
import { decode, encode, random } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Contents } from "./contents";
import { parseDescribed } from "./envelope";
import type { Opened } from "./file";
import type { UnlockerRecord } from "./unlocker";

/** Half of what a reader accepts, which leaves room for a merge. */
const MOST = { unlockers: 16, passphrases: 2 };

const united = (...lists: (string[] | undefined)[]) => [...new Set(lists.flatMap((list) => list ?? []))];
const isPassphrase = ({ kind }: UnlockerRecord) => kind === "passphrase";

/**
 * Whether `one` knows of every removal that `other` does. Listing them is not enough: after a restore, the holder of a
 * removed passkey can remove it again. Only a copy that descends from the real removal has the `master` that it drew.
 */
export function isInformed(one: Opened, { key, contents: { retired = [] } }: Opened): boolean {
  const masters = united([encode(one.key.master)], one.contents.retired_masters);
  return retired.every((it) => one.contents.retired?.includes(it) && masters.includes(encode(key.master)));
}

export function checkRoom({ unlockers = [] }: Contents, kind: UnlockerRecord["kind"]): void {
  const isFull = kind === "passphrase" && unlockers.filter(isPassphrase).length >= MOST.passphrases;
  if (isFull || unlockers.length >= MOST.unlockers) {
    throw new Fault(t("You can have 16 ways in, and 2 of them can be passphrases. Remove one first."));
  }
}

export function addUnlocker(contents: Contents, record: UnlockerRecord): void {
  const others = (contents.unlockers ?? []).filter((it) => it.public !== record.public);
  checkRoom({ ...contents, unlockers: others }, record.kind);
  if (contents.retired?.includes(record.public)) throw new Fault(t("That way in has been removed. Make a new one."));
  contents.unlockers = [...others, record];
}

export function endSheet(contents: Contents): void {
  if (!contents.vault?.recovery_key) return;
  contents.retired = united(contents.retired, [contents.vault.recovery_key]);
  delete contents.vault.recovery_key;
}

/** Removes the unlockers that are `ended`, and with them the `master` that they have seen. */
export function retire(opened: Opened, ended: (it: UnlockerRecord) => boolean, keepsSheet = false): void {
  const { contents, key } = opened;
  const gone = (contents.unlockers ?? []).filter(ended);
  if (gone.length === 0) return;
  const left = (contents.unlockers ?? []).filter((it) => !gone.includes(it));
  // This is decided on the vault's newest copy, so two devices cannot each remove what the other relies on.
  if (!left.some((it) => it.public === key.unlocker?.public)) {
    throw new Fault(t("To remove a way in, confirm with another one that stays."));
  }
  contents.unlockers = left;
  contents.retired = united(
    contents.retired,
    gone.map((it) => it.public),
  );
  contents.retired_masters = united([encode(key.master)], contents.retired_masters);
  opened.key = { master: random(32), unlocker: key.unlocker };
  if (gone.some(isPassphrase) && !keepsSheet) endSheet(contents);
  if (contents.vault && !left.some(isPassphrase)) contents.vault.no_pin = true;
}

/** The unlockers, the retired, the key and the vault's secrets of the two copies together. */
export function joinWays(ours: Opened, theirs: Opened) {
  const [own, other] = [ours.contents, theirs.contents];
  const isTrusted = isInformed(theirs, ours);
  const known = united(own.retired, other.retired);
  const has = ({ unlockers = [] }: Contents, { public: key }: UnlockerRecord) =>
    unlockers.some((it) => it.public === key);
  // A vault that has forgotten a removal was restored, and whoever held that unlocker could have added another since.
  const suspect = (other.unlockers ?? []).filter((it) => !isTrusted && !has(own, it) && !known.includes(it.public));
  const retired = united(
    known,
    suspect.map((it) => it.public),
  );
  const all = [...(other.unlockers ?? []), ...(own.unlockers ?? []).filter((it) => !has(other, it))];
  const unlockers = all.filter((it) => !retired.includes(it.public));
  try {
    parseDescribed(unlockers);
  } catch {
    throw new Fault(t("This browser's ways in and the vault's cannot be joined. Download a backup of each device."));
  }

  const past = united(own.retired_masters, other.retired_masters);
  const [ownMaster, otherMaster] = [encode(ours.key.master), encode(theirs.key.master)];
  const usable = [
    isTrusted && other.unlockers && otherMaster,
    isInformed(ours, theirs) && !suspect.length && ownMaster,
  ];
  const master = usable.find((it): it is string => !!it && !past.includes(it)) ?? encode(random(32));
  const retired_masters = united(
    [ownMaster, otherMaster].filter((it) => it !== master && !past.includes(it)),
    past,
  );

  const vault = other.vault && { ...other.vault };
  if (vault && !isTrusted) {
    vault.no_pin ||= own.vault?.no_pin;
    const isStale = other.unlockers?.some((it) => isPassphrase(it) && retired.includes(it.public));
    if (isStale || vault.recovery_key !== own.vault?.recovery_key) delete vault.recovery_key;
  }
  const key = { master: decode(master), unlocker: ours.key.unlocker ?? theirs.key.unlocker };
  const orNone = (list: string[]) => (list.length > 0 ? list : undefined);
  return {
    key,
    vault,
    hasDropped: suspect.length > 0,
    fields: { unlockers, retired: orNone(retired), retired_masters: orNone(retired_masters) },
  };
}
