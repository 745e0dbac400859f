// The site file, the PEM files, and the warnings that lead to a renewal.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { request } from "node:https";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { Broker, binary, expect, run } from "../harness";
import {
  MARKUP,
  button,
  confirm,
  downloaded,
  expectFault,
  field,
  inspectBothWays,
  joinAs,
  link,
  mailTest,
  newSite,
  open,
  runShown,
  shown,
  signIn,
  test,
} from "./support";

interface SiteFile {
  site_id: string;
  login_url: string;
  sites_url: string;
  ca?: string;
  certificate: string;
  key: string;
}

const DOWNLOAD = "Download halfkey-site.json";
const PEM_FILES = "Separate PEM files";

const readSiteFile = async (path: string) => JSON.parse(await readFile(path, "utf8")) as SiteFile;
const takeSiteFile = async (page: Page, folder: string) => readSiteFile(await downloaded(page, DOWNLOAD, folder));

/** The site API's status for a call that is made with nothing but the file. */
function statusWith({ sites_url, ca, certificate, key }: SiteFile): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const options = { method: "POST", ca, cert: certificate, key, agent: false };
    request(`${sites_url}/v1/challenges`, options, (reply) => resolve(reply.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

async function certificatesOf(broker: Broker, site: string) {
  type Item = { id: string; may_reenrol: boolean; expires_at: string };
  const { items } = await broker.admin<{ items: Item[] }>("GET", `/v1/sites/${site}/certificates`);
  return items.map((item) => ({ ...item, days: Math.round((Date.parse(item.expires_at) - Date.now()) / 86_400_000) }));
}

/** Issues a certificate that may enrol again, without the console. */
async function issue({ made, folder }: Broker, site: string, days: number): Promise<SiteFile> {
  const to = join(folder, `${site}-${days}.json`);
  const flags = ["--site", site, "--admin-url", made.admin_url, "--to", to, "--lifetime-days", String(days)];
  const env = { ...process.env, HALFKEY_TOKEN: made.operator_token };
  await run(binary, ["site-file", ...flags, "--may-reenrol"], { env });
  return readSiteFile(to);
}

test("one click gives a site file that works, and the PEM files are within reach", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/certificates`);
  await button(page, "New certificate").click();
  await inspectBothWays(page, "certificate-new");
  const file = await takeSiteFile(page, broker.folder);
  const { login_url, sites_url, ca_file } = broker.made;
  expect(file).toMatchObject({ site_id: site, login_url, sites_url, ca: await readFile(ca_file, "utf8") });
  expect(await statusWith(file)).toBe(201);
  expect(await certificatesOf(broker, site)).toMatchObject([{ may_reenrol: false, days: 365 }]);
  const again = await downloaded(page, "Download again halfkey-site.json", broker.folder);
  expect(await readSiteFile(again)).toEqual(file);

  await expect(button(page, "Download site.key")).toBeHidden();
  await page.getByText(PEM_FILES).click();
  for (const name of ["site.key", "site.pem", "ca.pem"]) await downloaded(page, `Download ${name}`, broker.folder);
  expect(await runShown(page, "Check the certificate", broker.folder)).toContain('"challenge"');
  await inspectBothWays(page, "certificate-files");
});

test("the command that is shown does what the download does, with the same options", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/certificates`);
  await button(page, "New certificate").click();
  expect(await shown(page, "The same as a command")).not.toContain("--may-reenrol");
  await page.getByText("Options").click();
  await field(page, "Days valid").fill("90");
  await field(page, "May enrol accounts again").check();
  await inspectBothWays(page, "certificate-options");

  const { token } = await broker.admin<{ token: string }>("POST", `/v1/tenants/${tenant}/tokens`, { name: "Deploy" });
  const env = { PATH: `${dirname(binary)}:${process.env.PATH ?? ""}`, HALFKEY_TOKEN: token };
  await runShown(page, "The same as a command", broker.folder, env);
  const written = await readSiteFile(join(broker.folder, "halfkey-site.json"));
  const taken = await takeSiteFile(page, broker.folder);
  expect({ ...written, certificate: "", key: "" }).toEqual({ ...taken, certificate: "", key: "" });
  expect(await statusWith(written)).toBe(201);
  const asked = { may_reenrol: true, days: 90 };
  expect(await certificatesOf(broker, site)).toMatchObject([asked, asked]);
});

