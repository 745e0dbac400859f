import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const SITE = "0b0f6c1e-52d5-4b6c-9a35-0d1f3c7a9e42";

/** A self-signed certificate for 127.0.0.1, and its key. */
export function pair(name: string, days = 365): { certificate: string; key: string } {
  const words = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -days ${days}
    -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1`;
  const pem = execFileSync("openssl", words.split(/\s+/), { stdio: "pipe" }).toString();
  const start = pem.indexOf("-----BEGIN CERTIFICATE");
  return { key: pem.slice(0, start), certificate: pem.slice(start) };
}

/** A path in a folder that lasts as long as the test. */
export function scratch(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "halfkey-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}
