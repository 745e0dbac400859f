import { readFileSync } from "node:fs";
import { openFile } from "../src/agent/file";
import { Keyring, type Stored } from "../src/agent/keyring";
import { MemoryStore } from "../src/agent/memory";

export const vectorText = (name: string) =>
  readFileSync(new URL(`../../tests/vectors/${name}`, import.meta.url), "utf8");

export class TestStore extends MemoryStore {
  isFull = false;

  override write(stored: Stored) {
    return this.isFull ? Promise.reject(new Error("the disk is full")) : super.write(stored);
  }
}

export async function unlocked(store: TestStore, passphrase: string): Promise<Keyring> {
  return new Keyring(store, await openFile(store.stored?.file ?? "", passphrase));
}
