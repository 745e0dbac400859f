// Getting back in by a mailed link.
import { clientOf } from "../client";
import { HAVE, NEW, hostedOf, join, keptFiles, logIn, manage, popupOf } from "../passkeys/steps";
import { accounts, button, expect, fill, inspect, press, pressLast } from "../steps";
import { alert } from "../vault-steps";
import {
  ADA,
  EVERYTHING,
  LINK,
  accountPage,
  askForLink,
  giveAddress,
  heading,
  passwordAccount,
  sees,
  sessionsOf,
  test,
  usePassword,
  verify,
} from "./steps";

test("a user who has lost browser and passkey recovers by mail, and is the same subject", async ({
  person,
  shop,
  mail,
}) => {
  await shop.admin("PATCH", "policy", { email: "optional", recovery: "email" });
  const [door, lost, provider] = [await hostedOf(shop), await person.device(), await person.provider()];
  await press(await door.start(lost, "Sign up"), NEW);
  await verify(lost, mail);
  await press(lost, "Not now");
  const account = await door.account(lost);
  const [oldSession] = await sessionsOf(shop, account);

  const fresh = await person.device();
  provider.script.push("close");
  await door.start(fresh, "Log in");
  await expect(alert(fresh)).toContainText("No passkey was used");
  await inspect(fresh, "recover-offered");
  const link = await askForLink(fresh, mail);
  await inspect(fresh, "recover-asked");
  const [scanner, client] = [await person.device(), await clientOf(shop)];
  for (const page of [scanner, fresh]) {
    await page.goto(link);
    await expect(heading(page, "Get back in to Corner Shop")).toBeVisible();
  }
  await expect(fresh.locator("main")).not.toContainText(/sign up|I am new/i);
  await inspect(fresh, "recover-link");
  expect(await sessionsOf(shop, account)).toEqual([oldSession]);
  await press(fresh, "Create a new passkey");
  await press(fresh, "Not now");
  await inspect(fresh, "recover-done");
  await fresh.getByRole("link", { name: "Go to Corner Shop" }).click();
  await expect(fresh).toHaveURL(shop.origin);
  await door.start(fresh, "Log in");
  expect(await door.account(fresh)).toBe(account);
  expect(await shop.admin("GET", "accounts")).toMatchObject({ items: [{ id: account }] });

  expect(await sessionsOf(shop, account)).not.toContain(oldSession);
  await lost.goto(client.silentLogin);
  expect(lost.url()).toContain("error=login_required");
  provider.picks = 0;
  await expect(alert(await door.start(lost, "Log in"))).toContainText(/did not accept this key.*Can't get in/);

  await scanner.reload();
  await expect(heading(scanner, "This link no longer works")).toBeVisible();
  await inspect(scanner, "recover-dead");
  await scanner.getByRole("link", { name: "Can't get in?" }).click();
  const answers = [];
  for (const address of ["nobody@example.com", ADA]) {
    await fill(scanner, "E-mail address", address);
    await press(scanner, "Send a link");
    await sees(scanner, "Look in your mailbox");
    answers.push((await scanner.locator("main").innerText()).replace(address, ""));
    await press(scanner, "Use another address");
  }
  expect(answers[0]).toBe(answers[1]);
});

test("a link keeps an account's name in the keyring, and never takes another account's", async ({
  person,
  shop,
  mail,
  broker,
}) => {
  const [first, second, provider] = [await person.device(), await person.device(), await person.provider()];
  const wanted = await join(first, shop);
  const other = await join(second, shop);
  await shop.admin("PATCH", "policy", { recovery: "email" });
  await giveAddress(shop, wanted);
  const recover = async () => {
    provider.script.push("close");
    await second.goto(await askForLink(await popupOf(shop).start(second, "Log in"), mail));
    await press(second, "Use your passkey");
  };

  await recover();
  await fill(second, "User name", "Main");
  await press(second, "Get a new key");
  await expect(alert(second)).toContainText("Another of your accounts here has that name");
  await inspect(second, "recover-name");
  await fill(second, "User name", "old");
  await press(second, "Get a new key");
  await sees(second, "Your account has its new key");
  await recover();
  await sees(second, "Your account has its new key");

  await manage(second, broker);
  await expect(accounts(second)).toHaveCount(2);
  for (const [name, account] of [
    ["Log in as old", wanted],
    ["Log in to your main account", other],
  ] as const) {
    await pressLast(await popupOf(shop).start(second, "Log in"), name);
    expect(await popupOf(shop).account(second)).toBe(account);
  }
});

test("a forgotten password is replaced by mail", async ({ person, shop, mail }) => {
  const [page, client] = [await person.device(), await clientOf(shop)];
  const account = await passwordAccount(shop, await person.device());
  await shop.admin("PATCH", "policy", { recovery: "email" });
  await giveAddress(shop, account);
  await page.goto(client.login);
  await page.goto(await askForLink(page, mail));
  const set = async (password: string) => {
    for (const label of ["New password", "Repeat the new password"]) await fill(page, label, password);
    await press(page, "Set the password");
  };
  await set("password");
  await expect(alert(page)).toContainText("neither your user name nor a common one");
  await inspect(page, "recover-password");
  await set("five other words go here");
  await sees(page, "Your new password is set");
  await usePassword(page, client.login);
  await expect(alert(page)).toContainText("wrong");
  await usePassword(page, client.login, "five other words go here");
  expect(await client.subject(page)).toBe(account);
});

test("a thief who replaced the key and the address is undone by the mailed link", async ({
  person,
  shop,
  mail,
  broker,
}) => {
  const [owner, thief, provider] = [await person.device(), await person.device(), await person.provider()];
  const account = await join(owner, shop);
  await shop.admin("PATCH", "policy", EVERYTHING);
  await giveAddress(shop, account);
  await thief.goto(accountPage(broker, shop));
  await press(thief, "Change your address");
  await verify(thief, mail, "thief@example.com");
  await press(thief, "Replace my key");
  await press(thief, "Get a new key");
  await sees(thief, "Your key is replaced");
  const thiefsLink = await mail.find("thief@example.com", LINK);

  await owner.goto(await mail.find(ADA, LINK));
  await expect(heading(owner, "Take back your account at Corner Shop")).toBeVisible();
  await inspect(owner, "undo");
  await press(owner, "Create a new passkey");
  await press(owner, "Not now");
  await sees(owner, "Your account has its new key");
  expect(await logIn(owner, shop)).toBe(account);
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ email: ADA, email_verified: true });

  provider.picks = 0;
  await press(thief, "Download my data");
  await press(thief, "Log in with a passkey");
  await expect(alert(thief)).toContainText("did not accept this key");
  await expect(button(thief, "Replace my key")).toBeHidden();
  await thief.goto(thiefsLink);
  await expect(heading(thief, "This link no longer works")).toBeVisible();
});

