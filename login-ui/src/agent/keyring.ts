// An open keyring. Every change takes the store's lock, reads the file again and replaces it whole.
import { Fault } from "@halfkey/shared-ui/errors";
import { type Contents, contentsBytes, newContents, parseContents } from "./contents";
import { type Envelope, FileKey, MAX_FILE_BYTES, parseEnvelope } from "./envelope";
import { MemoryStore } from "./memory";
import type { Kind } from "./slot";

export interface Stored {
  /** The very text of a keyring file. */
  file: string;
  /** Whether it has keys, or a passphrase, that no downloaded copy has. */
  needsBackup: boolean;
}

/** Where the encrypted file lives. Any number of keyrings may be open on one store. */
export interface Store {
  /** Runs `task` while nobody else's runs. It must not call this again. */
  exclusively<T>(task: () => Promise<T>): Promise<T>;
  read(): Promise<Stored | undefined>;
  write(stored: Stored): Promise<void>;
  /** Writes `stored` and sets aside the file that was there: both or neither. */
  replace(stored: Stored): Promise<void>;
}

const keysOf = (contents: Contents) => contents.slots.map((slot) => slot.key);

export async function seal(key: FileKey, contents: Contents): Promise<string> {
  const plain = contentsBytes(contents);
  const file = await key.seal(plain).finally(() => plain.fill(0));
  if (file.length > MAX_FILE_BYTES) throw new Fault("This keyring has reached 16 MiB. Start another for new accounts.");
  return file;
}

/** A file and its passphrase, checked against each other. */
export interface Opened {
  key: FileKey;
  contents: Contents;
}

export async function openWith(key: FileKey, envelope: Envelope): Promise<Contents> {
  const plain = await key.open(envelope);
  try {
    return parseContents(plain);
  } finally {
    plain.fill(0);
  }
}

export async function openFile(file: string, passphrase: string): Promise<Opened> {
  const envelope = parseEnvelope(file);
  const key = await FileKey.derive(envelope.argon2id, passphrase);
  return { key, contents: await openWith(key, envelope) };
}

export class Keyring {
  /** Each is called after the contents change, and after `lock`. */
  readonly watchers = new Set<() => void>();
  /** Why it was locked, if the user did not ask for that. */
  lockedBecause?: string;

  private constructor(
    readonly store: Store,
    private opened: Opened | undefined,
  ) {}

  static async create(store: Store, passphrase: string, kind: Kind, broker: string, replacing = false) {
    const opened = { key: await FileKey.fresh(passphrase), contents: newContents(kind, broker) };
    return Keyring.install(store, opened, replacing);
  }

  /** Makes `opened` the store's keyring. One that is there already stops this, or with `replacing` is set aside. */
  static async install(store: Store, opened: Opened, replacing: boolean): Promise<Keyring> {
    // One that came from a vault has no downloaded copy, which matters once the vault is gone.
    const stored = { file: await seal(opened.key, opened.contents), needsBackup: !!opened.contents.vault };
    await store.exclusively(async () => {
      if (!replacing && (await store.read())) {
        throw new Fault("Another tab has just put a keyring in this browser. Reload this page to use it.");
      }
      await store.replace(stored);
    });
    return new Keyring(store, opened);
  }

  static async unlock(store: Store, passphrase: string): Promise<Keyring> {
    const stored = await store.read();
    if (!stored) throw new Fault("The keyring has been removed from this browser. Reload this page.");
    return new Keyring(store, await openFile(stored.file, passphrase));
  }

  /** The store's keyring, if it is under `key`. */
  static async unlockWith(store: Store, key: FileKey): Promise<Keyring | undefined> {
    const stored = await store.read();
    const envelope = stored && parseEnvelope(stored.file);
    return envelope && key.fits(envelope)
      ? new Keyring(store, { key, contents: await openWith(key, envelope) })
      : undefined;
  }

  /** Whether it is in this page's memory alone. */
  get isBorrowed(): boolean {
    return this.store instanceof MemoryStore;
  }

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  /** As last read. Change them only through `change`. */
  get contents(): Contents {
    return this.state.contents;
  }

  get key(): FileKey {
    return this.state.key;
  }

  private get state(): Opened {
    if (!this.opened) throw new Fault(this.lockedBecause ?? "The keyring is locked. Unlock it and try again.");
    return this.opened;
  }

  lock(because?: string): void {
    this.opened = undefined;
    this.lockedBecause = because;
    this.watchers.forEach((watcher) => watcher());
  }

  /** Takes in what other tabs have written. */
  async reload(): Promise<void> {
    await this.store.exclusively(async () => this.settle(await this.read()));
  }

  /**
   * Applies `edit` to a fresh reading and saves. If either fails, neither the file nor this value has changed.
   * A `lock` meanwhile does not stop the save, so a key that is on its way is not lost.
   * With `newKey` the file changes its passphrase too.
   */
  change<T>(edit: (contents: Contents) => T | Promise<T>, newKey?: FileKey): Promise<T> {
    return this.store.exclusively(async () => {
      const { key: oldKey, contents, needsBackup } = await this.read();
      const [key, before] = [newKey ?? oldKey, new Set(keysOf(contents))];
      const result = await edit(contents);
      const hasNewKey = key !== oldKey || keysOf(contents).some((it) => !before.has(it));
      await this.store.write({ file: await seal(key, contents), needsBackup: needsBackup || hasNewKey });
      this.settle({ key, contents });
      return result;
    });
  }

  /** Copies made earlier still open with the old passphrase. */
  async changePassphrase(passphrase: string): Promise<void> {
    await this.change(() => undefined, await FileKey.fresh(passphrase, this.key));
  }

  /** Throws unless `passphrase` is this keyring's. */
  async confirm(passphrase: string): Promise<void> {
    await openFile((await this.store.exclusively(() => this.read())).file, passphrase);
  }

  private async read(): Promise<Opened & Stored> {
    const stored = await this.store.read();
    const envelope = stored && parseEnvelope(stored.file);
    const { key } = this;
    if (!envelope || !key.fits(envelope)) {
      const because = "The keyring was replaced, removed or given a new passphrase in another tab.";
      this.lock(because);
      throw new Fault(because);
    }
    return { ...stored, key, contents: await openWith(key, envelope) };
  }

  private settle({ key, contents }: Opened): void {
    if (!this.opened) return;
    this.opened = { key, contents };
    this.watchers.forEach((watcher) => watcher());
  }
}
