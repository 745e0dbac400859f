// The one tag in pages of all kinds. The Express example relays, and the tests supply the pages.
import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type Page, mergeTests } from "@playwright/test";
import { expect, expectAccessible } from "../harness";
import { test as withMail } from "../harness/mail";
import { verify } from "../login/people/steps";
import { button, create, logIn, opened, press, pressLast } from "../login/steps";
import { NEXT } from "./examples";
import { test as withSite } from "./site";

const TAG = '<script src="/halfkey/login.js"></script>';
const drawn = (page: Page) => page.locator("halfkey-buttons > button");

/** `show` opens `html` under the strictest policy that the manual allows, on a server that passes /halfkey/ on. */
const test = withSite.extend<{ show: (html: string) => Promise<unknown> }>({
  show: async ({ site, broker, page }, use) => {
    const policy = `default-src 'none'; script-src 'self' ${broker.made.login_url}; connect-src 'self'`;
    const headers = { "content-type": "text/html; charset=utf-8", "content-security-policy": policy };
    let shown = "";
    const server = createServer((asked, reply) => {
      const { url = "", method } = asked;
      if (!url.startsWith("/halfkey/")) return void reply.writeHead(200, headers).end(`<!doctype html>${shown}`);
      const call = request(site.origin + url, { method, headers: asked.headers, agent: false }, (answer) => {
        answer.pipe(reply.writeHead(answer.statusCode ?? 502, answer.headers));
      });
      asked.pipe(call.on("error", () => reply.destroy()));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const origin = `http://localhost:${(server.address() as AddressInfo).port}`;
    await broker.admin("PATCH", `/v1/sites/${site.id}`, { origins: [origin] });
    await use((html) => {
      shown = html;
      return page.goto(`${origin}/page`);
    });
    server.close().closeAllConnections();
  },
});

test("the buttons stand at the tag, or start the body, in the page's language", async ({ show, page }) => {
  await show(`<html lang="en"><title>Shop</title><h1>Shop</h1><form><i></i>${TAG}<b></b></form>`);
  await expect(page.locator("form > i ~ halfkey-buttons:has(+ b) > button")).toHaveText(["Log in", "Sign up"]);
  await expectAccessible(page);
  await show(`<html lang="de-AT"><head>${TAG}</head><h1>Laden</h1>`);
  await expect(page.locator("body > :first-child > button")).toHaveText(["Anmelden", "Registrieren"]);
  const labels = { es: "Iniciar sesión", FR: "Se connecter", ja: "ログイン", nl: "Log in" };
  for (const [language, label] of Object.entries(labels)) {
    await show(`<html lang="de"><p lang="${language}">${TAG}`);
    await expect(drawn(page).first()).toHaveText(label);
  }
});

test("a closed pop-up is no error, and a failure shows as text", async ({ show, site, page }) => {
  await show(`<html lang="en"><body><p>${TAG}${TAG}`);
  await page.evaluate(() => (document.title = "not reloaded"));
  await (await opened(page, "Log in")).close();
  // The script looks at its pop-up ten times a second.
  await page.waitForTimeout(500);
  expect(await page.getByRole("alert").count()).toBe(0);
  const popup = await opened(page, "Sign up");
  await create(popup);
  await expect(button(popup, "Continue")).toBeVisible();
  expect(page.context().pages()).toHaveLength(2);
  // The pop-up is offering a backup of the only copy of a key, so another click must not replace it.
  await press(page, "Log in");
  await expect(page).toHaveTitle("not reloaded");
  await press(popup, "Download a backup");
  await popup.close();

  await expect(drawn(page)).toHaveText(["Log out"]);
  await site.broker.kill();
  await press(page, "Log out");
  await expect(page.getByRole("alert")).toContainText("logged out");
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, "tag-failure.png") });
  await site.broker.restart();

  await show(`<p>${TAG}`);
  await page.evaluate(() => (window.open = () => null));
  await press(page, "Log in");
  await expect(page.getByRole("alert")).toContainText("Allow pop-ups");
  await page.route("**/halfkey/session", (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("cannot answer just now");
  await expect(drawn(page)).toHaveCount(0);
});

const withBoth = mergeTests(test, withMail);

withBoth("a page's own elements work, and the pop-up outlives its reload", async ({ show, site, page, mail }) => {
  await site.admin("PATCH", "policy", { email: "optional" });
  const own = `<button data-halfkey="signup"><b>Join</b></button> <a href="/gone" data-halfkey="logout">Leave</a>`;
  await show(`<head>${TAG}</head>${own}`);
  const popup = await opened(page, "Join");
  await create(popup);
  await Promise.all([page.waitForEvent("load"), pressLast(popup, "Continue")]);
  await verify(popup, mail);
  await expect.poll(() => popup.isClosed()).toBe(true);
  const [account = ""] = await site.ids("accounts");
  expect(await site.admin("GET", `accounts/${account}`)).toMatchObject({ email_verified: true });

  const user = async (): Promise<unknown> => (await page.request.get(`${site.origin}/halfkey/session`)).json();
  expect(await user()).toEqual({ account_id: account });
  await Promise.all([page.waitForEvent("load"), page.getByText("Leave").click()]);
  await expect(page).toHaveURL(/\/page$/);
  expect(await user()).toEqual({ account_id: null });

  await page.evaluate(() => {
    const later = Object.assign(document.createElement("button"), { textContent: "Log in" });
    document.body.appendChild(later).dataset.halfkey = "login";
  });
  await logIn(page);
  await expect.poll(user).toEqual({ account_id: account });
  await expect(drawn(page)).toHaveCount(0);
});

test.describe("next", () => {
  test.use({ example: NEXT });

  // React reports a mismatch as an uncaught error, which fails any test.
  test("React hydrates a page that has the buttons already", async ({ site, page }) => {
    await page.route("**/_next/static/**/*.js", async (route) => {
      await drawn(page).first().waitFor();
      await route.continue();
    });
    await page.goto(site.origin);
    await page.waitForFunction(() => Object.keys(document.body).some((key) => key.startsWith("__reactFiber")));
    await expect(page.locator("next-route-announcer")).toBeAttached();
    await expect(drawn(page)).toHaveText(["Log in", "Sign up"]);
  });
});
