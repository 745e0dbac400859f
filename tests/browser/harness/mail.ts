// A real SMTP server on loopback (tests/devices/smtp.py), and the mail that it has taken.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePorts } from "./broker";
import { test as base } from "./index";

const root = resolve(import.meta.dirname, "../../..");
const python = join(root, "target/venv/bin/python");

export interface Mail {
  to: string[];
  headers: Record<string, string>;
  subject: string;
  text: string;
  html: string;
}

/** It refuses for good an address that starts with "refused", and for now one that starts with "later". */
export class MailServer {
  private process?: ChildProcess;
  private readonly taken = new Set<string>();

  private constructor(
    private readonly port: number,
    private readonly folder: string,
  ) {}

  static async open(): Promise<MailServer> {
    if (!existsSync(python)) throw new Error(`${python} is missing: scripts/test installs it.`);
    const server = new MailServer(await freePorts(1), await mkdtemp(join(tmpdir(), "halfkey-mail-")));
    await server.start();
    return server;
  }

  /** Has a broker send its mail here. */
  get environment(): NodeJS.ProcessEnv {
    return { HALFKEY_MAIL__URL: `smtp://127.0.0.1:${this.port}`, HALFKEY_MAIL__FROM: "Halfkey <login@halfkey.test>" };
  }

  /** Listens on the same port as before a `stop`. */
  async start(): Promise<void> {
    const args = [join(root, "tests/devices/smtp.py"), String(this.port), this.folder];
    const child = spawn(python, args, { stdio: ["pipe", "pipe", "inherit"] });
    this.process = child;
    await new Promise((ready, failed) => {
      child.stdout.once("data", ready);
      child.once("exit", () => failed(new Error("The SMTP server did not start.")));
    });
  }

  async stop(): Promise<void> {
    if (this.process?.kill("SIGKILL")) await once(this.process, "close");
    this.process = undefined;
  }

  async close(): Promise<void> {
    await this.stop();
    await rm(this.folder, { recursive: true, force: true });
  }

  /** Waits for the oldest mail to `address` that no call has given yet. With `having`, others are left for later. */
  async next(address: string, having = /./): Promise<Mail> {
    for (const deadline = Date.now() + 30_000; Date.now() < deadline; ) {
      for (const name of (await readdir(this.folder)).sort()) {
        if (!name.endsWith(".json") || this.taken.has(name)) continue;
        const mail = JSON.parse(await readFile(join(this.folder, name), "utf8")) as Mail;
        if (!mail.to.includes(address) || !having.test(mail.text)) continue;
        this.taken.add(name);
        return mail;
      }
      await sleep(50);
    }
    throw new Error(`No mail with ${String(having)} came to ${address}.`);
  }

  /** Waits for a mail to `address` that has `pattern` in its text, and gives the part that matches. */
  async find(address: string, pattern: RegExp): Promise<string> {
    return pattern.exec((await this.next(address, pattern)).text)?.[0] ?? "";
  }
}

/** As the harness's `test`, with a `broker` that sends to `mail`. */
export const test = base.extend<{ mail: MailServer }>({
  mail: async ({}, use) => {
    const server = await MailServer.open();
    await use(server);
    await server.close();
  },
  environment: ({ mail }, use) => use(mail.environment),
});
