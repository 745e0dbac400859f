// What a user does, by the labels that they see.
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { type Broker, test as base, binary, expect, expectAccessible, run } from "../harness";
import { Shop } from "./shop";

export { expect };
export const PASSPHRASE = "harbour lantern café";

export const test = base.extend<{ shop: Shop }>({
  shop: async ({ broker }, use) => {
    const shop = new Shop(broker);
    await shop.open("Corner Shop");
    await use(shop);
    shop.close();
  },
});

export const fill = (page: Page, label: string, text: string) => page.getByLabel(label, { exact: true }).fill(text);
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const accounts = (page: Page) => page.getByRole("list", { name: "Accounts" }).getByRole("listitem");
export const press = (page: Page, name: string) => button(page, name).click();

/** Presses a button whose window may close before the click is acknowledged. */
export async function pressLast(page: Page, name: string): Promise<void> {
  await press(page, name).catch((error: unknown) => {
    if (!page.isClosed()) throw error;
  });
}

export async function create(page: Page, passphrase = PASSPHRASE): Promise<void> {
  await fill(page, "New passphrase", passphrase);
  await fill(page, "Repeat the passphrase", passphrase);
  await press(page, "Create keyring");
}

export async function unlock(page: Page, passphrase = PASSPHRASE): Promise<void> {
  await fill(page, "Passphrase", passphrase);
  await pressLast(page, "Unlock");
}

export async function signUp(page: Page, user: string): Promise<void> {
  await fill(page, "User name", user);
  await press(page, "Sign up");
}

export async function secondAccount(page: Page, user: string): Promise<void> {
  await press(page, "Make a second account");
  await fill(page, "User name", user);
  await pressLast(page, "Sign up");
}

export async function opened(page: Page, name: string): Promise<Page> {
  const [popup] = await Promise.all([page.waitForEvent("popup"), press(page, name)]);
  return popup;
}

/** A newcomer's whole sign-up through the pop-up, under the name that the site suggests. Gives the account's id. */
export async function joinShop(page: Page, shop: Shop, user: string): Promise<string> {
  await page.goto(`${shop.origin}/?user=${user}`);
  const popup = await opened(page, "Sign up");
  await create(popup);
  await pressLast(popup, "Continue");
  await expect(page.locator("output")).toContainText("current");
  return (await page.locator("output").innerText()).replace("current ", "");
}

export async function logIn(page: Page): Promise<Page> {
  const popup = await opened(page, "Log in");
  await unlock(popup);
  return popup;
}

export async function backUp(page: Page, path: string, name = "Download a backup"): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  await download.saveAs(path);
  return path;
}

/** Runs `halfkey keyring` on a file in the broker's folder. */
export async function cli(broker: Broker, file: string, words: string[], passphrase = PASSPHRASE, more = {}) {
  const env = { ...process.env, HALFKEY_PASSPHRASE: passphrase, HALFKEY_KEYRING: join(broker.folder, file), ...more };
  const { stdout } = await run(binary, ["keyring", ...words, "--json"], { env });
  return JSON.parse(stdout) as Record<string, unknown>;
}

/** Checks the screen as it stands: axe in both themes, and no sideways scrolling on a small phone. */
export async function inspect(page: Page, name: string): Promise<void> {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${colorScheme}.png`), fullPage: true });
    }
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(320);
}
