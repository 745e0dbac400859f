// An installation of its own: `halfkey init`, then `halfkey serve`, on free ports.
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export const binary = process.env.HALFKEY_BINARY ?? resolve(import.meta.dirname, "../../../target/debug/halfkey");

/** What `init --json` prints. */
export interface Installation {
  config: string;
  ca_file: string;
  operator_token: string;
  invitation_url: string;
  login_url: string;
  admin_url: string;
  sites_url: string;
}

export const run = promisify(execFile);

/** Binds `port`, or any for 0, and lets go of it again. Undefined if it is taken. */
async function probe(port: number): Promise<number | undefined> {
  const server = createServer().listen(port, "127.0.0.1");
  try {
    await once(server, "listening");
    return (server.address() as AddressInfo).port;
  } catch {
    return undefined;
  } finally {
    await new Promise((closed) => server.close(closed));
  }
}

/** The first of `count` free ports in a row. */
export async function freePorts(count = 3): Promise<number> {
  for (;;) {
    const first = await probe(0);
    if (first === undefined || first + count > 65536) continue;
    const rest = await Promise.all(Array.from({ length: count - 1 }, (_, index) => probe(first + 1 + index)));
    if (!rest.includes(undefined)) return first;
  }
}

export class Broker {
  /** Standard output and standard error so far. */
  log = "";
  private process: ChildProcess;
  private readonly otherNodes: Broker[] = [];

  private constructor(
    readonly folder: string,
    readonly made: Installation,
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    this.process = this.serve();
  }

