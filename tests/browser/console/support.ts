// Plays the console's people, and a site's users.
import { type JsonWebKey, createPublicKey, publicEncrypt, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Locator, type Page, mergeTests } from "@playwright/test";
import { TOTP } from "otpauth";
import { Broker, test as base, binary, expect, expectAccessible, run } from "../harness";
import { Clock } from "../harness/clock";
import { test as withMail } from "../harness/mail";

export const PASSWORD = "a lantern under the quay";
export const BCRYPT = "$2b$04$abcdefghijklmnopqrstuu5s2v8.iXieOjg/.AySBTTZIIVFJeBui";
export const MARKUP = `<img src=x onerror=alert(1)><b id="injected">`;
const BROWSER_KEY = "the-key-of-the-tests-browser";
export const CONSOLE = { "Halfkey-Console": BROWSER_KEY };

/** With `HALFKEY_CONSOLE_DIST`, the pages come from that Vite build, which spares a Rust build. */
export const test = base.extend<{ timed: { broker: Broker; travel: (seconds: number) => void } }>({
  // A broker whose clock runs `seconds` ahead after `travel`.
  timed: async ({ environment }, use, info) => {
    const clock = new Clock(info.outputPath("clock"));
    const broker = await Broker.start({
      ...environment,
      ...clock.environment,
      HALFKEY_SCHEDULER__INTERVAL_SECONDS: "1",
    });
    await use({ broker, travel: (seconds) => clock.travel(seconds) });
    await broker.stop();
  },
  context: async ({ context }, use) => {
    const dist = process.env.HALFKEY_CONSOLE_DIST;
    if (dist) {
      await context.route(/\/\/[^/]+\/(join|assets\/.*)?$/, async (route) => {
        const { origin, pathname } = new URL(route.request().url());
        const path = join(dist, pathname.startsWith("/assets/") ? pathname : "index.html");
        // A page may still ask for something when its test has stopped the broker.
        const policy = (await fetch(origin).catch(() => undefined))?.headers.get("content-security-policy");
        if (policy?.includes("form-action 'none'") && existsSync(path))
          await route.fulfill({ path, headers: { "content-security-policy": policy } });
        else await route.fallback();
      });
    }
    await use(context);
  },
});

/** With a `broker` that sends to `mail`. */
export const mailTest = mergeTests(test, withMail);

export const totp = (secret: string, secondsAhead = 0): string =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + secondsAhead * 1000 });

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });
export const link = (within: Page | Locator, name: string): Locator => within.getByRole("link", { name, exact: true });
export const field = (within: Page | Locator, label: string): Locator => within.getByLabel(label, { exact: true });

export const shown = (within: Page | Locator, label: string): Promise<string> =>
  within.getByRole("figure", { name: label }).locator("pre").innerText();

/** Runs a command that the page shows, and gives what it prints. */
export async function runShown(within: Page | Locator, label: string, cwd: string, env = process.env): Promise<string> {
  return (await run("sh", ["-c", await shown(within, label)], { cwd, env })).stdout;
}

/** Checks the screen as it stands with axe, and that `MARKUP` has stayed text. Saves a picture in `SCREENSHOTS`. */
export async function inspect(page: Page, name: string): Promise<void> {
  await expect(page.locator(".loading, #injected, img[src=x]")).toHaveCount(0);
  await expectAccessible(page);
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

/** `inspect` as the screen stands, and then dark and as narrow as a phone, which it must fit. */
export async function inspectBothWays(page: Page, name: string): Promise<void> {
  await inspect(page, name);
  const size = page.viewportSize();
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 360, height: 800 });
  for (const box of await page.locator("html, dialog").all())
    expect(await box.evaluate((element) => element.scrollWidth - element.clientWidth), name).toBe(0);
  await inspect(page, `${name}-narrow`);
  await page.emulateMedia({ colorScheme: "light" });
  if (size) await page.setViewportSize(size);
}

/** The broker's refusal is at the field, which has the focus. */
export async function expectFault(input: Locator, text: RegExp): Promise<void> {
  await expect(input).toHaveAttribute("aria-invalid", "true");
  await expect(input).toHaveAccessibleDescription(text);
  await expect(input).toBeFocused();
}

/** On a login page that asks to sign up, in a browser with no keyring. */
export async function createKeyring(page: Page): Promise<void> {
  await field(page, "New passphrase").fill(PASSWORD);
  await field(page, "Repeat the passphrase").fill(PASSWORD);
  await button(page, "Create keyring").click();
}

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
  return accept(page, broker, url);
}

/** Joins with a member's invitation link. */
export async function accept(page: Page, broker: Broker, url: string) {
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

/** Enrols with an invitation, and does not log in. Gives the reply's status. */
export async function takeUp(broker: Broker, site: string, invitation: string): Promise<number> {
  const base = `${broker.made.login_url}/v1/sites/${site}`;
  const { delivery_key: jwk } = (await (await fetch(`${base}/descriptor`)).json()) as { delivery_key: JsonWebKey };
  const key = createPublicKey({ key: jwk, format: "jwk" });
  const delivery = publicEncrypt({ key, oaepHash: jwk.alg === "RSA-OAEP" ? "sha1" : "sha256" }, randomBytes(32));
  const body = { handle: randomBytes(32).toString("base64url"), delivery: delivery.toString("base64url"), invitation };
  const headers = { "content-type": "application/json" };
  return (await fetch(`${base}/enrolments`, { method: "POST", headers, body: JSON.stringify(body) })).status;
}
