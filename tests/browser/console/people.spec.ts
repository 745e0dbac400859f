// Who is who: finding an account, editing its person, and the policy for people.
import { writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { type Broker, expect, run } from "../harness";
import {
  BCRYPT,
  MARKUP,
  button,
  expectFault,
  field,
  inspect,
  joinAs,
  link,
  mailTest,
  newSite,
  open,
  shown,
  test,
} from "./support";

/** Makes a password account for each user name, with the given person. Gives their ids. */
async function populate(broker: Broker, site: string, people: Record<string, object>): Promise<string[]> {
  const accounts = Object.keys(people).map((username) => ({ username, password_hash: BCRYPT }));
  await broker.admin("POST", `/v1/sites/${site}/password-imports`, { accounts });
  const ids = [];
  for (const [username, person] of Object.entries(people)) {
    const { items } = await broker.admin<{ items: { id: string }[] }>(
      "GET",
      `/v1/sites/${site}/accounts?search=${username}`,
    );
    const id = items[0]?.id ?? "";
    await broker.admin("PATCH", `/v1/sites/${site}/accounts/${id}`, person);
    ids.push(id);
  }
  return ids;
}

/** As the site's own server, whose change of an address mails an undo link to the old one. */
async function changeAsSite(broker: Broker, site: string, account: string, change: object): Promise<void> {
  const inFolder = (program: string, words: string) => run(program, words.split(" "), { cwd: broker.folder });
  const options = "req -new -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=site -keyout site.key";
  const body = { csr: (await inFolder("openssl", options)).stdout, may_reenrol: true };
  const { certificate } = await broker.admin<{ certificate: string }>("POST", `/v1/sites/${site}/certificates`, body);
  await writeFile(join(broker.folder, "site.pem"), certificate);
  const { ca_file, sites_url } = broker.made;
  const tls = `--cacert ${relative(broker.folder, ca_file)} --cert site.pem --key site.key`;
  await inFolder("curl", `--fail ${tls} -X PATCH --json ${JSON.stringify(change)} ${sites_url}/v1/accounts/${account}`);
}

test("one search finds by address and external id, and scans only when those find nothing", async ({
  page,
  broker,
}) => {
  const { tenant, site } = await newSite(broker);
  await populate(broker, site, {
    first: { name: MARKUP, email: "user@bücher.example", email_verified: true, external_id: "crm-1" },
    second: { email: "user@bücher.example" },
    "third@old.example": { name: "Third user" },
  });
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, `/sites/${site}/accounts`);
  const rows = page.getByRole("table", { name: "Accounts" }).locator("tbody tr");
  await expect(rows).toHaveCount(3);
  await expect(rows.filter({ hasText: MARKUP })).toContainText(/External id crm-1user@\S+ Verified/);
  await inspect(page, "accounts");

  let [scans, release] = [0, (): void => undefined];
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/[?&]search=/, (route) => {
    scans++;
    return released.then(() => route.continue());
  });
  await field(page, "Search").fill(" User@BÜCHER.example ");
  await expect(rows).toHaveText([/ Verified/, /second.*Not verified/]);
  await field(page, "Search").fill("crm-1");
  await expect(rows).toHaveText([/first/]);
  expect(scans).toBe(0);

  // It is no address that the broker would take, and the scan is still held up.
  await field(page, "Search").fill("third@");
  await expect(page.getByText("No account has exactly this address or external id.")).toBeVisible();
  release();
  await expect(rows).toHaveText([/Third user/]);
  await field(page, "Search").fill("nobody@shop.example");
  await expect(page.getByText("No account matches")).toBeVisible();
  await inspect(page, "accounts-none");
});

