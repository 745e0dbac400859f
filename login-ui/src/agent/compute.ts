// The two slow sums. Pages reach them through background.ts.
import type { Bytes } from "@halfkey/shared-ui/bytes";
import { findWork } from "@halfkey/shared-ui/work";
import { argon2id, createSHA256 } from "hash-wasm";

export interface Cost {
  memory_kib: number;
  passes: number;
  lanes: number;
}

/** Argon2id, to 32 bytes. */
export async function stretch(secret: Bytes, salt: Bytes, cost: Cost): Promise<Bytes> {
  const costs = { memorySize: cost.memory_kib, iterations: cost.passes, parallelism: cost.lanes };
  return new Uint8Array(await argon2id({ password: secret, salt, ...costs, hashLength: 32, outputType: "binary" }));
}

/** The guard's work, with SHA-256 in WebAssembly. */
export async function solve(challenge: Bytes, bits: number, report?: (share: number) => void): Promise<string> {
  const hash = await createSHA256();
  return findWork((input) => hash.init().update(input).digest("binary"), challenge, bits, report);
}
