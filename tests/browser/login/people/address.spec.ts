// Asking for an address, and its code.
import { clientOf } from "../client";
import { HAVE, NEW, closed, hostedOf, join, logIn, popupOf } from "../passkeys/steps";
import { button, expect, fill, inspect, press, pressLast } from "../steps";
import { alert } from "../vault-steps";
import {
  ADA,
  CODE,
  askForCode,
  heading,
  passwordAccount,
  sees,
  sessionsOf,
  test,
  typeCode,
  typePassword,
  usePassword,
  verify,
} from "./steps";

for (const [where, doorOf] of [
  ["the pop-up", popupOf],
  ["the hosted page", hostedOf],
] as const) {
  test(`in ${where} an optional address follows the two clicks, and a login never asks`, async ({ person, shop }) => {
    await shop.admin("PATCH", "policy", { email: "optional", recovery: "email" });
    const [door, device] = [await doorOf(shop), await person.device()];
    let page = device;
    const signUp = await person.effort(async () => {
      page = await door.start(device, "Sign up");
      await press(page, NEW);
      await expect(heading(page, "Add an e-mail address?")).toBeVisible();
      if (page !== device) await door.account(device);
    });
    expect(signUp).toEqual({ clicks: 2, touches: 1, typed: 0 });
    await inspect(page, "address-optional");

    // The vault has the key while the question is still open.
    const phone = await person.device();
    const login = await person.effort(async () => {
      await door.start(phone, "Log in");
      await door.account(phone);
    });
    expect(login).toEqual({ clicks: 1, touches: 1, typed: 0 });
    await press(page, "Skip");
    await pressLast(page, "Not now");
    const account = await door.account(device);
    await expect.poll(() => sessionsOf(shop, account)).toHaveLength(2);
  });
}

test("the pop-up reports a login only once a required address is confirmed", async ({ person, shop, mail }) => {
  const device = await person.device();
  const account = await join(device, shop);
  await shop.admin("PATCH", "policy", { email: "required" });
  let popup = await popupOf(shop).start(device, "Log in");
  await expect(heading(popup, "This site needs your e-mail address")).toBeVisible();
  await expect(button(popup, "Skip")).toBeHidden();
  await popup.close();
  await expect(device.locator("output")).toHaveText("cancelled");

  popup = await popupOf(shop).start(device, "Log in");
  await askForCode(popup, "ada at example.com");
  await expect(popup.getByLabel("E-mail address")).toHaveAccessibleDescription(/not an e-mail address/);
  await inspect(popup, "address-malformed");
  await askForCode(popup, "typo@example.com");
  await press(popup, "Use another address");
  await askForCode(popup, " Ada@Example.COM ");
  await mail.find(ADA, CODE);
  await press(popup, "Send a new code");
  await sees(popup, "A new mail is on its way");
  await typeCode(popup, "1234");
  await expect(alert(popup)).toContainText("That code is wrong");
  await inspect(popup, "address-code");
  await expect(device.locator("output")).toBeEmpty();
  const before = await sessionsOf(shop, account);
  await typeCode(popup, await mail.find(ADA, CODE));
  await closed(popup);
  expect(await popupOf(shop).account(device)).toBe(account);
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ email_verified: true });
  await expect.poll(() => sessionsOf(shop, account)).toHaveLength(before.length - 1);

  // This browser remembers. Another finds out unasked.
  const asked: string[] = [];
  device.context().on("request", (request) => request.url().includes("/account") && asked.push(request.url()));
  expect([await logIn(device, shop), asked]).toEqual([account, []]);
  expect(await logIn(await person.device(), shop)).toBe(account);
});

test("a password login is asked for a required address, even after a long pause", async ({
  person,
  shop,
  mail,
  clock,
}) => {
  const [page, client] = [await person.device(), await clientOf(shop)];
  const account = await passwordAccount(shop, page);
  await shop.admin("PATCH", "policy", { email: "required" });
  await usePassword(page, client.login);
  await fill(page, "E-mail address", ADA);
  await expect(button(page, "Cancel")).toBeVisible();
  clock.travel(6 * 60);
  await press(page, "Send a code");
  await expect(heading(page, "Log in again to go on")).toBeVisible();
  await inspect(page, "address-log-in-again");
  await typePassword(page);
  await typeCode(page, await mail.find(ADA, CODE));
  expect(await client.subject(page)).toBe(account);
  await usePassword(page, client.login);
  expect(await client.subject(page)).toBe(account);
});

