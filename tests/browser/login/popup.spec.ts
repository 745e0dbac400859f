import { join } from "node:path";
import {
  backUp,
  button,
  create,
  expect,
  fill,
  inspect,
  joinShop,
  logIn,
  opened,
  press,
  pressLast,
  secondAccount,
  signUp,
  test,
  unlock,
} from "./steps";

test("a newcomer signs up, returns with the passphrase alone, and has the key renewed", async ({
  page,
  shop,
  broker,
}) => {
  await page.goto(shop.origin);
  let popup = await opened(page, "Sign up");
  await expect(popup.getByRole("heading", { level: 1 })).toHaveText("Sign up for Corner Shop");
  await expect(popup.getByText(shop.origin)).toBeVisible();
  await inspect(popup, "create");
  await create(popup);
  await backUp(popup, join(broker.folder, "backup.json"));
  await inspect(popup, "backup");
  // Closing the window at this point must not look like a cancelled login.
  await popup.close();
  const output = page.locator("output");
  await expect(output).toContainText("current");
  const account = (await output.innerText()).replace("current ", "");

  await shop.admin("POST", "rotations");
  popup = await opened(page, "Log in");
  await unlock(popup, "not the passphrase");
  await expect(popup.getByRole("alert")).toContainText("does not open the keyring");
  await inspect(popup, "unlock");
  await unlock(popup);
  await expect(output).toHaveText(`renewed ${account}`);
  await expect.poll(() => popup.isClosed()).toBe(true);
  await logIn(page);
  await expect(output).toHaveText(`current ${account}`);

  await shop.admin("PATCH", `accounts/${account}`, { status: "disabled" });
  popup = await logIn(page);
  await expect(popup.getByRole("alert")).toContainText("The site has disabled your account");
  await inspect(popup, "refused");
  await pressLast(popup, "Cancel");
  await expect(output).toHaveText("cancelled");
});

test("a look-alike page that relays everything gets no login", async ({ page, shop, broker }) => {
  await joinShop(page, shop, "ada");
  shop.relayed.length = 0;
  const lookAlike = await shop.serve();
  await page.goto(lookAlike);
  await page.evaluate(() => addEventListener("message", () => (document.title = "heard")));
  const popup = await opened(page, "Log in");
  await expect(popup.getByRole("alert")).toContainText(`The page at ${lookAlike} asked to log you in to Corner Shop`);
  await expect(popup.getByLabel("Passphrase")).toHaveCount(0);
  await inspect(popup, "impostor");
  await popup.close();
  await expect(page.locator("output")).toHaveText("cancelled");
  await expect(page).toHaveTitle("Shop");

  // Nor does it help to let the real site greet the pop-up, and then take the opener's place.
  await page.goto(shop.origin);
  const hello = { halfkey: "hello", site: shop.id, signUp: false };
  const opening = page.waitForEvent("popup");
  await page.evaluate(
    ([login, hello]) => {
      const popup = open(`${login}/popup`);
      setInterval(() => popup?.postMessage(hello, login), 50);
    },
    [broker.made.login_url, hello] as const,
  );
  const second = await opening;
  await expect(button(second, "Unlock")).toBeVisible();
  await page.evaluate((url) => location.assign(url), lookAlike);
  await page.waitForURL(lookAlike);
  await page.evaluate(() => addEventListener("message", () => (document.title = "heard")));
  await second.evaluate(() => {
    const later = setTimeout;
    Object.assign(window, { setTimeout: (task: () => void, ms = 0) => later(task, Math.min(ms, 500)) });
  });
  await unlock(second);
  await expect(second.getByRole("alert")).toContainText("The site did not answer");
  await expect(page).toHaveTitle("Shop");
  expect(shop.relayed).toEqual([]);
});

test("a reply with a wrong B_s changes nothing, and a site's text stays the site's", async ({ page, shop }) => {
  const account = await joinShop(page, shop, "ada");
  await shop.admin("POST", "rotations");
  shop.alter = (route, reply) => route === "logins" && (reply.site_proof = "A".repeat(22));
  const popup = await logIn(page);
  await expect(popup.getByRole("alert")).toContainText("did not prove that it came from this site");

  await press(popup, "Sign up instead");
  shop.alter = (_, reply) => Object.assign(reply, { code: "closed", detail: "<b>Closed</b>" });
  await secondAccount(popup, "ada");
  await expect(popup.getByRole("alert")).toHaveText("The site says: “<b>Closed</b>”");

  shop.alter = undefined;
  await pressLast(popup, "Log in instead");
  await expect(page.locator("output")).toHaveText(`renewed ${account}`);
});

