import { readFile } from "node:fs/promises";
import { expect } from "../harness";
import {
  button,
  confirm,
  downloaded,
  enrol,
  field,
  inspect,
  joinAs,
  link,
  newSite,
  open,
  signIn,
  test,
} from "./support";

test("an admin changes the policy, rotates, and reinstates the user whom that shuts out", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const user = await enrol(broker, site);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/policy`);
  const effects = page.getByRole("complementary", { name: "Effects" });

  await field(page, "Keys kept").fill("2");
  await expect(effects).toContainText("There cannot be more active keys than keys kept.");
  await field(page, "Keys kept").fill("4");
  await field(page, "Active keys").fill("1");
  await field(page, "Days between rotations").fill("90");
  await field(page, "Reinstate inactive keys at login").uncheck();
  await expect(effects).toContainText("After 270 to 360 days away, an account is terminated.");
  await expect(effects).toContainText("Now: After 330 to 360 days away, an account is terminated.");
  await expect(effects).toContainText("expires until you reinstate it");
  expect(await broker.admin("GET", `/v1/sites/${site}/policy`)).toMatchObject({ max_keys: 12 });
  await button(page, "Save policy").click();
  await expect(page.getByText("The policy is saved.")).toBeVisible();
  expect(await broker.admin("GET", `/v1/sites/${site}/policy`)).toMatchObject({
    rotation_interval_days: 90,
    max_keys: 4,
    max_active_keys: 1,
    auto_reinstate: false,
    hosted_login: true,
  });

  await link(page, "Overview").click();
  await button(page, "Rotate now").click();
  await expect(page.getByRole("dialog")).toContainText("1 account will be shut out until reinstated.");
  await button(page, "Rotate").click();
  await expect(page.getByRole("list", { name: "Current keys" })).toContainText("Generation 2");
  await expect(page.getByRole("list", { name: "Inactive keys" })).toContainText(/Generation 1\s*1 account,/);
  await expect(page.getByRole("table", { name: "Coming up" })).toContainText(/in 270 days.*1 account.*terminated/);
  expect(await user.login()).toBe("key_expired");

  await link(page, "Accounts").click();
  await link(page, user.account).click();
  await confirm(page, "Reinstate");
  expect(await user.login()).toBe("renewed");
  await confirm(page, "Disable");
  expect(await user.login()).toBe("account_disabled");

  await link(page, "Audit").click();
  await expect(page.getByRole("row").filter({ hasText: "Account reinstated" })).toContainText("admin");
  const change = page.getByRole("row").filter({ hasText: "Policy changed 4 settings" });
  await change.getByText("Policy changed").click();
  await expect(change.getByText("Max keys: 12 → 4")).toBeVisible();
  await expect(change).not.toContainText("Work bits");
  await field(page, "Action").selectOption("Rotations");
  await expect(page.getByRole("row")).toHaveCount(2);
  const exported = await readFile(await downloaded(page, "Export JSON Lines", broker.folder), "utf8");
  expect(JSON.parse(exported)).toMatchObject({ action: "site.rotate", site_id: site });
  expect(await readFile(await downloaded(page, "Export CSV", broker.folder), "utf8")).toContain("site.rotate");
});

test("nobody is terminated until their number is accepted", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await enrol(broker, site);
  for (let turn = 0; turn < 2; turn++) await broker.admin("POST", `/v1/sites/${site}/rotations`);
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}/policy`);
  await field(page, "Keys kept").fill("2");
  await field(page, "Active keys").fill("2");
  await expect(page.getByText("1 account will be terminated at once.")).toBeVisible();
  await button(page, "Save policy").click();
  await expect(field(page, "Terminate 1 account")).toBeFocused();
  expect(await broker.admin("GET", `/v1/sites/${site}/totals`)).toMatchObject({ terminated: 0 });

  await field(page, "Terminate 1 account").check();
  await button(page, "Save policy").click();
  await expect(page.getByText("The policy is saved.")).toBeVisible();
  await link(page, "Accounts").click();
  await expect(page.getByRole("cell", { name: "Terminated" })).toBeVisible();
  await button(page, "Purge terminated").click();
  await expect(page.getByRole("dialog")).toContainText("This deletes 1 account");
  await expect(button(page, "Cancel")).toBeFocused();
  await button(page, "Purge").click();
  await expect(page.getByText("No accounts yet")).toBeVisible();
});

test("a rotation whose toll has changed since its dialog opened asks again", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await broker.admin("PATCH", `/v1/sites/${site}/policy`, { max_keys: 2, max_active_keys: 2 });
  await enrol(broker, site);
  await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}`);
  await button(page, "Rotate now").click();
  await expect(page.getByText("No account is terminated.")).toBeVisible();
  await broker.admin("POST", `/v1/sites/${site}/rotations`);
  await button(page, "Rotate").click();
  await expect(page.getByRole("alert")).toContainText("has changed, so nothing was done");
  await field(page, "Terminate 1 account").check();
  expect(await broker.admin("GET", `/v1/sites/${site}/totals`)).toMatchObject({ terminated: 0 });
  await button(page, "Rotate").click();
  await expect(page.getByText("Generation 3 is now current.")).toBeVisible();
});

test("data keys get a schedule, and the audit log tells it from a replacement by hand", async ({ page, timed }) => {
  const { broker, travel } = timed;
  const { tenant, site } = await newSite(broker);
  await broker.admin("POST", `/v1/sites/${site}/session-keys`, { grace_seconds: 0 });
  const { username, codes } = await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/policy`);
  const days = field(page, "Days between new data keys");
  const effects = page.getByRole("complementary", { name: "Effects" });
  await expect(days).toHaveValue("");
  await days.fill("6");
  await expect(effects).toContainText("must be a whole number from 7 to 3650.");
  await days.fill("7");
  await expect(effects).toContainText("Data keys are replaced every 7 days, which logs nobody out.");
  await inspect(page, "policy-data-keys");
  await button(page, "Save policy").click();
  await expect(page.getByText("The policy is saved.")).toBeVisible();

  await page.goto("about:blank");
  travel(8 * 86_400);
  // A broker looks for old data keys when it starts, and then only every ten minutes.
  await broker.restart();
  const scheduled = `/v1/audit-entries?site=${site}&actor=scheduler`;
  for (const purpose of ["sealing", "session"])
    await expect.poll(async () => JSON.stringify(await broker.admin("GET", scheduled))).toContain(purpose);
  await open(page, broker, `/sites/${site}/audit`);
  await signIn(page, username, codes[0]);
  await expect(page.getByText("Session key replaced Every session ended")).toBeVisible();
  await expect(page.getByText("Session key replaced On schedule, with nobody logged out")).toBeVisible();
  await expect(page.getByText("Data key replaced Sealing, on schedule")).toBeVisible();
  await inspect(page, "audit-data-keys");

  await link(page, "Policy").click();
  await days.fill("");
  await button(page, "Save policy").click();
  await expect(page.getByText("The policy is saved.")).toBeVisible();
  await expect(effects).toContainText("Data keys are not replaced on a schedule.");
});
