// Two devices on one vault, and a broker that goes back in time.
import { join as joinPath } from "node:path";
import type { Page } from "@playwright/test";
import type { Broker } from "../../harness";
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
  press,
  pressLast,
  unlock,
} from "../steps";
import * as vault from "../vault-steps";
import {
  type Person,
  addPasskey,
  closed,
  copyCode,
  join,
  joinAgain,
  keptFiles,
  logIn,
  manage,
  otherWay,
  popupOf,
  removeWay,
  test,
  upToDate,
  ways,
} from "./steps";
import { parseEnvelope } from "../../../../login-ui/src/agent/envelope";
import { follow } from "../../../../login-ui/src/agent/file";
import { Unlocker } from "../../../../login-ui/src/agent/unlocker";
import { token, tag } from "../../../../login-ui/src/agent/vault/keys";

const text = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64url");

/**
 * Checks that the first passkey, with all that it learnt from the file `known`, gets nothing of the vault and opens
 * nothing that `devices` hold.
 */
async function expectShutOut(person: Person, broker: Broker, known: string, devices: Page[]) {
  const unlocker = await Unlocker.ofPasskey(new Uint8Array((await person.provider()).secrets[0] ?? []));
  const opened = await follow({ unlocker }, known);
  if (!unlocker || !opened?.contents.vault) throw new Error("the passkey never opened that file");
  const { number } = opened.contents.vault;
  const status = async (route: string, body: object) => {
    const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
    return (await fetch(`${broker.made.login_url}/v1/vault/${route}`, request)).status;
  };
  expect(await status("openings", { locator: text(unlocker.locator) })).toBe(404);
  expect(
    await status("reads", { tag: text(await tag(number)), token: text(await token(number, opened.key.master)) }),
  ).toBe(401);
  for (const device of devices) {
    const [file = ""] = await keptFiles(device);
    expect(await follow(opened.key, file)).toBeUndefined();
    // A converted keyring's master came from the passphrase, and must not be that unlocker's secret.
    const asSecret = await Unlocker.ofPasskey(opened.key.master.slice());
    const asPassphrases = file.replaceAll(/"kind": "passphrase",\s*"argon2id": \{[^}]*\}/g, '"kind": "passkey"');
    expect(await asSecret?.masterOf(parseEnvelope(asPassphrases))).toBeUndefined();
  }
}

test("two devices sign up at different sites at once, and follow each other's renewals", async ({
  person,
  shop,
  bank,
}) => {
  const [laptop, phone] = [await person.device(), await person.device()];
  const library = await shop.sibling("Night Library");
  const account = await join(laptop, shop);
  // Each device's first write waits for the other's, so one of them loses the race.
  let arrived = 0;
  const statuses: number[] = [];
  for (const context of [laptop.context(), phone.context()]) {
    context.on("response", (reply) => reply.url().endsWith("/writes") && statuses.push(reply.status()));
    const hold = async (route: { continue(): Promise<void> }) => {
      arrived++;
      await expect.poll(() => arrived).toBe(2);
      await route.continue();
    };
    await context.route("**/v1/vault/writes", hold, { times: 1 });
  }
  const [atBank, atLibrary] = await Promise.all([joinAgain(laptop, bank), joinAgain(phone, library)]);
  expect(statuses).toContain(409);
  expect([await logIn(phone, bank), await logIn(laptop, library)]).toEqual([atBank, atLibrary]);

  await shop.admin("POST", "rotations");
  await logIn(laptop, shop);
  await expect(laptop.locator("output")).toHaveText(`renewed ${account}`);
  await logIn(phone, shop);
  await expect(phone.locator("output")).toHaveText(`current ${account}`);
});

test("an old copy served again, or no vault at all, costs no key", async ({ person, shop, bank, broker }) => {
  const laptop = await person.device();
  const [empty, account] = [await broker.snapshot(), await join(laptop, shop)];
  const old = await broker.snapshot();
  const atBank = await joinAgain(laptop, bank);
  for (const snapshot of [old, empty]) {
    await broker.restoreVaults(snapshot);
    expect(await logIn(laptop, shop)).toBe(account);
    expect(await logIn(await person.device(), bank)).toBe(atBank);
  }
});

