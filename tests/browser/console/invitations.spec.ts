import { type JsonWebKey, createPublicKey, publicEncrypt, randomBytes } from "node:crypto";
import { type Broker, expect, expectAccessible } from "../harness";
import { button, confirm, enrol, joinAs, link, newSite, open, test } from "./support";

/** Enrols with an invitation, and does not log in. Gives the reply's status. */
async function takeUp(broker: Broker, site: string, invitation: string): Promise<number> {
  const base = `${broker.made.login_url}/v1/sites/${site}`;
  const { delivery_key: jwk } = (await (await fetch(`${base}/descriptor`)).json()) as { delivery_key: JsonWebKey };
  const key = createPublicKey({ key: jwk, format: "jwk" });
  const delivery = publicEncrypt({ key, oaepHash: jwk.alg === "RSA-OAEP" ? "sha1" : "sha256" }, randomBytes(32));
  const body = { handle: randomBytes(32).toString("base64url"), delivery: delivery.toString("base64url"), invitation };
  const headers = { "content-type": "application/json" };
  return (await fetch(`${base}/enrolments`, { method: "POST", headers, body: JSON.stringify(body) })).status;
}

const invite = (broker: Broker, site: string, account_id?: string) =>
  broker.admin<{ invitation: string }>("POST", `/v1/sites/${site}/invitations`, { account_id });

test("an admin sees the open invitations and withdraws them, and a viewer only sees them", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const { account } = await enrol(broker, site);
  const [unused, intercepted] = [await invite(broker, site), await invite(broker, site, account)];
  expect(await takeUp(broker, site, intercepted.invitation)).toBe(201);
  const rows = page.getByRole("table", { name: "Invitations" }).getByRole("row");
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, `/sites/${site}/accounts`);
  await expect(rows).toHaveText([/For/, /A new account.*An admin.*Unused/, RegExp(`${account}.*Awaiting first login`)]);
  await expect(button(page, "Withdraw")).toHaveCount(0);

  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/accounts`);
  await expect(rows).toHaveCount(3);
  await expectAccessible(page);
  await button(rows.last(), "Withdraw").click();
  await expect(page.getByRole("dialog")).toContainText("So does the key that was enrolled with it");
  await button(page.getByRole("dialog"), "Withdraw").click();
  await expect(rows).toHaveCount(2);
  expect(await broker.admin("GET", `/v1/sites/${site}/accounts/${account}`)).not.toHaveProperty("generation");
  await confirm(page, "Withdraw");
  await expect(page.getByText("No open invitations")).toBeVisible();
  expect(await takeUp(broker, site, unused.invitation)).toBe(403);
  await link(page, "Audit").click();
  await expect(page.getByText("User's invitation withdrawn")).toHaveCount(2);
});

test("a new invitation and a disabling each say that they end an account's invitations", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const { account } = await enrol(broker, site);
  const earlier = await invite(broker, site, account);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/accounts/${account}`);
  const dialog = page.getByRole("dialog");
  await button(page, "Replace the key").click();
  await expect(dialog).toContainText("Earlier invitations for the account stop working.");
  await button(dialog, "Make the link").click();
  await button(dialog, "Done").click();
  expect(await takeUp(broker, site, earlier.invitation)).toBe(403);
  await button(page, "Disable").click();
  await expect(dialog).toContainText("open invitations end for good");
  await button(dialog, "Disable").click();
  await expect(dialog).toBeHidden();
  await link(page, "All accounts").click();
  await expect(page.getByText("No open invitations")).toBeVisible();
});
