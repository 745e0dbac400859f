// Changing what opens a keyring. An unlocker is added to the file first, and removed from the vault first, so that a
// change which is cut short leaves more ways in and never fewer.
import { isRefusal } from "@halfkey/shared-ui/errors";
import type { Contents } from "../contents";
import { type Opened, plannedVault } from "../file";
import { changedElsewhere } from "../keyring";
import { Unlocker, type UnlockerRecord, freshDerivation } from "../unlocker";
import { addUnlocker, endSheet, retire } from "../ways";
import type { Vault } from "./linked";
import type { Moved } from "./merge";

/** Whether the broker keeps no vault for this keyring: vaults are off, or there is no room for it. */
export const hasNoVault = (link: Contents["vault"], error: unknown) =>
  isRefusal(error, "feature_disabled") || (isRefusal(error, "forbidden") && !link?.synced);

/** Fails unless the keyring has seen all that its vault holds. */
export async function catchUp(vault: Vault): Promise<Moved[]> {
  if (!vault.keyring.contents.vault) return [];
  return vault.sync().catch((error: unknown) => {
    if (!hasNoVault(vault.keyring.contents.vault, error)) throw error;
    return [];
  });
}

/**
 * Saves a new unlocker. The caller syncs.
 * A version 1 keyring becomes version 2, for which `passphrase` must be its own.
 */
export async function add({ keyring }: Vault, unlocker: Unlocker, name: string, passphrase?: string): Promise<void> {
  const { argon2id } = keyring.key;
  // Under the old salt, whoever once knew this master could work out the passphrase's unlocker for ever.
  const kept = argon2id && passphrase && (await Unlocker.ofPassphrase(passphrase, freshDerivation(argon2id)));
  await keyring.change(async (contents, opened) => {
    if (!contents.unlockers) {
      if (!kept) throw changedElsewhere();
      addUnlocker(contents, await kept.record("", new Date()));
      contents.vault ??= plannedVault();
      opened.key = { master: opened.key.master, unlocker: kept };
    }
    addUnlocker(contents, await unlocker.record(name, new Date()));
  });
}

async function decide(vault: Vault, decide: (copy: Opened) => void, passphrase?: string): Promise<Moved[]> {
  return vault.exchange({ decide, passphrase }).catch(async (error: unknown) => {
    if (!hasNoVault(vault.keyring.contents.vault, error)) throw error;
    await vault.keyring.change(({ vault: link }, opened) => {
      // The sheet cannot be given the new passphrase, so it would bring back one that opens nothing.
      if (passphrase && link?.recovery_key) endSheet(opened.contents);
      decide(opened);
    });
    return [];
  });
}

/** The unlocker at hand must stay. */
export const remove = (vault: Vault, ended: (it: UnlockerRecord) => boolean) =>
  decide(vault, (copy) => retire(copy, ended));

/** After a theft. It ends the vault's PIN and sheet too. */
export const removeAllBut = (vault: Vault, kept: Unlocker) =>
  decide(vault, (copy) => {
    retire(copy, (it) => it.public !== kept.public);
    endSheet(copy.contents);
    if (copy.contents.vault) copy.contents.vault.no_pin = true;
  });

/** Leaves `fresh` the only one of its kind. A new code ends a version 1 sheet, and a new `passphrase` is sealed to it. */
export async function removeEarlier(vault: Vault, fresh: Unlocker, passphrase?: string): Promise<Moved[]> {
  const { keyring } = vault;
  if ((keyring.key.unlocker ?? fresh).kind === fresh.kind) await keyring.confirm(fresh);
  const replace = (copy: Opened) => {
    // Another device has replaced this one in turn, and removing that device's would leave none.
    if (!copy.contents.unlockers?.some((it) => it.public === fresh.public)) throw changedElsewhere();
    retire(copy, (it) => it.kind === fresh.kind && it.public !== fresh.public, true);
    if (fresh.kind === "code") endSheet(copy.contents);
  };
  return decide(vault, replace, passphrase);
}
