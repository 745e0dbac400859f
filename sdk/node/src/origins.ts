// The site's origins, as the broker's descriptor lists them.
import type { Broker } from "./broker.js";

export class Origins {
  /** The newest list, however old. */
  known: string[] = [];
  #readAt = -Infinity;
  #mayAskAt = -Infinity;
  #reading: Promise<void> | undefined;

  constructor(private readonly broker: Broker) {}

  /** Whether an origin passes the test. A list is good for a minute, but a no is checked, at most once a second. */
  async some(test: (origin: string) => boolean): Promise<boolean> {
    if (performance.now() - this.#readAt < 60_000 && this.known.some(test)) return true;
    if (performance.now() >= this.#mayAskAt) this.#reading = this.#read();
    await this.#reading;
    return this.known.some(test);
  }

  /** Whether the site is only for this machine, by the newest list. Any other has cookies that are bound to its host. */
  get areLocal(): boolean {
    return this.known.length > 0 && this.known.every((origin) => origin.startsWith("http:"));
  }

  async #read(): Promise<void> {
    const sentAt = performance.now();
    this.#mayAskAt = Infinity;
    try {
      const answer = await this.broker.checks.GET("/v1/descriptor");
      if (!Array.isArray(answer.data?.origins)) throw this.broker.unusable(answer);
      this.known = answer.data.origins;
      this.#readAt = sentAt;
    } finally {
      this.#mayAskAt = sentAt + 1000;
    }
  }
}
