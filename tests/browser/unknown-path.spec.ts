import { expect, expectAccessible, test } from "./harness";

const PATHS = ["/nowhere", "/account/", "/t/01b8f0c2-0000-7000-8000-000000000000", "/v1/nothing", "/<b>bold"];

test("a browser that asks for an unknown path gets a page with a way on", async ({ broker, page }, info) => {
  const { login_url: login, admin_url: admin } = broker.made;
  for (const [url, link, next] of [
    [login, "Open your keyring", "Halfkey"],
    [admin, "Open the console", "Halfkey"],
    [admin, "Read the API reference", "Halfkey API reference"],
  ] as const) {
    for (const path of PATHS) {
      expect((await page.goto(url + path))?.status(), path).toBe(404);
      await expect(page.getByRole("heading")).toHaveText("There is no such page");
      expect(await page.content()).not.toContain("bold");
    }
    await expectAccessible(page);
    await page.screenshot({ path: info.outputPath(`${link}.png`) });
    const [reply] = await Promise.all([page.waitForResponse("**"), page.getByRole("link", { name: link }).click()]);
    expect(reply.status()).toBe(200);
    await expect(page).toHaveTitle(new RegExp(next));
    await expect(page.getByText("There is no such page")).toBeHidden();
  }
});

test("the login listener's page speaks the first of the browser's languages that it has", async ({
  broker,
  request,
}) => {
  const spoken = {
    "nl,de-AT;q=0.9,en;q=0.8": "de",
    "es-419": "es",
    FR: "fr",
    "ja;q=1": "ja",
    "en-GB,de": "en",
    nl: "en",
  };
  for (const [accepted, language] of Object.entries(spoken)) {
    const headers = { accept: "text/html", "accept-language": accepted };
    const text = await (await request.get(`${broker.made.login_url}/nowhere`, { headers })).text();
    expect(text).toContain(`<html lang="${language}">`);
    expect(text.includes("There is no such page")).toBe(language === "en");
  }
});

test("a program still gets JSON, and so does anybody from a route that exists", async ({ broker, request }) => {
  const html = { headers: { accept: "text/html" } };
  const replies = [await request.get(`${broker.made.login_url}/v1/sites/${crypto.randomUUID()}/descriptor`, html)];
  for (const url of [broker.made.login_url, broker.made.admin_url]) {
    for (const accept of ["*/*", "application/json"])
      replies.push(await request.get(`${url}/nowhere`, { headers: { accept } }));
    replies.push(await request.post(`${url}/nowhere`, html));
  }
  for (const reply of replies) expect(await reply.json()).toMatchObject({ status: 404, code: "not_found" });
});
