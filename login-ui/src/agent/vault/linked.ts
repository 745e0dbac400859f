// A keyring and its vault. The vault changes first and the stored file second, and no lock is held
// meanwhile. Whatever stops between the two, the file has all its keys, and the next sync or fetch merges them.
import { type Bytes, decode, encode } from "@halfkey/shared-ui/bytes";
import { Fault, Refusal, isRefusal } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import { equalBytes } from "@noble/ciphers/utils.js";
import type { Schemas } from "../api";
import type { Contents } from "../contents";
import { NewerFile } from "../envelope";
import { type FileKey, type Opened, follow, freshKey, seal } from "../file";
import { type Keyring, changedElsewhere } from "../keyring";
import type { Recovery } from "./keys";
import { type Moved, checkSame, digest, join, revive } from "./merge";
import { type Access, type Read, Remote, type Secrets, type Send, checkApart, fetchBy } from "./remote";
import { newVaultNumber } from "./typed";

const MAX_KEYRING_BYTES = 256 << 10;
/** How often a write that lost a race is merged and sent again. */
const TRIES = 8;
/** How many retired masters are tried at a vault that may have been restored. */
const LOOK_BACK = 4;

/** What a sync changes besides merging. */
export interface Change {
  access?: Access;
  /** To seal to the recovery sheet, if there is one. */
  passphrase?: string;
  /** For version 1, the key of a passphrase that is new. */
  key?: FileKey;
  /** For version 1, a new sheet. */
  recovery?: Recovery;
  earlier?: Contents;
  /** Writes even if the vault lacks no key. */
  always?: boolean;
  /** Runs on the merged copy, and again after each conflict. */
  decide?: (copy: Opened) => void;
}

class Damaged extends Fault {}

/** The vault is there, and nothing that this device holds reaches it any more. */
class ShutOut extends Fault {}
export const isShutOut = (error: unknown) => error instanceof ShutOut || isRefusal(error, "unauthenticated");

const halfChanged = () =>
  new Fault(
    t(
      "The change was cut short, so keep both passphrases. This browser has the old one. Go back: if you are asked to fetch again, the vault has the new one.",
    ),
  );

async function sealed(copy: Opened): Promise<string> {
  const file = await seal(copy);
  if (file.length > MAX_KEYRING_BYTES) {
    throw new Fault(
      t("This keyring is over the vault's 256 KiB. Download a backup, and keep new accounts on another."),
    );
  }
  return file;
}

export class Vault {
  constructor(
    readonly keyring: Keyring,
    private readonly send: Send,
  ) {}

  /** For version 1. Gives the vault's number. `secrets.passphrase` must be this keyring's. */
  async create(secrets: Secrets, recovery: Recovery): Promise<string> {
    checkApart(secrets);
    const remote = new Remote(this.send, newVaultNumber());
    const { key, part } = await remote.recoveryPart(recovery);
    const copy = await this.keyring.reload();
    if (copy.contents.vault) throw changedElsewhere();
    const synced = await digest(copy.contents);
    copy.contents.vault = { number: remote.number, recovery_key: encode(key.public), synced };
    await remote.paying("creations", {
      keyring: await sealed(copy),
      access: await remote.accessPart(secrets, key.public),
      passphrase: await remote.passphrasePart(copy.key.master, secrets.passphrase, key.public),
      recovery: part,
    });
    await this.keyring.change((contents, opened) => {
      // Or the other tab's sheet would be for a vault that gets no more keys.
      if (contents.vault) throw new Fault(t("Another tab has just given this keyring a vault. Keep that tab's sheet."));
      return join(opened, copy);
    });
    return remote.number;
  }

  sync(): Promise<Moved[]> {
    return this.exchange({});
  }

  /** Newest first. */
  async versions(): Promise<Read["versions"]> {
    return (await this.remote().read(this.keyring.key.master)).versions;
  }

  /** Brings back the keys that an earlier version has and this keyring lacks. It removes none. */
  async restore(version: number): Promise<Moved[]> {
    const earlier = await open(await this.remote().read(this.keyring.key.master, version));
    return this.exchange({ earlier: earlier.contents });
  }

  /** With `recovery`, also ends the old sheet. `secrets.passphrase` must be this keyring's. */
  changeAccess(secrets: Secrets, recovery?: Recovery): Promise<Moved[]> {
    checkApart(secrets);
    return this.exchange({ access: secrets, recovery, passphrase: recovery && secrets.passphrase });
  }

  /** For version 1. Changes the passphrase of the vault, of its recovery and of this keyring. */
  async changePassphrase(passphrase: string): Promise<Moved[]> {
    return this.exchange({ passphrase, key: await freshKey(passphrase, this.keyring.key) });
  }

  /** For version 1. Takes in the keys that only the vault has, and then deletes it. */
  async delete(): Promise<Moved[]> {
    const remote = this.remote();
    const moved = await this.takeIn(remote, await open(await remote.read(this.keyring.key.master)));
    if (this.keyring.contents.unlockers) throw changedElsewhere();
    await remote.linked("deletions", this.keyring.key.master, {});
    await this.unlink();
    return moved;
  }

  /** For version 1. */
  async unlink(): Promise<void> {
    await this.keyring.change((contents) => {
      if (contents.unlockers) throw changedElsewhere();
      delete contents.vault;
    });
  }

