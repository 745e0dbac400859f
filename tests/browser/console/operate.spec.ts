// Backups, keys that await destruction, and the broker's limits.
import { join } from "node:path";
import type { Locator } from "@playwright/test";
import { Broker, binary, expect, expectAccessible, run } from "../harness";
import { button, field, joinAs, link, newSite, open, test } from "./support";

test("an operator is told when the newest key is in no backup", async ({ page, broker }) => {
  const { site } = await newSite(broker);
  await joinAs(page, broker);
  await open(page, broker, "/hsm");
  const notice = page.locator(".notice").filter({ hasText: "in no backup" });
  await expect(notice).toContainText("halfkey backup --config FILE --to FILE");

  await run(binary, ["backup", "--config", broker.made.config, "--to", join(broker.folder, "backup")]);
  await button(page, "Check again").click();
  await expect(page.getByRole("main")).toContainText(/Last backup\s*just now/);
  await expect(notice).toHaveCount(0);

  await broker.admin("POST", `/v1/sites/${site}/rotations`);
  await button(page, "Check again").click();
  await expect(notice).toContainText("The newest key is in no backup.");
});

test("an operator is told of faulty keys, and not asked to archive a device", async ({ page, broker }) => {
  await joinAs(page, broker);
  const real = await broker.admin<object>("GET", "/v1/hsm");
  const json = { ...real, backend: "yubihsm", faulty_keys: 2, retired_keys: 1, keys_without_backup: undefined };
  await page.route("**/v1/hsm", (route) => route.fulfill({ json }));
  await open(page, broker, "/hsm");
  await expect(page.getByRole("alert")).toContainText("2 keys are damaged or missing. Run halfkey doctor");
  await expect(page.getByText("1 retired key is not destroyed yet.")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText(/backup|Healthy/);
  await expectAccessible(page);
});

test("a broker that never destroys says so, and why it refuses a rotation", async ({ page }) => {
  const broker = await Broker.start({ HALFKEY_HSM__NEVER_DESTROY: "true" });
  try {
    const [{ site }, gone] = [await newSite(broker), await newSite(broker, "Gone")];
    await broker.admin("DELETE", `/v1/sites/${gone.site}`);
    await joinAs(page, broker);
    await open(page, broker, `/sites/${site}`);
    await button(page, "Rotate now").click();
    await button(page, "Rotate").click();
    await expect(page.getByRole("alert")).toContainText("so it rotates no key");
    await button(page, "Cancel").click();
    await link(page, "HSM").click();
    await expect(page.getByText("hsm.never_destroy")).toBeVisible();
    await expect(page.getByText(/retired keys? (is|are) not destroyed yet/)).toBeVisible();
  } finally {
    await broker.stop();
  }
});

test("the audit log tells a key's retirement from its destruction", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await broker.admin("PATCH", `/v1/sites/${site}/policy`, { max_keys: 2, max_active_keys: 2 });
  for (let turn = 0; turn < 2; turn++) await broker.admin("POST", `/v1/sites/${site}/rotations`);
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, `/sites/${site}/audit`);
  const rotation = page.getByRole("row").filter({ hasText: "Key rotated Generation 3" });
  await expect(rotation).toContainText("Generations retired: 1");
  await expect(rotation).not.toContainText(/destroyed/i);
  await field(page, "Action").selectOption("Destroyed keys");
  await expect(page.getByRole("row")).toHaveText([/What/, /Key destroyed in the HSM Secret key, generation 1/]);
});

test("a dialog that meets one of the broker's limits says which, and keeps what was typed", async ({
  page,
  broker,
}) => {
  const { tenant, site } = await newSite(broker);
  const client = { name: "Wiki", redirect_uris: ["https://wiki.example/callback"] };
  for (let made = 0; made < 200; made++) await broker.admin("POST", `/v1/sites/${site}/clients`, client);
  await joinAs(page, broker, tenant);
  const dialog = page.getByRole("dialog");
  await open(page, broker, `/sites/${site}/clients`);
  await button(page, "New client").click();
  await field(dialog, "Name").fill("One more");
  await field(dialog, "Redirect URIs").fill("https://more.example/callback");
  await field(dialog, "Name").press("Enter");
  await expect(dialog.getByRole("alert")).toContainText("A site can have 200 clients. Delete one first.");
  // The buttons stay in view, and must not cover it.
  const top = async (part: Locator) => (await part.boundingBox())?.y ?? NaN;
  await expect.poll(() => top(dialog.getByRole("alert"))).toBeLessThan(await top(button(dialog, "Create client")));
  await expect(field(dialog, "Name")).toHaveValue("One more");

  await open(page, broker, `/tenants/${tenant}/settings`);
  for (let turn = 0; turn <= 5; turn++) {
    await expect(dialog).toBeHidden();
    await button(page, "Rotate signing key").click();
    await field(dialog, "The old key has leaked").check();
    await button(dialog, "Rotate").click();
  }
  await expect(dialog.getByRole("alert")).toContainText(/too often.*Try again in (1 hour|\d+ minutes)/);
});