test("a removed passkey opens nothing new, after a stale device syncs or the database is restored", async ({
  person,
  shop,
  bank,
  broker,
}) => {
  const [laptop, phone, provider] = [await person.device(), await person.device(), await person.provider()];
  await join(laptop, shop);
  const alone = await broker.snapshot();
  await manage(laptop, broker);
  await addPasskey(laptop, "Key");
  const both = await broker.snapshot();
  await logIn(phone, shop);
  const thief = await person.device();
  provider.picks = 0;
  await logIn(thief, shop);
  const [known = ""] = await keptFiles(thief);

  await inspect(laptop, "passkey-manage");
  await press(laptop, "Remove Passkey (Linux)");
  await inspect(laptop, "passkey-remove");
  const effort = await person.effort(async () => {
    await press(laptop, "Remove");
    await expect(ways(laptop)).toHaveText([/Key/]);
  });
  expect(effort.touches).toBe(1);
  await expect(laptop.getByRole("button", { name: /^Remove Passkey/ })).toHaveCount(0);

  // The copy that it had still opens, and takes no new account.
  const popup = await popupOf(bank).start(thief, "Sign up");
  await press(popup, "Sign up with your passkey");
  await expect(popup.getByRole("alert")).toContainText("was removed on another device");
  expect(bank.relayed).toEqual([]);
  provider.picks = 1;
  const atBank = await joinAgain(phone, bank);
  await expectShutOut(person, broker, known, [laptop, phone]);

  // With `alone`, the vault has never heard of the passkey that stays.
  for (const [snapshot, thiefDoes] of [
    [both, "nothing"],
    [alone, "adds a recovery code"],
    [both, "adds a passkey and repeats the removal"],
  ] as const) {
    await broker.restoreVaults(snapshot);
    provider.picks = 0;
    if (thiefDoes === "nothing") {
      // The removed passkey fetches the old copy into a browser that has the newer one.
      await logIn(phone, shop);
      expect(await keptFiles(phone)).toHaveLength(2);
    } else {
      const other = await person.device();
      await manage(other, broker);
      if (thiefDoes === "adds a recovery code") {
        await press(other, "Get a recovery code");
        await press(other, "Get a recovery code");
        await copyCode(other);
        await upToDate(other);
      } else {
        await addPasskey(other, "Thief");
        provider.picks = -1;
        await removeWay(other, "Passkey (Linux)");
      }
    }
    provider.picks = 1;
    const login = await popupOf(bank).start(phone, "Log in");
    if (thiefDoes !== "nothing") {
      await expect(login.getByRole("alert")).toContainText("has been removed for safety");
      await pressLast(login, "Continue");
    }
    await closed(login);
    expect([await popupOf(bank).account(phone), (await keptFiles(phone)).length]).toEqual([atBank, 1]);
    await expectShutOut(person, broker, known, [phone]);
    expect(await logIn(await person.device(), bank)).toBe(atBank);
  }
  provider.picks = -1;
  await expect((await popupOf(bank).start(await person.device(), "Log in")).getByRole("alert")).toContainText(
    "opens nothing here",
  );
});

test("a version 1 owner adds a passkey, and the other devices go on", async ({ person, shop, bank, broker }) => {
  await shop.admin("PATCH", "policy", { hosted_login: true, open_signup: true });
  const [laptop, desktop] = [await person.device(), await person.device()];
  const run = (words: string) => vault.cliKnowing(broker, "cli.json", vault.FIRST, words);
  await run("create --broker URL");
  const { account_id: account } = await run(`enrol --site ${shop.id} --user ada`);
  const sheet = (await run("vault create")) as { number: string; recovery_code: string };
  const known = { ...vault.FIRST, number: sheet.number, code: sheet.recovery_code };
  for (const device of [laptop, desktop]) {
    await device.goto(broker.made.login_url);
    await otherWay(device, "Fetch from a vault");
    await vault.finishFetch(device, known);
    await upToDate(device);
  }
  await press(laptop, "Add a passkey");
  await expect(laptop.getByText("upgrade it first")).toBeVisible();
  await inspect(laptop, "passkey-convert");
  await fill(laptop, "Present passphrase", PASSPHRASE);
  await press(laptop, "Create the passkey");
  await expect(ways(laptop)).toContainText(["Passphrase", "Passkey (Linux)", "Recovery sheet"]);
  const [converted = ""] = await keptFiles(laptop);
  const atBank = await joinAgain(await person.device(), bank);

  const popup = await popupOf(bank).start(desktop, "Log in");
  await unlock(popup);
  expect(await popupOf(bank).account(desktop)).toBe(atBank);
  expect(await run("vault sync")).toMatchObject({ slots: [{ user: "ada" }, { user: "main" }] });
  expect(await vault.cliKnowing(broker, "sheet.json", known, "vault recover --broker URL")).toMatchObject({
    pin: known.pin,
  });

  await press(laptop, "Remove Passkey (Linux)");
  await fill(laptop, "Present passphrase", PASSPHRASE);
  await press(laptop, "Remove");
  await expect(ways(laptop)).toHaveCount(2);
  await shop.admin("POST", "rotations");
  expect(await run(`login --site ${shop.id}`)).toMatchObject({ account_id: account, key_state: "renewed" });
  await desktop.goto(broker.made.login_url);
  await otherWay(desktop, "Use a passphrase");
  await unlock(desktop);
  await upToDate(desktop);
  await expectShutOut(person, broker, converted, [laptop, desktop]);
});

