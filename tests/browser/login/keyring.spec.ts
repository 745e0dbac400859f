import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Shop } from "./shop";
import {
  PASSPHRASE,
  accounts,
  backUp,
  button,
  cli,
  create,
  expect,
  fill,
  inspect,
  joinShop,
  logIn,
  opened,
  press,
  pressLast,
  test,
  unlock,
} from "./steps";

const invite = async (shop: Shop, body = {}) => (await shop.api("invitations", body)).body.url as string;

async function importFile(page: Page, path: string, passphrase = PASSPHRASE) {
  await page.getByLabel("Keyring file").setInputFiles(path);
  await fill(page, "Its passphrase", passphrase);
  await pressLast(page, "Import");
}

test("a keyring moves from the browser to the command line and back", async ({ page, browser, shop, broker }) => {
  await shop.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  const account = await joinShop(page, shop, "ΟΔΟΣ");
  await page.goto(broker.made.login_url);
  await unlock(page);
  await expect(page.getByText("changed since its last backup")).toBeVisible();
  await inspect(page, "manage");
  const file = await backUp(page, join(broker.folder, "moved.json"));
  await expect(page.getByText("changed since its last backup")).toBeHidden();

  await shop.admin("POST", "rotations");
  const login = await cli(broker, "moved.json", ["login", "--user", "ΟΔΟΣ"]);
  expect(login).toMatchObject({ account_id: account, key_state: "renewed" });
  await cli(broker, "moved.json", ["enrol", "--site", shop.id, "--user", "grace"]);

  const other = await browser.newPage();
  await other.goto(broker.made.login_url);
  await press(other, "Import a backup file");
  await importFile(other, file);
  await expect(accounts(other)).toContainText(["οδος", "grace"]);
  await other.goto(shop.origin);
  const popup = await logIn(other);
  await expect(button(popup, "Log in as grace")).toBeVisible();
  await inspect(popup, "choose");
  await pressLast(popup, "Log in as οδος");
  await expect(other.locator("output")).toHaveText(`current ${account}`);
  await other.close();
});

test("a user who made a new keyring by mistake imports the right one without leaving", async ({
  page,
  shop,
  broker,
}) => {
  await shop.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  await cli(broker, "right.json", ["create", "--broker", broker.made.login_url]);
  await cli(broker, "right.json", ["enrol", "--site", shop.id, "--user", "ada"]);
  await page.goto(shop.origin);
  const popup = await opened(page, "Log in");
  await create(popup);
  await press(popup, "Use another way in");
  await press(popup, "Import a backup file");
  await importFile(popup, join(broker.folder, "right.json"));
  await expect(page.locator("output")).toContainText("current");
});

test("two tabs that enrol at once lose nothing", async ({ page, context, shop, broker }) => {
  await shop.admin("PATCH", "policy", { hosted_login: true });
  await joinShop(page, shop, "first");
  await page.goto(broker.made.login_url);
  await unlock(page);
  const tabs = [];
  for (const user of ["ada", "grace"]) {
    const tab = await context.newPage();
    // Deaf to other tabs, so that only reading again under the lock can save it.
    await tab.addInitScript(() =>
      Object.defineProperty(BroadcastChannel.prototype, "onmessage", { set: () => undefined }),
    );
    await tab.goto(await invite(shop));
    await unlock(tab);
    await press(tab, "Make a second account");
    await fill(tab, "User name", user);
    tabs.push(tab);
  }
  // The first enrolment is held until the other tab waits for the lock.
  const waiting = () => page.evaluate(async () => (await navigator.locks.query()).pending?.length);
  await context.route(
    "**/enrolments",
    async (route) => {
      await expect.poll(waiting).toBeGreaterThan(0);
      await route.continue();
    },
    { times: 1 },
  );
  for (const tab of tabs) await press(tab, "Sign up");
  for (const tab of tabs) await expect(button(tab, "Continue")).toBeVisible();

  await expect(accounts(page)).toHaveCount(3);
  await backUp(page, join(broker.folder, "both.json"));
  for (const user of ["ada", "grace"]) {
    expect(await cli(broker, "both.json", ["login", "--user", user])).toMatchObject({ key_state: "current" });
  }
});

