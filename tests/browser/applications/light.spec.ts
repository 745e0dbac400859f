// The applications that install in a few seconds and between them use the most. scripts/test runs these.
import { expect } from "../harness";
import { button, unlock } from "../relying/support";
import { expectRefresh, expectUser, startDjango, startNode, test } from "./support";

test("express-openid-connect: logs in, refreshes, logs out, and hears of an ended session", async ({ app, page }) => {
  await startNode(app, "express-openid-connect.js", { SECRET: "the key of its cookies" });
  await page.goto(`${app.address}/me`);
  const { id } = await app.signUp();
  await expectRefresh(page, id, `${app.address}/refresh`, await expectUser(page, id));

  await app.endSessions();
  const status = async () => (await page.request.get(`${app.address}/me`, { maxRedirects: 0 })).status();
  await expect.poll(status).toBe(302);

  await page.goto(`${app.address}/me`);
  await unlock(page);
  await expectUser(page, id);
  await page.goto(`${app.address}/logout`);
  await expect(page.getByText("Welcome")).toBeVisible();
  expect(await app.sessions()).toBe(0);
});

test("mcp-sdk: finds the issuer, calls a tool as the user, and refreshes", async ({ app, page }) => {
  await startNode(app, "mcp-sdk.js");
  await page.goto(`${app.address}/me`);
  const { id } = await app.signUp();
  await expectRefresh(page, id, `${app.address}/refresh`, await expectUser(page, id));
});

test("mozilla-django-oidc: logs in, renews its login, and logs out", async ({ app, page }) => {
  await startDjango(app, "OIDC_RENEW_ID_TOKEN_EXPIRY_SECONDS = 3");
  await page.goto(`${app.address}/oidc/authenticate/`);
  const { email } = await app.signUp();
  const token = await expectUser(page, email);
  await expect(() => expectRefresh(page, email, app.address, token)).toPass({ timeout: 30_000 });

  await page.goto(`${app.address}/leave`);
  await button(page, "Log out").click();
  await expectUser(page, null);
  expect(await app.sessions()).toBe(0);
});

test("msal: logs in by a form posted to a port of its choice, refreshes, and logs out of itself", async ({
  app,
  page,
}) => {
  await startNode(app, "msal.js");
  await page.goto(`${app.address}/login`);
  const { username } = await app.signUp();
  await expectRefresh(page, username, `${app.address}/refresh`, await expectUser(page, username, `${app.address}/me`));

  await expectUser(page, null, `${app.address}/logout`);
  expect(await app.sessions()).toBe(1);
});
