// An example as a running site of a broker.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { request } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { type Broker, test as base, binary, expect, freePorts, run } from "../harness";
import { createSite } from "../relying/support";
import { EXPRESS, type Example } from "./examples";

export type Json = Record<string, unknown>;

export class Site {
  /** Standard output and standard error so far. */
  log = "";
  /** Each session token that a visitor was given. */
  readonly tokens = new Set<string>();
  readonly origin: string;
  readonly file: string;
  private process?: ChildProcess;

  private constructor(
    readonly broker: Broker,
    readonly id: string,
    private readonly port: number,
  ) {
    this.origin = `http://localhost:${port}`;
    this.file = join(broker.folder, `${id}.json`);
  }

  static async create(broker: Broker): Promise<Site> {
    const port = await freePorts(1);
    const path = await createSite(broker, `http://localhost:${port}`);
    return new Site(broker, path.replace("/v1/sites/", ""), port);
  }

  /** Replaces the site file with one that has a new certificate. */
  async writeFile(...flags: string[]): Promise<void> {
    const { admin_url, operator_token } = this.broker.made;
    const words = ["site-file", "--site", this.id, "--admin-url", admin_url, "--to", this.file, ...flags];
    await run(binary, words, { env: { ...process.env, HALFKEY_TOKEN: operator_token } });
  }

  async start(example: Example): Promise<void> {
    const { command, folder } = example.installed(this.port);
    const [program = "", ...args] = command;
    const env = { ...process.env, PORT: String(this.port), HALFKEY_SITE_FILE: this.file, NEXT_TELEMETRY_DISABLED: "1" };
    // In a process group of its own, which `stop` ends as a whole.
    const child = spawn(program, args, { cwd: folder, env, detached: true });
    this.process = child;
    for (const out of [child.stdout, child.stderr]) out.on("data", (chunk: Buffer) => (this.log += chunk.toString()));
    const loader = () => fetch(`${this.origin}/halfkey/login.js`).then((reply) => reply.text(), String);
    const isSettled = async () => child.exitCode !== null || (await loader()).includes(this.id);
    await expect.poll(isSettled, { timeout: 120_000, intervals: [100] }).toBe(true);
    expect(child.exitCode, this.log).toBeNull();
  }

  async stop(): Promise<void> {
    const child = this.process;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    process.kill(-child.pid, "SIGKILL");
    await once(child, "close");
  }

  /** Calls this site's part of the admin API. */
  admin<Reply = Json>(method: string, path: string, body?: object, node = this.broker): Promise<Reply> {
    return node.admin<Reply>(method, `/v1/sites/${this.id}/${path}`, body);
  }

  async ids(path: string): Promise<string[]> {
    return (await this.admin<{ items: { id: string }[] }>("GET", path)).items.map(({ id }) => id);
  }

  /** Calls the site API with the site's certificate, past the SDK. */
  async api(path: string, body: object, node = this.broker): Promise<{ status?: number; body: Json }> {
    const { ca, certificate: cert, key } = JSON.parse(await readFile(this.file, "utf8")) as Record<string, string>;
    const options = { ca, cert, key, agent: false, method: "POST", headers: { "content-type": "application/json" } };
    const call = request(`${node.made.sites_url}/v1/${path}`, options).end(JSON.stringify(body));
    const [reply] = (await once(call, "response")) as [IncomingMessage];
    return { status: reply.statusCode, body: JSON.parse((await text(reply)) || "{}") as Json };
  }
}

/** The part of a token that must not leak. It survives any escaping of the whole. */
export const secretOf = (token: string) => /digest=([\w-]{20,})/.exec(token)?.[1] ?? token;

export const test = base.extend<{ example: Example; mayReenrol: boolean; site: Site }>({
  example: [EXPRESS, { option: true }],
  mayReenrol: [false, { option: true }],
  site: async ({ broker, example, mayReenrol }, use, info) => {
    const site = await Site.create(broker);
    await site.writeFile(...(mayReenrol ? ["--may-reenrol"] : []));
    try {
      await site.start(example);
      await use(site);
    } finally {
      await site.stop();
      if (info.status !== info.expectedStatus) await info.attach("site log", { body: site.log });
    }
    for (const secret of [...[...site.tokens].map(secretOf), "PRIVATE KEY"]) expect(site.log).not.toContain(secret);
  },
});
