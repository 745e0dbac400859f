// Whatever goes wrong, the page says what happened and offers the next step, and no key is lost.
import { join as joinPath } from "node:path";
import { clientOf } from "../client";
import { accounts, backUp, button, create, expect, inspect, press, pressLast } from "../steps";
import { VAULT_ROUTES, alert } from "../vault-steps";
import { NEW, join, keptFiles, logIn, otherWay, popupOf, test } from "./steps";

test("without PRF the page says so, has the passkey forgotten, and goes on with a passphrase", async ({
  person,
  shop,
}) => {
  person.authenticator = { hasPrf: false };
  const [device, provider] = [await person.device(), await person.provider()];
  const popup = await popupOf(shop).start(device, "Sign up");
  await press(popup, NEW);
  await expect(alert(popup)).toContainText("lacks the PRF feature");
  await inspect(popup, "passkey-no-prf");
  expect([provider.forgotten, await keptFiles(device)]).toEqual([
    provider.made.map((id) => id.toString("base64url")),
    [],
  ]);
  await create(popup);
  await pressLast(popup, "Continue");
  await popupOf(shop).account(device);
});

test("a closed prompt makes nothing, and the next try makes one passkey", async ({ person, shop }) => {
  const [device, provider] = [await person.device(), await person.provider()];
  const popup = await popupOf(shop).start(device, "Log in");
  await expect(alert(popup)).toContainText("No passkey was used");
  await inspect(popup, "passkey-none");
  provider.script.push("close", (answer) => delete answer.first, "close");
  await press(popup, NEW);
  await expect(popup.getByText("No passkey was made")).toBeVisible();
  await press(popup, NEW);
  await expect(popup.getByText("needs one more touch")).toBeVisible();
  expect(await keptFiles(device)).toEqual([]);
  await press(popup, NEW);
  await popupOf(shop).account(device);
  expect([provider.made.length, provider.forgotten]).toEqual([1, []]);
});

test("an empty or changed secret deletes nothing and makes nothing", async ({ person, shop }) => {
  const [device, provider] = [await person.device(), await person.provider()];
  const account = await join(device, shop);
  const before = await keptFiles(device);
  for (const [first, words] of [
    [undefined, "did not give the secret"],
    [[], "did not give the secret"],
    [Array<number>(32).fill(0), "did not give the secret"],
    [Array<number>(32).fill(7), "opens nothing here"],
  ] as const) {
    provider.script.push((answer) => Object.assign(answer, { first }));
    await expect(alert(await popupOf(shop).start(device, "Log in"))).toContainText(words);
  }
  expect([await keptFiles(device), provider.made.length, provider.forgotten]).toEqual([before, 1, []]);
  expect(await logIn(device, shop)).toBe(account);

  // Nor do all the users of a manager that gives zeros share one vault.
  const zeros = (answer: object) => Object.assign(answer, { first: Array<number>(32).fill(0) });
  provider.script.push(zeros, zeros);
  const popup = await popupOf(shop).start(await person.device(), "Sign up");
  await press(popup, NEW);
  await expect(button(popup, "Create keyring")).toBeVisible();
});

test("a sign-up that goes offline says so at each step, and finishes by itself", async ({ person, shop }) => {
  const device = await person.device();
  const context = device.context();
  const popup = await popupOf(shop).start(device, "Sign up");
  await expect(button(popup, NEW)).toBeVisible();
  await context.route(VAULT_ROUTES, (route) => route.abort());
  for (const route of ["enrolments", "logins"])
    await context.route(`**/halfkey/${route}`, (it) => it.abort(), { times: 1 });
  await press(popup, NEW);
  await expect(alert(popup)).toContainText("The site did not answer");
  await press(popup, "Sign up");
  await expect(popup.getByText("This browser has your new key")).toBeVisible();
  await expect(alert(popup)).toContainText("The site did not answer");
  await press(popup, "Log in");
  await expect(popup.getByText("Your sign-up is not finished yet")).toBeVisible();
  await expect(button(popup, "Download a backup")).toBeVisible();
  await inspect(popup, "passkey-unfinished");
  await expect(device.locator("output")).toBeEmpty();

  await context.unroute(VAULT_ROUTES);
  await expect(button(popup, "Not now")).toBeVisible();
  expect(await logIn(await person.device(), shop)).toBe(await popupOf(shop).account(device));
  expect((await person.provider()).made).toHaveLength(1);
});

