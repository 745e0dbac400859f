// Relying sites as processes of their own, and a user's steps on the keyring's pages.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "@playwright/test";
import { type Broker, test as base, expect } from "../harness";

export const root = resolve(import.meta.dirname, "../../..");
const PASSPHRASE = "plum kettle orbit canvas";

/** A program that `scripts/test` has installed. */
export function installed(path: string): string {
  const file = resolve(root, path);
  if (!existsSync(file)) throw new Error(`${file} is missing: scripts/test installs it.`);
  return file;
}

/** Starts a server, and gives its output once that has `ready` in it. The server is stopped after the test. */
type Launch = (command: string[], ready: string, environment?: NodeJS.ProcessEnv) => Promise<string>;

export const test = base.extend<{ launch: Launch }>({
  launch: async ({}, use, info) => {
    const started: ChildProcess[] = [];
    const isRunning = (child: ChildProcess) => child.exitCode === null && child.signalCode === null;
    let log = "";
    await use(async ([program = "", ...args], ready, environment) => {
      // In a process group of its own, since Apache signals its whole group as it stops.
      const env = { ...process.env, no_proxy: "localhost,127.0.0.1", ...environment };
      const child = spawn(program, args, { env, detached: true });
      started.push(child);
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk: Buffer) => (log += chunk.toString()));
      await expect.poll(() => log.includes(ready) || !isRunning(child), { timeout: 120_000, intervals: [100] }).toBe(true);
      expect(log).toContain(ready);
      return log;
    });
    for (const child of started.filter(isRunning)) {
      child.kill("SIGTERM");
      await once(child, "exit");
    }
    if (info.status !== info.expectedStatus) await info.attach("site log", { body: log });
  },
});

/** A new tenant's site. Gives its path in the admin API. */
export async function createSite(broker: Broker, origin: string, tenant: object = {}): Promise<string> {
  const { id } = await broker.admin("POST", "/v1/tenants", { name: "Tenant", ...tenant });
  const site = await broker.admin("POST", `/v1/tenants/${id}/sites`, { name: "Test shop", origins: [origin] });
  return `/v1/sites/${site.id}`;
}

/** Opens the site to sign-up, and gives a new client's settings as environment variables. */
export async function createClient(broker: Broker, site: string, fields: object) {
  await broker.admin("PATCH", `${site}/policy`, { open_signup: true });
  type Made = { id: string; issuer: string; secret?: string };
  const made = await broker.admin<Made>("POST", `${site}/clients`, { name: "Test client", ...fields });
  return { ISSUER: made.issuer, CLIENT_ID: made.id, CLIENT_SECRET: made.secret };
}

export async function onlyAccount(broker: Broker, site: string): Promise<string> {
  const { items } = await broker.admin<{ items: { id: string }[] }>("GET", `${site}/accounts`);
  expect(items).toHaveLength(1);
  return items[0]?.id ?? "";
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Presses a site's button, and gives the pop-up that it opens. */
export async function popUp(page: Page, name: string): Promise<Page> {
  const [opened] = await Promise.all([page.waitForEvent("popup"), button(page, name).click()]);
  return opened;
}

/** On a page that asks to sign up, in a browser with no keyring. */
export async function signUp(page: Page): Promise<void> {
  await page.getByLabel("New passphrase", { exact: true }).fill(PASSPHRASE);
  await page.getByLabel("Repeat the passphrase", { exact: true }).fill(PASSPHRASE);
  await button(page, "Create keyring").click();
  await button(page, "Continue").click();
}

export async function unlock(page: Page): Promise<void> {
  await page.getByLabel("Passphrase", { exact: true }).fill(PASSPHRASE);
  await button(page, "Unlock").click();
}
