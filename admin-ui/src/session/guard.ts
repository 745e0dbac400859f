import { sendWithWork } from "@halfkey/shared-ui/api";
import { isWithin } from "@halfkey/shared-ui/checks";
import { type Refusal, isRefusal } from "@halfkey/shared-ui/errors";
import { MAX_WORK_BITS } from "@halfkey/shared-ui/work";
import { api, ok } from "../api/client";

const MAX_WORK_ROUNDS = 3;

function runWorker(challenge: string, bits: number): Promise<string> {
  const worker = new Worker(new URL("./work.worker.ts", import.meta.url), { type: "module" });
  return new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<string>) => resolve(data);
    worker.onerror = () => reject(new Error("The browser could not do the sign-in's work. Reload the page."));
    worker.postMessage({ challenge, bits });
  }).finally(() => worker.terminate());
}

/** Makes an attempt behind the guard, doing the work that it asks for after failures. */
export async function guarded<T>(attempt: (ticket: { challenge: string; work?: string }) => Promise<T>): Promise<T> {
  const { challenge } = await ok(api.POST("/v1/console/challenges"));
  const solve = (refusal: Refusal) => {
    const bits = refusal.problem.work_bits;
    if (!isWithin(bits, 1, MAX_WORK_BITS)) throw refusal;
    return runWorker(challenge, bits);
  };
  try {
    return await sendWithWork((work) => attempt({ challenge, work }), { solve, rounds: MAX_WORK_ROUNDS });
  } catch (error) {
    if (!isRefusal(error, "login_failed")) throw error;
    throw new Error("Those details are not right. A code works only once, so wait for a new one.", { cause: error });
  }
}
