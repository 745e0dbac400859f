// Plays the console's people, and a site's users.
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { TOTP } from "otpauth";
import { Broker, test as base, binary, expect, run } from "../harness";

export const PASSWORD = "a lantern under the quay";
export const BCRYPT = "$2b$04$abcdefghijklmnopqrstuu5s2v8.iXieOjg/.AySBTTZIIVFJeBui";
const BROWSER_KEY = "the-key-of-the-tests-browser";
export const CONSOLE = { "Halfkey-Console": BROWSER_KEY };

/** With `HALFKEY_CONSOLE_DIST`, the pages come from that Vite build, which spares a Rust build. */
export const test = base.extend<{ timed: { broker: Broker; travel: (seconds: number) => void } }>({
  // A broker whose clock runs `seconds` ahead after `travel`.
  timed: async ({}, use, info) => {
    mkdirSync(info.outputDir, { recursive: true });
    const clock = info.outputPath("clock");
    function travel(seconds: number) {
      writeFileSync(`${clock}.new`, `+${seconds}\n`);
      renameSync(`${clock}.new`, clock);
    }
    travel(0);
    const broker = await Broker.start({ ...movableClock(clock), HALFKEY_SCHEDULER__INTERVAL_SECONDS: "1" });
    await use({ broker, travel });
    await broker.stop();
  },
  context: async ({ context }, use) => {
    const dist = process.env.HALFKEY_CONSOLE_DIST;
    if (dist) {
      await context.route(/\/\/[^/]+\/(join|assets\/.*)?$/, async (route) => {
        const { origin, pathname } = new URL(route.request().url());
        const path = join(dist, pathname.startsWith("/assets/") ? pathname : "index.html");
        const policy = (await fetch(origin)).headers.get("content-security-policy");
        if (policy?.includes("form-action 'none'") && existsSync(path))
          await route.fulfill({ path, headers: { "content-security-policy": policy } });
        else await route.fallback();
      });
    }
    await use(context);
  },
});

export const totp = (secret: string, secondsAhead = 0): string =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + secondsAhead * 1000 });

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });
export const link = (within: Page | Locator, name: string): Locator => within.getByRole("link", { name, exact: true });
export const field = (within: Page | Locator, label: string): Locator => within.getByLabel(label, { exact: true });

/** Presses a button, then the button of the dialog that it opens. */
export async function confirm(page: Page, opener: string, action = opener): Promise<void> {
  await button(page, opener).click();
  await button(page.getByRole("dialog"), action).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function downloaded(page: Page, name: string, folder: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function newSite(broker: Broker, name = "Shop"): Promise<{ tenant: string; site: string }> {
  const tenant = await broker.admin("POST", "/v1/tenants", { name, signing_algorithm: "ES256" });
  const site = await broker.admin("POST", `/v1/tenants/${tenant.id}/sites`, {
    name,
    origins: ["https://shop.example"],
  });
  await broker.admin("PATCH", `/v1/sites/${site.id}/policy`, { hosted_login: true, open_signup: true });
  return { tenant: tenant.id, site: site.id };
}

/** Joins without the form, which leaves the page's browser signed in. With no tenant, as an operator. */
export async function joinAs(page: Page, broker: Broker, tenant?: string, role = "owner", name = role) {
  const { url } = await (tenant
    ? broker.admin<{ url: string }>("POST", `/v1/tenants/${tenant}/member-invitations`, { name, role })
    : broker.admin<{ url: string }>("POST", "/v1/operator-invitations", { name }));
  const invitation = url.split("invitation=")[1];
  async function post<Reply>(path: string, data: object) {
    const reply = await page.request.post(`${broker.made.admin_url}/v1/console/${path}`, { headers: CONSOLE, data });
    await expect(reply).toBeOK();
    return (await reply.json()) as Reply;
  }
  const { username, totp_secret } = await post<{ username: string; totp_secret: string }>("invitation-previews", {
    invitation,
  });
  const joined = await post<{ recovery_codes: string[] }>("joins", {
    invitation,
    password: PASSWORD,
    code: totp(totp_secret),
  });
  await page.goto(`${broker.made.admin_url}/healthz`);
  await page.evaluate((key) => localStorage.setItem("halfkey-console-key", key), BROWSER_KEY);
  return { username, codes: joined.recovery_codes };
}

export async function open(page: Page, broker: Broker, path: string): Promise<void> {
  await page.goto(`${broker.made.admin_url}/#${path}`);
}

export async function signIn(page: Page, username: string, code: string | undefined): Promise<void> {
  await field(page, "User name").fill(username);
  await field(page, "Password").fill(PASSWORD);
  await field(page, "Code").fill(code ?? "");
  await button(page, "Sign in").click();
  await expect(button(page, "Sign out")).toBeVisible();
}

/** A user with the command-line keyring, enrolled at `site`. `login` gives the key's state or the refusal's code. */
export async function enrol(broker: Broker, site: string, name = "ada") {
  const file = join(broker.folder, `${site}-${name}.json`);
  const env = { ...process.env, HALFKEY_KEYRING: file, HALFKEY_PASSPHRASE: PASSWORD };
  async function keyring(...words: string[]) {
    const { stdout } = await run(binary, ["keyring", ...words, "--json"], { env }).catch(
      (failure: unknown) => failure as { stdout: string },
    );
    return JSON.parse(stdout) as { account_id: string; key_state: string; error?: { code: string } };
  }
  await keyring("create", "--broker", broker.made.login_url);
  const enrolled = await keyring("enrol", "--site", site, "--user", name);
  expect(enrolled.error).toBeUndefined();
  return {
    account: enrolled.account_id,
    login: () => keyring("login").then((reply) => reply.error?.code ?? reply.key_state),
  };
}

/** Has a broker read its clock's offset, such as `+600`, from `file`. */
function movableClock(file: string): NodeJS.ProcessEnv {
  const candidates = ["", ...readdirSync("/usr/lib")].map((folder) =>
    join("/usr/lib", folder, "faketime/libfaketimeMT.so.1"),
  );
  const library = candidates.find((path) => existsSync(path));
  if (!library) throw new Error("libfaketime is missing: install the faketime package.");
  return {
    LD_PRELOAD: library,
    FAKETIME_TIMESTAMP_FILE: file,
    FAKETIME_NO_CACHE: "1",
    DONT_FAKE_MONOTONIC: "1",
    NO_FAKE_STAT: "1",
  };
}
