// A site's webhooks, with a real receiver on loopback.
import { createHmac } from "node:crypto";
import type { Page } from "@playwright/test";
import { expect } from "../harness";
import { ALLOW_LOOPBACK, test } from "./receiver";
import {
  button,
  confirm,
  enrol,
  expectFault,
  field,
  inspectBothWays,
  joinAs,
  link,
  newSite,
  open,
  shown,
} from "./support";

test.use({ environment: ALLOW_LOOPBACK });

async function expectDeliveries(page: Page, rows: RegExp[]): Promise<void> {
  await expect(async () => {
    await button(page, "Refresh").click();
    await expect(page.getByRole("table", { name: "Deliveries" }).locator("tbody tr")).toHaveText(rows, {
      timeout: 1000,
    });
  }).toPass({ timeout: 60_000 });
}

test("an admin makes a webhook, sees a delivery refused, and sends it again", async ({ page, broker, receiver }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}`);
  await link(page, "Webhooks").click();
  await button(page, "New webhook").click();
  const dialog = page.getByRole("dialog");
  await field(dialog, "Address").fill(receiver.url.replace("http:", "ftp:"));
  await button(dialog, "Create webhook").click();
  await expectFault(field(dialog, "Address"), /https/);
  await field(dialog, "Address").fill(receiver.url);
  await button(dialog, "Create webhook").click();
  const secret = await shown(dialog, "Signing secret");
  await button(dialog, "Done").click();
  await expect(page.getByRole("row", { name: receiver.url })).toContainText("Every event");
  await inspectBothWays(page, "webhooks");
  await link(page, receiver.url).click();
  await expect(page.getByText("No recent deliveries")).toBeVisible();

  receiver.status = 503;
  const { account } = await enrol(broker, site);
  await expectDeliveries(page, [/Account created.*Delayed.*503.*the next is due/]);
  await expect(link(page, `…${account.slice(-12)}`)).toHaveAttribute("href", RegExp(`/accounts/${account}$`));
  await inspectBothWays(page, "webhook-delayed");
  receiver.status = 204;
  await confirm(page, "Send again");
  await expectDeliveries(page, [/Account created.*Delivered/]);

  // Only the button, and no retry of the broker's own, repeats what was delivered.
  receiver.calls.length = 0;
  await confirm(page, "Send again");
  await expect.poll(() => receiver.calls.length).toBe(1);
  for (const { headers, body } of receiver.calls) {
    const [id, timestamp] = [String(headers["webhook-id"]), String(headers["webhook-timestamp"])];
    const mac = createHmac("sha256", Buffer.from(secret.replace("whsec_", ""), "base64"));
    expect(headers["webhook-signature"]).toBe(`v1,${mac.update(`${id}.${timestamp}.${body}`).digest("base64")}`);
    await expect(page.getByRole("table", { name: "Deliveries" })).toContainText(id);
  }

  await confirm(page, "Delete");
  await expect(page.getByText("No webhooks")).toBeVisible();
  await link(page, "Audit").click();
  await field(page, "Action").selectOption("Webhooks");
  const again = /Webhook's delivery queued again/;
  await expect(page.locator("summary")).toHaveText([
    /Webhook deleted 127.0.0.1/,
    again,
    again,
    /Webhook created 127.0.0.1/,
  ]);
});

test("a webhook's events can be narrowed, but not to none", async ({ page, broker, receiver }) => {
  const { tenant, site } = await newSite(broker);
  const { id } = await broker.admin("POST", `/v1/sites/${site}/webhooks`, { url: receiver.url });
  const path = `/sites/${site}/webhooks/${id}`;
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, path);
  await button(page, "Edit").click();
  const dialog = page.getByRole("dialog");
  await field(dialog, "Every event").uncheck();
  await button(dialog, "Save").click();
  await expect(dialog.getByRole("alert")).toHaveText("Choose at least one event.");
  await field(dialog, "Account deleted").check();
  await field(dialog, "Key rotated").check();
  await inspectBothWays(page, "webhook-edit");
  await button(dialog, "Save").click();
  await expect(page.getByText("Account deleted, Key rotated")).toBeVisible();
  const events = ["account.deleted", "site.rotated"];
  expect(await broker.admin("GET", `/v1${path}`)).toMatchObject({ url: receiver.url, events });

  await button(page, "Edit").click();
  await expect(field(dialog, "Key rotated")).toBeChecked();
  await field(dialog, "Every event").check();
  await button(dialog, "Save").click();
  await expect(page.getByRole("main")).toContainText("Every event");
  await link(page, "Audit").click();
  await page.getByText("Webhook changed").first().click();
  await expect(page.getByText("Events: all").first()).toBeVisible();
});

test("a viewer sees the deliveries, and is offered no change", async ({ page, broker, receiver }) => {
  const { tenant, site } = await newSite(broker);
  await broker.admin("POST", `/v1/sites/${site}/webhooks`, { url: receiver.url });
  await broker.admin("POST", `/v1/sites/${site}/rotations`, {});
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, `/sites/${site}/webhooks`);
  await link(page, receiver.url).click();
  await expectDeliveries(page, [/Key rotated.*None.*Delivered/]);
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Refresh"]);
});
