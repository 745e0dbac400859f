import type { Store, Stored } from "./keyring";

/** A borrowed computer's store. It ends with the page. */
export class MemoryStore implements Store {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(public stored?: Stored) {}

  exclusively<T>(task: () => Promise<T>): Promise<T> {
    const running = this.queue.then(task);
    this.queue = running.catch(() => undefined);
    return running;
  }

  read() {
    return Promise.resolve(this.stored);
  }

  write(stored: Stored) {
    this.stored = stored;
    return Promise.resolve();
  }
}
