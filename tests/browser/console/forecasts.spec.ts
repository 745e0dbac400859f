// What the console says will happen to accounts is what then happens.
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { type Broker, expect, expectAccessible, run } from "../harness";
import { button, confirm, enrol, field, joinAs, link, newSite, open, signIn, test } from "./support";

const DAY = 86_400;

async function siteWith(broker: Broker, policy: object) {
  const made = await newSite(broker);
  const path = `/v1/sites/${made.site}`;
  await broker.admin("PATCH", `${path}/policy`, policy);
  return {
    ...made,
    path,
    rotate: (confirm_terminations?: number) => broker.admin("POST", `${path}/rotations`, { confirm_terminations }),
    terminated: async () => (await broker.admin<{ terminated: number }>("GET", `${path}/totals`)).terminated,
  };
}

const figure = (page: Page, name: string) => page.locator(".figures .card").filter({ hasText: name });
const comingUp = (page: Page) => page.getByRole("table", { name: "Coming up" }).getByRole("row");

test("a user who renewed and stayed away is counted when the newer key goes", async ({ page, broker }) => {
  const { tenant, site, rotate, terminated } = await siteWith(broker, { max_keys: 3, max_active_keys: 3 });
  const user = await enrol(broker, site);
  await rotate();
  expect(await user.login()).toBe("renewed");
  await rotate();
  await rotate(1);
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}`);
  await expect(figure(page, "At risk")).toHaveText(/At risk\s*1\s*Lost at the next rotation$/);
  await expect(comingUp(page)).toHaveText([/When/, /1 account.*Generation 2.*Will be terminated/]);
  await button(page, "Rotate now").click();
  await expect(page.getByRole("dialog")).toContainText("1 account will be terminated.");
  await expect(page.getByRole("dialog")).not.toContainText("No account is terminated");
  await field(page, "Terminate 1 account").check();
  await button(page, "Rotate").click();
  await expect(page.getByText("Generation 5 is now current.")).toBeVisible();
  expect(await terminated()).toBe(1);
});

test("a user who has just renewed is not shown as lost", async ({ page, broker }) => {
  const { tenant, site, rotate, terminated } = await siteWith(broker, { max_keys: 2, max_active_keys: 2 });
  const user = await enrol(broker, site);
  await rotate();
  expect(await user.login()).toBe("renewed");
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}`);
  await expect(page.getByRole("list", { name: "Current keys" })).toContainText(/Generation 2\s*1 account,/);
  await expect(figure(page, "At risk")).toHaveText(/At risk\s*0 to 1\s*Lost at the next rotation$/);
  await expect(comingUp(page).nth(1)).toHaveText(/1 account.*Generation 1.*May be terminated/);
  await button(page, "Rotate now").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("1 account may be terminated.");
  await expect(dialog).not.toContainText(/will be terminated|No account is terminated/);
  await expectAccessible(page);
  await field(page, "Risk terminating 1 account").check();
  await button(page, "Rotate").click();
  await expect(page.getByText("Generation 3 is now current.")).toBeVisible();
  expect(await terminated()).toBe(0);

  await open(page, broker, `/sites/${site}/accounts/${user.account}`);
  await expect(page.getByRole("main")).toContainText("Active generation 2");
  await expect(page.getByText("It succeeds, and renews the key.")).toBeVisible();
  expect(await user.login()).toBe("renewed");
});

test("a shorter interval that brings a termination forward says so, and asks", async ({ page, timed }) => {
  const { broker, travel } = timed;
  const { tenant, site, rotate, terminated } = await siteWith(broker, { max_keys: 3, max_active_keys: 3 });
  await enrol(broker, site);
  await rotate();
  await rotate();
  const { username, codes } = await joinAs(page, broker, tenant);
  // The last key is then due in 20 days.
  travel(10 * DAY);
  await page.clock.setSystemTime(Date.now() + 10 * DAY * 1000);
  await open(page, broker, `/sites/${site}/policy`);
  await signIn(page, username, codes[0]);
  const effects = page.getByRole("complementary", { name: "Effects" });
  await field(page, "Days between rotations").fill("60");
  await expect(effects).toContainText(/no account is terminated/i);
  await field(page, "Days between rotations").fill("7");
  await expect(effects).toContainText("1 account will be terminated within 30 days");
  await expect(effects).toContainText("will be destroyed moments after you save.");
  await expect(effects).not.toContainText(/no account is terminated/i);
  await field(page, "Terminate 1 account").check();
  await button(page, "Save policy").click();
  await expect.poll(terminated).toBe(1);
});