test("an import keeps the present keyring too, and a bad one changes nothing", async ({ page, shop, broker }) => {
  await joinShop(page, shop, "ada");
  await cli(broker, "foreign.json", ["create", "--broker", "https://login.example"], "another passphrase");
  await page.goto(broker.made.login_url);
  await press(page, "Import a backup file");
  await importFile(page, broker.made.ca_file);
  await expect(page.getByRole("alert")).toContainText("not a usable keyring file");
  await inspect(page, "import");
  await importFile(page, join(broker.folder, "foreign.json"), "another passphrase");
  await expect(page.getByText("It was made for https://login.example")).toBeVisible();
  await press(page, "Move it here");
  await expect(page.getByText("None yet")).toBeVisible();
  await inspect(page, "aside");

  await press(page, "Open this one");
  await fill(page, "Its passphrase", PASSPHRASE);
  await press(page, "Open");
  await expect(accounts(page)).toContainText(["ada"]);
  await expect(page.getByText("changed since its last backup")).toBeVisible();
  await expect(button(page, "Open this one")).toHaveCount(1);
});

test("a keyring locks when idle, and when another tab changes its passphrase", async ({ page, context, broker }) => {
  await context.clock.install();
  await page.goto(broker.made.login_url);
  await create(page);
  await expect(button(page, "Lock")).toBeVisible();
  await context.clock.fastForward("04:00");
  await expect(button(page, "Lock")).toBeVisible();
  await context.clock.fastForward("01:10");
  await expect(page.getByText("locked itself after 5 idle minutes")).toBeVisible();
  await unlock(page);
  await expect(button(page, "Lock")).toBeVisible();

  const tab = await context.newPage();
  await tab.goto(broker.made.login_url);
  await unlock(tab);
  await press(tab, "Change the passphrase");
  await fill(tab, "Present passphrase", PASSPHRASE);
  await fill(tab, "New passphrase", "a newer passphrase");
  await fill(tab, "Repeat the passphrase", "a newer passphrase");
  await press(tab, "Change passphrase");
  await expect(page.getByText("in another tab")).toBeVisible();
  await unlock(page, "a newer passphrase");

  await press(page, "Remove from this browser");
  await page.getByLabel("I have a backup").check();
  await press(page, "Remove for good");
  await expect(button(tab, "Create keyring")).toBeVisible();
});

test("an invitation gives an account a new key after a forgotten passphrase, once", async ({ page, shop }) => {
  const account = await joinShop(page, shop, "ada");
  const link = await invite(shop, { account_id: account });
  await page.goto(link.replace(/&invitation.*/, ""));
  await expect(page.getByRole("alert")).toContainText("This link is incomplete");
  await page.goto(link);
  await press(page, "Forgot it?");
  await inspect(page, "forgot");
  await press(page, "Start a new keyring");
  await create(page);
  await press(page, "Continue");
  await page.getByRole("link", { name: "Go to Corner Shop" }).click();
  await logIn(page);
  await expect(page.locator("output")).toHaveText(`current ${account}`);

  await page.goto(link);
  await expect(page.getByRole("alert")).toContainText("This link has been used");
});

test("the keyrings that version 0.1 left in a browser all open", async ({ page, broker }) => {
  const vector = (name: string) => readFile(join(import.meta.dirname, "../../vectors", name), "utf8");
  const samples = JSON.parse(await vector("keyring-files.json")) as Record<
    "labelled" | "blank",
    { passphrase: string }
  >;
  await page.goto(broker.made.login_url);
  await expect(button(page, "Create keyring")).toBeVisible();
  await page.evaluate(
    async ([current, aside]) => {
      const opening = indexedDB.open("halfkey", 1);
      await new Promise((resolve) => (opening.onsuccess = resolve));
      const transaction = opening.result.transaction("keyring", "readwrite");
      transaction.objectStore("keyring").put({ file: current, needsBackup: false }, "current");
      transaction
        .objectStore("keyring")
        .put([{ id: crypto.randomUUID(), file: aside, at: "2026-01-31T12:00:00Z" }], "aside");
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    [await vector("keyring-labelled.json"), await vector("keyring-blank.json")],
  );
  await page.reload();
  await unlock(page, samples.labelled.passphrase);
  await expect(accounts(page).first()).toBeVisible();
  await press(page, "Open this one");
  await fill(page, "Its passphrase", samples.blank.passphrase);
  await press(page, "Open");
  await expect(page.getByText("This keyring is blank")).toBeVisible();
  await expect(page.getByText("Your first keyring")).toBeVisible();
});
