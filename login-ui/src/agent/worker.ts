import type { Bytes } from "@halfkey/shared-ui/bytes";
import { type Cost, solve, stretch } from "./compute";

export type Job = { secret: Bytes; salt: Bytes; cost: Cost } | { challenge: Bytes; bits: number };
export type Report = { share: number } | { result: Bytes | string } | { failed: true };

const report = (message: Report) => postMessage(message);

onmessage = ({ data: job }: MessageEvent<Job>) => {
  const running =
    "challenge" in job
      ? solve(job.challenge, job.bits, (share) => report({ share }))
      : stretch(job.secret, job.salt, job.cost);
  running.then(
    (result) => report({ result }),
    () => report({ failed: true }),
  );
};