test("a private window that refuses storage signs up and logs in", async ({ person, shop }) => {
  const [hidden, again] = [await person.device(), await person.device()];
  for (const device of [hidden, again])
    await device.context().addInitScript(`indexedDB.open = () => { throw new Error("refused") }`);
  expect(await join(hidden, shop)).toBe(await logIn(again, shop));
});

test("a borrowed computer keeps nothing of a passkey's keyring", async ({ person, shop }) => {
  const [account, client] = [await join(await person.device(), shop), await clientOf(shop)];
  const borrowed = await person.device();
  (await person.provider()).script.push("close");
  await borrowed.goto(client.login);
  await borrowed.getByText("Other ways").click();
  await borrowed.getByLabel("borrowed computer").check();
  await inspect(borrowed, "passkey-other-ways");
  await press(borrowed, "Log in with a passkey");
  expect([await client.subject(borrowed), await keptFiles(borrowed)]).toEqual([account, []]);
  await borrowed.goto(client.silentLogin);
  expect(borrowed.url()).toContain("error=login_required");
});

for (const [why, environment] of [
  ["is off", { HALFKEY_VAULT__ENABLED: "false" }],
  ["has no room", { HALFKEY_VAULT__MAX_VAULTS: "0" }],
] as const) {
  test.describe(`where the vault ${why}`, () => {
    test.use({ environment });
    test("a passkey opens the browser's copy, and a backup file another's", async ({ person, shop, bank, broker }) => {
      const [laptop, phone] = [await person.device(), await person.device()];
      let popup = await popupOf(shop).start(laptop, "Sign up");
      await press(popup, NEW);
      await expect(popup.getByText("is not keeping a copy of your keys")).toBeVisible();
      await inspect(popup, "passkey-only-copy");
      const backup = await backUp(popup, joinPath(broker.folder, "backup.json"));
      await press(popup, "Continue");
      await pressLast(popup, "Not now");
      const account = await popupOf(shop).account(laptop);
      expect(await logIn(laptop, shop)).toBe(account);

      popup = await popupOf(shop).start(phone, "Log in");
      await expect(alert(popup)).toContainText(/keeps no copy|opens nothing here/);
      await otherWay(popup, "Import a backup file");
      await popup.getByLabel("Keyring file").setInputFiles(backup);
      await expect(popup.getByText("You will be asked for a passkey")).toBeVisible();
      await pressLast(popup, "Import");
      expect(await popupOf(shop).account(phone)).toBe(account);

      // The phone's copy is now the older one. Neither login nor sign-up sends the user to the other for ever.
      popup = await popupOf(bank).start(laptop, "Sign up");
      await press(popup, "Sign up with your passkey");
      await pressLast(popup, "Continue");
      popup = await popupOf(bank).start(phone, "Log in");
      await expect(popup.getByText("or a newer backup")).toBeVisible();
      await press(popup, "I am new to this site: sign up");
      await expect(alert(popup)).toContainText("does not have that account's key");
      await expect(button(popup, "Make a second account")).toBeVisible();

      // Importing the older backup hides no key.
      await laptop.goto(broker.made.login_url);
      await otherWay(laptop, "Import a backup file");
      await laptop.getByLabel("Keyring file").setInputFiles(backup);
      await expect(laptop.getByText("You will be asked for a passkey")).toBeVisible();
      await press(laptop, "Import");
      await expect(accounts(laptop)).toHaveCount(2);
      expect(await keptFiles(laptop)).toHaveLength(1);
    });
  });
}

test("a web view whose window.open replaces the page leads back to the site", async ({ person, shop }) => {
  const view = await person.device();
  await view.addInitScript("open = (url) => (location.assign(url), window)");
  await view.goto(shop.origin);
  await press(view, "Log in");
  await expect(view.getByText("open the site in your usual browser")).toBeVisible();
  await inspect(view, "web-view");
  await view.getByRole("link", { name: "Go to Corner Shop" }).click();
  await view.waitForURL(shop.origin);
});

test("a login host that is an IP address goes straight to a passphrase", async ({ person, broker }) => {
  const device = await person.device();
  await device.goto(broker.made.login_url.replace("localhost", "127.0.0.1"));
  await expect(device.getByText("Passkeys do not work in this browser, or at this address")).toBeVisible();
  await create(device);
  await expect(device.getByText("None yet")).toBeVisible();
});
