import { once } from "node:events";
import { RECIPES, fill } from "../../../admin-ui/src/site/recipes";
import { expect } from "../harness";
import { button, unlock } from "../relying/support";
import { expectRefresh, expectUser, startDjango, startNode, test } from "./support";

test("authjs: logs in, and logs out of itself", async ({ app, page }) => {
  await startNode(app, "authjs.js");
  await page.goto(`${app.address}/auth/signin`);
  await button(page, "Sign in with Halfkey").click();
  await expectUser(page, (await app.signUp()).username);

  await page.goto(`${app.address}/auth/signout`);
  await button(page, "Sign out").click();
  await expectUser(page, null);
  expect(await app.sessions()).toBe(1);
});

test("django-allauth: logs in, hears of an ended session, and logs out", async ({ app, page }) => {
  await startDjango(app);
  const logIn = async () => {
    await page.goto(`${app.address}/accounts/oidc/halfkey/login/`);
    await button(page, "Continue").click();
  };
  await logIn();
  const { username } = await app.signUp();
  await expectUser(page, username);

  await app.endSessions();
  await expect(() => expectUser(page, null, app.address)).toPass({ timeout: 30_000 });

  await logIn();
  await unlock(page);
  await expectUser(page, username);
  await page.goto(`${app.address}/leave`);
  await button(page, "Log out").click();
  await expectUser(page, null);
  expect(await app.sessions()).toBe(0);
});

test("express-oauth2-jwt-bearer: takes a page's access token, fresh or refreshed", async ({ app, page }) => {
  const caller = RECIPES.find(({ id }) => id === "oidc-client-ts");
  const values = { issuer: app.client.issuer, clientId: app.client.id, address: app.address };
  await app.append("page.js", caller ? fill(caller, values) : "");
  await startNode(app, "single-page.js", { API: "1" });
  const call = (token = "") => fetch(`${app.address}/api`, { headers: { authorization: `Bearer ${token}` } });

  await page.goto(`${app.address}/login`);
  const { id, username } = await app.signUp();
  for (const token of [await expectUser(page, username), await expectUser(page, username, `${app.address}/refresh`)]) {
    expect(await (await call(token)).json()).toEqual({ user: id });
    expect((await call(token?.slice(0, -4))).status).toBe(401);
  }
});

test("oidc-client: logs in from a terminal", async ({ app, page }) => {
  await app.append("pyproject.toml", app.client.settings);
  // Its own choice of port is fixed, and may be taken. The "browser" prints the address that it is given.
  const environment = { OIDC_REDIRECT_URI: `${app.address}/oauth2/callback`, BROWSER: "echo" };
  const command = app.run("exec oidc login --interactive --only-id-token", environment);
  try {
    const [url] = (await Promise.race([once(command.child.stdout ?? command.child, "data"), command])) as [string];
    await page.goto(url);
    const { id, username } = await app.signUp();
    const claims = Buffer.from((await command).stdout.split(".").at(-2) ?? "", "base64url").toString();
    expect(JSON.parse(claims)).toMatchObject({ sub: id, preferred_username: username });
  } finally {
    command.child.kill();
  }
});

test("oidc-client-ts: logs in, refreshes in two tabs at once, and logs out", async ({ app, page }) => {
  await app.append("page.js", app.client.settings);
  await startNode(app, "single-page.js");
  await page.goto(`${app.address}/login`);
  const { username } = await app.signUp();
  const token = await expectUser(page, username);

  // A tab that a page opens gets a copy of its sessionStorage, and so the same refresh token.
  const [twin] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void open("/"))]);
  await expectUser(twin, username);
  const refresh = `${app.address}/refresh`;
  await Promise.all([page, twin].map((tab) => expectRefresh(tab, username, refresh, token)));
  await expectRefresh(page, username, refresh, await expectUser(page, username));

  await page.goto(`${app.address}/logout`, { waitUntil: "commit" });
  await page.waitForURL(`${app.address}/`);
  await expectUser(page, null);
  expect(await app.sessions()).toBe(0);
});
