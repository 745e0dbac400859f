import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, freePorts, run } from "../harness";
import {
  PASSWORD,
  button,
  confirm,
  createKeyring,
  downloaded,
  expectFault,
  field,
  inspect,
  joinAs,
  link,
  mailTest,
  newSite,
  open,
  shown,
  takeUp,
  test,
  totp,
} from "./support";

const WAITING = "Waiting for the first login.";
const WORKS = "It works: a user has logged in.";

async function runShown(page: Page, label: string, cwd: string): Promise<string> {
  return (await run("sh", ["-c", await shown(page, label)], { cwd })).stdout;
}

test("the link that init prints leads to a real login with the downloaded certificate", async ({
  page,
  context,
  broker,
}) => {
  await page.goto(broker.made.invitation_url);
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expectAccessible(page);
  await field(page, "New password").fill(PASSWORD);
  await field(page, "Repeat the password").fill(PASSWORD);
  await field(page, "Code").fill(totp(await shown(page, "Setup key")));
  await button(page, "Join").click();
  const codes = await downloaded(page, "Download halfkey-recovery-codes.txt", broker.folder);
  expect((await readFile(codes, "utf8")).trim().split("\n")).toHaveLength(12);
  await field(page, "I have saved my user name and codes").check();
  await button(page, "Open the console").click();

  await button(page, "Create the first tenant").click();
  await field(page, "Name").fill("Example Ltd");
  await button(page, "Create tenant").click();
  await link(page, "Set up your first site").click();
  const origin = `http://localhost:${await freePorts(1)}`;
  await field(page, "Site name").fill("Shop");
  await field(page, "Origins").fill(`https://Shop.example/,\n${origin}\n`);
  await expect(field(page, "Recovery by e-mail")).toBeDisabled();
  await button(page, "Create site").click();
  await button(page, "REST relay").click();

  const sent: string[] = [];
  page.on("request", (request) => sent.push(request.postData() ?? ""));
  await button(page, "Issue certificate").click();
  await expect(button(page, "Continue")).toBeDisabled();
  for (const way of ["OpenID Connect", "REST relay"]) await button(page, way).click();
  for (const name of ["site.key", "site.pem", "ca.pem"]) await downloaded(page, `Download ${name}`, broker.folder);
  expect(sent.join()).not.toContain("PRIVATE KEY");
  await button(page, "Continue").click();
  expect(JSON.parse(await runShown(page, "Check the certificate", broker.folder))).toHaveProperty("challenge");
  await expect(page.getByText(WAITING)).toBeVisible();
  await inspect(page, "setup-relay");

  const script = await downloaded(page, "Download server.mjs", broker.folder);
  const server = spawn(process.execPath, [script], { stdio: ["ignore", "pipe", "inherit"], env: {} });
  try {
    await once(server.stdout, "data");
    const shop = await context.newPage();
    await shop.goto(origin);
    const [popup] = await Promise.all([shop.waitForEvent("popup"), button(shop, "Sign up").click()]);
    await createKeyring(popup);
    await button(popup, "Continue").click();
    const account = (await shop.getByText("Logged in as").innerText()).replace("Logged in as ", "");

    await page.bringToFront();
    await expect(page.getByText(WORKS)).toBeVisible();
    await link(page, "Accounts").click();
    await expect(link(page, account)).toBeVisible();
  } finally {
    server.kill();
  }
});

