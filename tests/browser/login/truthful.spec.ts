// The pages say only what is so: of device links, of a provider's outage, of ticks and of a logout.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { Broker } from "../harness";
import { clientOf } from "./client";
import { type Json, Shop } from "./shop";
import { expect, fill, inspect, joinShop, logIn, press, test } from "./steps";

const PASSWORD = "four random words here";

/** No wrong password draws a check, so each plainly fails. */
async function passwordAccount(shop: Shop, username = "ada", policy = {}): Promise<string> {
  await shop.admin("PATCH", "policy", { password_login: true, human_check_probability: 1e-12, ...policy });
  return (await shop.api("password-accounts", { username, password: PASSWORD })).body.account_id as string;
}

const deviceLink = async (shop: Shop, account: string) =>
  (await shop.api(`accounts/${account}/device-grants`)).body.url as string;

async function openLink(page: Page, link: string) {
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByRole("heading", { name: "Let this device in to Corner Shop" })).toBeVisible();
}

async function startPassword(page: Page, url: string) {
  await page.goto(url);
  await press(page, "Use a password");
}

async function sendPassword(page: Page, password = PASSWORD) {
  await fill(page, "User name", "ada");
  await fill(page, "Password", password);
  await press(page, "Log in");
}

/** The body of each password login from now on. */
function passwordLogins(page: Page): Json[] {
  const bodies: Json[] = [];
  page.on("request", (request) => {
    if (request.url().endsWith("/password-logins")) bodies.push(request.postDataJSON() as Json);
  });
  return bodies;
}

for (const [obstacle, policy] of Object.entries({
  check: {},
  work: { work_after_failures: 1, work_bits: 4 },
  wait: { wait_after_failures: 1 },
})) {
  test(`a device link skips the ${obstacle} in a browser whose device token is void`, async ({ page, shop }) => {
    const [client, account] = [await clientOf(shop), await passwordAccount(shop, "ada", policy)];
    await openLink(page, await deviceLink(shop, account));
    await startPassword(page, client.login);
    await sendPassword(page);
    expect(await client.subject(page)).toBe(account);

    // Two slips use up the token's trust, and the third is a stranger's.
    for (let slip = 0; slip < 3; slip++) {
      await startPassword(page, client.login);
      await sendPassword(page, "a slip of the fingers");
      await expect(page.getByRole("alert")).toContainText("password is wrong");
    }
    await openLink(page, await deviceLink(shop, account));
    const sent = passwordLogins(page);
    await startPassword(page, client.login);
    await sendPassword(page);
    expect(await client.subject(page)).toBe(account);
    expect(sent.map(({ work }) => work)).toEqual([undefined, undefined]);
  });
}

test("a device link spares a keyring with a void device token the work", async ({ page, shop }) => {
  await shop.admin("PATCH", "policy", { work_after_failures: 1, work_bits: 4 });
  const account = await joinShop(page, shop, "ada");
  const sending = page.waitForRequest("**/halfkey/logins");
  await logIn(page);
  const login = (await sending).postDataJSON() as Json;
  await expect(page.locator("output")).toHaveText(`current ${account}`);

  // The proof is wrong for any other challenge.
  const slip = async () => shop.api("logins", { ...login, challenge: (await shop.api("challenges")).body.challenge });
  const codes = [];
  for (let round = 0; round < 5; round++) codes.push((await slip()).body.code);
  expect(codes.slice(3)).toEqual(["login_failed", "work_required"]);

  await openLink(page, await deviceLink(shop, account));
  await page.goto(shop.origin);
  const works: unknown[] = [];
  page.on("request", (request) => {
    if (request.url().endsWith("/halfkey/logins")) works.push((request.postDataJSON() as Json).work);
  });
  await logIn(page);
  await expect(page.locator("output")).toHaveText(`current ${account}`);
  expect(works).toEqual([undefined, undefined]);
});

