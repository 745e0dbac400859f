// A keyring and its vault. The vault changes first and the stored file second, and no lock is held
// meanwhile. Whatever stops between the two, the file has all its keys, and the next sync or fetch merges them.
import { decode, encode } from "@halfkey/shared-ui/bytes";
import { Fault, Refusal, isRefusal } from "@halfkey/shared-ui/errors";
import type { Schemas } from "../api";
import type { Contents } from "../contents";
import { FileKey, NewerFile, parseEnvelope } from "../envelope";
import { type Keyring, type Opened, openWith, seal } from "../keyring";
import type { Recovery } from "./keys";
import { type Moved, digest, merge, revive } from "./merge";
import { type Access, type Read, Remote, type Secrets, type Send, checkApart } from "./remote";
import { newVaultNumber } from "./typed";

const MAX_KEYRING_BYTES = 256 << 10;
/** How often a write that lost a race is merged and sent again. */
const TRIES = 8;

/** What a sync changes besides merging. */
interface Change {
  access?: Access;
  passphrase?: string;
  /** The key of a passphrase that is new. */
  key?: FileKey;
  recovery?: Recovery;
  earlier?: Contents;
}

class Damaged extends Fault {}

const halfChanged = () =>
  new Fault(
    "The change was cut short, so keep both passphrases. This browser has the old one. Go back: if you are asked to fetch again, the vault has the new one.",
  );

async function sealed(key: FileKey, contents: Contents): Promise<string> {
  const file = await seal(key, contents);
  if (file.length > MAX_KEYRING_BYTES) {
    throw new Fault("This keyring is over the vault's 256 KiB. Download a backup, and keep new accounts on another.");
  }
  return file;
}

export class Vault {
  constructor(
    private readonly keyring: Keyring,
    private readonly send: Send,
  ) {}

  /** Gives the vault's number. `secrets.passphrase` must be this keyring's. */
  async create(secrets: Secrets, recovery: Recovery): Promise<string> {
    checkApart(secrets);
    const remote = new Remote(this.send, newVaultNumber());
    const { key, part } = await remote.recoveryPart(recovery);
    const copy = await this.copy();
    if (copy.vault) throw new Fault("This keyring has a vault already. Reload this page.");
    copy.vault = { number: remote.number, recovery_key: encode(key.public), synced: await digest(copy) };
    await remote.paying("creations", {
      keyring: await sealed(this.keyring.key, copy),
      access: await remote.accessPart(secrets, key.public),
      passphrase: await remote.passphrasePart(this.keyring.key, secrets.passphrase, key.public),
      recovery: part,
    });
    await this.keyring.change((contents) => {
      // Or the other tab's sheet would be for a vault that gets no more keys.
      if (contents.vault) throw new Fault("Another tab has just given this keyring a vault. Keep that tab's sheet.");
      return merge(contents, copy);
    });
    return remote.number;
  }

  /** Merges a fetched copy into this keyring, which takes the copy's passphrase. */
  relink(fetched: Opened): Promise<Moved[]> {
    return this.keyring.change((contents) => merge(contents, fetched.contents), fetched.key);
  }

  sync(): Promise<Moved[]> {
    return this.exchange({});
  }

  /** Newest first. */
  async versions(): Promise<Read["versions"]> {
    return (await this.remote().read(this.keyring.key)).versions;
  }

  /** Brings back the keys that an earlier version has and this keyring lacks. It removes none. */
  async restore(version: number): Promise<Moved[]> {
    return this.exchange({ earlier: await this.open(await this.remote().read(this.keyring.key, version)) });
  }

  /** With `recovery`, also ends the old sheet. `secrets.passphrase` must be this keyring's. */
  changeAccess(secrets: Secrets, recovery?: Recovery): Promise<Moved[]> {
    checkApart(secrets);
    return this.exchange({ access: secrets, recovery, passphrase: recovery && secrets.passphrase });
  }

