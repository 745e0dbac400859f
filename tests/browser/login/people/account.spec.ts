// The account page.
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { join, logIn, manage, otherWay, popupOf } from "../passkeys/steps";
import {
  accounts,
  backUp,
  button,
  create,
  expect,
  fill,
  inspect,
  opened,
  press,
  pressLast,
  signUp,
  unlock,
} from "../steps";
import { alert } from "../vault-steps";
import {
  ADA,
  EVERYTHING,
  accountPage,
  heading,
  passwordAccount,
  sees,
  sessionsOf,
  test,
  typePassword,
  usePassword,
  verify,
} from "./steps";

const MARKUP = "<img src=x onerror=alert(1)>";
const CONFIRMATIONS = "**/key-confirmations";
const about = (page: Page) => page.getByRole("list", { name: "About you" });
const sessions = (page: Page) => page.getByRole("list", { name: "Sessions and devices" }).getByRole("listitem");

async function replaceKey(page: Page): Promise<void> {
  await press(page, "Replace my key");
  await press(page, "Get a new key");
}

test("a user sets a name and an address, downloads their data and deletes the account", async ({
  person,
  shop,
  broker,
  mail,
  clock,
}, info) => {
  const device = await person.device();
  const account = await join(device, shop);
  await device.goto(accountPage(broker, shop));
  await sees(device, "This site has no account page here");
  await shop.admin("PATCH", "policy", EVERYTHING);
  await manage(device, broker);
  const [page] = await Promise.all([device.context().waitForEvent("page"), accounts(device).getByRole("link").click()]);

  await press(page, "Change your name");
  await fill(page, "Name", "x".repeat(201));
  await press(page, "Save");
  await expect(alert(page)).toContainText("up to 200 characters");
  await fill(page, "Name", MARKUP);
  await press(page, "Save");
  await expect(about(page)).toContainText(MARKUP);

  // The open keyring renews a stale login unasked, and the stale session ends.
  clock.travel(6 * 60);
  const effort = await person.effort(async () => {
    await press(page, "Change your address");
    await verify(page, mail);
    await expect(about(page)).toContainText(ADA);
  });
  expect(effort.touches).toBe(0);
  await expect(sessions(page)).toHaveCount(2);
  await expect(page.locator("main img")).toHaveCount(0);
  await inspect(page, "account");
  const saved = await readFile(await backUp(page, info.outputPath("data.json"), "Download my data"), "utf8");
  for (const text of [account, ADA, MARKUP]) expect(saved).toContain(text);

  await press(page, "Remove my address");
  await press(page, "Remove");
  await sees(page, "Your address is removed");
  await expect(about(page)).not.toContainText(ADA);

  await press(page, "Delete my account");
  await page.getByLabel("I no longer need this account").check();
  await inspect(page, "account-delete");
  await press(page, "Delete my account");
  await expect(alert(page)).toContainText("its earlier address can still undo");
  clock.travel(8 * 86_400);
  await press(page, "Delete my account");
  await press(page, "Log in with a passkey");
  await sees(page, "Your account is deleted. The key is removed.");
  expect(await shop.admin("GET", "accounts")).toMatchObject({ items: [] });
  await sees(await popupOf(shop).start(await person.device(), "Log in"), "No account here");
});

test("one tab ends another's session, which then needs the passkey again", async ({ person, shop, broker }) => {
  const first = await person.device();
  const account = await join(first, shop);
  await shop.admin("PATCH", "policy", { account_page: true });
  const second = await first.context().newPage();
  for (const [index, tab] of [first, second].entries()) {
    await tab.goto(accountPage(broker, shop));
    await expect(sessions(tab)).toHaveCount(index + 2);
  }
  await expect(button(second, "Delete my account")).toBeHidden();
  await button(second, "End").first().click();
  await expect(sessions(second)).toHaveCount(2);

  await press(first, "Change your name");
  await fill(first, "Name", "Ada");
  await press(first, "Save");
  await expect(heading(first, "Log in again to go on")).toBeVisible();
  await press(first, "Log in with a passkey");
  await expect(about(first)).toContainText("Ada");
  await press(first, "Log out");
  await expect.poll(() => sessionsOf(shop, account)).toHaveLength(2);
  await press(second, "End all sessions");
  await sees(second, "All your sessions have ended");
  expect(await sessionsOf(shop, account)).toEqual([]);
});

