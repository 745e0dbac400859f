// Does the guard's work off the main thread.
import { decode } from "@halfkey/shared-ui/bytes";
import { findWork } from "@halfkey/shared-ui/work";
import { sha256 } from "@noble/hashes/sha2.js";

const digest = new Uint8Array(32);

/** Reuses one buffer, because the search calls this millions of times. */
function hash(input: Uint8Array): Uint8Array {
  sha256.create().update(input).digestInto(digest);
  return digest;
}

onmessage = ({ data: { challenge, bits } }: MessageEvent<{ challenge: string; bits: number }>) =>
  postMessage(findWork(hash, decode(challenge), bits));
