import { expect, expectAccessible } from "../harness";
import { BCRYPT, CONSOLE, PASSWORD, button, field, joinAs, link, newSite, open, signIn, test } from "./support";

test("a viewer is offered no change, and is refused one", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await broker.admin("POST", `/v1/sites/${site}/password-imports`, {
    accounts: [{ username: "ada", password_hash: BCRYPT }],
  });
  await joinAs(page, broker, tenant, "viewer");
  const buttons = page
    .getByRole("main")
    .getByRole("button")
    .filter({ hasNotText: /^(24 hours|30 days|Copy)$/ });
  for (const [path, text] of [
    [`/sites/${site}`, "Key array"],
    [`/sites/${site}/certificates`, "No certificates yet"],
    [`/sites/${site}/clients`, "No clients yet"],
    [`/sites/${site}/webhooks`, "No webhooks"],
    [`/sites/${site}/settings`, "Software can read"],
    [`/tenants/${tenant}/members`, "Last sign-in"],
    [`/tenants/${tenant}/settings`, "Signs from"],
    [`/sites/${site}/accounts`, "Password only"],
  ] as const) {
    await open(page, broker, path);
    await expect(page.getByText(text)).toBeVisible();
    await expect(buttons).toHaveCount(0);
  }
  await link(page, "ada").click();
  await expect(page.getByText("Not logged in anywhere")).toBeVisible();
  await expect(buttons).toHaveCount(0);
  await link(page, "Policy").click();
  await field(page, "Days between rotations").fill("7");
  await expect(page.getByText("The key rotates every 7 days.")).toBeVisible();
  await expect(buttons).toHaveCount(0);

  const rotation = await page.request.post(`${broker.made.admin_url}/v1/sites/${site}/rotations`, { headers: CONSOLE });
  expect(await rotation.json()).toMatchObject({ code: "forbidden" });
});

test("one tenant sees nothing of another", async ({ page, broker }) => {
  const [ours, theirs] = [await newSite(broker, "Ours"), await newSite(broker, "Rival")];
  await joinAs(page, broker, ours.tenant);
  await open(page, broker, "/");
  await expect(link(page, "Ours")).toBeVisible();
  await link(page, "Audit log").click();
  await expect(page.getByRole("row").filter({ hasText: "Site created" })).toHaveCount(1);
  for (const path of [`/sites/${theirs.site}`, `/tenants/${theirs.tenant}/members`]) {
    await open(page, broker, path);
    await page.reload();
    await expect(page.getByRole("alert")).toContainText(/no such/i);
    await expect(page.locator("body")).not.toContainText("Rival");
  }
  await open(page, broker, "/tenants");
  await expect(page.getByText("There is no such page")).toBeVisible();
});

test("sign-in does the guard's work after failures, all by keyboard", async ({ page, context, broker }) => {
  const { tenant } = await newSite(broker);
  const { username, codes } = await joinAs(page, broker, tenant);
  // A stranger's browser: this one would be a known device.
  await context.clearCookies();
  await open(page, broker, "/");
  await field(page, "User name").focus();
  await expectAccessible(page);
  for (const text of [username, "not the password", codes[0] ?? ""]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  for (let failure = 0; failure < 3; failure++) {
    await Promise.all([page.waitForResponse("**/sessions"), page.keyboard.press("Enter")]);
    await expect(page.getByRole("alert")).toContainText("Those details are not right.");
  }
  await field(page, "Password").fill(PASSWORD);
  await Promise.all([page.waitForEvent("worker"), page.keyboard.press("Enter")]);
  await expect(link(page, "Shop")).toBeVisible();

  async function tabTo(name: string) {
    const target = link(page, name).or(button(page, name));
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await page.keyboard.press("Enter");
  }
  for (const name of ["Shop", "Rotate now", "Rotate"]) await tabTo(name);
  await expect(page.getByText("Generation 2 is now current.")).toBeVisible();
  await expect(button(page, "Rotate now")).toBeFocused();
  await tabTo("Sign out");
  await expect(button(page, "Sign in")).toBeVisible();
});

test("an old session signs in afresh and carries on, and an ended one returns to its page", async ({ page, timed }) => {
  const { broker, travel } = timed;
  const { tenant, site } = await newSite(broker);
  const { username, codes } = await joinAs(page, broker, tenant);
  await open(page, broker, `/sites/${site}`);
  travel(400);
  await button(page, "Rotate now").click();
  await button(page, "Rotate").click();
  const afresh = page.getByRole("dialog", { name: "Confirm that it is you" });
  await button(afresh, "Cancel").click();
  await button(page, "Rotate").click();
  await field(afresh, "Password").fill(PASSWORD);
  await field(afresh, "Code").fill(codes[0] ?? "");
  await expectAccessible(page);
  await button(afresh, "Confirm").click();
  await expect(page.getByText("Generation 2 is now current.")).toBeVisible();

  travel(20 * 86_400);
  await open(page, broker, `/sites/${site}/policy`);
  await expect(page.getByText("Your session has ended.")).toBeVisible();
  await signIn(page, username, codes[1]);
  await expect(page.getByText("What this policy means")).toBeVisible();
});

test("the page that waits for a first login does not keep an unattended session alive", async ({ page, broker }) => {
  const { tenant, site } = await newSite(broker);
  await joinAs(page, broker, tenant);
  await page.clock.install();
  await open(page, broker, `/sites/${site}/setup`);
  await button(page, "Try a login").waitFor();
  await page.clock.runFor(1000);
  await page.clock.fastForward("11:00");
  await button(page, "Keep watching").click();
  await expect(page.getByText("Waiting for the first login.")).toBeVisible();
});

test("a member changes their password and recovery codes, and signs in with the new ones", async ({ page, broker }) => {
  const { tenant } = await newSite(broker);
  const { username } = await joinAs(page, broker, tenant, "viewer");
  const [dialog, password] = [page.getByRole("dialog"), "quite another long phrase"];
  await open(page, broker, "/profile");
  await button(page, "Change password").click();
  for (const label of ["New password", "Repeat the password"]) await field(dialog, label).fill(password);
  await button(dialog, "Change password").click();
  await expect(dialog).toBeHidden();
  await button(page, "Replace codes").click();
  await button(dialog, "Replace codes").click();
  const codes = (await dialog.locator("pre").innerText()).trim().split("\n");
  await button(dialog, "Done").click();
  await button(page, "Sign out").click();
  await field(page, "User name").fill(username);
  await field(page, "Password").fill(password);
  await field(page, "Code").fill(codes.at(-1) ?? "");
  await button(page, "Sign in").click();
  await expect(link(page, "Shop")).toBeVisible();
});

test("at another address than its own, the console says where it is", async ({ page, broker }) => {
  // As on plain HTTP to another computer, which is no secure context.
  await page.addInitScript(() => Reflect.deleteProperty(Crypto.prototype, "randomUUID"));
  await page.goto(broker.made.admin_url.replace("localhost", "127.0.0.1"));
  for (const label of ["User name", "Password", "Code"]) await field(page, label).fill("anything");
  await button(page, "Sign in").click();
  await expect(page.getByRole("alert")).toContainText(`works only at ${broker.made.admin_url}`);
});
