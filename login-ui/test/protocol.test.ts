import { encode, tryDecode } from "@halfkey/shared-ui/bytes";
import { printable } from "@halfkey/shared-ui/checks";
import { expect, test } from "vitest";
import { solve } from "../src/agent/compute";
import { isSameBroker, pastedInvitation } from "../src/agent/link";
import * as protocol from "../src/agent/protocol";
import { canonical, nameAmong, newPassphrase, passphrase, userName } from "../src/agent/text";
import { vectorText } from "./support";

type Binary = "user_key" | "handle" | "challenge" | "nonce" | "delivery" | "transcript" | "proof" | "site_proof";
const vectors = JSON.parse(vectorText("keyring-v1.json")) as {
  handles: Record<"site_id" | "keyring_id" | "user_name" | "canonical" | "handle", string>[];
  logins: (Record<Binary | "name" | "site_id" | "origin", string> &
    Partial<Record<"delivery_secret" | "wrapped_key" | "new_user_key", string>>)[];
  work: { challenge: string; bits: number; smallest_solution: string }[];
};
const bytes = (hex = "") => new Uint8Array(Buffer.from(hex, "hex"));

test.each(vectors.handles)("the handle of $user_name", async (it) => {
  expect(canonical(it.user_name)).toBe(it.canonical);
  expect(await protocol.handle(it.site_id, bytes(it.keyring_id), userName(it.user_name))).toEqual(bytes(it.handle));
});

test.each(vectors.logins)("a login with the $name", async (it) => {
  const transcript = await protocol.transcript({
    site: it.site_id,
    origin: it.origin,
    handle: bytes(it.handle),
    challenge: bytes(it.challenge),
    nonce: bytes(it.nonce),
    delivery: bytes(it.delivery),
  });
  expect(transcript).toEqual(bytes(it.transcript));
  expect(protocol.proof(bytes(it.user_key), transcript)).toEqual(bytes(it.proof));
  expect(protocol.siteProof(bytes(it.user_key), transcript, bytes(it.wrapped_key))).toEqual(bytes(it.site_proof));
});

test("a renewed key unwraps under its own secret alone", async () => {
  const renewal = vectors.logins.find((it) => it.wrapped_key);
  const wrapped = bytes(renewal?.wrapped_key);
  expect(await protocol.unwrap(bytes(renewal?.delivery_secret), wrapped)).toEqual(bytes(renewal?.new_user_key));
  expect(await protocol.unwrap(new Uint8Array(32), wrapped)).toBeUndefined();
});

test.each(vectors.work)("$bits bits of work", async (it) => {
  expect(await solve(bytes(it.challenge), it.bits)).toBe(it.smallest_solution);
});

test("base64url has one spelling", () => {
  expect(encode(bytes("fbff"))).toBe("-_8");
  expect(tryDecode("-_8", 2)).toEqual(bytes("fbff"));
  for (const text of ["-_8=", "+/8", "-_9", "-_8\n", "A", 7, null]) expect(tryDecode(text)).toBeUndefined();
  expect(tryDecode("-_8", 3)).toBeUndefined();
});

test("typed text follows the command line's rules", () => {
  expect(passphrase("\u0085 Cafe\u0301 \ufb01ve\ufeff\u3000")).toBe("Caf\u00e9 \ufb01ve\ufeff");
  for (const typed of ["", " ", "two\tparts", "é".repeat(513)]) expect(() => passphrase(typed)).toThrow();
  expect(() => newPassphrase("🔑".repeat(7))).toThrow("at least 8");
  for (const typed of ["\u00a0", "a\0b", "a\ud800", "é".repeat(513)]) expect(() => userName(typed)).toThrow();
  expect(printable("a\u202eb\nc\u001b\ud800")).toBe("ab c");
  expect(printable("🔑".repeat(600))).toBe("🔑".repeat(500));
});

test("an invitation is its link or its token", () => {
  expect(pastedInvitation(" <https://login.example/enrol#site=s&invitation=a%2Eb>\r\n", "s")).toBe("a.b");
  expect(pastedInvitation("a.b\n", "s")).toBe("a.b");
  expect(() => pastedInvitation("https://login.example/enrol#site=t&invitation=a", "s")).toThrow("another site");
  for (const pasted of ["https://login.example/enrol", "https://login.example/enrol#site=s", "a b"]) {
    expect(() => pastedInvitation(pasted, "s")).toThrow("not a whole invitation");
  }
});

test("only loopback has more than one spelling", () => {
  expect(isSameBroker("http://127.0.0.1:8400", "http://localhost:8400")).toBe(true);
  for (const other of ["https://localhost.example", "https://127.0.0.1.example", "https://notlocalhost"]) {
    expect(isSameBroker(other, "http://localhost:8400")).toBe(false);
  }
});

test("a stored name is found by how it reads, and first by its exact spelling", () => {
  const stored = ["ada\u00a0l\u200b", "bob\u200e", "bob"];
  const found = ["Ada L", "\ufeffada l", "Bob", "bob\u200e", "cy"].map((name) => nameAmong(stored, name));
  expect(found).toEqual([stored[0], stored[0], "bob", "bob\u200e", undefined]);
});
