// Several devices on one vault.
import { Shop } from "./shop";
import {
  PASSPHRASE,
  accounts,
  button,
  cli,
  create,
  expect,
  fill,
  inspect,
  joinShop,
  opened,
  press,
  unlock,
} from "./steps";
import * as vault from "./vault-steps";
import { FIRST, VAULT_ROUTES, alert, test as base } from "./vault-steps";

const test = base.extend<{ bank: Shop }>({
  bank: async ({ broker }, use) => {
    const bank = new Shop(broker);
    await bank.open("Town Bank");
    await use(bank);
    bank.close();
  },
});

for (const [kind, slot, spare] of [["labelled"], ["blank", 7, 100]] as const) {
  test(`two browsers that fill one slot of a ${kind} keyring apart both keep both keys`, async ({
    page,
    other,
    shop,
    bank,
    broker,
  }) => {
    await page.goto(broker.made.login_url);
    await page.getByText("Advanced").click();
    await page.getByLabel("Make it blank").setChecked(kind === "blank");
    await create(page);
    const known = await vault.createVault(page);
    await other.goto(broker.made.login_url);
    await vault.fetchVault(other, known);
    await vault.upToDate(other);

    for (const [device, site] of [
      [page, shop],
      [other, bank],
    ] as const) {
      await device.context().route(VAULT_ROUTES, (route) => route.abort());
      const popup = await vault.enrolAt(device, site, "ada", slot);
      await expect(popup.getByText("could not be saved for your other devices")).toBeVisible();
      await expect(button(popup, "Download a backup")).toBeVisible();
      await popup.close();
      await device.context().unroute(VAULT_ROUTES);
    }
    // Logins alone bring them together.
    const first = await vault.logInAt(page, shop, slot);
    await expect.poll(() => first.isClosed()).toBe(true);
    const second = await vault.logInAt(other, bank, slot);
    if (slot) {
      await expect(alert(second)).toContainText("Your key of slot 7 is now in slot 100");
      await inspect(second, "vault-moved");
      await second.close();
    }
    await expect.poll(() => second.isClosed()).toBe(true);
    await vault.logInAt(page, bank, spare);
    await vault.logInAt(other, shop, slot);
    if (slot) {
      await vault.openKeyring(page, broker);
      await expect(page.getByText("had to give up their slots are in: 100")).toBeVisible();
    }
  });
}

test("a browser and the command line that renew a blank keyring apart keep the newest key", async ({
  page,
  shop,
  broker,
}) => {
  const run = (words: string) => vault.cliKnowing(broker, "cli.json", FIRST, words);
  const account = `--site ${shop.id} --user ada --slot 7`;
  await shop.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  await run("create --broker URL --blank");
  await run(`enrol ${account} --yes`);
  const { number } = (await run("vault create")) as { number: string };
  await page.goto(broker.made.login_url);
  await vault.fetchVault(page, { ...FIRST, number, code: "" });
  await vault.upToDate(page);
  const logIn = async () => {
    const popup = await vault.logInAt(page, shop, 7);
    await expect.poll(() => popup.isClosed()).toBe(true);
  };

  // The command line renews three times, and the browser once but later. Then only the browser's key works.
  for (let renewals = 0; renewals < 3; renewals++) {
    await shop.admin("POST", "rotations");
    await run(`login ${account}`);
  }
  await shop.admin("POST", "rotations");
  await logIn();
  await shop.admin("POST", "rotations");
  await shop.admin("PATCH", "policy", { max_keys: 2, max_active_keys: 2, confirm_terminations: 1 });
  await logIn();
  await logIn();
  expect(shop.relayed.filter((call) => call === "logins 401")).toHaveLength(1);

  await run("vault sync");
  expect(await run(`login ${account}`)).toMatchObject({ key_state: "current" });
});

test("the command line's vault opens in a browser, and each follows the other", async ({
  page,
  other,
  shop,
  broker,
}) => {
  await shop.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  const run = (words: string) => vault.cliKnowing(broker, "cli.json", FIRST, words);
  await run("create --broker URL");
  const { account_id: account } = (await run(`enrol --site ${shop.id} --user ada`)) as { account_id: string };
  const sheet = (await run("vault create")) as { number: string; recovery_code: string };
  const known = { ...FIRST, number: sheet.number, code: sheet.recovery_code };
  await page.goto(broker.made.login_url);
  await vault.fetchVault(page, known);
  await vault.upToDate(page);

  // The account is enrolled again there, which ends the browser's key.
  const { url } = (await shop.api("invitations", { account_id: account })).body as { url: string };
  await run(`enrol --user ada --invitation ${url}`);
  await vault.logInAt(page, shop);
  await expect(page.locator("output")).toHaveText(`current ${account}`);
  expect(shop.relayed).not.toContain("logins 401");

  const enrolled = await vault.enrolAt(page, shop, "grace", "second");
  await expect.poll(() => enrolled.isClosed()).toBe(true);
  await run("vault sync");
  expect(await run("login --user grace")).toMatchObject({ key_state: "current" });

  const passphrase = "a newer passphrase";
  await cli(broker, "cli.json", ["passphrase"], PASSPHRASE, { HALFKEY_NEW_PASSPHRASE: passphrase });
  const stranded = await vault.enrolAt(page, shop, "hedy", "second");
  await expect(stranded.getByText("was changed on another device")).toBeVisible();
  await stranded.close();
  await vault.openKeyring(page, broker, passphrase);
  await expect(alert(page)).toContainText("or you changed it on another device");
  await unlock(page);
  await expect(button(page, "Fetch it again")).toBeVisible();
  await inspect(page, "vault-refused");
  await press(page, "Fetch it again");
  await vault.finishFetch(page, { ...known, passphrase });
  await vault.upToDate(page);

  await other.goto(shop.origin);
  const popup = await opened(other, "Log in");
  await vault.toRecovery(popup);
  await vault.recover(popup, known.number, known.code);
  expect(await vault.recovered(popup)).toEqual([known.pin, "OTTERSSWIMBYNIGHT", passphrase]);
  await press(popup, "Continue");
  await press(popup, "Log in as hedy");
  await expect(other.locator("output")).toContainText("current");
});