test("an admin edits a person, and each refusal is at its field", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const [account = ""] = await populate(broker, site, {
    first: { email: "first@shop.example", email_verified: true },
    second: { email: "second@shop.example", email_verified: true, external_id: "crm-2" },
  });
  const path = `/v1/sites/${site}/accounts/${account}`;
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/accounts/${account}`);
  const [dialog, person] = [page.getByRole("dialog"), page.getByRole("region", { name: "Person" })];
  const verified = field(dialog, "The address is verified");
  await expect(person).toContainText("whoever has the verified address can take this account");
  await button(person, "Edit").click();
  await expect(verified).toBeChecked();
  for (const [label, bad, fault, good] of [
    ["Name", "n".repeat(201), /200/, MARKUP],
    ["External id", "crm-2", /^Another account/, "crm-1"],
    ["Groups", `staff\n${"g".repeat(201)}`, /200/, "staff\n\n night shift \n"],
    ["E-mail address", "first@@shop", /^This must/, "Second@shop.example"],
  ] as const) {
    await field(dialog, label).fill(bad);
    await button(dialog, "Save").click();
    await expectFault(field(dialog, label), fault);
    await field(dialog, label).fill(good);
  }
  await expect(verified).not.toBeChecked();
  await verified.check();
  await button(dialog, "Save").click();
  await expectFault(field(dialog, "E-mail address"), /^Another account/);
  await inspect(page, "person-edit");
  await field(dialog, "E-mail address").fill(" new@shop.example ");
  await verified.check();
  await button(dialog, "Save").click();
  await expect(person).toContainText("new@shop.example Verified");
  expect(await broker.admin("GET", path)).toMatchObject({
    name: MARKUP,
    external_id: "crm-1",
    groups: ["staff", "night shift"],
  });

  // A blank clears its field, and what somebody else has changed meanwhile stays.
  await button(person, "Edit").click();
  await broker.admin("PATCH", path, { external_id: "crm-9" });
  await field(dialog, "E-mail address").fill("");
  await button(dialog, "Save").click();
  await expect(person).toContainText("E-mail addressNoneExternal idcrm-9");
  await inspect(page, "account");
  await link(page, "Audit").click();
  await expect(page.getByRole("row").nth(1)).toContainText(/Account changed Email/);
});

mailTest(
  "an account's page lists its undo and recovery links, and withdraws one",
  async ({ page, request, broker, mail }) => {
    const { tenant, site } = await newSite(broker);
    await broker.admin("PATCH", `/v1/sites/${site}/policy`, { recovery: "email" });
    const email = "user@shop.example";
    const [account = ""] = await populate(broker, site, { first: { email: "old@shop.example", email_verified: true } });
    await changeAsSite(broker, site, account, { email, email_verified: true });
    await broker.admin("POST", `/v1/sites/${site}/invitations`, {});
    const base = `${broker.made.login_url}/v1/sites/${site}`;
    await request.post(`${base}/recoveries`, { data: { email } });
    await mail.next(email, /hki_/);
    const invitation = await mail.find("old@shop.example", /hki_[\w-]+/);
    const check = async () => (await request.post(`${base}/invitation-checks`, { data: { invitation } })).status();
    expect(await check()).toBe(200);

    await joinAs(page, broker, tenant, "admin");
    await open(page, broker, `/sites/${site}/accounts/${account}`);
    const rows = page.getByRole("table", { name: "Open links" }).locator("tbody tr");
    await expect(rows).toHaveText([/^Undo linkFor old@shop.example/, /^Recovery link/]);
    await inspect(page, "account-links");
    await button(rows.first(), "Withdraw").click();
    await button(page.getByRole("dialog", { name: "Withdraw this undo link?" }), "Withdraw").click();
    await expect(rows).toHaveText([/^Recovery link/]);
    expect(await check()).toBe(403);
  },
);

test("the policy says what the settings for people do, and that they need a mail server", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant, "admin");
  await open(page, broker, `/sites/${site}/policy`);
  await expect(page.getByText("This broker has no mail server")).toBeVisible();
  await expect(field(page, "Recovery")).toHaveAccessibleDescription(/as safe as its mailbox/);
  await field(page, "Recovery").selectOption("email");
  await button(page, "Discard").click();
  await expect(field(page, "Recovery")).toHaveValue("off");

  await field(page, "Recovery").selectOption("email");
  await field(page, "Ask for an e-mail address").selectOption("required");
  for (const label of ["Account page", "Users may delete their account"]) await field(page, label).check();
  const effects = page.getByRole("complementary", { name: "Effects" });
  await expect(effects).toContainText("Users have an account page, where they can delete their account.");
  await expect(effects).toContainText("only once the broker has a mail server");
  await button(page, "Save policy").click();
  expect(await shown(page, "The account page")).toBe(`${broker.made.login_url}/account#site=${site}`);
  const saved = { email: "required", recovery: "email", account_page: true, self_delete: true };
  expect(await broker.admin("GET", `/v1/sites/${site}/policy`)).toMatchObject(saved);
  await inspect(page, "policy");
});
