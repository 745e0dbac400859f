// The encrypted keyring in IndexedDB, shared by every tab of this origin.
import { download } from "@halfkey/shared-ui/download";
import { Fault } from "@halfkey/shared-ui/errors";
import type { Store, Stored } from "../agent/keyring";

/** A keyring that another has replaced. It stays, encrypted, until the user deletes it. */
export interface SetAside {
  id: string;
  file: string;
  at: string;
}

const NAME = "halfkey";
const TABLE = "keyring";
const CURRENT = "current";
const ASIDE = "aside";

/** Each is called after any tab, this one included, writes. */
export const watchers = new Set<() => void>();
const tell = () => watchers.forEach((watcher) => watcher());
const otherTabs = new BroadcastChannel(NAME);
otherTabs.onmessage = tell;

async function transact(mode: IDBTransactionMode, act: (table: IDBObjectStore) => IDBRequest | undefined) {
  let database: IDBDatabase | undefined;
  try {
    database = await new Promise<IDBDatabase>((resolve, reject) => {
      const opening = indexedDB.open(NAME, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = reject;
    });
    const transaction = database.transaction(TABLE, mode, { durability: "strict" });
    const request = act(transaction.objectStore(TABLE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = reject;
    });
    return request?.result as unknown;
  } catch {
    throw new Fault(
      "This browser will not store the keyring. Free some disk space, or allow site data, and try again.",
    );
  } finally {
    database?.close();
  }
}

/** Writes all of `values` or none. Undefined deletes. */
async function save(values: Record<string, unknown>): Promise<void> {
  await transact("readwrite", (table) => {
    for (const [key, value] of Object.entries(values)) {
      if (value === undefined) table.delete(key);
      else table.put(value, key);
    }
    return undefined;
  });
  otherTabs.postMessage(null);
  tell();
}

const load = (key: string) => transact("readonly", (table) => table.get(key));

export const setAside = async () => ((await load(ASIDE)) ?? []) as SetAside[];

export const store: Store = {
  exclusively: async (task) => await navigator.locks.request(NAME, task),
  read: () => load(CURRENT) as Promise<Stored | undefined>,
  write: (stored) => save({ [CURRENT]: stored }),
  async replace(stored) {
    const [old, aside] = [await store.read(), await setAside()];
    if (old) aside.unshift({ id: crypto.randomUUID(), file: old.file, at: new Date().toISOString() });
    await save({ [CURRENT]: stored, [ASIDE]: aside });
    void askToPersist();
  },
};

/** Whether the browser has promised not to evict the keyring. Some ask the user, so never wait for this. */
export async function askToPersist(): Promise<boolean> {
  return navigator.storage.persist().catch(() => false);
}

export const deleteSetAside = (id: string) =>
  store.exclusively(async () => save({ [ASIDE]: (await setAside()).filter((it) => it.id !== id) }));

/** Ends the return of a keyring that was set aside. Whether it was ever backed up is unknown. */
export const broughtBack = (id: string) =>
  store.exclusively(async () => {
    const [stored, aside] = [await store.read(), await setAside()];
    if (stored)
      await save({ [CURRENT]: { ...stored, needsBackup: true }, [ASIDE]: aside.filter((it) => it.id !== id) });
  });

/** Deletes the keyring, unless it is no longer the file that the user was asked about. */
export const remove = (file: string) =>
  store.exclusively(async () => {
    if ((await store.read())?.file !== file)
      throw new Fault("The keyring has just changed in another tab. Look again.");
    await save({ [CURRENT]: undefined });
  });

export function downloadKeyring(file: string, date = new Date()): void {
  download(`halfkey-keyring-${date.toISOString().slice(0, 10)}.json`, file, "application/json");
}

export const downloadBackup = (from = store) =>
  from.exclusively(async () => {
    const stored = await from.read();
    if (!stored) throw new Fault("The keyring has been removed from this browser. Reload this page.");
    downloadKeyring(stored.file);
    // A full disk must not make the backup look failed.
    await from.write({ ...stored, needsBackup: false }).catch(() => undefined);
  });
