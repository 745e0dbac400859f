// The guard's work, as docs/protocol.md defines it.
import { type Bytes, frame } from "./bytes";

/** No page takes on more work than this. */
export const MAX_WORK_BITS = 28;

/** The caller brings SHA-256, because the console's content security policy bars the faster one, in WebAssembly. */
type Sha256 = (input: Bytes) => Uint8Array;

/**
 * The smallest c for which SHA-256(seed ‖ c) starts with `bits` zeros, as decimal text.
 * The search has no fixed end, so `report` gets the share of searches that would be over by now.
 */
export function findWork(sha256: Sha256, challenge: Bytes, bits: number, report?: (share: number) => void): string {
  const input = new Uint8Array(40);
  const view = new DataView(input.buffer);
  input.set(sha256(frame("halfkey/1 work", challenge)));
  for (let candidate = 0; ; candidate++) {
    view.setUint32(32, candidate / 2 ** 32);
    view.setUint32(36, candidate);
    const [a = 0, b = 0, c = 0, d = 0] = sha256(input);
    if (Math.clz32((a << 24) | (b << 16) | (c << 8) | d) >= bits) return String(candidate);
    if (candidate % 0x10000 === 0) report?.(1 - Math.exp(-candidate / 2 ** bits));
  }
}
