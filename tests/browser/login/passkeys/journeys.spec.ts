// The journeys, with what each costs. The count includes the click on the site's own button.
import { readFile, readdir } from "node:fs/promises";
import { dirname, join as joinPath } from "node:path";
import type { Page } from "@playwright/test";
import { follow } from "../../../../login-ui/src/agent/file";
import { Unlocker } from "../../../../login-ui/src/agent/unlocker";
import { expand } from "../../../../login-ui/src/agent/box";
import { clientOf } from "../client";
import { accounts, button, expect, fill, inspect, press, pressLast } from "../steps";
import { addAuthenticator } from "./provider";
import {
  type Door,
  HAVE,
  NEW,
  addPasskey,
  copyCode,
  hostedOf,
  join,
  joinAgain,
  keptFiles,
  logIn,
  manage,
  popupOf,
  removeWay,
  test,
} from "./steps";

const INTERNALS = /keyring|vault|slot|generation/i;

for (const [where, doorOf] of [
  ["the pop-up", popupOf],
  ["the hosted page", hostedOf],
] as const) {
  test(`each journey in ${where} stays within its clicks and touches`, async ({ person, shop, bank, broker }) => {
    const [atShop, atBank] = [await doorOf(shop), await doorOf(bank)];
    const [laptop, phone, tablet] = [await person.device(), await person.device(), await person.device()];
    const reached: string[] = [];
    const journey = (device: Page, door: Door, way: "Log in" | "Sign up", click?: string) =>
      person.effort(async () => {
        const page = await door.start(device, way);
        if (click) {
          await expect(button(page, click)).toBeVisible();
          expect(await page.locator("main").innerText()).not.toMatch(INTERNALS);
          await pressLast(page, click);
        }
        reached.push(await door.account(device));
      });

    let first = laptop;
    const signUp = await person.effort(async () => {
      first = await atShop.start(laptop, "Sign up");
      await press(first, NEW);
      await expect(first.getByRole("heading", { name: "You are in" })).toBeVisible();
    });
    expect(signUp).toEqual({ clicks: 2, touches: 1, typed: 0 });
    // The offer of a recovery code follows the sign-up. Only the hosted page needs a click to leave it.
    if (first !== laptop) await atShop.account(laptop);
    expect(await first.locator("main").innerText()).not.toMatch(INTERNALS);
    await pressLast(first, "Not now");
    const account = await atShop.account(laptop);

    expect(await journey(laptop, atShop, "Log in")).toEqual({ clicks: 1, touches: 1, typed: 0 });
    expect(await journey(phone, atShop, "Log in")).toEqual({ clicks: 1, touches: 1, typed: 0 });
    const session = await laptop.context().newCDPSession(laptop);
    await session.send("Storage.clearDataForOrigin", { origin: broker.made.login_url, storageTypes: "all" });
    expect(await keptFiles(laptop)).toEqual([]);
    expect(await journey(laptop, atShop, "Log in")).toEqual({ clicks: 1, touches: 1, typed: 0 });
    expect(reached.splice(0)).toEqual([account, account, account]);

    expect(await journey(laptop, atBank, "Sign up", "Sign up with your passkey")).toEqual({
      clicks: 2,
      touches: 1,
      typed: 0,
    });
    expect(await journey(phone, atBank, "Log in")).toEqual({ clicks: 1, touches: 1, typed: 0 });
    expect(new Set(reached).size).toBe(1);

    const third = await shop.sibling("Night Library");
    expect(await journey(tablet, await doorOf(third), "Sign up", HAVE)).toEqual({ clicks: 2, touches: 1, typed: 0 });
    await manage(phone, broker);
    await expect(accounts(phone)).toContainText(["Corner Shop", "Town Bank", "Night Library"]);
    expect([(await person.provider()).made.length, (await keptFiles(tablet)).length]).toEqual([1, 1]);
  });
}

test("an authenticator that gives its secret only when used costs a second touch", async ({ person, shop }) => {
  person.authenticator = { hasPrf: false, hasHmacSecret: true };
  const device = await person.device();
  const effort = await person.effort(async () => {
    await press(await popupOf(shop).start(device, "Sign up"), NEW);
    await popupOf(shop).account(device);
  });
  expect(effort).toEqual({ clicks: 2, touches: 2, typed: 0 });
  expect(await logIn(await person.device(), shop)).toBe(await popupOf(shop).account(device));
});