  /**
   * Reads, merges and writes. The boxes are sealed to the recovery key of the version that the write
   * replaces, so a change on another device cannot leave them under a key that is gone.
   */
  async exchange(change: Change): Promise<Moved[]> {
    const remote = this.remote();
    const recovery = change.recovery && (await remote.recoveryPart(change.recovery));
    const { unlockers, vault } = this.keyring.contents;
    let [isNew, isTaken] = [!!unlockers && !vault?.synced, false];
    for (let tries = 0; tries < TRIES; tries++, isNew = false) {
      const read = isNew ? undefined : await this.find(remote);
      if (!read && isTaken) {
        throw new ShutOut(
          t(
            "The passkey, passphrase or code that you used was removed on another device. Start again with another. If you have none, the keyring page can move your keys to a new passkey.",
          ),
        );
      }
      const theirs = await (read && open(read))?.catch((error: unknown) => {
        // Restoring is the way out of a damaged version.
        if (!(error instanceof Damaged && change.earlier)) throw error;
      });
      const copy = await this.keyring.reload();
      const { contents } = copy;
      linkTo(remote, contents);
      if (theirs) await join(copy, theirs);
      if (contents.unlockers && (change.key ?? recovery)) throw changedElsewhere();
      const revived = change.earlier ? await revive(contents, change.earlier) : [];
      copy.key = change.key ?? copy.key;
      change.decide?.(copy);
      const link = linkTo(remote, contents);
      link.synced = await digest(contents);
      if (!read) Object.assign(link, { no_pin: true, recovery_key: undefined });
      if (read && change.access) delete link.no_pin;
      if (recovery) link.recovery_key = encode(recovery.key.public);

      const isHeld =
        theirs && equalBytes(theirs.key.master, copy.key.master) && link.synced === (await digest(theirs.contents));
      if (!isHeld || change.always || change.access || change.passphrase) {
        try {
          await write(remote, read, copy, change, recovery?.part);
        } catch (error) {
          isTaken ||= !read;
          if (isRefusal(error, "conflict")) continue;
          // Another device has just drawn a new master.
          if (contents.unlockers && isRefusal(error, "unauthenticated")) continue;
          const mayHaveLanded = !(error instanceof Refusal && error.status < 500);
          throw change.key && mayHaveLanded ? halfChanged() : error;
        }
        if (!read && change.access) continue;
      }
      if (copy.hasDropped) this.keyring.hasDropped = true;
      const moved = await this.takeIn(remote, copy).catch((error: unknown) => {
        throw change.key ? halfChanged() : error;
      });
      return [...moved, ...revived];
    }
    throw new Fault(t("Other devices keep writing to the vault. Try again."));
  }

  private remote(): Remote {
    const { vault } = this.keyring.contents;
    if (!vault) throw changedElsewhere();
    return new Remote(this.send, vault.number);
  }

  /** The newest version, by whatever still reaches it. Undefined if nothing does, which only version 2 can mend. */
  private async find(remote: Remote): Promise<Read | undefined> {
    const { key, contents } = this.keyring;
    const readWith = (master: Bytes) =>
      remote.read(master).catch((error: unknown) => {
        if (!contents.unlockers || !isRefusal(error, "unauthenticated")) throw error;
        return undefined;
      });
    let read = await readWith(key.master);
    const fetched = !read && key.unlocker && (await fetchBy(this.send, key.unlocker));
    if (fetched) {
      checkSame(contents, fetched.contents);
      read = await readWith(fetched.key.master);
    }
    for (const master of contents.retired_masters?.slice(0, LOOK_BACK) ?? []) read ??= await readWith(decode(master));
    return read;
  }

  /** Merges into the file as it is now, since another tab may have enrolled meanwhile. */
  private takeIn(remote: Remote, theirs: Opened): Promise<Moved[]> {
    return this.keyring.change((contents, opened) => {
      linkTo(remote, contents);
      return join(opened, theirs);
    });
  }
}

async function open({ file, version, master }: Read): Promise<Opened> {
  const opened = await follow({ master }, file).catch((error: unknown) => {
    if (error instanceof NewerFile) throw error;
  });
  if (!opened) throw new Damaged(t("Version {version} in the vault is damaged. Restore an earlier one.", { version }));
  return opened;
}

/** Replaces the version that was `read`, or without one makes the vault. */
async function write(
  remote: Remote,
  read: Read | undefined,
  copy: Opened,
  change: Change,
  recovery?: Schemas["VaultRecoveryProof"],
) {
  const { master } = copy.key;
  const link = linkTo(remote, copy.contents);
  const unlockers = copy.contents.unlockers && (await remote.unlockersPart(master, copy.contents.unlockers, link));
  const keyring = await sealed(copy);
  if (!read) return remote.paying("creations", { keyring, unlockers });
  const sheet = link.recovery_key ? decode(link.recovery_key) : undefined;
  return remote.write(read, {
    keyring,
    unlockers,
    recovery,
    access: change.access && (await remote.accessPart(change.access, sheet)),
    passphrase: change.passphrase && sheet ? await remote.passphrasePart(master, change.passphrase, sheet) : undefined,
  });
}

/** Or a slow sync would link a keyring again that the user has since unlinked. */
function linkTo(remote: Remote, { vault }: Contents) {
  if (vault?.number !== remote.number) throw new Fault(t("The keyring has just stopped syncing with that vault."));
  return vault;
}