test("a recovery code, a passphrase and a backup are ways back, in a browser and on the command line", async ({
  person,
  shop,
  broker,
}) => {
  await shop.admin("PATCH", "policy", { hosted_login: true });
  const [laptop, phone] = [await person.device(), await person.device()];
  let popup = await popupOf(shop).start(laptop, "Sign up");
  await inspect(popup, "passkey-sign-up");
  await popup.getByRole("button", { name: "I am new" }).click();
  await expect(button(popup, "Not now")).toBeVisible();
  await inspect(popup, "passkey-offer");
  await press(popup, "Get a recovery code");
  await expect(button(popup, "Print")).toBeVisible();
  await inspect(popup, "passkey-code");
  const [code, account] = [await copyCode(popup), await popupOf(shop).account(laptop)];

  (await person.provider()).script.push("close");
  popup = await popupOf(shop).start(phone, "Log in");
  await otherWay(popup, "Use a recovery code");
  await fill(popup, "Recovery code", code.toLowerCase());
  await press(popup, "Continue");
  await pressLast(popup, "Create the passkey");
  await closed(popup);
  expect([await popupOf(shop).account(phone), await logIn(await person.device(), shop)]).toEqual([account, account]);

  await manage(laptop, broker);
  await press(laptop, "Add a passphrase");
  for (const label of ["New passphrase", "Repeat the passphrase"]) await fill(laptop, label, PASSPHRASE);
  await press(laptop, "Add passphrase");
  await upToDate(laptop);
  await press(laptop, "Set a PIN for new devices");
  await vault.chooseSecrets(laptop);
  await press(laptop, "Save them");
  const number = await vault.value(laptop, "Vault number").innerText();
  await backUp(laptop, joinPath(broker.folder, "backup.json"));
  expect(await cli(broker, "backup.json", ["login"])).toMatchObject({ account_id: account });
  for (const [file, known, words] of [
    ["pin.json", { ...vault.FIRST, number }, "vault fetch --broker URL"],
    ["code.json", { code }, "vault recover --broker URL"],
  ] as const) {
    expect(await vault.cliKnowing(broker, file, known, words)).toMatchObject({ slots: [{ account_id: account }] });
  }

  // A new code ends the old one, and a new passphrase the old one.
  await press(laptop, "Get a recovery code");
  await laptop.getByRole("radio", { name: "Passkey" }).check();
  await press(laptop, "Get a recovery code");
  await copyCode(laptop);
  await press(laptop, "Change the passphrase");
  for (const label of ["New passphrase", "Repeat the passphrase"]) await fill(laptop, label, "a newer passphrase");
  await press(laptop, "Change passphrase");
  await expect(ways(laptop)).toContainText(["Passkey", "Passkey", "Recovery code", "Passphrase"]);
  await expect(ways(laptop)).toHaveCount(4);
  await expect(vault.cliKnowing(broker, "late.json", { code }, "vault recover --broker URL")).rejects.toThrow();
  await expect(cli(broker, "backup.json", ["vault", "sync"])).rejects.toThrow("removed");
});

