// The encrypted keyrings in IndexedDB, shared by every tab of this origin. The browser keeps each that it has opened.
import { download } from "@halfkey/shared-ui/download";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Store, Stored } from "../agent/keyring";

export interface Kept extends Stored {
  id: string;
  /** When it came to this browser, if that is known. */
  at?: string;
}

const NAME = "halfkey";
const TABLE = "keyring";
/** The keyring that is tried first, and an array of the others. */
const [FIRST, OTHERS] = ["current", "aside"];

/** Each is called after any tab, this one included, writes. */
export const watchers = new Set<() => void>();
const tell = () => watchers.forEach((watcher) => watcher());
const otherTabs = new BroadcastChannel(NAME);
otherTabs.onmessage = tell;

export class NoStorage extends Fault {}

async function transact(mode: IDBTransactionMode, act: (table: IDBObjectStore) => IDBRequest[]) {
  let database: IDBDatabase | undefined;
  try {
    database = await new Promise<IDBDatabase>((resolve, reject) => {
      const opening = indexedDB.open(NAME, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = reject;
    });
    const transaction = database.transaction(TABLE, mode, { durability: "strict" });
    const requests = act(transaction.objectStore(TABLE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = reject;
    });
    return requests.map((request) => request.result as unknown);
  } catch {
    throw new NoStorage(
      t("This browser will not store your keys. Free some disk space, or allow site data, and try again."),
    );
  } finally {
    database?.close();
  }
}

/** In the order in which they are tried. */
export async function kept(): Promise<Kept[]> {
  const found = await transact("readonly", (table) => [table.get(FIRST), table.get(OTHERS)]);
  const records = found.flat().filter(Boolean) as (Partial<Kept> & { file: string })[];
  // Version 0.1 gave the first no id, and did not note whether the others were backed up.
  return records.map((record) => ({ id: "", needsBackup: true, ...record }));
}

/** Changes the list whole or not at all. The caller holds the lock. */
async function edit(change: (all: Kept[]) => Kept[]): Promise<void> {
  const [first, ...others] = change(await kept());
  await transact("readwrite", (table) => [
    first ? table.put(first, FIRST) : table.delete(FIRST),
    table.put(others, OTHERS),
  ]);
  otherTabs.postMessage(null);
  tell();
}

const exclusively: Store["exclusively"] = async (task) => await navigator.locks.request(NAME, task);

export const storeOf = (id: string): Store => ({
  id,
  exclusively,
  read: async () => (await kept()).find((it) => it.id === id),
  write: (stored) => edit((all) => all.map((it) => (it.id === id ? { ...it, ...stored } : it))),
});

/** Keeps one more, before the others. */
export async function keep(stored: Stored): Promise<Store> {
  const id = crypto.randomUUID();
  await exclusively(() => edit((all) => [{ ...stored, id, at: new Date().toISOString() }, ...all]));
  askToPersist();
  return storeOf(id);
}

export const tryFirst = (id: string) =>
  exclusively(() => edit((all) => all.toSorted((a, b) => Number(b.id === id) - Number(a.id === id))));

/** Asks the browser never to evict the keyrings. Some ask the user, so nothing waits for this. */
export function askToPersist(): void {
  navigator.storage.persist().catch(() => false);
}

/** Deletes a keyring, unless it is no longer the file that the user was asked about. */
export const remove = (file: string) =>
  exclusively(() =>
    edit((all) => {
      if (all.every((it) => it.file !== file))
        throw new Fault(t("The keyring has just changed in another tab. Look again."));
      return all.filter((it) => it.file !== file);
    }),
  );

export const downloadBackup = (from: Store) =>
  from.exclusively(async () => {
    const stored = await from.read();
    if (!stored) throw new Fault(t("The keyring has just changed in another tab. Look again."));
    download(`halfkey-keyring-${new Date().toISOString().slice(0, 10)}.json`, stored.file, "application/json");
    // A full disk must not make the backup look failed.
    await from.write({ ...stored, needsBackup: false }).catch(() => undefined);
  });
