// The Mail page, with a real SMTP server.
import type { Page } from "@playwright/test";
import { expect } from "../harness";
import { button, expectFault, field, inspect, joinAs, link, newSite, open, mailTest as test } from "./support";

async function send(page: Page, address: string): Promise<void> {
  await field(page, "Send it to").fill(address);
  await button(page, "Send test mail").click();
}

const outcome = (page: Page) => page.getByRole("region", { name: "Send a test mail" });
const rows = (page: Page) => page.getByRole("table", { name: "Mails" }).locator("tbody tr");

test("a test mail arrives, and a refused or delayed one is shown with its cause", async ({ page, broker, mail }) => {
  const { tenant } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/tenants/${tenant}`);
  await link(page, "Mail").click();
  await expect(page.getByText("The mail server answers.")).toContainText("login@halfkey.test");
  await send(page, "admin at shop.example");
  await expectFault(field(page, "Send it to"), /^This must/);
  await send(page, "admin@shop.example");
  await mail.next("admin@shop.example");
  await expect(outcome(page)).toContainText("The mail server took the mail to admin@shop.example.");
  await send(page, "refused@shop.example");
  await expect(outcome(page)).toContainText(/The mail to refused@shop.example failed.*550/);
  await send(page, "later@shop.example");
  await expect(outcome(page)).toContainText(/is delayed.*451/);
  await expect(rows(page)).toHaveText([/Delayed.*451.*the next is due/, /Failed.*550/, /Test mail.*Sent/]);
  await inspect(page, "mail");
  await button(page, "Failures").click();
  await expect(rows(page)).toHaveText([/Delayed/, /Failed/]);
  await link(page, "Audit log").click();
  await expect(page.getByText("Test mail requested")).toHaveCount(3);
});

test("an operator sees why the mail server is not working, and every tenant's mail", async ({ page, broker, mail }) => {
  const { tenant } = await newSite(broker);
  await mail.stop();
  await broker.admin("POST", `/v1/tenants/${tenant}/test-mails`, { email: "admin@shop.example" });
  await joinAs(page, broker);
  await open(page, broker, "/mail");
  await expect(page.getByText("The mail server is not working.")).toContainText(/refused/i);
  await send(page, "operator@shop.example");
  await expect(outcome(page)).toContainText("is delayed");
  await expect(rows(page)).toHaveText([/operator@shop.example/, RegExp(`admin@shop.example…${tenant.slice(-12)}`)]);
  await inspect(page, "mail-down");

  await open(page, broker, `/tenants/${tenant}/new`);
  await expect(field(page, "Recovery by e-mail")).not.toBeChecked();
});