test("where another CA certifies the site API, the built-in one is not handed out", async ({ page }, info) => {
  const cwd = info.outputPath();
  await mkdir(cwd, { recursive: true });
  const words = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout own.key";
  const names = ["-addext", "subjectAltName=DNS:localhost"];
  await writeFile(join(cwd, "own.pem"), (await run("openssl", [...words.split(" "), ...names], { cwd })).stdout);
  const broker = await Broker.start({
    HALFKEY_TLS__SITES__CERTIFICATE: join(cwd, "own.pem"),
    HALFKEY_TLS__SITES__KEY: join(cwd, "own.key"),
  });
  try {
    const { tenant, site } = await newSite(broker);
    await joinAs(page, broker, tenant, "admin");
    await open(page, broker, `/sites/${site}/certificates`);
    await button(page, "New certificate").click();
    const file = await takeSiteFile(page, cwd);
    expect(file).not.toHaveProperty("ca");
    expect(await statusWith({ ...file, ca: await readFile(join(cwd, "own.pem"), "utf8") })).toBe(201);
    await page.getByText(PEM_FILES).click();
    expect(await shown(page, "Check the certificate")).toMatch(/^curl --cert /);
    await expect(button(page, "Download ca.pem")).toHaveCount(0);
  } finally {
    await broker.stop();
  }
});