mailTest(
  "by OpenID Connect, the first run ends with a real login before the application exists",
  async ({ page, context, broker }) => {
    const { id: tenant } = await broker.admin("POST", "/v1/tenants", { name: "Shop", signing_algorithm: "ES256" });
    await joinAs(page, broker, tenant, "admin");
    await open(page, broker, `/tenants/${tenant}/new`);
    await field(page, "Site name").fill("Shop");
    await field(page, "Origins").fill("https://shop.example");
    await expect(field(page, "Recovery by e-mail")).toBeChecked();
    await inspect(page, "new-site");
    await button(page, "Create site").click();
    await expect(button(page, "OpenID Connect")).toHaveAttribute("aria-pressed", "true");
    const site = page.url().split("/").at(-2) ?? "";
    const policy = { open_signup: true, account_page: true, recovery: "email", email: "optional" };
    expect(await broker.admin("GET", `/v1/sites/${site}/policy`)).toMatchObject(policy);

    await field(page, "Redirect URIs").fill("shop.example/callback");
    await button(page, "Create client").click();
    await expectFault(field(page, "Redirect URIs"), /^Entry 1 must be an absolute URI/);
    await inspect(page, "setup-oidc");
    await field(page, "Redirect URIs").fill("https://shop.example/callback");
    await button(page, "Create client").click();
    const dialog = page.getByRole("dialog");
    const [issuer, id, secret] = [
      await shown(dialog, "Issuer"),
      await shown(dialog, "Client ID"),
      await shown(dialog, "Client secret"),
    ];
    const body = new URLSearchParams({ client_id: id, client_secret: secret, token: "none" });
    expect((await fetch(`${issuer}/revoke`, { method: "POST", body })).status).toBe(200);
    await button(dialog, "Done").click();

    // An enrolment is no login.
    const { invitation } = await broker.admin<{ invitation: string }>("POST", `/v1/sites/${site}/invitations`, {});
    expect(await takeUp(broker, site, invitation)).toBe(201);
    await page.reload();
    await expect(page.getByText(WAITING)).toBeVisible();

    const [login] = await Promise.all([context.waitForEvent("page"), button(page, "Try a login").click()]);
    await createKeyring(login);
    await page.bringToFront();
    await expect(page.getByText(WORKS)).toBeVisible();
    await inspect(page, "setup-done");

    const { items } = await broker.admin<{ items: { id: string }[] }>("GET", `/v1/sites/${site}/accounts`);
    for (const account of items) await broker.admin("DELETE", `/v1/sites/${site}/accounts/${account.id}`);
    await page.reload();
    await expect(page.getByText(WORKS)).toBeVisible();
  },
);

test("a site whose policy could not be saved is made once, and says so", async ({ page, broker }) => {
  const { tenant } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/tenants/${tenant}/new`);
  await page.route("**/policy", (route) => route.abort(), { times: 1 });
  await field(page, "Site name").fill("Forum");
  await field(page, "Origins").fill("https://forum.example");
  await button(page, "Create site").click();
  await expect(page.getByText("your choices for its users were not saved")).toBeVisible();
  await expect(page.getByText("What this policy means")).toBeVisible();
  await expect(field(page, "Open sign-up")).not.toBeChecked();
});

test("a pasted request gives a certificate that works, warns as it expires, and can be revoked", async ({
  page,
  broker,
}) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}`);
  await link(page, "Set it up").click();
  await button(page, "REST relay").click();
  await button(page, "Paste a CSR").click();
  const request = await runShown(page, "To make one on your server", broker.folder);
  await field(page, "Certificate request").fill(await readFile(`${broker.folder}/site.key`, "utf8"));
  await button(page, "Issue certificate").click();
  await expect(page.getByRole("alert")).toContainText("holds a private key, so it was not sent");

  await field(page, "Certificate request").fill(request);
  await field(page, "Days valid").fill("10");
  await button(page, "Issue certificate").click();
  for (const name of ["site.pem", "ca.pem"]) await downloaded(page, `Download ${name}`, broker.folder);
  await button(page, "Continue").click();
  expect(await runShown(page, "Check the certificate", broker.folder)).toContain('"challenge"');

  await link(page, "Overview").click();
  await expect(page.getByText("A certificate expires in 10 days.")).toBeVisible();
  await link(page, "See certificates").click();
  await confirm(page, "Revoke");
  await expect(page.getByRole("cell", { name: "Revoked" })).toBeVisible();
});