test("an undo link says so if another account has its address by now", async ({ person, shop, mail, broker }) => {
  const [owner, thief] = [await person.device(), await person.device()];
  const [account, spare] = [await join(owner, shop), await passwordAccount(shop, owner)];
  await shop.admin("PATCH", "policy", { ...EVERYTHING, password_login: false });
  await giveAddress(shop, account);
  await thief.goto(accountPage(broker, shop));
  await press(thief, "Change your address");
  await verify(thief, mail, "thief@example.com");
  const link = await mail.find(ADA, LINK);
  await giveAddress(shop, spare);

  await owner.goto(link);
  await expect(owner.getByText("with no confirmed address")).toBeVisible({ timeout: 10_000 });
  await inspect(owner, "undo-taken");
  await press(owner, "Create a new passkey");
  await expect(heading(owner, "Add an e-mail address?")).toBeVisible({ timeout: 10_000 });
  await sees(owner, "cannot be recovered by mail");
  expect(await shop.admin("GET", `accounts/${account}`)).toMatchObject({ email_verified: false });
  await verify(owner, mail, "other@example.com");
  await press(owner, "Not now");
  await sees(owner, "Your account has its new key");
});

test("a link that ends between the new key and its first login leads on", async ({ person, shop }) => {
  const account = await join(await person.device(), shop);
  const link = await shop.admin<{ id: string; url: string }>("POST", "invitations", { account_id: account });
  const page = await person.device();
  await page.route("**/challenges", (route) =>
    route.request().url().includes("/vault/") ? route.continue() : route.abort(),
  );
  await page.goto(link.url);
  await press(page, "Create a new passkey");
  await expect(alert(page)).toBeVisible();
  await page.unrouteAll();
  await shop.admin("DELETE", `invitations/${link.id}`);
  await press(page, "Log in");
  await expect(heading(page, "This link no longer works")).toBeVisible({ timeout: 10_000 });
});

test("a link that ends while its page is open says so, and offers a new one", async ({
  person,
  shop,
  mail,
  broker,
  clock,
}) => {
  const account = await join(await person.device(), shop);
  await shop.admin("PATCH", "policy", { recovery: "email" });
  await giveAddress(shop, account);
  const [tab, provider] = [await person.device(), await person.provider()];
  const dead = heading(tab, "This link no longer works");
  const openLink = async () => {
    await tab.goto(`${broker.made.login_url}/recover#site=${shop.id}`);
    await fill(tab, "E-mail address", ADA);
    await press(tab, "Send a link");
    await tab.goto(await mail.find(ADA, LINK));
    await expect(heading(tab, "Get back in to Corner Shop")).toBeVisible();
  };

  await openLink();
  clock.travel(61 * 60);
  await press(tab, "Create a new passkey");
  await expect(dead).toBeVisible();
  await expect(tab.getByRole("link", { name: "Can't get in?" })).toBeVisible();

  // A tab that the user comes back to finds out before they make a passkey that holds nothing.
  await openLink();
  const other = await tab.context().newPage();
  await other.goto(tab.url());
  const asked: string[] = [];
  other.on("request", (request) => request.url().includes("/account") && asked.push(request.url()));
  await press(other, "Use your passkey");
  await press(other, "Not now");
  await sees(other, "Your account has its new key");
  expect(asked, "the link has shown the address").toEqual([]);
  for (const page of [other, tab]) await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(dead).toBeVisible();
  await sees(other, "Your account has its new key");
  expect(provider.made).toHaveLength(2);
});

test("on a borrowed computer a link offers nothing that would stay there", async ({ person, shop }) => {
  const account = await join(await person.device(), shop);
  const page = await person.device();
  await page.goto((await shop.admin<{ url: string }>("POST", "invitations", { account_id: account })).url);
  await page.getByText("Other ways").click();
  await page.getByLabel("This is a borrowed computer").check();
  for (const way of ["Create a new passkey", "Use a passphrase", "Import a backup file"])
    await expect(button(page, way)).toBeHidden({ timeout: 5000 });
  await sees(page, "use a device of your own");
  await press(page, "Fetch from a vault");
  await expect(page.getByLabel("This is a borrowed computer")).toBeChecked();
  await press(page, "Back");
  await press(page, HAVE);
  await press(page, "Not now");
  await sees(page, "Your account has its new key");
  expect(await keptFiles(page)).toEqual([]);
});