test("a pasted request gives a certificate that works, and can be revoked", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}`);
  await link(page, "Set it up").click();
  await button(page, "REST API").click();
  await page.getByText("Options", { exact: true }).click();
  await field(page, "Paste a CSR").check();
  const csr = await runShown(page, "To make one on your server", broker.folder);
  await field(page, "Certificate request").fill(await readFile(`${broker.folder}/site.key`, "utf8"));
  await button(page, "Issue certificate").click();
  await expect(page.getByRole("alert")).toContainText("holds a private key, so it was not sent");

  await field(page, "Certificate request").fill(csr);
  await button(page, "Issue certificate").click();
  await expect(button(page, "Continue")).toBeDisabled();
  for (const name of ["site.pem", "ca.pem"]) await downloaded(page, `Download ${name}`, broker.folder);
  expect(await runShown(page, "Check the certificate", broker.folder)).toContain('"challenge"');
  await button(page, "Continue").click();
  await expect(field(page, "Framework")).toHaveValue("other");

  await link(page, "Certificates").click();
  await confirm(page, "Revoke");
  await expect(page.getByRole("cell", { name: "Revoked" })).toBeVisible();
  await link(page, "Overview").click();
  await expect(page.getByText("This site has no working certificate")).toBeVisible();

  await broker.admin("POST", `/v1/sites/${site}/clients`, { name: "Wiki", redirect_uris: ["https://wiki.example/cb"] });
  await page.reload({ waitUntil: "networkidle" });
  await expect(page.getByText("Key array")).toBeVisible();
  await expect(page.getByText("This site has no working certificate")).toHaveCount(0);
});

const warnings = (page: Page) => page.getByText(/^A certificate of/);

test("the first page warns from 30 days ahead, and leads through the renewal", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker, MARKUP);
  const forum = await broker.admin("POST", `/v1/tenants/${tenant}/sites`, {
    name: "Forum",
    origins: ["https://forum.example"],
  });
  const old = await issue(broker, site, 30);
  await issue(broker, forum.id, 31);
  await issue(broker, (await newSite(broker, "Another tenant's")).site, 5);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, "/");
  await expect(warnings(page)).toHaveText([/injected"> expires in 30 days\. After that/]);
  await inspectBothWays(page, "certificate-warning");

  await button(page, "Renew now").click();
  await expect(page.getByRole("dialog")).toContainText("The old one may enrol accounts again.");
  const renewed = await takeSiteFile(page, broker.folder);
  await expect(page.getByRole("dialog")).toContainText(/without a restart.*Then revoke the old certificate/);
  await inspectBothWays(page, "certificate-renewed");
  await button(page, "Done").click();
  await expect(warnings(page)).toContainText("There is a newer one.");
  expect([await statusWith(old), await statusWith(renewed)]).toEqual([201, 201]);
  expect((await certificatesOf(broker, site)).find(({ days }) => days === 365)?.may_reenrol).toBe(false);

  await open(page, broker, `/sites/${site}`);
  await expect(warnings(page)).toContainText("A certificate of this site expires in 30 days.");
  await inspectBothWays(page, "certificate-overview");
  await link(page, "Certificates").click();
  await expect(button(page, "Renew")).toHaveCount(2);
  await inspectBothWays(page, "certificate-list");
  await link(page, "Overview").click();
  await confirm(page, "Revoke the old one", "Revoke");
  await expect(warnings(page)).toHaveCount(0);
  expect([await statusWith(old), await statusWith(renewed)]).toEqual([401, 201]);
});

test("an operator's first page has the five most urgent sites, and a viewer only reads", async ({ page, broker }) => {
  let tenant = "";
  for (const days of [9, 4, 8, 5, 7, 6]) {
    const made = await newSite(broker, `Shop ${days}`);
    await issue(broker, made.site, days);
    tenant = made.tenant;
  }
  await joinAs(page, broker);
  await open(page, broker, "/");
  const urgent = [4, 5, 6, 7, 8].map((days) => RegExp(`Shop ${days} expires in ${days} days`));
  await expect(warnings(page)).toHaveText(urgent);
  await expect(page.getByText("More certificates expire within 30 days.")).toBeVisible();

  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, "/");
  await expect(warnings(page)).toHaveText([/Shop 6 .* Tell an admin or owner\./]);
  await expect(button(page, "Renew now")).toHaveCount(0);
});

mailTest("a member who gives an address is warned there", async ({ page, timed: { broker, travel }, mail }) => {
  const { tenant, site } = await newSite(broker);
  await issue(broker, site, 31);
  const { username, codes } = await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/certificates`);
  await expect(button(page, "Add an address")).toBeVisible();
  await inspectBothWays(page, "certificate-offer");
  await button(page, "Add an address").click();
  await field(page, "E-mail address").fill("admin at shop.example");
  await button(page, "Save address").click();
  await expectFault(field(page, "E-mail address"), /^This must/);
  await field(page, "E-mail address").fill("admin@shop.example");
  await button(page, "Save address").click();
  await expect(button(page, "Add an address")).toHaveCount(0);
  await link(page, "Your profile").click();
  await expect(page.getByText("You get a mail 30 and 7 days before")).toBeVisible();
  await inspectBothWays(page, "profile-address");

  travel(2 * 86_400);
  // A broker looks for such certificates when it starts, and then only every ten minutes.
  await broker.restart();
  await page.goto(await mail.find("admin@shop.example", /http\S+\/certificates/));
  await signIn(page, username, codes[0]);
  await expect(button(page, "Renew")).toBeVisible();
  await link(page, "Mail").click();
  await expect(page.getByRole("cell", { name: "Warning that a certificate will expire" })).toBeVisible();
  await link(page, "Your profile").click();
  await confirm(page, "Remove");
  await expect(page.getByText("No e-mail address")).toBeVisible();
});

test("without a mail server, no warning by mail is promised", async ({ page, broker }) => {
  await joinAs(page, broker);
  await open(page, broker, "/profile");
  await button(page, "Add an address").click();
  await field(page, "E-mail address").fill("operator@shop.example");
  await button(page, "Save address").click();
  const card = page.getByRole("region", { name: "Where warnings go" });
  await expect(card).toContainText(/has no mail server.*operator@shop\.example/);
  await expect(card).not.toContainText("You get a mail");
});
