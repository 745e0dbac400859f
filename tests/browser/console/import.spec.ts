// The import page. The reader's own cases are tested with the command.
import { createHash, randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { type Broker, expect } from "../harness";
import {
  BCRYPT,
  MARKUP,
  PASSWORD,
  button,
  expectFault,
  field,
  inspect,
  inspectBothWays,
  joinAs,
  link,
  mailTest,
  newSite,
  open,
  test,
} from "./support";

async function begin(page: Page, broker: Broker) {
  const { tenant, site } = await newSite(broker);
  const { codes } = await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/accounts/import`);
  const stored = async () => (await broker.admin<{ accounts: number }>("GET", `/v1/sites/${site}/totals`)).accounts;
  return { tenant, site, codes, stored };
}

async function check(page: Page, content: string | Buffer) {
  await field(page, "File").setInputFiles({ name: "users", mimeType: "text/plain", buffer: Buffer.from(content) });
  await button(page, "Check the file").click();
}

const numbered = (length: number, prefix = "zoë") => Array.from({ length }, (_, index) => `${prefix}${index}`);
const csv = (names: string[]) => `username,password_hash\n${names.map((name) => `${name},${BCRYPT}\n`).join("")}`;
const alert = (page: Page) => page.getByRole("alert");
const rows = (page: Page, table: string) => page.getByRole("table", { name: table }).locator("tbody tr");
const offer = (page: Page) => page.getByRole("button", { name: /^Import/ });

test("a check names the bad rows, and the bytes that it checked are imported", async ({ page, broker }) => {
  const { stored } = await begin(page, broker);
  await expect(page.getByText("Password login is off")).toBeVisible();
  await expect(field(page, "User name column")).toBeHidden();
  await inspect(page, "import-start");
  await check(page, "PK\x03\x04");
  await expect(alert(page)).toContainText("spreadsheet");

  const path = join(broker.folder, "users.csv");
  const lines = [
    `\ufeffUser name;Password hash;${MARKUP.replaceAll('"', "")}`,
    "eve;hunter2;",
    ...["NULL", "4.47701E+11", ...numbered(210)].map((name) => `${name};${BCRYPT};`),
  ];
  await writeFile(path, lines.join("\r\n"), "utf16le");
  await field(page, "File").setInputFiles(path);
  await button(page, "Check the file").click();
  await expect(alert(page)).toContainText("210 accounts to create, 0 already there, 3 bad rows.");
  await expect(rows(page, "Bad rows")).toHaveText([/Line\s2.*hash/, /Line\s3.*no value/, /Line\s4.*spreadsheet/]);
  await expect(rows(page, "Columns")).toHaveText([/^User name/, /^Password hash/]);
  await expect(page.getByText("Left out: <img src=x")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("hunter2");
  await inspectBothWays(page, "import-bad-rows");
  expect(await stored()).toBe(0);

  await writeFile(path, csv(["unchecked"]));
  await button(page, "Import 210 accounts").click();
  await expect(alert(page)).toContainText("210 accounts created");
  expect(await stored()).toBe(210);
  await check(page, csv(numbered(2)));
  await expect(alert(page)).toContainText("0 accounts to create, 2 already there");
  await expect(offer(page)).toHaveCount(0);

  await link(page, "All accounts").click();
  await button(page, "Next").click();
  await expect(page.getByText("Page 2")).toBeVisible();
  await field(page, "Search").fill("ZOË209");
  await expect(page.getByRole("row")).toHaveText([/Account/, /zoë209/]);
});

test("no row goes missing between two stray quotes, or beyond the first hundred bad ones", async ({ page, broker }) => {
  await begin(page, broker);
  await check(page, csv(["ada", '"ben', "cy", '"dee', "eve"]));
  await expect(alert(page)).toContainText("3 accounts to create, 0 already there, 2 bad rows.");
  await expect(rows(page, "Bad rows")).toHaveText([/Line\s3.*quotation mark/, /Line\s5.*quotation mark/]);
  await inspect(page, "import-quotes");

  await check(page, csv(numbered(250).flatMap((name) => [name, "NULL"])));
  await expect(alert(page)).toContainText("250 accounts to create, 0 already there, 250 bad rows.");
  await expect(rows(page, "Bad rows")).toHaveCount(100);
  await expect(page.getByText("These are the first 100 of 250.")).toBeVisible();
});

test("a check that passes the quota or is cut off offers no import", async ({ page, broker }) => {
  const { tenant, stored } = await begin(page, broker);
  await broker.admin("PUT", `/v1/tenants/${tenant}/quotas`, { accounts: 300 });
  // No batch passes the quota by itself.
  await check(page, csv(numbered(301)));
  await expect(alert(page)).toContainText(/The check stopped.*quota/);
  await expect(offer(page)).toHaveCount(0);
  await inspect(page, "import-quota");

  await page.route(
    "**/imports?*",
    async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).slice(0, -10) });
    },
    { times: 1 },
  );
  await check(page, csv(numbered(300)));
  await expect(alert(page)).toContainText(/The check stopped.*cut off/);
  await expect(offer(page)).toHaveCount(0);

  await button(page, "Check the file").click();
  await expect(offer(page)).toHaveText("Import 300 accounts");
  await broker.admin("PUT", `/v1/tenants/${tenant}/quotas`, { accounts: 250 });
  await offer(page).click();
  await expect(alert(page)).toContainText(/The import stopped.*quota/);
  await expect(alert(page)).toContainText(`had created ${await stored()} accounts`);
  await inspect(page, "import-stopped");
});

test("a code page or an unknown status leads to its option, and a change voids the check", async ({ page, broker }) => {
  await begin(page, broker);
  await check(page, Buffer.from(csv(["zoë"]), "latin1"));
  await expect(rows(page, "Bad rows")).toHaveText([/not valid UTF-8.*the option “Encoding” \(windows-1252\)/]);
  await field(page, "Encoding").fill("windows-1252");
  await button(page, "Check the file").click();
  await expect(offer(page)).toHaveText("Import 1 account");

  const file = `username,password_hash,status\nada,${BCRYPT},gold\nben,${BCRYPT},silver\ncy,${BCRYPT},lead\n`;
  await check(page, file);
  await expectFault(field(page, "Active values"), /status.*“Active values”/);
  await expect(alert(page)).not.toContainText("--");
  await inspectBothWays(page, "import-status");
  await field(page, "Active values").fill("status=gold\nstatus=silver");
  await button(page, "Check the file").click();
  await expect(page.getByText("shuts out 1 user")).toBeVisible();

  await field(page, "Active values").fill("");
  await expect(alert(page).or(offer(page))).toHaveCount(0);
  await field(page, "Columns to leave out").fill("status");
  for (const change of [
    () => field(page, "The addresses are verified").check(),
    () => field(page, "File").setInputFiles({ name: "other", mimeType: "text/csv", buffer: Buffer.from(file) }),
    () => field(page, "File").dispatchEvent("cancel"),
  ]) {
    await button(page, "Check the file").click();
    await expect(page.getByText("Left out: status.")).toBeVisible();
    await change();
    await expect(alert(page).or(offer(page))).toHaveCount(0);
  }
});

mailTest("Firebase's export asks for its parameters, and the rest get in by mail", async ({ page, broker, mail }) => {
  const { site } = await begin(page, broker);
  const base64 = (length: number) => randomBytes(length).toString("base64");
  const user = (name: string) => ({ localId: `id-${name}`, email: `${name}@example.org`, emailVerified: true });
  const hash = () => ({ passwordHash: base64(64), salt: base64(10) });
  const users = [
    { ...user("ada"), ...hash(), displayName: MARKUP, disabled: false, createdAt: "1700000000000" },
    { ...user("ben"), ...hash(), disabled: true },
    { ...user("cy"), disabled: false },
    { ...user("dee"), disabled: false, emailVerified: false },
  ];
  await check(page, JSON.stringify({ users }, null, 2));
  const parameters = field(page, "Firebase's hash parameters");
  await expectFault(parameters, /“Firebase's hash parameters”/);
  await inspect(page, "import-firebase-asks");
  await parameters.fill(`\u200bhash_config {
    algorithm: SCRYPT,
    base64_signer_key:\u00a0${base64(64)},
    base64_salt_separator: Bw==,
    rounds: 8,
    mem_cost: 14,
  }`);
  await button(page, "Check the file").click();
  await expect(page.getByRole("heading", { name: /Firebase.* 4 users/ })).toBeVisible();
  await expect(page.getByRole("list", { name: "Users to know about" }).getByRole("listitem")).toHaveText([
    /shuts out 1 user/,
    /no password for 2 users.*Recovery is off/,
    /Recovery cannot reach 1 active user/,
  ]);
  await inspectBothWays(page, "import-firebase");
  await button(page, "Import 4 accounts").click();
  await expect(alert(page)).toContainText("4 accounts created");

  await link(page, "All accounts").click();
  await expect(page.getByRole("row", { name: "ben@example.org" })).toContainText(/Disabled.*Password only/);
  await expect(page.getByRole("row", { name: "cy@example.org" })).toContainText(/Verified.*Active.*None yet/);
  await inspect(page, "import-accounts");
  await link(page, "cy@example.org").click();
  await expect(page.getByText("Not logged in anywhere")).toBeVisible();
  await expect(button(page, "Invite")).toBeVisible();
  await inspect(page, "import-account");

  await broker.admin("PATCH", `/v1/sites/${site}/policy`, { password_login: true, recovery: "email" });
  await page.goto(`${broker.made.login_url}/recover#site=${site}`);
  await field(page, "E-mail address").fill("cy@example.org");
  await button(page, "Send a link").click();
  await page.goto(await mail.find("cy@example.org", /http\S+\/enrol#\S+/));
  await expect(field(page, "User name")).toHaveValue("cy@example.org");
  await inspect(page, "import-recovery");
  for (const label of ["New password", "Repeat the new password"]) await field(page, label).fill(PASSWORD);
  await button(page, "Set the password").click();
  await expect(page.getByText("Your new password is set")).toBeVisible();
});

test("a large LDIF waits for a fresh sign-in, and its weak hashes and remarks are shown", async ({ page, timed }) => {
  const { broker, travel } = timed;
  const { codes, stored } = await begin(page, broker);
  const sha = `{SHA}${createHash("sha1").update(PASSWORD).digest("base64")}`;
  const entry = (uid: string, more: string) =>
    `dn: uid=${uid},dc=example,dc=org\nobjectClass: inetOrgPerson\nuid: ${uid}\n${more}\n\n`;
  const file = [
    entry("ada", `userPassword: ${sha}\nmail: not an address`),
    entry("ben", `userPassword: ${sha}\npwdAccountLockedTime: 000001010000Z`),
    entry("cy", "mail: cy@example.org"),
    // The browser is still sending these when the broker asks for the sign-in.
    `# ${"-".repeat(997)}\n`.repeat(8000),
  ].join("");
  const afresh = page.getByRole("dialog", { name: "Confirm that it is you" });
  async function signInAfresh(code = "") {
    await field(afresh, "Password").fill(PASSWORD);
    await field(afresh, "Code").fill(code);
    await button(afresh, "Confirm").click();
  }
  travel(400);
  await check(page, file);
  await signInAfresh(codes[0]);
  await expect(page.getByRole("heading", { name: /LDIF.* 3 users/ })).toBeVisible();
  await expect(page.getByText("a weak hash for 2 users")).toBeVisible();
  await expect(page.getByText("This broker has no mail server")).toBeVisible();
  await expect(rows(page, "Remarks")).toHaveText([/Line\s1.*address/]);
  await inspect(page, "import-ldif");

  travel(800);
  await button(page, "Import 3 accounts").click();
  await button(afresh, "Cancel").click();
  await button(page, "Import 3 accounts").click();
  await signInAfresh(codes[1]);
  await expect(alert(page)).toContainText("3 accounts created");
  expect(await stored()).toBe(3);
  await inspect(page, "import-done");
});