test("the page leads through a lost device, even where vaults have no room", async ({ person, shop, broker }) => {
  const [laptop, lost] = [await person.device(), await person.device()];
  const [empty, account] = [await broker.snapshot(), await join(lost, shop)];
  const [known = ""] = await keptFiles(lost);
  await manage(laptop, broker);
  await press(laptop, "Get a recovery code");
  await press(laptop, "Get a recovery code");
  await copyCode(laptop);
  await broker.fillVaults();
  await press(laptop, "I lost a device");
  await inspect(laptop, "lost-start");
  await press(laptop, "I have signed it out");
  await press(laptop, "Create the passkey");
  // A new passkey that answers differently when it is used must not become the only way in.
  await expect(button(laptop, "Remove all the others")).toBeVisible();
  (await person.provider()).script.push((answer) => answer.first?.reverse());
  await press(laptop, "Remove all the others");
  await expect(laptop.getByRole("alert")).toContainText("nothing was changed");
  await inspect(laptop, "lost-remove");
  await press(laptop, "Remove all the others");
  await expect(laptop.getByRole("list", { name: "Sites" })).toHaveText("Corner Shop");
  await inspect(laptop, "lost-sites");
  await press(laptop, "Done");
  await expect(ways(laptop)).toHaveCount(1);
  await expectShutOut(person, broker, known, [laptop]);
  await broker.restoreVaults(empty);

  await laptop.goto((await shop.api("invitations", { account_id: account })).body.url as string);
  await press(laptop, "Use your passkey");
  await press(laptop, "Not now");
  await expect(laptop.getByText("Your account has its new key")).toBeVisible();
  expect(await logIn(laptop, shop)).toBe(account);
  (await person.provider()).picks = 0;
  await expect((await popupOf(shop).start(lost, "Log in")).getByRole("alert")).toContainText("did not accept this key");
});

test("a dead account is marked, and once removed stays away on both devices", async ({
  person,
  shop,
  bank,
  broker,
}) => {
  const [laptop, phone] = [await person.device(), await person.device()];
  const account = await join(laptop, shop);
  await joinAgain(phone, bank);
  await shop.admin("DELETE", `accounts/${account}`);
  await expect((await popupOf(shop).start(laptop, "Log in")).getByRole("alert")).toContainText(
    "did not accept this key",
  );
  await manage(laptop, broker);
  await expect(accounts(laptop)).toContainText(["The site refused this key", "Town Bank"]);
  await press(laptop, "Remove Corner Shop");
  await laptop.getByLabel("I no longer need").check();
  await inspect(laptop, "account-remove");
  await press(laptop, "Remove");
  await upToDate(laptop);
  for (const device of [phone, laptop]) {
    await manage(device, broker);
    await expect(accounts(device)).toHaveText([/Town Bank/]);
  }
});

test("a browser keeps every keyring, and no account here first offers another passkey", async ({
  person,
  shop,
  bank,
  broker,
}) => {
  const [laptop, phone, provider] = [await person.device(), await person.device(), await person.provider()];
  const [atShop, atBank] = [await join(laptop, shop), await join(phone, bank)];
  const popup = await popupOf(shop).start(laptop, "Log in");
  await expect(popup.getByRole("button").first()).toHaveText("Try another passkey");
  await inspect(popup, "passkey-no-account");
  provider.picks = 0;
  await pressLast(popup, "Try another passkey");
  expect(await popupOf(shop).account(laptop)).toBe(atShop);

  await laptop.goto(broker.made.login_url);
  await otherWay(laptop, "Use a passphrase");
  await create(laptop);
  await expect(button(laptop, "Open this one")).toHaveCount(2);
  await laptop.context().route(vault.VAULT_ROUTES, (route) => route.abort());
  expect(await logIn(laptop, shop)).toBe(atShop);
  provider.picks = 1;
  expect(await logIn(laptop, bank)).toBe(atBank);
});

test("two devices that each make a recovery code leave one that works", async ({ person, shop, broker }) => {
  const devices = [await person.device(), await person.device()] as const;
  await join(devices[0], shop);
  for (const device of devices) {
    await manage(device, broker);
    await press(device, "Get a recovery code");
    await press(device, "Get a recovery code");
    await expect(button(device, "Print")).toBeVisible();
  }
  // The first device has not seen the second's code.
  await copyCode(devices[1]);
  await upToDate(devices[1]);
  await copyCode(devices[0]);
  await expect(devices[0].getByRole("alert")).toContainText("has just changed");
  await manage(devices[0], broker);
  await expect(ways(devices[0])).toContainText(["Passkey", "Recovery code"]);
});

test("an owner whom a thief has shut out moves the keys to a new passkey", async ({ person, shop, broker }) => {
  const [laptop, thief] = [await person.device(), await person.device()];
  const account = await join(laptop, shop);
  await manage(thief, broker);
  await addPasskey(thief, "Thief");
  await removeWay(thief, "Passkey (Linux)");
  const provider = await person.provider();
  provider.picks = 0;
  await laptop.goto(broker.made.login_url);
  await press(laptop, "Open with a passkey");
  await press(laptop, "Move my keys to a new passkey");
  await upToDate(laptop);
  provider.picks = 2;
  expect(await logIn(await person.device(), shop)).toBe(account);
});
