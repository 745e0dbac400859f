// One user, and the ways back to a lost keyring.
import { readFile, readdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { Broker } from "../harness";
import { clientOf } from "./client";
import {
  PASSPHRASE,
  accounts,
  button,
  create,
  expect,
  fill,
  inspect,
  joinShop,
  opened,
  press,
  secondAccount,
  unlock,
} from "./steps";
import * as vault from "./vault-steps";
import { FIRST, VAULT_ROUTES, alert, test } from "./vault-steps";

const ANSWERS = ["Zoë Wolkenschieber", "Mill Lane North", "O’Brien-Smythe", "Köln am Rhein", "snarkle frost"];
const RETYPED = [
  " ZOE\u0308 wolkenschieber",
  "mill-lane-north",
  "0brien smythe",
  "Ko\u0308ln am Rhein",
  "SnarkleFrost!",
];

/** Watches all that the browser sends. The result checks that, the log and the database for `secrets` and every key. */
async function watchForLeaks(page: Page, broker: Broker) {
  const [sent, keys]: [string[], Buffer[]] = [[], []];
  const context = page.context();
  context.on("request", (asked) => sent.push(asked.url(), JSON.stringify(asked.headers()), asked.postData() ?? ""));
  await context.exposeFunction("sawKey", (bytes: number[]) => keys.push(Buffer.from(bytes)));
  await context.addInitScript(`{
    const real = crypto.subtle?.exportKey.bind(crypto.subtle);
    if (real) crypto.subtle.exportKey = (...given) => real(...given).then((key) => (sawKey([...new Uint8Array(key)]), key));
  }`);
  return async (secrets: string[]) => {
    const folder = dirname(broker.made.config);
    const files = (await readdir(folder)).filter((name) => name.startsWith("halfkey.db"));
    const stored = await Promise.all(files.map((name) => readFile(join(folder, name))));
    const all = Buffer.concat([Buffer.from(sent.join() + broker.log), ...stored]);
    expect(all.includes("/v1/vault/creations") && all.includes("vault_versions") && keys.length > 0).toBe(true);
    const folded = (text: string) => text.normalize("NFKD").toUpperCase().replace(/\W/g, "");
    const digits = (text: string) => folded(text).replaceAll("O", "0").replace(/[IL]/g, "1");
    const texts = secrets.flatMap((secret) => [secret, folded(secret), digits(secret)]);
    for (const bytes of [...keys, ...texts.map((text) => Buffer.from(text))]) {
      const forms = [bytes, bytes.toString("hex"), bytes.toString("base64url")];
      expect(forms.filter((form) => all.includes(form)).map(String)).toEqual([]);
    }
  };
}

test("a wiped browser gets its keyring back, with its secrets or with the sheet alone", async ({
  page,
  shop,
  broker,
}) => {
  const expectNoLeak = await watchForLeaks(page, broker);
  await shop.admin("PATCH", "policy", { hosted_login: true });
  const account = await joinShop(page, shop, "ada");
  await page.goto(`${broker.made.login_url}/#vault`);
  await unlock(page);
  await vault.chooseSecrets(page, { ...FIRST, phrase: PASSPHRASE.toUpperCase() });
  await press(page, "Create the vault");
  await expect(alert(page)).toContainText("must differ from the passphrase");
  await vault.chooseSecrets(page);
  await inspect(page, "vault-create");
  await press(page, "Create the vault");
  await expect(button(page, "Print")).toBeVisible();
  await inspect(page, "vault-sheet");
  await page.emulateMedia({ media: "print" });
  await expect(vault.value(page, "Recovery code")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  const known = { ...FIRST, ...(await vault.copySheet(page)) };
  await inspect(page, "vault-linked");

  await shop.admin("POST", "rotations");
  const renewing = await vault.logInAt(page, shop);
  await expect(page.locator("output")).toHaveText(`renewed ${account}`);
  await expect.poll(() => renewing.isClosed()).toBe(true);

  await vault.wipe(page, broker);
  await page.goto(shop.origin);
  const popup = await opened(page, "Log in");
  await press(popup, "Fetch from a vault");
  await fill(popup, "Vault number", (known.number.startsWith("2") ? "3" : "2") + known.number.slice(1));
  await fill(popup, "PIN", known.pin);
  await press(popup, "Next");
  await expect(alert(popup)).toContainText("The vault number is mistyped");
  await inspect(popup, "vault-number");
  const number = known.number.toLowerCase().replaceAll("-", " ").replaceAll("0", "O").replaceAll("1", "l");
  const positions = await vault.lookUp(popup, { ...known, number });
  await inspect(popup, "vault-characters");
  await vault.pick(popup, positions, known.phrase);
  await fill(popup, "Passphrase", "not the passphrase");
  await press(popup, "Open");
  await expect(alert(popup)).toContainText("does not open this keyring");
  await fill(popup, "Passphrase", PASSPHRASE);
  await press(popup, "Open");
  // Current, so the renewal had reached the vault.
  await expect(page.locator("output")).toHaveText(`current ${account}`);

  await vault.wipe(page, broker);
  await vault.toRecovery(page);
  await vault.recover(page, known.number, known.code.toLowerCase());
  expect(await vault.recovered(page)).toEqual([known.pin, "OTTERSSWIMBYNIGHT", PASSPHRASE]);
  await inspect(page, "vault-recovered");
  await press(page, "Continue");
  await expect(accounts(page)).toContainText(["ada"]);
  await vault.logInAt(page, shop);
  await expect(page.locator("output")).toHaveText(`current ${account}`);
  await expectNoLeak([known.number, known.code, known.pin, PASSPHRASE]);

  const fetched = await vault.cliKnowing(broker, "fetched.json", known, "vault fetch --broker URL");
  expect(fetched).toMatchObject({ slots: [{ user: "ada" }] });
  const login = await vault.cliKnowing(broker, "fetched.json", known, "login");
  expect(login).toMatchObject({ account_id: account, key_state: "current" });
});

test("five answers recover secrets that have all been changed, and a new sheet ends them", async ({
  page,
  shop,
  broker,
}) => {
  const expectNoLeak = await watchForLeaks(page, broker);
  await shop.admin("PATCH", "policy", { hosted_login: true });
  const account = await joinShop(page, shop, "ada");
  await vault.openKeyring(page, broker);
  await press(page, "Create a vault");
  await vault.chooseSecrets(page);
  await vault.answer(page, ANSWERS);
  await press(page, "Create the vault");
  await expect(page.getByRole("list", { name: "Questions" }).getByRole("listitem")).toHaveCount(5);
  await inspect(page, "vault-sheet-questions");
  const { number } = await vault.copySheet(page);

  const later = { pin: "660134872", phrase: "Badgers dig 4 hours", passphrase: "a newer passphrase" };
  await press(page, "Change PIN, phrase or sheet");
  await vault.chooseSecrets(page, { ...later, passphrase: PASSPHRASE });
  await press(page, "Save them");
  await press(page, "Change the passphrase");
  await fill(page, "Present passphrase", PASSPHRASE);
  for (const label of ["New passphrase", "Repeat the passphrase"]) await fill(page, label, later.passphrase);
  await press(page, "Change passphrase");
  await vault.upToDate(page);

  await press(page, "Lock");
  await press(page, "Forgot it?");
  await press(page, "Recover from a vault");
  await vault.recover(page, number, RETYPED.toReversed());
  await expect(alert(page)).toContainText("an answer is wrong");
  await inspect(page, "vault-answers");
  await vault.recover(page, number, RETYPED);
  expect(await vault.recovered(page)).toEqual([later.pin, "BADGERSDIG4HOURS", later.passphrase]);
  await press(page, "Continue");
  await vault.upToDate(page);
  await expect(page.getByText("Other keyrings in this browser")).toBeHidden();

  await writeFile(join(broker.folder, "answers"), RETYPED.join("\r\n"));
  const byAnswers = `vault recover --broker URL --answers-file ${join(broker.folder, "answers")}`;
  expect(await vault.cliKnowing(broker, "a.json", { number }, byAnswers)).toMatchObject({
    passphrase: later.passphrase,
  });
  expect(await vault.cliKnowing(broker, "a.json", later, "login")).toMatchObject({ account_id: account });
  await vault.cliKnowing(broker, "b.json", { ...later, number }, "vault fetch --broker URL");

  await press(page, "Change PIN, phrase or sheet");
  await vault.chooseSecrets(page, later);
  await page.getByLabel("Also make a new recovery sheet").check();
  // Someone who left during the write would never see the only sheet that works.
  let waysBack: number | undefined;
  await page.route("**/v1/vault/writes", async (route) => {
    waysBack = await button(page, "Back").count();
    await route.continue();
  });
  await press(page, "Save them");
  const sheet = await vault.copySheet(page);
  expect(waysBack).toBe(0);
  await expect(vault.cliKnowing(broker, "c.json", { number }, byAnswers)).rejects.toThrow("login_failed");
  expect(await vault.cliKnowing(broker, "c.json", sheet, "vault recover --broker URL")).toMatchObject({
    pin: later.pin,
  });
  await expectNoLeak([number, sheet.code, FIRST.pin, later.pin, PASSPHRASE, later.passphrase, ...ANSWERS]);
});

test("positions stay, wrong characters meet the guard, and a reader cannot write", async ({ page, other, broker }) => {
  await page.goto(broker.made.login_url);
  await create(page);
  const known = await vault.createVault(page);
  await other.goto(broker.made.login_url);
  await press(other, "Fetch from a vault");
  const tryWrong = async (positions: number[]) => {
    const reply = other.waitForResponse((it) => it.url().endsWith("/fetches") && it.status() === 401);
    await vault.pick(other, positions, "7".repeat(64));
    await reply;
    return alert(other).innerText();
  };
  const askAgain = async (number: string) => {
    await press(other, "Change the number or PIN");
    return vault.lookUp(other, { ...known, number });
  };
  const unknown = "7K0M-Q1ZD-4XHT-9BW0W";
  const decoy = await vault.lookUp(other, { ...known, number: unknown });
  const refusal = await tryWrong(decoy);
  expect(refusal).toContain("The vault number, the PIN or a character is wrong");
  expect(await askAgain(unknown)).toEqual(decoy);

  const positions = await askAgain(known.number);
  for (let tries = 0; tries < 3; tries++) expect(await tryWrong(positions)).toBe(refusal);
  expect(await askAgain(known.number)).toEqual(positions);
  // The guard now asks for as much work as every look-up costs, and after this for twice that.
  await tryWrong(positions);
  const fetching = other.waitForResponse((it) => it.url().endsWith("/fetches") && it.ok());
  await vault.pick(other, positions, known.phrase);
  const reply = await fetching;
  const { tag, locator } = reply.request().postDataJSON() as Record<string, string>;
  const data = { tag, token: locator, replaces: 1, ...((await reply.json()) as object) };
  expect((await other.request.post(`${broker.made.login_url}/v1/vault/writes`, { data })).status()).toBe(401);
});

test("a borrowed computer keeps nothing, not even a session", async ({ page, other, shop, broker }) => {
  await shop.admin("PATCH", "policy", { open_signup: true });
  const [account, client] = [await joinShop(page, shop, "ada"), await clientOf(shop)];
  await vault.openKeyring(page, broker);
  const known = await vault.createVault(page);
  const expectNothingKept = async () => {
    const { cookies, origins } = await other.context().storageState({ indexedDB: true });
    // A cookie that starts with `hkl_` can only log out.
    expect(cookies.filter(({ value }) => !value.startsWith("hkl_")).map(({ name }) => name)).toEqual([
      "halfkey_browser",
    ]);
    expect(origins.flatMap((origin) => origin.localStorage)).toEqual([]);
    expect(JSON.stringify(origins)).not.toMatch(/"records":\[[^\]]/);
    await other.goto(client.silentLogin);
    expect(other.url()).toContain("error=login_required");
  };

  await other.goto(client.login);
  await vault.fetchVault(other, known, { borrowed: true });
  expect(await client.subject(other)).toBe(account);
  await expectNothingKept();

  // A key that is made there has no other home than the vault.
  await other.goto(client.login);
  await press(other, "Sign up instead");
  await vault.fetchVault(other, known, { borrowed: true });
  await other.route("**/v1/vault/writes", (route) => route.abort());
  await secondAccount(other, "grace");
  await expect(other.getByText("your new key is lost")).toBeVisible();
  await inspect(other, "vault-borrowed-unsaved");
  // The user walks off before the page has returned to the site.
  await other.route("**/completion*", (route) => route.abort());
  await other.unroute("**/v1/vault/writes");
  const writing = other.waitForRequest("**/v1/vault/writes");
  await other.evaluate(() => dispatchEvent(new Event("online")));
  expect(await (await writing).allHeaders()).not.toHaveProperty("cookie");
  await expect(button(other, "Return to the site")).toBeVisible();
  await other.goto(shop.origin);
  await expect.poll(async () => JSON.stringify(await other.context().cookies())).not.toContain("hkp_");
  await expectNothingKept();

  await other.goto(broker.made.login_url);
  await vault.fetchVault(other, known, { borrowed: true });
  await expect(accounts(other)).toContainText(["ada", "grace"]);
  await inspect(other, "vault-borrowed");
  await press(other, "Forget it now");
  await expect(button(other, "Create keyring")).toBeVisible();

  // The tick holds for a user who turns to recovery.
  await press(other, "Fetch from a vault");
  await other.getByLabel("borrowed computer").check();
  await press(other, "Forgot your PIN, phrase or passphrase?");
  await expect(button(other, "Recover")).toBeVisible();
  await vault.recover(other, known.number, known.code);
  await press(other, "Continue");
  await press(other, "Forget it now");
  await expectNothingKept();
});

test("a vault that never answers blocks no login, and catches up later", async ({ page, context, shop, broker }) => {
  await shop.admin("PATCH", "policy", { hosted_login: true });
  const [account, client] = [await joinShop(page, shop, "ada"), await clientOf(shop)];
  await vault.openKeyring(page, broker);
  const known = await vault.createVault(page);
  // Without the page's own deadline, a login that waited would wait for ever.
  await context.addInitScript(() => (AbortSignal.timeout = () => new AbortController().signal));
  await context.route(VAULT_ROUTES, () => undefined);
  await shop.admin("POST", "rotations");
  const popup = await vault.logInAt(page, shop);
  await expect(popup.getByRole("status")).toContainText("Saving your key");
  await popup.close();
  await page.goto(client.login);
  await unlock(page);
  expect(await client.subject(page)).toBe(account);

  await context.unroute(VAULT_ROUTES);
  const next = await vault.logInAt(page, shop);
  await expect.poll(() => next.isClosed()).toBe(true);
  await vault.cliKnowing(broker, "a.json", known, "vault fetch --broker URL");
  expect(await vault.cliKnowing(broker, "a.json", known, "login")).toMatchObject({ key_state: "current" });
});

test("a vault that is turned off says so before any form", async ({ page }) => {
  const broker = await Broker.start({ HALFKEY_VAULT__ENABLED: "false" });
  try {
    await page.goto(broker.made.login_url);
    await press(page, "Fetch from a vault");
    await expect(alert(page)).toContainText("has turned its vault off");
    await press(page, "Back");
    await create(page);
    await press(page, "Create a vault");
    await expect(alert(page)).toContainText("has turned its vault off");
  } finally {
    await broker.stop();
  }
});