  /** Changes the passphrase of the vault, of its recovery and of this keyring. */
  async changePassphrase(passphrase: string): Promise<Moved[]> {
    return this.exchange({ passphrase, key: await FileKey.fresh(passphrase, this.keyring.key) });
  }

  /** Takes in the keys that only the vault has, and then deletes it. */
  async delete(): Promise<Moved[]> {
    const remote = this.remote();
    const moved = await this.takeIn(remote, await this.open(await remote.read(this.keyring.key)));
    await remote.linked("deletions", this.keyring.key, {});
    await this.unlink();
    return moved;
  }

  async unlink(): Promise<void> {
    await this.keyring.change((contents) => delete contents.vault);
  }

  private remote(): Remote {
    const { vault } = this.keyring.contents;
    if (!vault) throw new Fault("This keyring has no vault.");
    return new Remote(this.send, vault.number);
  }

  /**
   * Reads, merges and writes. The boxes are sealed to the recovery key of the version that the write
   * replaces, so a change on another device cannot leave them under a key that is gone.
   */
  private async exchange(change: Change): Promise<Moved[]> {
    const remote = this.remote();
    const recovery = change.recovery && (await remote.recoveryPart(change.recovery));
    for (let tries = 0; tries < TRIES; tries++) {
      const read = await remote.read(this.keyring.key);
      const theirs = await this.open(read).catch((error: unknown) => {
        // Restoring is the way out of a damaged version.
        if (!(error instanceof Damaged && change.earlier)) throw error;
      });
      const copy = await this.copy();
      const link = linkTo(remote, copy);
      if (theirs) await merge(copy, theirs);
      const revived = change.earlier ? await revive(copy, change.earlier) : [];
      const vault = (copy.vault = { ...(copy.vault ?? link), synced: await digest(copy) });
      if (recovery) vault.recovery_key = encode(recovery.key.public);

      if (!theirs || vault.synced !== (await digest(theirs)) || change.access || change.passphrase) {
        const [key, recipient] = [change.key ?? this.keyring.key, decode(vault.recovery_key)];
        const write: Omit<Schemas["VaultWrite"], "tag" | "token"> = {
          replaces: read.version,
          keyring: await sealed(key, copy),
          recovery: recovery?.part,
        };
        if (change.access) write.access = await remote.accessPart(change.access, recipient);
        if (change.passphrase) write.passphrase = await remote.passphrasePart(key, change.passphrase, recipient);
        try {
          await remote.linked("writes", this.keyring.key, write);
        } catch (error) {
          if (isRefusal(error, "conflict")) continue;
          const mayHaveLanded = !(error instanceof Refusal && error.status < 500);
          throw change.key && mayHaveLanded ? halfChanged() : error;
        }
      }
      const moved = await this.takeIn(remote, copy, change.key).catch((error: unknown) => {
        throw change.key ? halfChanged() : error;
      });
      return [...moved, ...revived];
    }
    throw new Fault("Other devices keep writing to the vault. Try again.");
  }

  private async open({ file, version }: Read): Promise<Contents> {
    const { key } = this.keyring;
    try {
      return await openWith(key, parseEnvelope(file));
    } catch (error) {
      if (error instanceof NewerFile) throw error;
      throw new Damaged(`Version ${version} in the vault is damaged. Restore an earlier one.`);
    }
  }

  private async copy(): Promise<Contents> {
    await this.keyring.reload();
    return structuredClone(this.keyring.contents);
  }

  /** Merges into the file as it is now, since another tab may have enrolled meanwhile. */
  private takeIn(remote: Remote, theirs: Contents, key?: FileKey): Promise<Moved[]> {
    return this.keyring.change((contents) => {
      linkTo(remote, contents);
      return merge(contents, theirs);
    }, key);
  }
}

/** Or a slow sync would link a keyring again that the user has since unlinked. */
function linkTo(remote: Remote, { vault }: Contents) {
  if (vault?.number !== remote.number) throw new Fault("The keyring has just stopped syncing with that vault.");
  return vault;
}