test("a site that can send no more mail lets its user in without the required address", async ({
  person,
  shop,
  broker,
  mail,
}) => {
  await shop.admin("PATCH", "policy", { email: "required" });
  const [door, device] = [await hostedOf(shop), await person.device()];
  const path = `/v1/tenants/${shop.tenant}/quotas`;
  const { limits } = await broker.admin<{ limits: object }>("GET", path);
  await broker.admin("PUT", path, { ...limits, mails_per_day: 0 });
  await press(await door.start(device, "Sign up"), NEW);
  await askForCode(device);
  await expect(alert(device)).toContainText("cannot send more mail today");
  await press(device, "Skip");
  await press(device, "Not now");
  const account = await door.account(device);

  await broker.admin("PUT", path, { ...limits, mails_per_day: 10 });
  await verify(await door.start(device, "Log in"), mail);
  expect(await door.account(device)).toBe(account);
});

for (const [where, doorOf] of [
  ["the pop-up", popupOf],
  ["the hosted page", hostedOf],
] as const) {
  for (const email of ["optional", "required"]) {
    test(`${where} takes the first code after a reload, where an address is ${email}`, async ({
      person,
      shop,
      mail,
    }) => {
      await shop.admin("PATCH", "policy", { email });
      const [door, device] = [await doorOf(shop), await person.device()];
      const page = await door.start(device, "Sign up");
      await press(page, NEW);
      await askForCode(page);
      const code = await mail.find(ADA, CODE);
      await page.reload();
      await expect(page.getByText(`A mail is on its way to ${ADA}`)).toBeVisible({ timeout: 10_000 });
      await inspect(page, "address-reloaded");
      await typeCode(page, code);
      const isOver = page !== device && email === "optional";
      if (isOver) await sees(page, "You are logged in, and can close this window.");
      const account = await door.account(device);
      expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ email: ADA, email_verified: true });
      await expect.poll(() => sessionsOf(shop, account)).toHaveLength(isOver ? 1 : 2);
    });
  }
}

test("an invitation's page goes on after a reload, with the right one of two accounts", async ({
  person,
  shop,
  mail,
}) => {
  const device = await person.device();
  await join(device, shop);
  await shop.admin("PATCH", "policy", { email: "optional", recovery: "email" });
  await device.goto((await shop.admin<{ url: string }>("POST", "invitations", {})).url);
  await button(device, HAVE).or(button(device, "Sign up with your passkey")).click();
  await press(device, "Make a second account");
  await fill(device, "User name", "work");
  await press(device, "Sign up");
  await askForCode(device);
  const code = await mail.find(ADA, CODE);
  (await person.provider()).script.push("close");
  await device.reload();
  await sees(device, "Your e-mail address is not confirmed yet");
  await expect(device.getByText("Can't get in?", { exact: true })).toBeVisible();
  await expect(alert(device)).toContainText("No passkey was used");
  await inspect(device, "invitation-reloaded");
  await press(device, "Log in with a passkey");
  await typeCode(device, code);
  await sees(device, "Your account is ready");
  const found = await shop.admin<{ items: { id: string }[] }>("GET", `accounts?email=${ADA}`);
  await expect.poll(() => sessionsOf(shop, found.items[0]?.id ?? "")).toHaveLength(1);
});

test("a page that was left while it asked does not make later pop-ups ask", async ({ person, shop }) => {
  await shop.admin("PATCH", "policy", { email: "optional" });
  const device = await person.device();
  await (await hostedOf(shop)).start(device, "Sign up");
  await press(device, NEW);
  await expect(heading(device, "Add an e-mail address?")).toBeVisible();
  await logIn(device, shop);
});

test("a pop-up that is reloaded after its login leads to the account page", async ({ person, shop, mail }) => {
  await shop.admin("PATCH", "policy", { email: "optional", account_page: true });
  const device = await person.device();
  const popup = await popupOf(shop).start(device, "Sign up");
  await press(popup, NEW);
  await press(popup, "Skip");
  await expect(button(popup, "Not now")).toBeVisible();
  const account = await popupOf(shop).account(device);
  await popup.reload();
  await expect(popup.getByText("You are logged in, and can close this window.")).toBeVisible({ timeout: 10_000 });
  await popup.getByRole("link", { name: "Your account at Corner Shop" }).click();
  await press(popup, "Change your address");
  await verify(popup, mail);
  await sees(popup, "Your address is confirmed");
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ email: ADA });
});
