// A browser reduced to its cookies and one key, so that a test can change any part of what it sends.
import { type Bytes, decode, encode, random } from "@halfkey/shared-ui/bytes";
import type { Descriptor } from "../../../login-ui/src/agent/api";
import * as protocol from "../../../login-ui/src/agent/protocol";
import { expect } from "../harness";
import { type Json, type Site, secretOf } from "./site";

type Sent = Omit<RequestInit, "headers"> & { headers?: Record<string, string> };

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
  /** Empty unless the reply is JSON. */
  body: Json;
}

export class Visitor {
  readonly cookies = new Map<string, string>();
  account = "";
  key: Bytes = random(16);
  /** The origin of the page that it is on. */
  origin: string;
  private readonly handle = random(32);

  constructor(private readonly site: Site) {
    this.origin = site.origin;
  }

  /** Somebody who has signed up and logged in. */
  static async join(site: Site): Promise<Visitor> {
    const visitor = new Visitor(site);
    await visitor.enrol();
    await visitor.logIn();
    return visitor;
  }

  get token(): string {
    return this.cookies.get("halfkey_session") ?? "";
  }

  /** Fails if a script in the page could read any session token in the reply. */
  async send(path: string, request: Sent = {}): Promise<Reply> {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const sent = { ...request, headers: { ...(cookie && { cookie }), ...request.headers } };
    const reply = await fetch(this.site.origin + path, { redirect: "manual", ...sent });
    const { status, headers } = reply;
    for (const line of headers.getSetCookie()) this.keep(line);
    const text = await reply.text();
    const readable = text + JSON.stringify([...headers].filter(([name]) => name !== "set-cookie"));
    for (const token of this.site.tokens) {
      if (readable.includes(secretOf(token))) throw new Error(`The reply to ${path} has a session token.`);
    }
    const body = headers.get("content-type")?.includes("json") ? (JSON.parse(text) as Json) : {};
    return { status, headers, text, body };
  }

  private keep(line: string): void {
    const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(line) ?? [];
    if (/; max-age=0|; expires=[^;]*1970/i.test(line)) return void this.cookies.delete(name);
    if (!/; HttpOnly/i.test(line)) throw new Error(`A script can read the cookie ${name}.`);
    this.cookies.set(name, value);
    if (name.endsWith("halfkey_session")) this.site.tokens.add(value);
  }

  post(route: string, body: object = {}, more: Sent["headers"] = {}): Promise<Reply> {
    const headers = { origin: this.origin, "content-type": "application/json", ...more };
    return this.send(`/halfkey/${route}`, { method: "POST", headers, body: JSON.stringify(body) });
  }

  /** The status of the page behind the guard, which must be nobody else's. */
  async view(): Promise<number> {
    const { status, text } = await this.send("/account");
    if (status === 200 && !text.includes(this.account)) throw new Error(`This is not ${this.account}'s page: ${text}`);
    if (status !== 200 && text.includes("Your account is")) throw new Error(`A refusal has the page: ${text}`);
    return status;
  }

  /** What an enrolment sends, and the secret that opens its answer. */
  async enrolment() {
    const reply = await fetch(`${this.site.broker.made.login_url}/v1/sites/${this.site.id}/descriptor`);
    const { secret, delivery } = await protocol.freshDelivery((await reply.json()) as Descriptor);
    return { secret, fields: { handle: encode(this.handle), delivery: encode(delivery) } };
  }

  async enrol(more: Json = {}): Promise<void> {
    const { secret, fields } = await this.enrolment();
    const { status, body, text } = await this.post("enrolments", { ...fields, ...more });
    expect(status, text).toBe(201);
    this.account = body.account_id as string;
    this.key = (await protocol.unwrap(secret, decode(body.wrapped_key as string))) ?? this.key;
  }

  /** Asks for a challenge, and gives the body of a login that answers it. */
  async prove(key = this.key): Promise<Json> {
    const { body, text } = await this.post("challenges");
    expect(body, text).toHaveProperty("challenge");
    const { fields } = await this.enrolment();
    const { origin, handle } = this;
    const [challenge, delivery, nonce] = [decode(body.challenge as string), decode(fields.delivery), random(16)];
    const transcript = await protocol.transcript({ site: this.site.id, origin, handle, challenge, nonce, delivery });
    const proof = encode(protocol.proof(key, transcript));
    return { ...fields, origin, challenge: body.challenge, nonce: encode(nonce), proof };
  }

  async logIn(more: Json = {}): Promise<Reply> {
    const reply = await this.post("logins", { ...(await this.prove()), ...more });
    expect(reply.status, reply.text).toBe(200);
    return reply;
  }
}

/**
 * Returns once these visitors have had `views` pages each with no call to verify a session. An SDK rightly calls when
 * its feed is late, as on a busy machine, so this tries again.
 */
export async function expectRemembered(site: Site, visitors: Visitor[], views = 1): Promise<void> {
  const calls = async () => {
    const before = await site.broker.answered("verify_session");
    for (let view = 0; view < views; view++) {
      for (const visitor of visitors) expect(await visitor.view()).toBe(200);
    }
    expect(await site.broker.answered("verify_session"), "calls to verify").toBe(before);
    // Or the metric could have been renamed.
    expect(before).toBeGreaterThan(0);
  };
  await expect(calls).toPass({ timeout: 60_000, intervals: [200] });
}
