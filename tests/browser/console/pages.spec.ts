// What must hold on every page.
import type { Page } from "@playwright/test";
import { type Broker, expect, expectAccessible } from "../harness";
import { BCRYPT, MARKUP, button, enrol, joinAs, newSite, open, test } from "./support";

/** Each page: its path, the API path of its main content, and text that it then shows. */
async function furnish(page: Page, broker: Broker): Promise<[string, string | undefined, string][]> {
  const { tenant, site } = await newSite(broker, MARKUP);
  const [t, s] = [`/tenants/${tenant}`, `/sites/${site}`];
  await broker.admin("POST", `/v1${t}/tokens`, { name: MARKUP });
  await broker.admin("POST", "/v1/operator-tokens", { name: MARKUP });
  await broker.admin("POST", `/v1${t}/member-invitations`, { name: MARKUP, role: "admin" });
  const back = `https://shop.example/${"back".repeat(20)}`;
  const client = await broker.admin("POST", `/v1${s}/clients`, { name: MARKUP, redirect_uris: [back] });
  await broker.admin("POST", `/v1${s}/password-imports`, { accounts: [{ username: MARKUP, password_hash: BCRYPT }] });
  const { account } = await enrol(broker, site);
  const person = { name: MARKUP, email: `${"long".repeat(15)}@shop.example`, external_id: MARKUP, groups: [MARKUP] };
  await broker.admin("PATCH", `/v1${s}/accounts/${account}`, person);
  await joinAs(page, broker, undefined, "operator", MARKUP);
  return [
    ["/tenants", "/tenants", MARKUP],
    ["/hsm", "/hsm", "Objects reserved"],
    ["/members", "/operators", MARKUP],
    ["/audit", "/audit-entries", MARKUP],
    ["/profile", undefined, MARKUP],
    [t, `${t}/sites`, MARKUP],
    [`${t}/new`, undefined, "Site name"],
    [`${t}/members`, `${t}/members`, "Nobody has joined yet"],
    [`${t}/tokens`, `${t}/tokens`, MARKUP],
    [`${t}/mail`, `${t}/mails`, "No recent mail"],
    [`${t}/settings`, `${t}/quotas`, "Manual rotations a day"],
    [s, `${s}/keys`, "Coming up"],
    [`${s}/accounts`, `${s}/accounts`, "Password only"],
    [`${s}/accounts/${account}`, `${s}/accounts/${account}`, "Help the user in"],
    [`${s}/accounts/import`, undefined, "Check the file"],
    [`${s}/policy`, `${s}/policy`, "What this policy means"],
    [`${s}/certificates`, `${s}/certificates`, "No certificates yet"],
    [`${s}/clients`, `${s}/clients`, MARKUP],
    [`${s}/clients/${client.id}`, `${s}/clients/${client.id}/failures`, "No failed requests"],
    [`${s}/webhooks`, `${s}/webhooks`, "No webhooks"],
    [`${s}/settings`, `${s}/human-check`, "Software can read"],
    [`${s}/setup`, `${s}/certificates`, "Set up your application"],
  ];
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
] as const) {
  test(`every page is accessible, fits and keeps markup as text: ${colorScheme}, ${width} px`, async ({
    page,
    broker,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [path, , text] of await furnish(page, broker)) {
      await page.goto("about:blank");
      await open(page, broker, path);
      await expect(page.getByRole("main")).toContainText(text);
      await expect(page.locator(".loading")).toHaveCount(0);
      await expect(page.locator("#injected, img[src=x], [role=alert]")).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(width);
      await expectAccessible(page);
    }
  });
}

test("every view shows that it is loading, says why it failed, and can try again", async ({ page, broker }) => {
  for (const [path, source, text] of await furnish(page, broker)) {
    if (!source) continue;
    const isSource = (url: URL) => url.pathname === `/v1${source}`;
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    await page.goto("about:blank");
    await page.route(isSource, (route) => released.then(() => route.abort()));
    await Promise.all([page.waitForRequest((request) => isSource(new URL(request.url()))), open(page, broker, path)]);
    await expect(page.getByRole("status").filter({ hasText: "Loading" })).toHaveCount(1);
    release();
    await expect(page.getByRole("alert")).toContainText("The broker cannot be reached.");
    await page.unroute(isSource);
    await button(page, "Try again").click();
    await expect(page.getByRole("main")).toContainText(text);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
