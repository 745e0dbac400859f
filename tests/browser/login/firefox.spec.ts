// The passphrase path in the system's Firefox. Playwright drives only its own build of Firefox, so Puppeteer does this.
import { type Page, launch } from "puppeteer-core";
import { firefoxPath } from "../harness/browsers";
import { clientOf } from "./client";
import { PASSPHRASE, expect, test } from "./steps";
import { FIRST } from "./vault-steps";

const press = (page: Page, text: string) => page.locator(`:is(button, summary)::-p-text(${text})`).click();
const read = (page: Page, selector: string) =>
  page
    .locator(selector)
    .map((it) => it.textContent)
    .wait();

/** Types into the fields of these names, and presses Enter. */
async function submit(page: Page, fields: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(fields)) await page.locator(`[name="${name}"]`).fill(text);
  await page.keyboard.press("Enter").catch(ifOpen(page));
}

const ifOpen = (page: Page) => (error: unknown) => {
  if (!page.isClosed()) throw error;
};

async function opened(page: Page, text: string): Promise<Page> {
  const earlier = await page.browserContext().pages();
  await press(page, text);
  const target = await page.browserContext().waitForTarget(async (it) => {
    return it.url().includes("/popup") && !earlier.includes((await it.page()) ?? page);
  });
  return target.asPage();
}

test("in Firefox a passphrase signs up, renews its key and reaches a second device", async ({ shop, broker }) => {
  const browser = await launch({ browser: "firefox", executablePath: firefoxPath() });
  try {
    const page = await browser.newPage();
    await page.goto(shop.origin);
    const popup = await opened(page, "Sign up");
    await press(popup, "Other ways");
    await press(popup, "Use a passphrase");
    await submit(popup, { new: PASSPHRASE, again: PASSPHRASE });
    await press(popup, "Continue").catch(ifOpen(popup));
    await expect.poll(() => read(page, "output")).toContain("current");
    const account = (await read(page, "output")).replace("current ", "");

    await shop.admin("POST", "rotations");
    await submit(await opened(page, "Log in"), { passphrase: PASSPHRASE });
    await expect.poll(() => read(page, "output")).toBe(`renewed ${account}`);

    await page.goto(`${broker.made.login_url}/#vault`);
    await submit(page, { passphrase: PASSPHRASE });
    const { pin, phrase } = FIRST;
    await submit(page, { pin, "pin again": pin, phrase, "phrase again": phrase, passphrase: PASSPHRASE });
    const [number, code] = [await read(page, ".values :nth-child(2) dd"), await read(page, ".values :nth-child(3) dd")];

    const other = await (await browser.createBrowserContext()).newPage();
    // Where a site has passwords too, the hosted page does not begin with a passkey prompt.
    await shop.admin("PATCH", "policy", { password_login: true });
    const client = await clientOf(shop);
    await other.goto(client.login);
    for (const text of ["Other ways", "Use a recovery code", "My sheet also has"]) await press(other, text);
    await submit(other, { number, code });
    await press(other, "Continue");
    await expect.poll(() => other.url()).toContain("/callback");
    expect(await client.subjectAt(other.url())).toBe(account);
  } finally {
    await browser.close();
  }
});
