// What the console says of pages that could ask for users' passkeys.
import { Broker, expect, expectAccessible } from "../harness";
import { button, field, joinAs, newSite, open, test } from "./support";

test("a site and a console on the login host are warned of, and no others", async ({ page, broker }) => {
  const { site } = await newSite(broker);
  const origins = ["https://app.login.example:8443", "https://nologin.example"];
  await broker.admin("PATCH", `/v1/sites/${site}`, { origins });
  await joinAs(page, broker);
  // The test's console is on loopback, which a real reply never names.
  const real = await broker.admin<object>("GET", "/v1/urls");
  let host = "login.example";
  await page.route("**/v1/urls", (route) => route.fulfill({ json: { ...real, passkey_host: host } }));
  const notice = page.locator(".notice").filter({ hasText: "login host" });

  await open(page, broker, `/sites/${site}`);
  await expect(notice).toContainText("https://app.login.example:8443 is on or under the login host, login.example.");
  await expect(notice).not.toContainText("nologin");
  await expectAccessible(page);
  host = "localhost";
  await open(page, broker, "/tenants");
  await expect(notice).toContainText(`${broker.made.admin_url} is on or under the login host`);
  await expect(notice).toContainText("urls.admin");
});

test("a new origin under the login host is refused with the reason", async ({ page }) => {
  const broker = await Broker.start({ HALFKEY_URLS__LOGIN: "https://login.example" });
  try {
    const { site } = await newSite(broker);
    await joinAs(page, broker);
    await open(page, broker, `/sites/${site}/settings`);
    await field(page, "Origins").fill("https://app.login.example");
    await button(page, "Save site").click();
    await expect(page.getByRole("main")).toContainText("could ask for users' passkeys");
  } finally {
    await broker.stop();
  }
});
