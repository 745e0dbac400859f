import { type Broker, expect, expectAccessible } from "../harness";
import {
  MARKUP,
  accept,
  button,
  confirm,
  createKeyring,
  enrol,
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
} from "./support";

const invite = (broker: Broker, site: string, account_id?: string) =>
  broker.admin<{ invitation: string }>("POST", `/v1/sites/${site}/invitations`, { account_id });

test("an admin sees the open invitations and withdraws them, and a viewer only sees them", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  const { account } = await enrol(broker, site);
  const [unused, intercepted] = [await invite(broker, site), await invite(broker, site, account)];
  expect(await takeUp(broker, site, intercepted.invitation)).toBe(201);
  const rows = page.getByRole("table", { name: "Open links" }).getByRole("row");
  await joinAs(page, broker, tenant, "viewer");
  await open(page, broker, `/sites/${site}/accounts`);
  await expect(rows).toHaveText([
    /For/,
    /A new account.*Invitation from an admin.*Unused/,
    RegExp(`${account}.*Awaiting first login`),
  ]);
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
  await expect(page.getByText("No open links")).toBeVisible();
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
  await expect(dialog).toContainText("This broker has no mail server, so you pass the link on yourself.");
  await button(dialog, "Make the link").click();
  await button(dialog, "Done").click();
  expect(await takeUp(broker, site, earlier.invitation)).toBe(403);
  await button(page, "Disable").click();
  await expect(dialog).toContainText("open invitations end for good");
  await button(dialog, "Disable").click();
  await expect(dialog).toBeHidden();
  await link(page, "All accounts").click();
  await expect(page.getByText("No open links")).toBeVisible();
});

mailTest(
  "a mailed invitation lets a user in without hosted login, and verifies the address",
  async ({ page, context, broker, mail }) => {
    const { tenant, site } = await newSite(broker);
    await broker.admin("PATCH", `/v1/sites/${site}/policy`, { hosted_login: false, open_signup: false });
    await joinAs(page, broker, tenant, "admin");
    await open(page, broker, `/sites/${site}/accounts`);
    const dialog = page.getByRole("dialog");
    const address = field(dialog, "Mail it to (optional)");
    await button(page, "Invite a user").click();
    await address.fill("user.shop.example");
    await button(dialog, "Make the link").click();
    await expectFault(address, /^This must/);
    await inspect(page, "invite");
    await address.fill(" user@shop.example ");
    await button(dialog, "Make the link").click();
    await expect(dialog).toContainText("It is being mailed to user@shop.example");
    const url = await mail.find("user@shop.example", /http\S+invitation=\S+/);
    expect(url).toContain(await shown(dialog, "Invitation link"));
    await button(dialog, "Done").click();
    await expect(page.getByRole("table", { name: "Open links" })).toContainText("For user@shop.example");

    const user = await context.newPage();
    await user.goto(url);
    await createKeyring(user);
    await expect.poll(() => broker.admin("GET", `/v1/sites/${site}/invitations`)).toMatchObject({ items: [] });
    await page.reload();
    await expect(page.getByRole("table", { name: "Accounts" })).toContainText("user@shop.example Verified");
  },
);

mailTest(
  "a member is invited by mail in a chosen language, and keeps the address",
  async ({ page, browser, broker, mail }) => {
    const { tenant } = await newSite(broker);
    await joinAs(page, broker, tenant);
    await open(page, broker, `/tenants/${tenant}/members`);
    const dialog = page.getByRole("dialog");
    await button(page, "Invite").click();
    await field(dialog, "Name").fill(MARKUP);
    await field(dialog, "Mail it to (optional)").fill("support@shop.example");
    await field(dialog, "Language of the mail").selectOption("ja");
    await button(dialog, "Make the link").click();
    const url = await shown(dialog, "Invitation link");
    const { text, subject } = await mail.next("support@shop.example");
    expect(text).toContain(url);
    expect(subject).toMatch(/\p{Script=Hiragana}|\p{Script=Han}/u);
    await button(dialog, "Done").click();
    await expect(page.getByRole("table", { name: "Invitations" })).toContainText("support@shop.example");

    const member = await browser.newPage();
    await accept(member, broker, url);
    await member.close();
    await page.reload();
    await expect(page.getByRole("table", { name: "Members" }).getByRole("row", { name: MARKUP })).toContainText(
      "support@shop.example",
    );
    await inspect(page, "members");
  },
);