test("a browser that dies during a write loses nothing, even of a new passphrase", async ({ page, shop, broker }) => {
  await joinShop(page, shop, "ada");
  await vault.openKeyring(page, broker);
  const known = await vault.createVault(page);
  const context = page.context();
  await context.route("**/v1/vault/writes", (route) => route.abort(), { times: 1 });
  const popup = await vault.enrolAt(page, shop, "grace", "second");
  await expect(popup.getByText("could not be saved for your other devices")).toBeVisible();
  await popup.close();
  const held = (file: string, passphrase: string) =>
    vault.cliKnowing(broker, file, { ...known, passphrase }, "vault fetch --broker URL");
  expect(await held("old.json", PASSPHRASE)).toMatchObject({ slots: [{ user: "ada" }] });

  const [tab, passphrase] = [await context.newPage(), "a newer passphrase"];
  await vault.openKeyring(tab, broker);
  await vault.upToDate(tab);
  await tab.route("**/v1/vault/writes", async (route) => {
    await route.fetch();
    await tab.close();
  });
  await press(tab, "Change the passphrase");
  await fill(tab, "Present passphrase", PASSPHRASE);
  for (const label of ["New passphrase", "Repeat the passphrase"]) await fill(tab, label, passphrase);
  await Promise.all([tab.waitForEvent("close"), press(tab, "Change passphrase")]);
  expect(await held("new.json", passphrase)).toMatchObject({ slots: [{ user: "ada" }, { user: "grace" }] });

  await page.goto(broker.made.login_url);
  await vault.fetchVault(page, { ...known, passphrase });
  await fill(page, "Its passphrase", PASSPHRASE);
  await inspect(page, "vault-clash");
  await press(page, "Merge them");
  await vault.upToDate(page);
  await press(page, "Lock");
  await unlock(page, passphrase);
  await expect(accounts(page)).toContainText(["ada", "grace"]);
});

test("an overwritten key is restored, and deletion keeps the keys", async ({ page, shop, bank, broker }) => {
  const run = (words: string) => vault.cliKnowing(broker, "cli.json", FIRST, words);
  for (const site of [shop, bank]) await site.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  await run("create --broker URL --blank");
  const { number } = (await run("vault create")) as { number: string };
  for (const site of [shop, bank]) await run(`enrol --site ${site.id} --user ada --slot 7 --yes`);

  // Another keyring is here already, and must survive.
  await page.goto(broker.made.login_url);
  await create(page);
  await press(page, "Lock");
  await vault.fetchVault(page, { ...FIRST, number, code: "" });
  await fill(page, "Its passphrase", PASSPHRASE);
  await press(page, "Merge them");
  await expect(alert(page)).toContainText("two keyrings never merge");
  await press(page, "Keep both");
  await expect(button(page, "Open this one")).toBeVisible();

  await press(page, "Earlier versions");
  await expect(page.getByRole("list", { name: "Versions" }).getByRole("listitem")).toHaveCount(3);
  await inspect(page, "vault-versions");
  await press(page, "Restore version 2");
  await expect(alert(page)).toContainText("Your key of slot 7 is now in slot 100");
  await vault.upToDate(page);

  await run("vault sync");
  await run(`login --site ${shop.id} --user ada --slot 100`);
  await run(`enrol --site ${bank.id} --user grace --slot 8 --yes`);
  await press(page, "Delete the vault");
  await fill(page, "Present passphrase", PASSPHRASE);
  await page.getByLabel("I understand").check();
  await inspect(page, "vault-delete");
  await press(page, "Delete for good");
  await expect(button(page, "Create a vault")).toBeVisible();
  await expect(page.getByText("changed since its last backup")).toBeVisible();
  await expect(run("vault sync")).rejects.toThrow("deleted");
  await vault.logInAt(page, shop, 100);
  await vault.logInAt(page, bank, 8, "grace");
});
