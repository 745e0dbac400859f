// An open keyring. Every change takes the store's lock, reads the file again and replaces it whole.
import { encode } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Contents } from "./contents";
import { type FileKey, type Opened, follow, freshKey, openFile, seal } from "./file";
import { MemoryStore } from "./memory";
import type { Unlocker } from "./unlocker";

export interface Stored {
  /** The very text of a keyring file. */
  file: string;
  /** Whether it has keys, or a way in, that no downloaded copy has. */
  needsBackup: boolean;
}

/** Where one encrypted file lives. Any number of keyrings may be open on one store. */
export interface Store {
  readonly id?: string;
  /** Runs `task` while nobody else's runs. It must not call this again. */
  exclusively<T>(task: () => Promise<T>): Promise<T>;
  read(): Promise<Stored | undefined>;
  write(stored: Stored): Promise<void>;
}

const secretsOf = ({ key, contents: { slots, unlockers = [] } }: Opened) => [
  encode(key.master),
  ...slots.map((slot) => slot.key),
  ...unlockers.map((it) => it.public),
];

/** A new keyring has nothing to lose. One that came from a vault has no downloaded copy, which matters once that is gone. */
export const toStore = async (opened: Opened): Promise<Stored> => ({
  file: await seal(opened),
  needsBackup: !!opened.contents.vault,
});

export class Keyring {
  /** Each is called after the contents change, and after `lock`. */
  readonly watchers = new Set<() => void>();
  /** Why it was locked, if the user did not ask for that. */
  lockedBecause?: string;
  /** A sync has retired an unlocker that was added at a restored vault, which the owner must be told. */
  hasDropped = false;
  readonly openedAt = Date.now();
  readonly isOpenedByCode: boolean;

  /** `opened` is what `store` holds. */
  constructor(
    readonly store: Store,
    private opened: Opened | undefined,
  ) {
    this.isOpenedByCode = opened?.key.unlocker?.kind === "code";
  }

  static async inMemory(opened: Opened): Promise<Keyring> {
    return new Keyring(new MemoryStore(await toStore(opened)), opened);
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
    if (!this.opened) throw new Fault(this.lockedBecause ?? t("This page has locked itself. Start again."));
    return this.opened;
  }

  lock(because?: string): void {
    this.opened = undefined;
    this.lockedBecause = because;
    this.watchers.forEach((watcher) => watcher());
  }

  /** Takes in what other tabs have written, and gives a copy of it. */
  async reload(): Promise<Opened> {
    return this.store.exclusively(async () => {
      const { key, contents } = await this.read();
      this.settle({ key, contents });
      return { key, contents: structuredClone(contents) };
    });
  }

  /**
   * Applies `edit` to a fresh reading and saves. If either fails, neither the file nor this value has changed.
   * A `lock` meanwhile does not stop the save, so a key that is on its way is not lost.
   * `edit` can give the file another key, through `opened`.
   */
  change<T>(edit: (contents: Contents, opened: Opened) => T | Promise<T>): Promise<T> {
    return this.store.exclusively(async () => {
      const { key, contents, needsBackup } = await this.read();
      const opened = { key, contents };
      const before = new Set(secretsOf(opened));
      const result = await edit(contents, opened);
      const hasNewSecret = secretsOf(opened).some((it) => !before.has(it));
      await this.store.write({ file: await seal(opened), needsBackup: needsBackup || hasNewSecret });
      this.settle(opened);
      return result;
    });
  }

  /** For version 1 without a vault. Copies made earlier still open with the old passphrase. */
  async changePassphrase(passphrase: string): Promise<void> {
    const key = await freshKey(passphrase, this.key);
    await this.change(({ unlockers, vault }, opened) => {
      if (unlockers ?? vault) throw changedElsewhere();
      opened.key = key;
    });
  }

  /** Throws unless the passphrase or the unlocker is this keyring's. It is then the one at hand. */
  async confirm(by: string | Unlocker): Promise<void> {
    const { file } = await this.store.exclusively(() => this.read());
    const opened = typeof by === "string" ? await openFile(file, by) : await follow({ unlocker: by }, file);
    if (!opened) throw new Fault(t("That is not one of your ways in, so nothing was changed. Try another."));
    this.settle({ ...this.state, key: { ...this.key, unlocker: opened.key.unlocker } });
  }

  private async read(): Promise<Opened & Stored> {
    const stored = await this.store.read();
    const opened = stored && (await follow(this.key, stored.file));
    if (!opened) {
      const because = t("Your keys were removed, or got a new way in, in another tab. Start again.");
      this.lock(because);
      throw new Fault(because);
    }
    return { ...stored, ...opened };
  }

  private settle({ key, contents }: Opened): void {
    if (!this.opened) return;
    this.opened = { key, contents };
    this.watchers.forEach((watcher) => watcher());
  }
}

export const changedElsewhere = () =>
  new Fault(t("Your keyring has just changed in another tab or on another device. Reload this page and look again."));
