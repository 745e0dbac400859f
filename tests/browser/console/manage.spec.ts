import { expect, expectAccessible } from "../harness";
import { button, confirm, enrol, field, joinAs, link, newSite, open, test } from "./support";

test("an operator manages tokens, members, quotas, clients and signing keys", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker);
  const dialog = page.getByRole("dialog");
  const shown = (name: string) => dialog.getByRole("figure", { name }).locator("pre").innerText();

  await open(page, broker, `/tenants/${tenant}/tokens`);
  await button(page, "New token").click();
  await field(dialog, "Name").fill("deploy");
  await button(dialog, "Create token").click();
  const headers = { authorization: `Bearer ${await shown("Your new token")}` };
  const status = async () => (await fetch(`${broker.made.admin_url}/v1/sites/${site}`, { headers })).status;
  expect(await status()).toBe(200);
  await button(dialog, "Done").click();
  await confirm(page, "Revoke");
  expect(await status()).toBe(401);

  await link(page, "Members").click();
  await button(page, "Invite").click();
  await field(dialog, "Name").fill("support");
  await field(dialog, "Role").selectOption("viewer");
  await button(dialog, "Make the link").click();
  const invitation = await shown("Invitation link");
  await button(dialog, "Done").click();
  await expect(page.getByRole("row", { name: "support" })).toContainText("Viewer");
  await confirm(page, "Withdraw");

  await link(page, "Tenant settings").click();
  await button(page, "Edit quotas").click();
  await field(dialog, "Sites").fill("1");
  await field(dialog, "Mails a day").fill("7");
  await button(dialog, "Save quotas").click();
  await expect(page.getByText("1 of 1")).toBeVisible();
  await expect(page.getByText("0 of 7")).toBeVisible();
  await button(page, "Edit quotas").click();
  await field(dialog, "Mails a day").fill("");
  await button(dialog, "Save quotas").click();
  await expect(page.locator(".gauge", { hasText: "Mails a day" })).toContainText("no limit");
  await confirm(page, "Rotate signing key", "Rotate");
  await expect(page.getByRole("cell", { name: "Next" })).toBeVisible();

  await open(page, broker, `/sites/${site}/clients`);
  await button(page, "New client").click();
  await field(dialog, "Name").fill("Wiki");
  await field(dialog, "Redirect URIs").fill("https://wiki.example/callback");
  await button(dialog, "Create client").click();
  const id = await shown("Client ID");
  const secret = await shown("Client secret");
  await button(dialog, "Done").click();
  expect(await broker.admin("GET", `/v1/sites/${site}/clients/${id}`)).toMatchObject({
    name: "Wiki",
    require_pkce: false,
  });
  await link(page, "Wiki").click();
  await button(page, "New secret").click();
  await button(dialog, "Replace secret").click();
  expect(await shown("Client secret")).not.toBe(secret);
  await button(dialog, "Done").click();

  await link(page, "Settings").click();
  await button(page, "Delete site").click();
  await dialog.getByRole("textbox").fill("Shoe");
  await button(dialog, "Delete site").click();
  await expect(dialog.getByRole("alert")).toContainText("not the site's name");
  await dialog.getByRole("textbox").fill("Shop");
  await button(dialog, "Delete site").click();
  await expect(page.getByText("No sites yet")).toBeVisible();

  await link(page, "HSM").click();
  await expect(page.getByText("The software keystore is no HSM.")).toBeVisible();
  await page.goto(invitation);
  await expect(page.getByRole("alert")).toContainText(/invitation|link/);
});

test("an admin holds an account, sets its expiry, resets its guard, ends its sessions and deletes it", async ({
  page,
  broker,
}) => {
  const { tenant, site } = await newSite(broker);
  const { account, login } = await enrol(broker, site);
  const stored = () => broker.admin("GET", `/v1/sites/${site}/accounts/${account}`);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/accounts/${account}`);
  await expect(page.getByRole("table", { name: "Sessions" })).toBeVisible();
  await confirm(page, "End all sessions");
  await expect(page.getByText("Not logged in anywhere")).toBeVisible();
  await confirm(page, "Hold");
  expect(await stored()).toMatchObject({ status: "held" });
  await confirm(page, "Activate");
  await confirm(page, "Reset the guard");

  for (const [typed, outcome] of [
    ["2020-01-01T00:00", "account_expired"],
    ["", "current"],
  ] as const) {
    await button(page, "Set expiry").click();
    await field(page, "Expires").fill(typed);
    await button(page, "Save").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    expect(await login()).toBe(outcome);
  }
  await link(page, "Audit").click();
  await page.getByText("Guard reset").click();
  await link(page, account).click();
  await confirm(page, "Delete");
  await expect(page.getByText("No accounts yet")).toBeVisible();
});

test("a human check's secret is taken, and shown nowhere", async ({ page, broker }) => {
  const secret = "0x-the-providers-secret";
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/settings`);
  await field(page, "Provider").selectOption("turnstile");
  await field(page, "Site key").fill("0x-public");
  await field(page, "Secret").fill(secret);
  await button(page, "Save check").click();
  await expect(page.getByText("Saved.")).toBeVisible();
  await page.reload();
  await expect(field(page, "Site key")).toHaveValue("0x-public");
  await expect(field(page, "Secret")).toHaveValue("");
  const audit = JSON.stringify(await broker.admin("GET", "/v1/audit-entries"));
  expect(audit).toContain("site.change_human_check");
  expect(audit + broker.log).not.toContain(secret);
});

test("an operator is warned of a full HSM and a degraded cluster", async ({ page, broker }) => {
  await joinAs(page, broker);
  const hsms = [
    { id: "hsm-a", state: "ACTIVE", zone: "eu-west-1a" },
    { id: "hsm-b", state: "DEGRADED", zone: "eu-west-1b" },
  ];
  const json = {
    backend: "cloudhsm",
    custody: "in_token",
    healthy: true,
    capacity: { max_objects: 3300, reserved_objects: 3295, free_objects: 5, room_for_sites: 0 },
    cluster: { id: "cluster-a", state: "DEGRADED", can_replicate: false, backup_covers_keys: false, hsms },
  };
  await page.route("**/v1/hsm", (route) => route.fulfill({ json }));
  await open(page, broker, "/hsm");
  for (const text of ["no room for another site", "so rotations wait", "in no backup yet"])
    await expect(page.getByText(text)).toBeVisible();
  await expect(page.getByRole("row", { name: "hsm-b" })).toContainText(/eu-west-1b.*Degraded/);
  await expectAccessible(page);
});
