// The passphrase path in the system's Firefox, which Playwright drives over WebDriver BiDi.
import { firefox } from "@playwright/test";
import { firefoxPath } from "../harness/browsers";
import { clientOf } from "./client";
import { accounts, create, expect, logIn, opened, press, pressLast, test } from "./steps";
import * as vault from "./vault-steps";

test("in Firefox a passphrase signs up, renews its key and reaches a second device", async ({ shop, broker }) => {
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath: firefoxPath(), args: [] });
  try {
    const [page, other] = [await browser.newPage(), await browser.newPage()];
    await page.goto(shop.origin);
    const popup = await opened(page, "Sign up");
    await popup.getByText("Other ways").click();
    await press(popup, "Use a passphrase");
    await create(popup);
    await pressLast(popup, "Continue");
    await expect(page.locator("output")).toContainText("current");
    const account = (await page.locator("output").innerText()).replace("current ", "");
    await shop.admin("POST", "rotations");
    await logIn(page);
    await expect(page.locator("output")).toHaveText(`renewed ${account}`);

    await vault.openKeyring(page, broker);
    await expect(accounts(page)).toContainText(["Corner Shop"]);
    const known = await vault.createVault(page);
    const client = await clientOf(shop);
    await other.goto(client.login);
    await other.getByText("Other ways").click();
    await vault.fetchVault(other, known);
    expect(await client.subject(other)).toBe(account);
  } finally {
    await browser.close();
  }
});
