// Runs compute.ts off the main thread. Each job has its own worker, whose memory ends with it.
import type { Bytes } from "@halfkey/shared-ui/bytes";
import { Fault } from "@halfkey/shared-ui/errors";
import { t } from "@halfkey/shared-ui/words";
import type { Cost } from "./compute";
import type { Job, Report } from "./worker";

/** Argon2id has no `share`: it cannot report until it ends. */
export interface Progress {
  doing: string;
  share?: number;
}

/** Each is told of every step, and gets undefined when a job ends. */
export const watchers = new Set<(progress?: Progress) => void>();

async function run(job: Job, doing: string): Promise<Bytes | string> {
  const tell = (progress?: Progress) => watchers.forEach((watcher) => watcher(progress));
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  tell({ doing });
  try {
    return await new Promise((resolve, reject) => {
      worker.onerror = () => reject(new Fault(t("Part of this page did not load. Check your connection and reload.")));
      worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ("share" in data) tell({ doing, share: data.share });
        else if ("result" in data) resolve(data.result);
        else reject(new Fault(t("The browser is short of memory, or has WebAssembly off. Close some tabs and retry.")));
      };
      worker.postMessage(job);
    });
  } finally {
    worker.terminate();
    tell();
  }
}

export const stretch = (secret: Bytes, salt: Bytes, cost: Cost) =>
  run({ secret, salt, cost }, t("Working out the key. This is slow on purpose.")) as Promise<Bytes>;

export const solve = (challenge: Bytes, bits: number) =>
  run({ challenge, bits }, t("Your browser is solving a puzzle that slows down abuse.")) as Promise<string>;
