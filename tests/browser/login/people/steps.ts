// A person with a mailbox.
import { type Page, mergeTests } from "@playwright/test";
import type { Broker } from "../../harness";
import { Clock } from "../../harness/clock";
import { type MailServer, test as withMail } from "../../harness/mail";
import { test as withPasskeys } from "../passkeys/steps";
import type { Shop } from "../shop";
import { expect, fill, press, pressLast } from "../steps";

export const ADA = "ada@example.com";
export const PASSWORD = "four random words here";
export const CODE = /\b\d{8}\b/;
export const LINK = /http\S+\/enrol#\S+/;
export const EVERYTHING = { email: "optional", recovery: "email", account_page: true, self_delete: true };

/** The broker sends to `mail`, and reads `clock`. */
export const test = mergeTests(withPasskeys, withMail).extend<{ clock: Clock }>({
  clock: ({}, use, info) => use(new Clock(info.outputPath("clock"))),
  environment: ({ mail, clock }, use) => use({ ...mail.environment, ...clock.environment }),
});

export const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
export const sees = (page: Page, text: string) => expect(page.getByText(text)).toBeVisible();
export const accountPage = (broker: Broker, shop: Shop) => `${broker.made.login_url}/account#site=${shop.id}`;

export async function sessionsOf(shop: Shop, account: string): Promise<string[]> {
  return (await shop.admin<{ items: { id: string }[] }>("GET", `accounts/${account}/sessions`)).items.map(
    ({ id }) => id,
  );
}

export async function askForCode(page: Page, address = ADA): Promise<void> {
  await fill(page, "E-mail address", address);
  await press(page, "Send a code");
}

export async function typeCode(page: Page, code: string): Promise<void> {
  await fill(page, "Code", code);
  await pressLast(page, "Confirm");
}

export async function verify(page: Page, mail: MailServer, address = ADA): Promise<void> {
  await askForCode(page, address);
  await typeCode(page, await mail.find(address, CODE));
}

/** On an admin's word. */
export const giveAddress = (shop: Shop, account: string, email = ADA) =>
  shop.admin("PATCH", `accounts/${account}`, { email, email_verified: true });

/** On a login page. Gives the mailed link. */
export async function askForLink(page: Page, mail: MailServer): Promise<string> {
  await page.getByText("Can't get in?", { exact: true }).click();
  await fill(page, "E-mail address", ADA);
  await press(page, "Send a link");
  return mail.find(ADA, LINK);
}

/** Gives its id. The first login in `page` skips the human check, and no wrong password draws one. */
export async function passwordAccount(shop: Shop, page: Page): Promise<string> {
  await shop.admin("PATCH", "policy", { password_login: true, human_check_probability: 1e-12 });
  const account = (await shop.api("password-accounts", { username: "ada", password: PASSWORD })).body
    .account_id as string;
  await page.goto((await shop.api(`accounts/${account}/device-grants`)).body.url as string);
  await sees(page, "Your next login");
  return account;
}

export async function typePassword(page: Page, password = PASSWORD): Promise<void> {
  await fill(page, "User name", "ada");
  await fill(page, "Password", password);
  await press(page, "Log in");
}

export async function usePassword(page: Page, url: string, password = PASSWORD): Promise<void> {
  await page.goto(url);
  await press(page, "Use a password");
  await typePassword(page, password);
}
