// The session cookie and the challenge cookie.
import type { Origins } from "./origins.js";

type Kind = "session" | "challenge";

const LOOPBACK = /^(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

/** Each cookie of a name may cost a call to the broker. */
const MOST = 8;

/** Other code on the site may have set the cookie in quotes, or percent-encoded. No value has a `%` of its own. */
const decode = (value: string) =>
  value.replace(/^"(.*)"$/, "$1").replace(/%[2-7][\da-f]/gi, (escape) => decodeURIComponent(escape));

const nameOf = (kind: Kind, secure: boolean) => `${secure ? "__Host-" : ""}halfkey_${kind}`;

export class Cookies {
  constructor(
    private readonly header: string,
    private readonly host: string,
  ) {}

  /** What the browser sent under one of the two names, which may be nobody's to trust. */
  sent(kind: Kind, secure: boolean): string[] {
    const start = `${nameOf(kind, secure)}=`;
    // Only spaces go: a cookie whose name begins with other white space escapes the browser's rules for `__Host-`.
    const pairs = this.header.split(";").map((pair) => pair.replace(/^ +/, ""));
    const values = pairs.filter((pair) => pair.startsWith(start)).map((pair) => decode(pair.slice(start.length)));
    return values.filter(Boolean).slice(0, MOST);
  }

  /** The values to believe. A sibling host can set the plain name, so that counts only for a site on this machine. */
  async read(kind: Kind, origins: Origins): Promise<string[]> {
    const [secure, plain] = [this.sent(kind, true), this.sent(kind, false)];
    const isLocal = plain.length > 0 && LOOPBACK.test(this.host) && (await origins.some(() => origins.areLocal));
    return isLocal ? [...secure, ...plain] : secure;
  }
}

/** An empty value deletes the cookie. */
export function setCookie(response: Response, kind: Kind, secure: boolean, value: string): void {
  const attributes = `${secure ? "Secure; " : ""}HttpOnly; SameSite=Lax; Path=/${value ? "" : "; Max-Age=0"}`;
  response.headers.append("Set-Cookie", `${nameOf(kind, secure)}=${value}; ${attributes}`);
}
