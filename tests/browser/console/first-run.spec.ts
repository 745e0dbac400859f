import { spawn } from "node:child_process";
import { readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { expect, expectAccessible, freePorts } from "../harness";
import { EXPRESS } from "../sdk/examples";
import {
  PASSWORD,
  button,
  createKeyring,
  downloaded,
  expectFault,
  field,
  inspect,
  inspectBothWays,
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

test("the link that init prints leads to a real login with the downloaded file and code", async ({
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
  await button(page, "REST API").click();
  await inspectBothWays(page, "setup-file");

  const sent: string[] = [];
  page.on("request", (request) => sent.push(request.postData() ?? ""));
  const folder = join(broker.folder, "shop");
  await downloaded(page, "Download halfkey-site.json", folder);
  for (const way of ["OpenID Connect", "REST API"]) await button(page, way).click();
  await inspect(page, "setup-saved");
  expect(sent.join()).not.toContain("PRIVATE KEY");
  await button(page, "Continue").click();
  await expect(page.getByText(WAITING)).toBeVisible();
  await inspectBothWays(page, "setup-code");

  for (const name of ["server.js", "package.json"]) await downloaded(page, `Download ${name}`, folder);
  // This stands in for the install command, which needs a registry for Express.
  await symlink(join(EXPRESS.installed(0).folder, "node_modules"), join(folder, "node_modules"));
  const server = spawn("sh", ["-c", await shown(page, "Start")], {
    cwd: folder,
    env: { PATH: process.env.PATH },
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  try {
    await expect(() => fetch(origin)).toPass({ timeout: 60_000 });
    const [shop] = await Promise.all([context.waitForEvent("page"), link(page, origin).click()]);
    const [popup] = await Promise.all([shop.waitForEvent("popup"), button(shop, "Sign up").click()]);
    await createKeyring(popup);
    await button(popup, "Continue").click();
    const account = (await shop.getByText("Logged in as").innerText()).replace("Logged in as ", "");

    await page.bringToFront();
    await expect(page.getByText(WORKS)).toBeVisible();
    await link(page, "Accounts").click();
    await expect(link(page, account)).toBeVisible();
  } finally {
    // npm leaves its child running, so the whole group is ended.
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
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
    expect(await broker.admin("GET", `/v1/sites/${site}/policy`)).toMatchObject({
      open_signup: true,
      account_page: true,
      recovery: "email",
      email: "optional",
      data_key_rotation_days: 90,
    });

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