test("with the browser's own WebAuthn, the keyboard alone signs up, and autofill logs in", async ({ page, shop }) => {
  await shop.admin("PATCH", "policy", { open_signup: true, password_login: true });
  const client = await clientOf(shop);
  const session = await page.context().newCDPSession(page);
  const authenticatorId = await addAuthenticator(session);
  const choose = async (name: string) => {
    await expect(button(page, name)).toBeVisible();
    for (let tabs = 0; !(await button(page, name).evaluate((it) => it === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(12);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await page.goto(client.login);
  await choose(NEW);
  await choose("Not now");
  const account = await client.subject(page);
  const { credentials } = await session.send("WebAuthn.getCredentials", { authenticatorId });
  expect(credentials).toMatchObject([{ isResidentCredential: true, rpId: "localhost" }]);
  expect(credentials[0]?.userName).toContain(String(new Date().getFullYear()));

  await session.send("Storage.clearDataForOrigin", { origin: new URL(client.login).origin, storageTypes: "all" });
  await page.goto(client.login);
  // The virtual authenticator picks the suggestion as soon as the form offers it.
  await choose("Use a password");
  expect(await client.subject(page)).toBe(account);
});

test("a second account asks for a name, and the other device offers it", async ({ person, shop }) => {
  const [laptop, phone] = [await person.device(), await person.device()];
  const main = await join(laptop, shop);
  await logIn(phone, shop);
  let popup = await popupOf(shop).start(laptop, "Sign up");
  await press(popup, "Sign up with your passkey");
  await expect(button(popup, "Log in to your main account")).toBeVisible();
  await inspect(popup, "passkey-signed-up-before");
  await press(popup, "Make a second account");
  await fill(popup, "User name", "Work");
  await pressLast(popup, "Sign up");
  const work = await popupOf(shop).account(laptop);
  expect(work).not.toBe(main);

  popup = await popupOf(shop).start(phone, "Log in");
  await pressLast(popup, "Log in as work");
  expect(await popupOf(shop).account(phone)).toBe(work);
});

test("no request or row has a secret or a credential, and a passkey runs no Argon2id", async ({
  person,
  shop,
  bank,
  broker,
}) => {
  const [laptop, phone, provider] = [await person.device(), await person.device(), await person.provider()];
  const [sent, jobs]: [string[], string[]] = [[], []];
  for (const context of [laptop.context(), phone.context()]) {
    context.on("request", (asked) => sent.push(asked.url(), JSON.stringify(asked.headers()), asked.postData() ?? ""));
    await context.exposeFunction("sawJob", (job: string) => jobs.push(job));
    await context.addInitScript(`{
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (job) { sawJob(Object.keys(job).join()); post.call(this, job); };
    }`);
  }
  await join(laptop, shop);
  expect(new Set(jobs.splice(0))).toEqual(new Set(["challenge,bits"]));
  await logIn(phone, shop);
  await logIn(laptop, shop);
  expect(jobs).toEqual([]);
  await joinAgain(phone, bank);
  await manage(laptop, broker);
  await addPasskey(laptop, "Key");
  await press(laptop, "Get a recovery code");
  await press(laptop, "Get a recovery code");
  const code = await copyCode(laptop);
  await removeWay(laptop, "Passkey (Linux)");

  const [file = ""] = await keptFiles(laptop);
  const opened = await follow({ unlocker: await Unlocker.ofCode(code.replaceAll("-", "")) }, file);
  const { unlockers = [], retired = [], retired_masters = [], slots = [] } = opened?.contents ?? {};
  const encoded = [
    ...unlockers.map((it) => it.public),
    ...retired,
    ...retired_masters,
    ...slots.map((slot) => slot.key),
  ];
  expect(encoded).toHaveLength(6);
  const privateKeys = provider.secrets.map((secret) =>
    expand(new Uint8Array(secret), new TextEncoder().encode("halfkey/2 unlock")),
  );
  const secrets = [
    ...[
      ...provider.secrets,
      ...provider.made,
      ...(await Promise.all(privateKeys)),
      opened?.key.master ?? [],
      code,
      code.replaceAll("-", ""),
    ].map((it) => Buffer.from(it)),
    ...encoded.map((text) => Buffer.from(text, "base64url")),
  ];
  const folder = dirname(broker.made.config);
  const names = (await readdir(folder)).filter((name) => name.startsWith("halfkey.db"));
  const stored = Buffer.concat([
    Buffer.from(broker.log),
    ...(await Promise.all(names.map((name) => readFile(joinPath(folder, name))))),
  ]);
  const found = (all: Buffer, wanted: Buffer[]) =>
    wanted
      .flatMap((bytes) => [bytes, bytes.toString("hex"), bytes.toString("base64url"), bytes.toString("base64")])
      .filter((form) => all.includes(form));
  expect(found(Buffer.concat([stored, Buffer.from(sent.join())]), secrets)).toEqual([]);
  // The locators' hashes are sent, and stored only after the HSM has changed them.
  const hashes = unlockers.map((it) => Buffer.from(it.locator_hash, "base64url"));
  expect([found(Buffer.from(sent.join()), hashes).length, found(stored, hashes).length]).toEqual([2, 0]);
});

test("a whole sign-up, branded and in Japanese, loads under 100 KiB", async ({ person, shop, broker, request }) => {
  await shop.brand();
  const device = await person.device({ locale: "ja-JP" });
  const loaded = new Set<string>();
  device
    .context()
    .on(
      "request",
      (asked) => asked.method() === "GET" && asked.url().startsWith(broker.made.login_url) && loaded.add(asked.url()),
    );
  const popup = await popupOf(shop).start(device, "Sign up");
  await popup.locator("button.primary").click();
  await popupOf(shop).account(device);
  expect([...loaded].join()).toMatch(/\/ja-.*logo.*\/worker-/);
  let bytes = 0;
  for (const url of loaded) {
    bytes += Number((await request.get(url, { headers: { "accept-encoding": "gzip" } })).headers()["content-length"]);
  }
  expect(bytes).toBeLessThan(100 * 1024);
});
