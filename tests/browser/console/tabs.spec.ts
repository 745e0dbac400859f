// A browser's tabs share one cookie. None may act as a member whom it does not show.
import type { Page } from "@playwright/test";
import { type Broker, expect, expectAccessible } from "../harness";
import { PASSWORD, button, field, joinAs, link, newSite, open, signIn, test, totp } from "./support";

const DISPLACED = "Another member has since signed in from this browser";

async function logged(broker: Broker, action: string): Promise<unknown[]> {
  return (await broker.admin<{ items: unknown[] }>("GET", `/v1/audit-entries?action=${action}`)).items;
}

test("a password change in one tab changes nobody's after an owner has joined in another", async ({ page, broker }) => {
  const { tenant } = await newSite(broker);
  const operator = await joinAs(page, broker, undefined, "operator");
  await open(page, broker, "/profile");
  await button(page, "Change password").click();

  const second = await page.context().newPage();
  const invited = { name: "olive", role: "owner" };
  await second.goto(
    (await broker.admin<{ url: string }>("POST", `/v1/tenants/${tenant}/member-invitations`, invited)).url,
  );
  for (const label of ["New password", "Repeat the password"]) await field(second, label).fill(PASSWORD);
  const secret = await second.getByRole("figure", { name: "Setup key" }).locator("pre").innerText();
  await field(second, "Code").fill(totp(secret));
  await button(second, "Join").click();
  await expect(second.getByText("Save your recovery codes")).toBeVisible();

  const dialog = page.getByRole("dialog");
  for (const label of ["New password", "Repeat the password"]) await field(dialog, label).fill("another long phrase");
  await button(dialog, "Change password").click();
  await expect(dialog).toBeHidden();
  expect(await logged(broker, "member.change_password")).toEqual([]);
  await expect(page.getByRole("alert")).toContainText(DISPLACED);
  await expect(page.getByRole("alert")).toContainText("continue as olive/");
  await expectAccessible(page);

  await signIn(page, operator.username, operator.codes[0]);
  await expect(page.getByRole("main")).toContainText(operator.username);
});

/** Each: its page, what the tab does while another member signs in, and the audit entry that must not appear. */
const deeds: Record<string, [string, (page: Page) => Promise<void>, string?]> = {
  "replaces no recovery codes": [
    "Your profile",
    async (page) => {
      await button(page, "Replace codes").click();
      await button(page.getByRole("dialog"), "Replace codes").click();
    },
    "member.replace_recovery_codes",
  ],
  "signs nobody out": ["Your profile", (page) => button(page, "Sign out").click(), "member.sign_out"],
  "exports nothing": ["Audit log", (page) => button(page, "Export CSV").click()],
  "reads nothing": ["Your profile", (page) => link(page, "Members").click()],
};

for (const [name, [start, act, action]] of Object.entries(deeds)) {
  test(`after a sign-in in another tab, the first ${name}`, async ({ page, context, broker }) => {
    const { tenant } = await newSite(broker);
    const owner = await joinAs(page, broker, tenant);
    await context.clearCookies();
    const second = await context.newPage();
    await open(second, broker, "/");
    await expect(button(second, "Sign in")).toBeVisible();
    await joinAs(page, broker, tenant, "admin");
    await open(page, broker, `/tenants/${tenant}`);
    await link(page, start).click();
    await expect(page.getByRole("heading", { name: start })).toBeVisible();
    await expect(page.locator(".loading")).toHaveCount(0);

    await signIn(second, owner.username, owner.codes[0]);
    await act(page);
    await expect(page.getByRole("alert")).toContainText(DISPLACED);
    await expect(page.getByText("You are still signed in")).toHaveCount(0);
    if (action) expect(await logged(broker, action)).toEqual([]);
    await link(page, `continue as ${owner.username}`).click();
    await expect(page.getByText("owner · Owner")).toBeVisible();
  });
}

test("a dialog that confirms one member's identity does not confirm another's", async ({ page, context, timed }) => {
  const { broker, travel } = timed;
  const { tenant, site } = await newSite(broker);
  const owner = await joinAs(page, broker, tenant);
  await context.clearCookies();
  const second = await context.newPage();
  await open(second, broker, "/");
  await expect(button(second, "Sign in")).toBeVisible();
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}`);
  travel(400);
  await button(page, "Rotate now").click();
  await button(page, "Rotate").click();
  const afresh = page.getByRole("dialog", { name: "Confirm that it is you" });
  await field(afresh, "Password").fill(PASSWORD);
  await field(afresh, "Code").fill(owner.codes[1] ?? "");

  await signIn(second, owner.username, owner.codes[0]);
  await button(afresh, "Confirm").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  for (const action of ["member.sign_in_afresh", "site.rotate"]) expect(await logged(broker, action)).toEqual([]);
  await expect(page.getByRole("alert")).toContainText(DISPLACED);
});
