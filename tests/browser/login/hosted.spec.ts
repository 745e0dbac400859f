import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { Broker } from "../harness";
import { clientOf } from "./client";
import { Shop } from "./shop";
import { create, expect, fill, inspect, press, test, unlock } from "./steps";

const PASSWORD = "four random words here";

async function passwordAccount(shop: Shop): Promise<string> {
  await shop.admin("PATCH", "policy", { password_login: true });
  return (await shop.api("password-accounts", { username: "ada", password: PASSWORD })).body.account_id as string;
}

async function usePassword(page: Page, url: string, password = PASSWORD) {
  await page.goto(url);
  await press(page, "Use a password");
  await fill(page, "User name", "Ada");
  await fill(page, "Password", password);
  await press(page, "Log in");
}

test("the hosted page signs up by invitation, logs in, renews, cancels and logs out", async ({ page, shop }) => {
  const client = await clientOf(shop);
  await page.goto(client.login);
  await expect(page.getByText(`Forum ${shop.origin}`)).toBeVisible();
  await expect(page.getByText("This browser has no keyring yet")).toBeVisible();
  await inspect(page, "hosted");
  await press(page, "Sign up instead");
  await create(page);
  await fill(page, "Invitation", (await shop.api("invitations")).body.url as string);
  await inspect(page, "invitation");
  await press(page, "Use the invitation");
  await press(page, "Continue");
  const account = await client.subject(page);

  await shop.admin("POST", "rotations");
  for (let round = 0; round < 2; round++) {
    await page.goto(client.login);
    await unlock(page);
    expect(await client.subject(page)).toBe(account);
  }
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ generation: 2 });

  await page.goto(client.logout);
  await expect(page.getByRole("listitem")).toHaveText("Corner Shop");
  await inspect(page, "logout");
  await press(page, "Log out");
  await expect(page.getByRole("heading")).toHaveText("You are logged out");

  await page.goto(client.login);
  await press(page, "Cancel");
  await page.waitForURL(/error=access_denied/);
});

test("a password meets the built-in check, which a device link skips from then on", async ({ page, shop }) => {
  const [client, account] = [await clientOf(shop), await passwordAccount(shop)];
  await usePassword(page, client.login);
  await expect(page.getByAltText("Distorted characters")).not.toHaveJSProperty("naturalWidth", 0);
  await inspect(page, "check");
  await fill(page, "Characters in the picture", "wrong");
  await press(page, "Continue");
  await expect(page.getByRole("alert")).toContainText("the answer to the check is wrong");
  await inspect(page, "password");

  await page.goto((await shop.api(`accounts/${account}/device-grants`)).body.url as string);
  await expect(page.getByRole("status")).toContainText("Your next login");
  await usePassword(page, client.login);
  expect(await client.subject(page)).toBe(account);

  await page.goto(client.login);
  await press(page, "Use a password");
  await fill(page, "User name", "ada");
  await fill(page, "Password", PASSWORD);
  await page.getByLabel("Change my password").check();
  await fill(page, "New password", "five other words go here");
  await fill(page, "Repeat the new password", "five other words go here");
  await press(page, "Log in");
  expect(await client.subject(page)).toBe(account);
  await usePassword(page, client.login, "five other words go here");
  expect(await client.subject(page)).toBe(account);
});

test("a provider's widget runs on the site's origin, and never on the keyring's", async ({ page, context }) => {
  // Stand-ins for the provider's two halves: its verdict, and its widget, whose token says where it ran.
  const answers: (string | null)[] = [];
  const provider = createServer((asked, reply) => {
    void text(asked).then((form) => {
      answers.push(new URLSearchParams(form).get("response"));
      reply.end(JSON.stringify({ success: true, hostname: "127.0.0.1" }));
    });
  }).listen(0, "127.0.0.1");
  await once(provider, "listening");
  const widget = `window.turnstile = { render: (_, { sitekey, callback }) => callback(sitekey + "@" + origin) };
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
    const [client, account] = [await clientOf(shop), await passwordAccount(shop)];
    await usePassword(page, client.login);
    await press(page, "Open the check");
    expect(await client.subject(page)).toBe(account);
    expect(answers).toEqual([`key@${shop.origin}`]);
  } finally {
    shop.close();
    provider.close();
    await broker.stop();
  }
});