test("a held account is promised neither a renewal nor a reinstatement", async ({ page, broker }) => {
  const { tenant, site, path, rotate } = await siteWith(broker, { max_keys: 4, max_active_keys: 2 });
  const [held, other] = [await enrol(broker, site), await enrol(broker, site, "bob")];
  await broker.admin("PATCH", `${path}/accounts/${held.account}`, { status: "held" });
  await rotate();
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}/accounts/${held.account}`);
  await expect(page.getByText("the key is not renewed while the account is held")).toBeVisible();
  expect(await held.login()).toBe("renewal_withheld");

  await link(page, "Policy").click();
  await field(page, "Active keys").fill("1");
  const effects = page.getByRole("complementary", { name: "Effects" });
  await expect(effects).toContainText("1 held account will be shut out, and cannot be reinstated while held.");
  await expect(effects).not.toContainText("until reinstated");
  await field(page, "Reinstate inactive keys at login").uncheck();
  await expect(effects).toContainText("1 account will be shut out until reinstated.");

  await link(page, "Overview").click();
  await expect(page.getByText("Renewed at login, except 1 held account")).toBeVisible();
  await expect(comingUp(page).nth(1)).toHaveText(/1 held account.*Key will expire/);
  await button(page, "Rotate now").click();
  await expect(page.getByRole("dialog")).toContainText("1 held account will be shut out");
  await button(page, "Rotate").click();
  await expect(page.getByText("Reinstated at login, except 1 held account")).toBeVisible();
  expect([await held.login(), await other.login()]).toEqual(["key_expired", "renewed"]);

  await broker.admin("POST", `${path}/accounts/${held.account}/reinstate`);
  await open(page, broker, `/sites/${site}/accounts/${held.account}`);
  await expect(page.getByText("cannot be reinstated while the account is held")).toBeVisible();
  await expect(button(page, "Reinstate").or(page.getByText("Reinstated until"))).toHaveCount(0);
  await confirm(page, "Activate");
  await expect(page.getByText("It succeeds, and renews the key.")).toBeVisible();
  expect(await held.login()).toBe("renewed");
});

test("an array that is longer than its policy allows says that rotations wait", async ({ page, broker }) => {
  const { tenant, site, path, rotate } = await siteWith(broker, { max_keys: 3, max_active_keys: 2 });
  await enrol(broker, site);
  await rotate();
  await rotate();
  // The state that `doctor --adopt` can leave. Renaming the site has the broker read it again.
  const database = join(dirname(broker.made.config), "halfkey.db");
  await run("sqlite3", [database, ".timeout 10000", "update sites set policy = json_set(policy, '$.max_keys', 2)"]);
  await broker.admin("PATCH", path, { name: "Restored" });
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}`);
  await expect(page.getByText("Scheduled rotations wait, so the keys have no dates.")).toBeVisible();
  await expect(figure(page, "Waiting")).toContainText("Next rotation");
  await expect(page.getByRole("list", { name: "Excess keys" })).toContainText(/Generation 1\s*1 account,/);
  await expect(comingUp(page).nth(1)).toHaveText(/After 1 more rotation.*1 account.*Will be terminated/);
  await expectAccessible(page);
  await button(page, "Rotate now").click();
  await expect(page.getByRole("dialog")).toContainText("2 keys will be destroyed for good.");
  await button(page, "Cancel").click();

  await link(page, "policy").click();
  await field(page, "Days between rotations").fill("60");
  await expect(page.getByText("Scheduled rotations will wait until the policy keeps all 3 keys.")).toBeVisible();
  await field(page, "Keys kept").fill("3");
  await expect(page.getByText("The next rotation will be on")).toBeVisible();
  await button(page, "Save policy").click();
  await expect(page.getByText("The policy is saved.")).toBeVisible();
  await link(page, "Overview").click();
  await expect(comingUp(page).nth(1)).toHaveText(/in 60 days/);
  await expect(page.getByText("Scheduled rotations wait")).toHaveCount(0);
});
