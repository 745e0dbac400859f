// A relying site on its own origin: the drop-in script in a page, and a server that relays to the site API.
import { once } from "node:events";
import { mkdtemp, readFile } from "node:fs/promises";
import { type IncomingMessage, type Server, createServer } from "node:http";
import { request } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { type Broker, run } from "../harness";

export type Json = Record<string, unknown>;

export class Shop {
  id = "";
  tenant = "";
  /** Each relayed call, as `route status`. */
  readonly relayed: string[] = [];
  /** Lets a test play a faulty relay. */
  alter?: (route: string, reply: Json) => void;
  private tls = {};
  private readonly servers: Server[] = [];
  origin = "";

  constructor(private readonly broker: Broker) {}

  async open(name: string): Promise<void> {
    const { broker } = this;
    this.origin = await this.serve();
    this.tenant = (await broker.admin("POST", "/v1/tenants", { name })).id;
    this.id = (await broker.admin("POST", `/v1/tenants/${this.tenant}/sites`, { name, origins: [this.origin] })).id;
    const key = join(await mkdtemp(join(broker.folder, "shop-")), "key.pem");
    const words = "req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=shop -keyout".split(" ");
    const { stdout: csr } = await run("openssl", [...words, key]);
    const { certificate } = await this.admin<{ certificate: string }>("POST", "certificates", { csr });
    this.tls = { cert: certificate, key: await readFile(key), ca: await readFile(broker.made.ca_file) };
  }

  /** Gives the site a colour, and the demo's logo. */
  async brand(): Promise<void> {
    await this.admin("PUT", "branding/colour", { colour: "#9a1750" });
    const { admin_url, operator_token } = this.broker.made;
    const reply = await fetch(`${admin_url}/v1/sites/${this.id}/branding/logo`, {
      method: "PUT",
      headers: { authorization: `Bearer ${operator_token}`, "content-type": "application/octet-stream" },
      body: await readFile(join(import.meta.dirname, "../../../src/cli/demo/shop/shop.png")),
    });
    if (!reply.ok) throw new Error(await reply.text());
  }

  /** Another tenant's site, which closes with this one. */
  async sibling(name: string): Promise<Shop> {
    const sibling = new Shop(this.broker);
    await sibling.open(name);
    this.servers.push(...sibling.servers);
    return sibling;
  }

  /** Serves the shop, page and relay alike, on one more origin. Only the first is registered. */
  async serve(): Promise<string> {
    const server = createServer((asked, reply) => {
      this.answer(asked).then(
        ({ status, headers, body }) => reply.writeHead(status, headers).end(body),
        (error: unknown) => reply.writeHead(502).end(String(error)),
      );
    });
    this.servers.push(server.listen(0, "127.0.0.1"));
    await once(server, "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  close(): void {
    for (const server of this.servers) server.close().closeAllConnections();
  }

  admin<Reply = Json>(method: string, path: string, body?: object): Promise<Reply> {
    return this.broker.admin<Reply>(method, `/v1/sites/${this.id}/${path}`, body);
  }

  async api(path: string, body: object = {}) {
    const options = { ...this.tls, method: "POST", headers: { "content-type": "application/json" } };
    const call = request(`${this.broker.made.sites_url}/v1/${path}`, options).end(JSON.stringify(body));
    const [reply] = (await once(call, "response")) as [IncomingMessage];
    return { status: reply.statusCode ?? 502, wait: reply.headers["retry-after"], body: (await json(reply)) as Json };
  }

  private async answer(asked: IncomingMessage) {
    const route = /^\/halfkey\/(\w+)$/.exec(asked.url ?? "")?.[1];
    if (!route) return { status: 200, headers: { "content-type": "text/html" }, body: this.page(asked.url) };
    const { status, wait, body } = await this.api(route, (await json(asked)) as Json);
    this.relayed.push(`${route} ${status}`);
    delete body.session;
    this.alter?.(route, body);
    return { status, headers: wait ? { "retry-after": wait } : {}, body: JSON.stringify(body) };
  }

  private page(path?: string): string {
    const login = this.broker.made.login_url;
    if (path === "/.well-known/halfkey-check.html") return `<!doctype html><script src="${login}/check.js"></script>`;
    return `<!doctype html><title>Shop</title><script src="${login}/halfkey.js"></script>
      <button id="login">Log in</button><button id="signUp">Sign up</button><output></output>
      <script>
        const show = (text) => (document.querySelector("output").textContent = text);
        for (const button of document.querySelectorAll("button")) button.onclick = () => {
          show("");
          const { user, invitation } = Object.fromEntries(new URLSearchParams(location.search));
          Halfkey[button.id]({ site: "${this.id}", relay: "/halfkey", user, invitation })
            .then((result) => show(result.keyState + " " + result.accountId), (error) => show(error.code));
        };
      </script>`;
  }
}
