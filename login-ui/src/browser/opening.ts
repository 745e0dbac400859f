// From a passkey, a passphrase or a code to an open keyring: among those that this browser keeps, or in the vault.
import { Fault, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { type UnlockerKind, opensBy, parseEnvelope } from "../agent/envelope";
import { type Opened, follow, openCopy, tryPassphrase } from "../agent/file";
import { Keyring, toStore } from "../agent/keyring";
import type { Unlocker } from "../agent/unlocker";
import { type Moved, isSameKeyring, join } from "../agent/vault/merge";
import { fetchBy } from "../agent/vault/remote";
import { isInformed } from "../agent/ways";
import { type Kept, NoStorage, keep, kept, remove, storeOf } from "./storage";
import { send, toTell } from "./vault";

/** False for a file that is damaged, or a later Halfkey's. */
export function isFor({ file }: Pick<Kept, "file">, kind: UnlockerKind): boolean {
  try {
    return opensBy(parseEnvelope(file), kind);
  } catch {
    return false;
  }
}

/** The first that `open` opens. */
async function firstOpened(open: (file: string) => Promise<Opened | undefined>): Promise<Keyring | undefined> {
  for (const { id, file } of await kept().catch(() => [])) {
    // One damaged file must not hide the others.
    const opened = await open(file).catch(() => undefined);
    if (opened) return new Keyring(storeOf(id), opened);
  }
  return undefined;
}

/**
 * A removed passkey, or an old passphrase, can bring an older copy here that it cannot merge with the newer one. This
 * joins such copies, or the older would hide the newer one's keys and removals.
 */
async function gathered(first: Keyring): Promise<Keyring> {
  let keyring = first;
  for (const { id, file } of await kept()) {
    if (id === first.store.id || keyring.contents.kind === "blank") continue;
    const copy = await openCopy(keyring, file).catch(() => undefined);
    if (!copy || !isSameKeyring(copy.contents, keyring.contents)) continue;
    // A merge trusts the copy that it merges into, so that is the one that has been here longer, unless it is stale.
    const older = new Keyring(storeOf(id), copy);
    const [into, from] = isInformed(keyring, copy) ? [keyring, older] : [older, keyring];
    try {
      const spare = await from.store.read();
      await mergeInto(into, await from.reload(), true);
      keyring = into;
      if (spare) await remove(spare.file);
    } catch {
      // Both stay, and the next opening tries again.
    }
  }
  return keyring;
}

export async function unlock(passphrase: string): Promise<Keyring> {
  for (const { id, file } of (await kept()).filter((it) => isFor(it, "passphrase"))) {
    const opened = await tryPassphrase(file, passphrase);
    if (opened) return gathered(new Keyring(storeOf(id), opened));
  }
  throw new Fault(
    t(
      "That passphrase does not open the keyring in this browser. It is mistyped, or you changed it on another device. In that case use the old one here, or fetch the keyring from its vault.",
    ),
  );
}

/** This browser's copy of the keyring, if `other` opens it. */
export const copyOf = (other: Opened) =>
  firstOpened(async (file) => {
    const copy = await openCopy(other, file);
    return copy && isSameKeyring(copy.contents, other.contents) ? copy : undefined;
  });

/** `other` is a vault's copy, or else a backup, which says nothing of what the vault holds. */
export async function mergeInto(keyring: Keyring, other: Opened, isBackup = false): Promise<Moved[]> {
  const moved = await keyring.change(async (contents, opened) => {
    const link = contents.vault;
    const moved = await join(opened, other);
    if (isBackup && contents.unlockers && contents.vault) contents.vault.synced = link?.synced ?? "";
    else if (isBackup) contents.vault = link ?? contents.vault;
    return moved;
  });
  return toTell(keyring, moved);
}

/** Keeps it beside any others. A keyring with a vault can do without storage, which some private windows refuse. */
export async function install(opened: Opened): Promise<Keyring> {
  try {
    return new Keyring(await keep(await toStore(opened)), opened);
  } catch (error) {
    if (error instanceof NoStorage && opened.contents.vault) return Keyring.inMemory(opened);
    throw error;
  }
}

/** Makes a keyring that came from elsewhere this broker's. */
export function movedHere(opened: Opened): Opened {
  opened.contents.broker = location.origin;
  delete opened.contents.broker_ca;
  return opened;
}

/** A secret that opens nothing deletes nothing and makes nothing: one passkey has given different secrets. */
export async function openBy(unlocker: Unlocker, isBorrowed = false): Promise<Keyring> {
  const here = isBorrowed ? undefined : await firstOpened((file) => follow({ unlocker }, file));
  if (here) return gathered(here);
  const fetched = await fetchBy(send, unlocker).catch((error: unknown) => {
    if (!isRefusal(error, "feature_disabled")) throw error;
    throw new Fault(
      t(
        "This browser does not have your keys, and this login service keeps no copy of them. Use the browser where you signed up, or a backup file.",
      ),
    );
  });
  if (!fetched) {
    throw new Fault(
      unlocker.kind === "code"
        ? t(
            "That recovery code opens nothing here. A newer one may have replaced it. If your sheet also has a vault number, say so below.",
          )
        : t(
            "That passkey opens nothing here, and nothing was changed. It may have been removed, or it answers differently from another device. Try it on the device where you made it, or try another passkey or your recovery code.",
          ),
    );
  }
  if (isBorrowed) return Keyring.inMemory(movedHere(fetched));
  const copy = await copyOf(fetched);
  if (!copy) return install(movedHere(fetched));
  await mergeInto(copy, fetched);
  return copy;
}