  private serve(): ChildProcess {
    const env = { ...process.env, ...this.environment };
    const child = spawn(binary, ["serve", "--config", this.made.config], { env });
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk: Buffer) => (this.log += chunk.toString()));
    }
    return child;
  }

  /**
   * `environment` is for `serve`, such as `HALFKEY_SCHEDULER__INTERVAL_SECONDS`. With `https` the login listener takes
   * the certificate of the sites listener, which `ca_file` vouches for.
   */
  static async start(environment: NodeJS.ProcessEnv = {}, https = false): Promise<Broker> {
    if (!existsSync(binary)) throw new Error(`${binary} is missing: run cargo build, or set HALFKEY_BINARY.`);
    for (let attempt = 1; ; attempt++) {
      const folder = await mkdtemp(join(tmpdir(), "halfkey-"));
      const port = String(await freePorts());
      const { stdout } = await run(binary, ["init", "--json", "--port", port, "--dir", join(folder, "broker")]);
      const made = JSON.parse(stdout) as Installation;
      if (https) made.login_url = made.login_url.replace("http:", "https:");
      const tls = {
        HALFKEY_URLS__LOGIN: made.login_url,
        HALFKEY_TLS__LOGIN__CERTIFICATE: join(folder, "broker/server.pem"),
        HALFKEY_TLS__LOGIN__KEY: join(folder, "broker/server.key"),
      };
      const broker = new Broker(folder, made, { ...(https && tls), ...environment });
      if (await broker.becomesReady()) return broker;
      await broker.stop();
      if (attempt === 5 || !broker.log.includes("in use")) throw new Error(`The broker did not start:\n${broker.log}`);
    }
  }

  /** Another node on the same database, which stops with this one. */
  async secondNode(): Promise<Broker> {
    for (let attempt = 1; ; attempt++) {
      const port = await freePorts();
      const node = new Broker(
        this.folder,
        { ...this.made, admin_url: `http://localhost:${port + 1}`, sites_url: `https://localhost:${port + 2}` },
        {
          ...this.environment,
          HALFKEY_LISTEN__LOGIN: `127.0.0.1:${port}`,
          HALFKEY_LISTEN__ADMIN: `127.0.0.1:${port + 1}`,
          HALFKEY_LISTEN__SITES: `127.0.0.1:${port + 2}`,
        },
      );
      this.otherNodes.push(node);
      if (await node.becomesReady()) return node;
      if (attempt === 5 || !node.log.includes("in use")) throw new Error(`The node did not start:\n${node.log}`);
    }
  }

  /** A frozen broker takes connections and answers nothing. */
  freeze(): void {
    this.process.kill("SIGSTOP");
  }

  thaw(): void {
    this.process.kill("SIGCONT");
  }

  async kill(): Promise<void> {
    if (!this.running) return;
    this.process.kill("SIGKILL");
    await once(this.process, "close");
  }

  /** On the same ports, which another test's connection may hold for a moment. */
  async restart(): Promise<void> {
    for (const deadline = Date.now() + 90_000; Date.now() < deadline; ) {
      await this.kill();
      this.process = this.serve();
      if (await this.becomesReady()) return;
      await sleep(500);
    }
    throw new Error(`The broker did not start again:\n${this.log}`);
  }

  /** How many requests for an operation this node has answered, by its metrics. */
  async answered(operation: string): Promise<number> {
    const metrics = await (await fetch(`${this.made.admin_url}/metrics`)).text();
    const series = new RegExp(`^halfkey_requests_total\\{.*operation="${operation}".*\\} (\\d+)`, "gm");
    return [...metrics.matchAll(series)].reduce((sum, [, count]) => sum + Number(count), 0);
  }

  private get running(): boolean {
    return this.process.exitCode === null && this.process.signalCode === null;
  }

  private async becomesReady(): Promise<boolean> {
    const deadline = Date.now() + 60_000;
    while (this.running && Date.now() < deadline) {
      const reply = await fetch(`${this.made.admin_url}/readyz`).catch(() => undefined);
      if (reply?.ok) return true;
      await sleep(50);
    }
    return false;
  }

  /** Calls the admin API as the operator, and throws unless that succeeds. */
  async admin<Reply = { id: string }>(method: string, path: string, body?: object): Promise<Reply> {
    const reply = await fetch(this.made.admin_url + path, {
      method,
      headers: { authorization: `Bearer ${this.made.operator_token}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
    const text = await reply.text();
    if (!reply.ok) throw new Error(`${method} ${path}: ${reply.status} ${text}`);
    return JSON.parse(text || "null") as Reply;
  }

  /** A copy of the database as it is now. */
  async snapshot(): Promise<string> {
    const copy = join(await mkdtemp(join(this.folder, "snapshot-")), "copy.db");
    await this.sql(`VACUUM INTO '${copy}'`);
    return copy;
  }

  /** Puts back the vault's tables, which no node caches. The accounts stay, so that their keys can still be tried. */
  async restoreVaults(snapshot: string): Promise<void> {
    const tables = (await this.sql("SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 'vault%'")).split(
      "\n",
    );
    const steps = tables.map((name) => `DELETE FROM main.${name}; INSERT INTO main.${name} SELECT * FROM old.${name};`);
    await this.sql(`ATTACH '${snapshot}' AS old; BEGIN IMMEDIATE; ${steps.join(" ")} COMMIT;`);
  }

  /** Leaves no vault any room to grow. */
  async fillVaults(): Promise<void> {
    await this.sql("UPDATE vault_totals SET newest_bytes = 1000000000000");
  }

  async expireAccessTokens(): Promise<void> {
    await this.sql("UPDATE oidc_tokens SET expires_at = 0 WHERE kind = 'access_token'");
  }

  async liveAccessTokens(): Promise<number> {
    return Number(await this.sql("SELECT count(*) FROM oidc_tokens WHERE kind = 'access_token' AND expires_at > 0"));
  }

  private async sql(statements: string): Promise<string> {
    const database = join(dirname(this.made.config), "halfkey.db");
    return (await run("sqlite3", ["-bail", "-cmd", ".timeout 10000", database, statements])).stdout.trim();
  }

  async stop(): Promise<void> {
    for (const node of [...this.otherNodes, this]) await node.kill();
    await rm(this.folder, { recursive: true, force: true });
  }
}