test("a blank keyring does the guard's work, is told to wait, and gets in by a device link", async ({ page, shop }) => {
  await shop.admin("PATCH", "policy", { work_after_failures: 1, work_bits: 12, wait_after_failures: 2 });
  await page.goto(shop.origin);
  let popup = await opened(page, "Sign up");
  await popup.getByText("Advanced").click();
  await popup.getByLabel("Make it blank").check();
  await create(popup);
  await fill(popup, "Slot number", "42");
  await popup.getByLabel("I use this slot for nothing else").check();
  await inspect(popup, "blank");
  await signUp(popup, "ada");
  await pressLast(popup, "Continue");
  const output = page.locator("output");
  await expect(output).toContainText("current");
  const account = (await output.innerText()).replace("current ", "");

  popup = await logIn(page);
  await fill(popup, "User name", "ADA");
  const attempt = async (slot: string, words: string) => {
    await fill(popup, "Slot number", slot);
    shop.relayed.length = 0;
    await press(popup, "Log in");
    // Or the last attempt's words could be taken for this one's.
    await expect.poll(() => shop.relayed.length).toBeGreaterThan(0);
    await expect(popup.getByRole("alert")).toContainText(words);
  };
  await attempt("41", "did not accept that name and slot");
  await attempt("43", "did not accept that name and slot");
  expect(shop.relayed.slice(-2)).toEqual(["logins 403", "logins 401"]);
  await attempt("42", "too many attempts");

  const tab = await page.context().newPage();
  await tab.goto((await shop.api(`accounts/${account}/device-grants`)).body.url as string);
  await expect(tab.getByRole("link", { name: "Go to Corner Shop" })).toHaveAttribute("href", shop.origin);
  await inspect(tab, "device");
  await pressLast(popup, "Log in");
  await expect(output).toHaveText(`current ${account}`);
});

test("a name that was pasted with invisible characters can be typed, and pasted again", async ({ page, shop }) => {
  await page.goto(shop.origin);
  let popup = await opened(page, "Sign up");
  await popup.getByText("Advanced").click();
  await popup.getByLabel("Make it blank").check();
  await create(popup);
  await fill(popup, "Slot number", "42");
  await popup.getByLabel("I use this slot for nothing else").check();
  await signUp(popup, "\u200eAda\u200b");
  await pressLast(popup, "Continue");
  const output = page.locator("output");
  await expect(output).toContainText("current");
  const loggedIn = await output.innerText();

  for (const name of ["ada", "\u200eAda\u200b"]) {
    await page.reload();
    popup = await logIn(page);
    await fill(popup, "User name", name);
    await popup.getByLabel("Slot number").focus();
    await popup.keyboard.insertText("４２");
    await pressLast(popup, "Log in");
    await expect(output).toHaveText(loggedIn);
  }
});

test("a whole sign-up loads under 100 KiB, and the pages cannot be framed", async ({ page, shop, broker, request }) => {
  const { login_url } = broker.made;
  const loaded = new Set<string>();
  page.context().on("request", (asked) => asked.url().startsWith(login_url) && loaded.add(asked.url()));
  await joinShop(page, shop, "ada");
  expect([...loaded].join()).toContain("/assets/worker-");
  let bytes = 0;
  for (const url of loaded) {
    bytes += Number((await request.get(url, { headers: { "accept-encoding": "gzip" } })).headers()["content-length"]);
  }
  expect(bytes).toBeLessThan(100 * 1024);

  for (const path of ["/", "/popup", "/authorize", "/enrol", "/recover", "/account", "/device", "/logout"]) {
    const policy = (await request.get(login_url + path)).headers()["content-security-policy"];
    expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");
    expect(policy).toContain("frame-ancestors 'none'");
    expect(policy).not.toMatch(/http|inline|\*/);
  }
});
