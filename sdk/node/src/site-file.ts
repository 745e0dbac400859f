// Reads halfkey-site.json, and takes a renewed one while the site runs.
import { X509Certificate, createPrivateKey } from "node:crypto";
import { readFileSync } from "node:fs";
import { type SecureContext, createSecureContext } from "node:tls";
import { SiteFileError } from "./errors.js";
import { parseObject } from "./json.js";

export type Log = (message: string) => void;

export interface Credentials {
  siteId: string;
  loginUrl: string;
  sitesUrl: string;
  tls: SecureContext;
  endsAt: Date;
}

const DAY = 86_400_000;
export const RENEW = "Download a new site file from the console, or run `halfkey site-file`.";

export class SiteFile {
  #credentials: Credentials;
  /** What the last look found, so that each change is handled and logged once. */
  #seen: string | undefined;
  #lookedAt = performance.now();
  #warnedAt = -Infinity;

  constructor(
    readonly path: string,
    private readonly log: Log,
  ) {
    this.#seen = this.#read();
    this.#credentials = this.#parse(this.#seen);
    this.#warnOfEnd();
  }

  /** The same object until the file changes. */
  get credentials(): Credentials {
    if (performance.now() - this.#lookedAt >= 1000) {
      this.#lookedAt = performance.now();
      this.#lookAgain();
      this.#warnOfEnd();
    }
    return this.#credentials;
  }

  /** Comparing the text notices a rename, a rewrite and a swapped link alike. */
  #lookAgain(): void {
    const before = this.#seen;
    try {
      this.#seen = undefined;
      this.#seen = this.#read();
      if (this.#seen === before) return;
      const renewed = this.#parse(this.#seen);
      if (renewed.siteId !== this.#credentials.siteId) {
        throw this.#fault("is for another site", "Put this site's file back, or restart to change sites.");
      }
      this.#credentials = renewed;
    } catch (error) {
      if (this.#seen !== before) this.log(`${(error as Error).message} The earlier file stays in use.`);
    }
  }

  #warnOfEnd(): void {
    const { endsAt } = this.#credentials;
    const left = endsAt.getTime() - Date.now();
    if (left >= 30 * DAY || performance.now() - this.#warnedAt < DAY) return;
    this.#warnedAt = performance.now();
    this.log(`The certificate in ${this.path} ${left > 0 ? "ends" : "ended"} at ${endsAt.toISOString()}. ${RENEW}`);
  }

  #read(): string {
    let bytes;
    try {
      bytes = readFileSync(/* turbopackIgnore: true */ this.path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") throw this.#fault("is missing", `${RENEW} Put it there, or name it in HALFKEY_SITE_FILE.`);
      throw this.#fault(`cannot be read (${String(code)})`, "Make it a file that this process may read.");
    }
    // Windows PowerShell writes UTF-16 with a byte order mark.
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  }

  #parse(text: string): Credentials {
    const file = parseObject(text);
    if (!file) throw this.#fault("is not a JSON object");
    const field = <T>(name: string, kind: string, parse: (value: string) => T | false): T => {
      const value = file[name];
      if (typeof value !== "string") throw this.#fault(`has no "${name}"`);
      try {
        const parsed = parse(value);
        if (parsed) return parsed;
      } catch {
        // The parser's own error may quote the file.
      }
      throw this.#fault(`has a "${name}" that is not ${kind}`);
    };
    const url = (scheme: RegExp) => (value: string) => scheme.test(value) && new URL(value).href.replace(/\/+$/, "");
    const pem = (value: string) => new X509Certificate(value);

    const siteId = field("site_id", "an id", (id) => /^[\da-f-]{36}$/i.test(id) && id.toLowerCase());
    const loginUrl = field("login_url", "an http or https URL", url(/^https?:\/\//));
    const sitesUrl = field("sites_url", "an https URL", url(/^https:\/\//));
    if (file.ca != null) field("ca", "a PEM certificate", pem);
    const certificate = field("certificate", "a PEM certificate", pem);
    if (!certificate.checkPrivateKey(field("key", "a PEM private key", createPrivateKey))) {
      throw this.#fault("has a key that is not its certificate's");
    }
    const { ca, key } = file as { ca?: string | null; key: string };
    const tls = field("certificate", "fit for TLS", (cert) => createSecureContext({ ca: ca ?? undefined, cert, key }));
    return { siteId, loginUrl, sitesUrl, tls, endsAt: new Date(certificate.validTo) };
  }

  #fault(cause: string, cure = RENEW): SiteFileError {
    return new SiteFileError(`The site file ${this.path} ${cause}. ${cure}`);
  }
}