test("a replacement that is cut short at any point leaves a keyring that logs in", async ({ person, shop, broker }) => {
  const [device, phone, stale] = [await person.device(), await person.device(), await person.device()];
  const account = await join(device, shop);
  await logIn(stale, shop);
  await shop.admin("PATCH", "policy", { account_page: true });
  const cutShort = async (isTaken: boolean) => {
    const tab = await device.context().newPage();
    await tab.route(
      CONFIRMATIONS,
      async (route) => {
        if (isTaken) expect((await route.fetch()).status()).toBe(200);
        await route.abort();
      },
      { times: 1 },
    );
    await tab.goto(accountPage(broker, shop));
    await replaceKey(tab);
    await expect(alert(tab)).toContainText("did not answer");
    return tab;
  };

  for (const isTaken of [false, true]) {
    await (await cutShort(isTaken)).close();
    // The phone has only what the vault got before the confirmation.
    for (const it of [phone, device]) expect(await logIn(it, shop)).toBe(account);
  }
  for (const isTaken of [false, true]) {
    const tab = await cutShort(isTaken);
    if (isTaken) await inspect(tab, "account-key-unfinished");
    else expect(await logIn(device, shop)).toBe(account);
    await press(tab, "Finish");
    await sees(tab, "Your key is replaced");
    await expect(sessions(tab)).toHaveCount(1);
  }
  expect(await logIn(phone, shop)).toBe(account);
  await stale.context().route("**/v1/vault/*", (route) => route.abort());
  await expect(alert(await popupOf(shop).start(stale, "Log in"))).toContainText("did not accept this key");
});

test("a blank keyring's new key needs another slot", async ({ person, shop, broker }) => {
  await shop.admin("PATCH", "policy", { account_page: true });
  const page = await person.device();
  const popup = await popupOf(shop).start(page, "Sign up");
  await otherWay(popup, "Use a passphrase");
  await popup.getByText("Advanced").click();
  await popup.getByLabel("Make it blank").check();
  await create(popup);
  await fill(popup, "Slot number", "7");
  await popup.getByLabel("I use this slot").check();
  await signUp(popup, "ada");
  await pressLast(popup, "Continue");
  const logInAt = async (door: Page, slot: string) => {
    await unlock(door);
    await fill(door, "User name", "ada");
    await fill(door, "Slot number", slot);
    await pressLast(door, "Log in");
  };
  const account = await popupOf(shop).account(page);

  await page.goto(accountPage(broker, shop));
  await logInAt(page, "7");
  await press(page, "Replace my key");
  await page.getByLabel("I use this slot").check();
  await fill(page, "Slot number", "7");
  await press(page, "Get a new key");
  await expect(alert(page)).toContainText("Choose another slot");
  await fill(page, "Slot number", "8");
  await press(page, "Get a new key");
  await sees(page, "Your new key is only in this browser");
  await press(page, "Continue");
  await sees(page, "Your key is replaced");
  await page.goto(shop.origin);
  await logInAt(await opened(page, "Log in"), "8");
  expect(await popupOf(shop).account(page)).toBe(account);
});

test("a password gives way to a keyring", async ({ person, shop, broker, clock }) => {
  const page = await person.device();
  const account = await passwordAccount(shop, page);
  await shop.admin("PATCH", "policy", { account_page: true });
  await usePassword(page, accountPage(broker, shop));
  await press(page, "Move from a password to a keyring");
  await inspect(page, "account-move");
  await press(page, "Create a new passkey");
  clock.travel(6 * 60);
  await press(page, "Get a new key");
  await typePassword(page);
  await press(page, "Not now");
  await sees(page, "Your keyring logs you in from now on");
  await expect(button(page, "Replace my key")).toBeVisible();
  expect(await logIn(await person.device(), shop)).toBe(account);
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ has_password: false });
});