test("a link that is no good says so, and no planted link displaces a good one or a token", async ({ page, shop }) => {
  const [client, account] = [await clientOf(shop), await passwordAccount(shop)];
  const link = await deviceLink(shop, account);
  const expectRefused = async (bad: string) => {
    await openLink(page, bad);
    await expect(page.getByRole("alert")).toContainText("has been used, has expired or is not valid");
    await expect(page.getByRole("status")).toHaveCount(0);
  };
  for (let look = 0; look < 2; look++) {
    await openLink(page, link);
    await expect(page.getByRole("status")).toContainText("Your next login");
  }
  await inspect(page, "device");
  await expectRefused(link.replace(/grant=.*/, "grant=made-up"));
  await inspect(page, "device-refused");
  await startPassword(page, client.login);
  await sendPassword(page);
  expect(await client.subject(page)).toBe(account);
  await expectRefused(link);

  const planted = await deviceLink(shop, await passwordAccount(shop, "mallory"));
  await openLink(page, planted);
  const sent = passwordLogins(page);
  await startPassword(page, client.login);
  await sendPassword(page);
  expect(await client.subject(page)).toBe(account);
  expect(sent.map(({ device }) => planted.endsWith(device as string))).toEqual([false]);

  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await openLink(page, await deviceLink(shop, account));
  await expect(page.getByRole("alert")).toContainText("could not store the link");
});

test("the ticks stay as they were after a missed check", async ({ page, shop }) => {
  const [client, account] = [await clientOf(shop), await passwordAccount(shop)];
  const [remember, change] = [page.getByLabel("Remember this browser"), page.getByLabel("Change my password")];
  await startPassword(page, client.login);
  await remember.uncheck();
  await change.check();
  for (const label of ["New password", "Repeat the new password"]) await fill(page, label, "five other words go here");
  await sendPassword(page);
  await fill(page, "Characters in the picture", "wrong");
  await press(page, "Continue");
  await expect(page.getByRole("alert")).toContainText("the answer to the check is wrong");
  await expect(remember).not.toBeChecked();
  await expect(change).toBeChecked();

  const tab = await page.context().newPage();
  await openLink(tab, await deviceLink(shop, account));
  await change.uncheck();
  await sendPassword(page);
  expect(await client.subject(page)).toBe(account);
  expect(await tab.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("device ")))).toEqual([]);
});

test("tries during a provider's outage bring on no wait", async ({ page, context }) => {
  let isDown = true;
  const provider = createServer((_, reply) => {
    reply.writeHead(isDown ? 503 : 200).end(JSON.stringify({ success: true, hostname: "127.0.0.1" }));
  }).listen(0, "127.0.0.1");
  await once(provider, "listening");
  const widget = `window.turnstile = { render: (_, { callback }) => callback("solved") };
    window[new URL(document.currentScript.src).searchParams.get("onload")]();`;
  await context.route(/challenges\.cloudflare\.com/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: widget }),
  );
  const url = `http://127.0.0.1:${(provider.address() as AddressInfo).port}/`;
  const broker = await Broker.start({ HALFKEY_HUMAN_CHECK__TURNSTILE_URL: url });
  const shop = new Shop(broker);
  try {
    await shop.open("Corner Shop");
    await shop.admin("PUT", "human-check", { kind: "turnstile", site_key: "key", secret: "secret" });
    const [client, account] = [await clientOf(shop), await passwordAccount(shop, "ada", { wait_after_failures: 1 })];
    await startPassword(page, client.login);
    for (let round = 0; round < 2; round++) {
      await sendPassword(page);
      await press(page, "Open the check");
      await expect(page.getByRole("alert")).toContainText("Your answer cannot be checked just now");
    }
    isDown = false;
    await sendPassword(page);
    await press(page, "Open the check");
    expect(await client.subject(page)).toBe(account);
  } finally {
    shop.close();
    provider.close();
    await broker.stop();
  }
});

test("logout ends a borrowed computer's session, and says so when there is none to end", async ({ page, shop }) => {
  const [client, account] = [await clientOf(shop), await passwordAccount(shop)];
  const sessions = async () => (await shop.admin<{ items: unknown[] }>("GET", `accounts/${account}/sessions`)).items;
  await openLink(page, await deviceLink(shop, account));
  // The page ends a borrowed computer's login in this way, however the user got in.
  await page.route("**/authorization/completion", (route) =>
    route.continue({ url: `${route.request().url()}?forget=true` }),
  );
  await startPassword(page, client.login);
  await sendPassword(page);
  expect(await client.subject(page)).toBe(account);
  await page.goto(client.silentLogin);
  expect(page.url()).toContain("error=login_required");
  expect(await sessions()).toHaveLength(1);

  await page.goto(client.logout);
  await press(page, "Log out");
  await expect(page.getByRole("heading")).toHaveText("You are logged out");
  await inspect(page, "logged-out");
  expect(await sessions()).toEqual([]);

  await page.goto(`${client.logout}?ui_locales=en`);
  await expect(page.getByRole("heading")).toHaveText("There was no login to end");
  await inspect(page, "logout-none");
});
