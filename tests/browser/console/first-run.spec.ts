import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, expectAccessible, freePorts, run } from "../harness";
import { PASSWORD, button, confirm, downloaded, field, joinAs, link, newSite, open, test, totp } from "./support";

const shown = (page: Page, label: string) => page.getByRole("figure", { name: label }).locator("pre").innerText();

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
  await button(page, "Create site").click();

  const sent: string[] = [];
  page.on("request", (request) => sent.push(request.postData() ?? ""));
  await button(page, "Issue certificate").click();
  await expect(button(page, "Continue")).toBeDisabled();
  for (const name of ["site.key", "site.pem", "ca.pem"]) await downloaded(page, `Download ${name}`, broker.folder);
  expect(sent.join()).not.toContain("PRIVATE KEY");
  await button(page, "Continue").click();
  expect(JSON.parse(await runShown(page, "Check the certificate", broker.folder))).toHaveProperty("challenge");
  await expect(page.getByText("Waiting for the first login.")).toBeVisible();

  const script = await downloaded(page, "Download server.mjs", broker.folder);
  const server = spawn(process.execPath, [script], { stdio: ["ignore", "pipe", "inherit"], env: {} });
  try {
    await once(server.stdout, "data");
    const shop = await context.newPage();
    await shop.goto(origin);
    const [popup] = await Promise.all([shop.waitForEvent("popup"), button(shop, "Sign up").click()]);
    await field(popup, "New passphrase").fill(PASSWORD);
    await field(popup, "Repeat the passphrase").fill(PASSWORD);
    await button(popup, "Create keyring").click();
    await button(popup, "Continue").click();
    const account = (await shop.getByText("Logged in as").innerText()).replace("Logged in as ", "");

    await page.bringToFront();
    await expect(page.getByText("It works: a user has logged in.")).toBeVisible();
    await link(page, "Accounts").click();
    await expect(link(page, account)).toBeVisible();
  } finally {
    server.kill();
  }
});

test("a pasted request gives a certificate that works, warns as it expires, and can be revoked", async ({
  page,
  broker,
}) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}`);
  await link(page, "Set it up").click();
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
